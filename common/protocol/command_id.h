#pragma once

#include <variant>

// What joins a command's declaration to its handler. Each enum is switched over in one file of
// engine/management/commands, so a command that has no handler does not compile.
namespace slcr {

enum class AlarmCommand { Show, Raise, Acknowledge, Clear };
enum class CdrCommand { Show, Count, Replay };
enum class EditCommand { Add, Change, Delete, DisableCarrier, EnableCarrier, Undo, Begin, Commit, Diff, Abort };
enum class EngineCommand { Show, ShowStats, Drain, Resume, ChangeLog, Shutdown };
enum class FleetCommand { ShowNodes, ExportNodes, DeleteNode };
enum class HistoryCommand { Show, ShowRevisions, ShowConflicts, DismissConflicts, Reload, Save };
enum class PortedCommand { Import, ShowNumbers, DeleteFile };
enum class QualityCommand { ReportCall, ImportCdrs, ShowLive, ShowHistory, ClearLive };
enum class RateCommand { Show, FindPrefixes, CompareCarriers, ExportTier };
enum class RateImportCommand { Import, Preview };
enum class RouteCommand { ShowCountries, ShowRoutes, Find };
enum class ScriptCommand { Load, Show };
enum class SessionCommand { Upload, Download, Login, StartTls, Ping, Cancel, Watch, Unwatch };
enum class ShowCommand { Records, Uses };
enum class SignallingCommand { ShowGateways, StartCapture, StopCapture };
enum class TariffCommand { Import };
enum class TraceCommand { Call, Invite, ClearDipCache };

/// Commands that one handler serves share an id, as do the add commands of all the tables.
using CommandId =
    std::variant<AlarmCommand, CdrCommand, EditCommand, EngineCommand, FleetCommand, HistoryCommand, PortedCommand,
                 QualityCommand, RateCommand, RateImportCommand, RouteCommand, ScriptCommand, SessionCommand,
                 ShowCommand, SignallingCommand, TariffCommand, TraceCommand>;

} // namespace slcr
