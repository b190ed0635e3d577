#pragma once

#include "common/records/cdr.h"
#include "engine/routing/model/decision.h"

#include <QJsonArray>
#include <QJsonObject>

#include <map>

namespace slcr {

/// Routes recorded calls on two sets of data, and tallies the difference.
class WhatIf
{
public:
    struct Side {
        const Snapshot &data;
        Timestamp pricedAt;
    };

    WhatIf(Side live, Side pending, qsizetype mostExamples);

    void replay(const Cdr &cdr);
    QJsonObject report() const;

private:
    struct Shift {
        qint64 before = 0;
        qint64 after = 0;
    };

    void tallyCosts(const Decision &before, const Decision &after);
    void keepExample(const Cdr &cdr, const Decision &before, const Decision &after);

    Side m_live;
    Side m_pending;
    qsizetype m_mostExamples;

    qint64 m_calls = 0;
    qint64 m_changedFirst = 0;
    qint64 m_lostRoute = 0;
    qint64 m_gainedRoute = 0;
    std::map<std::string_view, Shift> m_firstChoices;
    qint64 m_costedCalls = 0;
    double m_ticksBefore = 0;
    double m_ticksAfter = 0;
    /// Lost routes matter most, so they are kept apart and given first.
    QJsonArray m_lostExamples;
    QJsonArray m_otherExamples;
};

} // namespace slcr
