#pragma once

#include "common/records/alarm_types.h"
#include "common/schema/table.h"

#include <QCoreApplication>
#include <QDateTime>

namespace slcr {

/// The engine's vocabulary and values, as the operator reads them.
struct Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    /// Of a declaration's title, label or help.
    static QString declared(const char *text);
    /// A jurisdiction, result, skip reason, severity, state, role or table noun. Anything else stays as it is.
    static QString term(const QString &name);
    /// One of a field's choices. Those that are a switch's own tokens stay as commands spell them.
    static QString choice(const Field &field, const QString &value);
    /// Of a value of policy-type.
    static QString policyKind(const QString &type);
    /// A Q.850 cause, with its meaning if the engine gives it one.
    static QString cause(int number);
    static QString alarmText(const QJsonObject &alarm, const char *AlarmType::*part);
    static QString traceSentence(const QJsonObject &step);

    static QString count(qint64 number);
    static QString percent(double share);
    static QString signedPercent(double share);
    /// With at least four decimals, and as many more as it has. Empty if there is no amount.
    static QString money(const QJsonValue &amount);
    static QString duration(double microseconds);
    static QString age(qint64 seconds);
    /// In UTC, as the CDRs and the log are.
    static QString time(const QJsonValue &iso, bool withFraction = false);
    /// "ANT 0.0045, XOT" for a route code's list.
    static QString routeList(const QJsonValue &words);
};

QDateTime dateTimeOf(const QJsonValue &iso);

} // namespace slcr
