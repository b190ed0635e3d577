#include "common/protocol/declaring.h"
#include "common/schema/choices.h"
#include "common/schema/dialling_tables.h"
#include "common/values/signalling_protocol.h"

#include "common/records/cdr_filter.h"
#include "common/schema/tables.h"

namespace slcr {

namespace {

using namespace declaring;

Field baseRevision()
{
    return countField("revision", "Refuse the edit if the record has changed since this revision");
}

/// As a filter, a field takes a pattern instead of a value.
Field asFilter(Field field)
{
    if (field.type == FieldType::Boolean)
        field.choices = QStringList{"true", "false"};
    field.type = FieldType::Text;
    field.isRequired = field.isList = false;
    field.defaultText.clear();
    return field;
}

std::vector<Command> tableCommands(const Table &table)
{
    Fields keys;
    Fields optional;
    Fields filters;
    QStringList columns;
    for (Field field : table.fields) {
        if (field.type != FieldType::Secret) {
            filters.push_back(asFilter(field));
            columns << field.key;
        }
        field.isRequired = field.isRequired && field.isKey;
        (field.isKey ? keys : optional).push_back(field);
    }
    const Fields showing{Field("search", FieldType::Text, "Only rows with this text in some field"),
                         Field("sort", FieldType::Text, "Field to sort by; a leading - reverses the order")};
    const Field cascade("cascade", FieldType::Boolean,
                        "Also delete the records that belong to it, such as a tier's codes");
    const Field update("update", FieldType::Boolean, "If the record exists, change the fields given");
    const bool ownsRows = std::ranges::any_of(tables::all(), [&](const Table *other) {
        return std::ranges::any_of(other->fields,
                                   [&](const Field &f) { return f.namesOwner && f.references == table.noun; });
    });
    const Role reader = table.editor == Role::Admin ? Role::Admin : Role::Viewer;
    const CommandId deleting =
        &table == &tables::portedFile() ? CommandId(PortedCommand::DeleteFile) : EditCommand::Delete;
    const CommandId listing =
        &table == &tables::portedNumber() ? CommandId(PortedCommand::ShowNumbers) : ShowCommand::Records;
    std::vector<Command> commands{
        {EditCommand::Add,
         "add",
         table.noun,
         table.editor,
         Effect::Edits,
         "Add a record.",
         table.fields + Fields{update, baseRevision()},
         {},
         &table},
        {EditCommand::Change,
         "change",
         table.noun,
         table.editor,
         Effect::Edits,
         "Change the fields given; an empty value unsets one.",
         keys + optional + Fields{baseRevision()},
         {},
         &table},
        {deleting,
         "delete",
         table.noun,
         table.editor,
         Effect::Edits,
         "Delete a record that nothing uses.",
         keys + Fields(ownsRows ? 1 : 0, cascade) + Fields{baseRevision()},
         {},
         &table},
        {listing, "show", table.noun, reader, Effect::Reads,
         "List records. A field filters on its value, or on how it begins with a final *.",
         filters + showing + paging(), columns, &table},
    };
    if (table.bulkField())
        commands.erase(commands.begin(), commands.begin() + 2);
    return commands;
}

std::vector<Command> declareCommands()
{
    using enum FieldType;
    using enum Effect;
    using enum Role;
    QStringList nouns;
    for (const Table *table : tables::all())
        nouns << table->noun;
    const Field carrierId = Field("id", CarrierId, "Carrier id").required().refersTo("carrier");
    const Field tierId = Field("tier", Name, "Tier id").required().refersTo("tier");
    const Field alarmId = countField("id", "Number of the alarm, as show alarms gives it");
    const Field eventCount = countField("count", "End after this many events");
    const Field at("at", Text, "Time of the call; by default now");
    const Field source("source", Address, "Address that the query comes from");
    const QStringList changeColumns{"table", "key", "before", "after"};

    // clang-format off
    std::vector<Command> commands{
        {ShowCommand::Uses, "show", "uses", Viewer, Reads, "List the records and settings that name a record.",
         Fields{Field("table", Choice, "Table of the record").oneOf(nouns).required(), Field("id", Name, "Its id").required()} + paging(),
         {"table", "key", "field"}},
        {RouteCommand::ShowCountries, "show", "countries", Viewer, Reads, "List a tier's countries, with how many codes it has and inherits in each.",
         Fields{tierId} + paging(), {"country", "codes", "inherited"}},
        {RouteCommand::ShowRoutes, "show", "routes", Viewer, Reads, "List a country's codes as calls meet them: the tier's own, and the inherited ones that those do not hide.",
         Fields{tierId, Field("country", Prefix, "Country code, or default").required()} + paging(), {"tier", "country", "code", "list"}},
        {RouteCommand::Find, "find", "route", Viewer, Reads, "Give the code that a number matches in a tier, and its offsets in those two lists.",
         {tierId, Field("number", Text, "The number, or its first digits with the country code").required()}},
        {EditCommand::DisableCarrier, "disable", "carrier", Operator, Edits, "Take a carrier out of service.", {carrierId, baseRevision()}},
        {EditCommand::EnableCarrier, "enable", "carrier", Operator, Edits, "Put a carrier back into service.", {carrierId, baseRevision()}},

        {EditCommand::Begin, "begin", "", Operator, Frames, "Open a transaction. Its edits are seen only by this connection until commit.",
         {countField("revision", "Refuse edits to records that have changed since this revision")}},
        {EditCommand::Diff, "diff", "", Operator, Previews, "List what the open transaction changes.", paging(), changeColumns},
        {CdrCommand::Replay, "replay", "cdrs", Operator, Previews, "Route recorded calls on the live and the pending data, and compare.",
         CdrFilter::fields() + Fields{Field("examples", Integer, "Most examples to give").between(0, 1000).byDefault("10"),
                                      Field("at", Time, "Use the rates and rules in force at this time; by default now")},
         {"carrier", "before", "after", "shift"}},
        {EditCommand::Commit, "commit", "", Operator, Frames, "Apply the open transaction, all or none, as one revision.",
         {Field("comment", Text, "Why, for the history")}},
        {EditCommand::Abort, "abort", "", Operator, Frames, "Discard the open transaction."},

        {HistoryCommand::Show, "show", "history", Viewer, Reads, "List changes, newest first: who, when, before and after.",
         Fields{countField("revision", "Only this revision"), Field("table", Choice, "Only this table").oneOf(nouns),
                Field("key", Text, "Only this record: its identifying values, separated by spaces"),
                Field("user", Text, "Only this user's")} + paging(),
         QStringList{"revision", "time", "user"} + changeColumns},
        {HistoryCommand::ShowRevisions, "show", "revisions", Viewer, Reads, "List revisions, newest first.", paging(),
         {"revision", "time", "user", "action", "changes", "unsaved"}},
        {EditCommand::Undo, "undo", "", Operator, Edits, "Revert a revision, as a new one.",
         {countField("revision", "The revision; by default the newest that changed a record")}},
        {HistoryCommand::Save, "save", "", Operator, Acts, "Write the changes into the data files, keeping backups."},
        {HistoryCommand::Reload, "reload", "", Operator, Acts, "Load the files again and apply the unsaved changes to them.",
         {Field("force", Boolean, "In a fleet, publish the files even if they were edited from an older version")}},
        {HistoryCommand::ShowConflicts, "show", "conflicts", Viewer, Reads, "List the unsaved changes that no longer fit the files.", paging(),
         QStringList{"revision", "reason"} + changeColumns},
        {HistoryCommand::DismissConflicts, "dismiss", "conflicts", Operator, Acts, "Stop trying to apply those changes. They stay in the history."},

        {TraceCommand::Call, "trace", "call", Viewer, Reads, "Explain how a call is routed, with no CDR or count.",
         {Field("trunkGroup", Text, "Trunk group, as the switch would signal it").refersTo("trunk-group"),
          Field("calling", Text, "Calling number"), Field("called", Text, "Called number").required(),
          Field("lrn", Text, "Routing number of a ported number"), Field("npdi", Boolean, "The number has been dipped already"),
          Field("oli", Integer, "Originating line information").between(0, 99), Field("cic", Digits, "Carrier identification code").between(1, 8),
          Field("noa", Text, "Nature of the called address, as its name or its ISUP number"),
          Field("circuitCode", Integer, "Circuit code").between(0, 15),
          Field("releaseCause", Integer, "Q.850 cause with which an earlier attempt came back").between(1, 127),
          Field("percentile", Integer, "What the call draws in percent policies; by default, anything").between(1, 100),
          Field("script", Name, "A script to run before those that the call selects").refersTo("script"), tables::scriptParameter(), source, at}},
        {TraceCommand::Invite, "trace", "invite", Viewer, Reads, "The same for a SIP INVITE.",
         {Field("message", Message, "The INVITE, with \\n between its lines").required(), source, at}},
        {TraceCommand::ClearDipCache, "clear", "dip-cache", Operator, Acts, "Forget the outside portability server's answers."},
        {CdrCommand::Show, "show", "cdrs", Viewer, Reads, "Search the CDR files.",
         CdrFilter::fields() + Fields{Field("order", Choice, "Which come first").oneOf({"newest", "oldest"}).byDefault("newest")} + paging(),
         {"time", "call-id", "status", "trunk-group", "tier", "calling", "called", "lrn", "jurisdiction", "carriers", "country", "code", "skipped", "result"}},
        {CdrCommand::Count, "count", "cdrs", Viewer, Reads, "Count CDRs over time.",
         CdrFilter::fields() + Fields{Field("buckets", Integer, "Most intervals to return").between(1, 1000).byDefault("24")},
         {"time", "routed", "failed"}},

        {EngineCommand::ShowStats, "show", "stats", Viewer, Reads, "Give the counters since the start."},
        {EngineCommand::Show, "show", "engine", Viewer, Reads, "Give the version, the data revision, the workers and the state."},
        {SignallingCommand::ShowGateways, "show", "gateways", Viewer, Reads, "List the SS7 links, and count the open dialogues.", {},
         {"name", "peer", "protocol", "variant", "state", "since", "routing-context", "received", "sent", "unavailable", "reason"}},
        {SignallingCommand::StartCapture, "start", "capture", Operator, Acts, "Record the signalling in a new pcap file on the engine's host.",
         {Field("protocol", Choice, "Which to record").oneOf(choicesOf<SignallingProtocol>() << "all").byDefault("all"),
          Field("size", Integer, "Bytes at which recording ends").between(1024, qint64{1} << 32).byDefault("104857600")}},
        {SignallingCommand::StopCapture, "stop", "capture", Operator, Acts, "Close that file."},
        {AlarmCommand::Show, "show", "alarms", Viewer, Reads, "List alarms since the start, newest first.",
         Fields{Field("state", Choice, "Which to list").oneOf({"open", "cleared", "all"}).byDefault("all")} + paging(),
         {"id", "code", "severity", "state", "raised", "reports", "title", "detail", "acknowledged-by"}},
        {AlarmCommand::Raise, "raise", "alarm", Operator, Acts, "Raise an alarm of your own, as a notice or to test the monitoring.",
         {Field("text", Text, "What it says").required()}},
        {AlarmCommand::Acknowledge, "acknowledge", "alarm", Operator, Acts, "Mark an alarm as seen.", {Field(alarmId).required()}},
        {AlarmCommand::Clear, "clear", "alarm", Operator, Acts, "Close an alarm. A recurring one opens again if its cause remains.", {Field(alarmId).required()}},
        {EngineCommand::ChangeLog, "change", "log", Operator, Acts, "Set the log level until the next start.",
         {Field("level", Integer, "0 errors, 1 changes, 2 commands that read, 3 routing steps, 4 messages").between(0, 4).required()}},
        {EngineCommand::Drain, "drain", "", Operator, Acts, "Answer OPTIONS and the health check with 503, and leave the SS7 gateways, so that switches move away. Calls are still routed."},
        {EngineCommand::Resume, "resume", "", Operator, Acts, "Stop draining."},
        {EngineCommand::Shutdown, "shutdown", "", Admin, Acts, "Stop the engine."},

        {SessionCommand::Watch, "watch", "calls", Viewer, Streams, "Stream the traces of live calls, with their messages.",
         {Field("number", Text, "Leading digits of the called number, the caller or the LRN"),
          Field("trunkGroup", Name, "Trunk group").refersTo("trunk-group"), eventCount}},
        {SessionCommand::Watch, "watch", "cdrs", Viewer, Streams, "Stream new CDRs.", CdrFilter::fields() + Fields{eventCount}},
        {SessionCommand::Watch, "watch", "alarms", Viewer, Streams, "Stream alarms as they are raised, cleared and acknowledged.", {eventCount}},
        {SessionCommand::Watch, "watch", "stats", Viewer, Streams, "Stream the counters, once a second.", {eventCount}},
        {SessionCommand::Watch, "watch", "revisions", Viewer, Streams, "Stream each new revision.", {eventCount}},
        {SessionCommand::Watch, "watch", "progress", Viewer, Streams, "Stream the progress of this connection's long commands."},
        {SessionCommand::Unwatch, "unwatch", "", Viewer, Reads, "End streams.",
         {Field("events", Choice, "Which; by default all").oneOf({"calls", "cdrs", "alarms", "stats", "revisions", "progress"}).list()}},

        {SessionCommand::StartTls, "starttls", "", Anyone, Reads, "Begin TLS on this connection."},
        {SessionCommand::Login, "login", "", Anyone, Reads, "Sign in, with the token or with a user and a password.",
         {Field("token", Secret, "Contents of the token file"), Field("user", Text, "User id"), Field("password", Secret, "Its password")}},
        {SessionCommand::Upload, "upload", "", Operator, Reads, "Send part of the next command's file. The consoles do this themselves.",
         {Field("name", Text, "The file, as that command names it").required(), countField("offset", "Bytes sent already").byDefault("0"),
          Field("size", Integer, "Bytes that follow this line").between(0, maxUploadPartBytes).required()}},
        {SessionCommand::Download, "download", "", Viewer, Reads, "Fetch part of the last command's file. The consoles do this themselves.",
         {countField("offset", "Bytes fetched already").byDefault("0")}},
        {SessionCommand::Ping, "ping", "", Viewer, Reads, "Do nothing but keep the connection open."},
        {SessionCommand::Cancel, "cancel", "", Viewer, Reads, "Sent while a search, replay or import is running, end it."},
    };
    // clang-format on
    std::vector<Command> all;
    for (const Table *table : tables::all())
        std::ranges::move(tableCommands(*table), std::back_inserter(all));
    std::ranges::move(rateCommands(), std::back_inserter(all));
    std::ranges::move(portedCommands(), std::back_inserter(all));
    std::ranges::move(qualityCommands(), std::back_inserter(all));
    std::ranges::move(scriptCommands(), std::back_inserter(all));
    std::ranges::move(fleetCommands(), std::back_inserter(all));
    std::ranges::move(commands, std::back_inserter(all));
    return all;
}

} // namespace

const std::vector<Command> &allCommands()
{
    static const std::vector<Command> commands = declareCommands();
    return commands;
}

} // namespace slcr
