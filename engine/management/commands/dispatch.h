#pragma once

#include "engine/management/call.h"

namespace slcr {

/// Runs the handler of the call's command.
Result runCommand(const Call &call);

// Each is in the file of its handlers, as a switch with no default. A value that is no enumerator gives null.
Handler handlerOf(AlarmCommand command);
Handler handlerOf(CdrCommand command);
Handler handlerOf(EditCommand command);
Handler handlerOf(EngineCommand command);
Handler handlerOf(FleetCommand command);
Handler handlerOf(HistoryCommand command);
Handler handlerOf(PortedCommand command);
Handler handlerOf(QualityCommand command);
Handler handlerOf(RateCommand command);
Handler handlerOf(RateImportCommand command);
Handler handlerOf(RouteCommand command);
Handler handlerOf(ScriptCommand command);
Handler handlerOf(SessionCommand command);
Handler handlerOf(ShowCommand command);
Handler handlerOf(SignallingCommand command);
Handler handlerOf(TariffCommand command);
Handler handlerOf(TraceCommand command);

} // namespace slcr
