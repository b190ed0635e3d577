#pragma once

#include "common/values/signalling_protocol.h"

#include <QString>

#include <span>

namespace slcr {

enum class Alarm {
    Ready,
    NoBaseDirectory,
    NoInterface,
    CannotStart,
    ReloadFailed,
    JournalConflict,
    JournalWriteFailed,
    UndefinedTier,
    NoEmergencyCarrier,
    SkipOutUndefined,
    CarrierUnreachable,
    DipsFailing,
    ScriptFailed,
    ScriptAlarm,
    DnsFailing,
    CarrierGatewayDown,
    AllProbesFailing,
    CannotWriteSocket,
    CarrierHasNoHost,
    SourceRefused,
    ConnectionLimit,
    Overloaded,
    GatewayDown,
    CarrierHasNoTrunkGroup,
    DialogueLimit,
    ExitingOnCommand,
    SignInsFailing,
    Draining,
    RaisedByOperator,
    CdrWriteFailed,
    CdrWriteStalled,
    CdrsLost,
    LogWriteFailed,
    QualityWriteFailed,
    FleetUnreachable,
    FleetOutOfStep,
    CdrsNotShipped,
    NodeDown,
    CheckpointFailed,
};
constexpr std::size_t alarmCount = static_cast<std::size_t>(Alarm::CheckpointFailed) + 1;

enum class Severity { Info, Warning, Error };

constexpr const char *spellingOf(Severity value)
{
    // clang-format off
    switch (value) {
    case Severity::Info: return "info";
    case Severity::Warning: return "warning";
    case Severity::Error: return "error";
    }
    // clang-format on
    return nullptr;
}

enum class AlarmLife {
    Notice,    ///< Reported, and never open.
    Recurring, ///< Open until it has stopped happening for a while.
    Condition, ///< Open until the engine clears it.
};

struct AlarmType {
    Alarm alarm;
    const char *code; ///< A leading x stands for the protocol's digit.
    Severity severity;
    AlarmLife life;
    const char *title; ///< With `cause` and `remedy`, a QT_TRANSLATE_NOOP text in the context "Alarm".
    const char *cause;
    const char *remedy;

    QString codeFor(SignallingProtocol protocol) const;
};

std::span<const AlarmType> allAlarmTypes();
const AlarmType &typeOf(Alarm alarm);
QString nameOf(Severity severity);

} // namespace slcr
