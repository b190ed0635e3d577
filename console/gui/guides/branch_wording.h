#pragma once

#include "console/gui/guides/guide_graph.h"

#include <QCoreApplication>

namespace slcr {

/// Branches and routes in plain words.
struct BranchWording {
    Q_DECLARE_TR_FUNCTIONS(BranchWording)

public:
    /// Which calls take the branch.
    static QString condition(const Table &table, const QJsonObject &branch);
    /// Whether it takes the calls that no other branch does.
    static bool isDefault(const Table &table, const QJsonObject &branch);
    /// Which calls none of all a policy's branches takes. Empty if there are none.
    static QString gap(const Table &table, const QList<QJsonObject> &branches);
    /// The number and the carrier that an NXX branch gives the call.
    static QStringList translation(const QJsonObject &branch);
    /// The carriers and trunk groups of a route in order, or its tier.
    static QStringList leaves(const QJsonObject &route);

private:
    static QString hours(const Record &branch);
    static QString percentGap(const QList<QJsonObject> &branches);
};

} // namespace slcr
