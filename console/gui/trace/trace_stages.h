#pragma once

#include "console/gui/widgets/theme.h"

#include <QCoreApplication>
#include <QJsonObject>

namespace slcr {

/// A part of a routing decision, with the steps that it took.
struct TraceStage {
    Q_DECLARE_TR_FUNCTIONS(TraceStage)

public:
    /// A plain call has fixed stages, reached or not. One with a dial plan or a dip has those that it passed, in
    /// their order, and may pass one twice.
    static QList<TraceStage> of(const QJsonObject &trace);
    /// What the dial plan and the dips made of the call, for the reply's stage.
    static QString findingsOf(const QJsonObject &trace);
    static bool isScriptFailure(const QJsonObject &step);

    QString name;
    QString title;
    QString summary;
    QList<QJsonObject> steps = {};
    Tone tone = Tone::Good;
    /// Carriers that have no step of their own to say why they were dropped.
    QStringList leftOutByScripts = {};

private:
    static QList<TraceStage> plainStages(const QJsonObject &trace);
    static QList<TraceStage> stagesAsTaken(const QJsonObject &trace, QList<TraceStage> known);
    static void noteLeftOutCarriers(const QJsonObject &trace, QList<TraceStage> &stages);
    static QString summaryOf(const QJsonObject &step);
};

} // namespace slcr
