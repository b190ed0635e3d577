#include "common/records/alarm_types.h"

#include <algorithm>
#include <array>

namespace slcr {

namespace {

using enum Severity;
using enum AlarmLife;

// Events numbered from 101 are slcr's own.
// clang-format off
constexpr std::array<AlarmType, alarmCount> alarmTypes{{
    {Alarm::Ready, "00-000", Info, Notice, QT_TRANSLATE_NOOP("Alarm", "Application Ready"),
     QT_TRANSLATE_NOOP("Alarm", "The data is loaded and the engine answers queries."),
     QT_TRANSLATE_NOOP("Alarm", "Nothing to do.")},
    {Alarm::NoBaseDirectory, "00-001", Error, Notice, QT_TRANSLATE_NOOP("Alarm", "No Base Directory Defined"),
     QT_TRANSLATE_NOOP("Alarm", "The configuration has no baseDir, so the engine did not start."),
     QT_TRANSLATE_NOOP("Alarm", "Set baseDir to the directory of the data files.")},
    {Alarm::NoInterface, "00-002", Error, Notice, QT_TRANSLATE_NOOP("Alarm", "No Interface (SUA/SIP) Defined"),
     QT_TRANSLATE_NOOP("Alarm", "Neither useSip nor useSua is true, so the engine did not start."),
     QT_TRANSLATE_NOOP("Alarm", "Set useSip or useSua to true.")},
    {Alarm::CannotStart, "00-101", Error, Notice, QT_TRANSLATE_NOOP("Alarm", "Cannot Start"),
     QT_TRANSLATE_NOOP("Alarm", "A file has errors, or a port or directory cannot be used."),
     QT_TRANSLATE_NOOP("Alarm", "Run slcr --check and mend what it lists.")},
    {Alarm::ReloadFailed, "00-102", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "Reload Failed"),
     QT_TRANSLATE_NOOP("Alarm", "A file has errors, so the old data is still serving."),
     QT_TRANSLATE_NOOP("Alarm", "Mend the file and reload. Until then a restart would fail.")},
    {Alarm::JournalConflict, "00-103", Warning, Condition, QT_TRANSLATE_NOOP("Alarm", "Journal Does Not Fit the Files"),
     QT_TRANSLATE_NOOP("Alarm", "A file was edited where an unsaved change applies, so that change is not in force."),
     QT_TRANSLATE_NOOP("Alarm", "See show conflicts. Make the change again, or dismiss it.")},
    {Alarm::JournalWriteFailed, "00-104", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "Cannot Write the Journal"),
     QT_TRANSLATE_NOOP("Alarm", "A change was refused because it could not be stored."),
     QT_TRANSLATE_NOOP("Alarm", "Free space in the state directory, and make the change again.")},
    {Alarm::UndefinedTier, "x1-001", Error, Recurring, QT_TRANSLATE_NOOP("Alarm", "Undefined Tier Attempted by Trunk Group"),
     QT_TRANSLATE_NOOP("Alarm", "A call needed a tier that does not exist, and got no route."),
     QT_TRANSLATE_NOOP("Alarm", "Add the tier, or correct the trunk group or tier that names it.")},
    {Alarm::NoEmergencyCarrier, "x1-101", Error, Recurring, QT_TRANSLATE_NOOP("Alarm", "No Emergency Carrier"),
     QT_TRANSLATE_NOOP("Alarm", "A call to an emergency number got no route."),
     QT_TRANSLATE_NOOP("Alarm", "List defined carriers in the emergency section of the configuration.")},
    {Alarm::SkipOutUndefined, "x3-003", Error, Recurring, QT_TRANSLATE_NOOP("Alarm", "Skip Out Carrier Reference Undefined"),
     QT_TRANSLATE_NOOP("Alarm", "The filters removed every carrier, and skipOutCarrier names no carrier."),
     QT_TRANSLATE_NOOP("Alarm", "Add that carrier, or correct skipOutCarrier.")},
    {Alarm::CarrierUnreachable, "03-101", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "Carrier Unreachable"),
     QT_TRANSLATE_NOOP("Alarm", "A carrier has stopped answering OPTIONS probes, and is left out of every list."),
     QT_TRANSLATE_NOOP("Alarm", "Check the carrier and the network. It comes back by itself once it answers.")},
    {Alarm::DipsFailing, "03-102", Error, Recurring, QT_TRANSLATE_NOOP("Alarm", "Portability Dips Failing"),
     QT_TRANSLATE_NOOP("Alarm", "The portability server is not answering, so calls are routed on the dialled number."),
     QT_TRANSLATE_NOOP("Alarm", "Check the server and the network, and the lnp section of the configuration.")},
    {Alarm::ScriptFailed, "03-103", Error, Recurring, QT_TRANSLATE_NOOP("Alarm", "Script Failed"),
     QT_TRANSLATE_NOOP("Alarm", "A script met an error or a limit. The call was routed without it, or rejected if it is so marked."),
     QT_TRANSLATE_NOOP("Alarm", "Mend the line that the alarm names, or undo the script's last load.")},
    {Alarm::ScriptAlarm, "03-104", Warning, Recurring, QT_TRANSLATE_NOOP("Alarm", "Raised by a Script"),
     QT_TRANSLATE_NOOP("Alarm", "A script called slcr.alarm."),
     QT_TRANSLATE_NOOP("Alarm", "Do what its text says.")},
    {Alarm::DnsFailing, "03-105", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "DNS Look-ups Failing"),
     QT_TRANSLATE_NOOP("Alarm", "The name of a carrier or a portability server cannot be looked up. Its last addresses stay in use."),
     QT_TRANSLATE_NOOP("Alarm", "Check the name servers in /etc/resolv.conf, and those of the name's zone.")},
    {Alarm::CarrierGatewayDown, "03-110", Warning, Condition, QT_TRANSLATE_NOOP("Alarm", "Carrier Gateway Down"),
     QT_TRANSLATE_NOOP("Alarm", "One of a carrier's gateways has stopped answering probes, and gets no contact while another is up."),
     QT_TRANSLATE_NOOP("Alarm", "Check the gateway and the network. It comes back by itself once it answers.")},
    {Alarm::AllProbesFailing, "03-111", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "All Probes Failing"),
     QT_TRANSLATE_NOOP("Alarm", "No gateway answers probes, so the fault is likely here. A call that would have no carrier still gets its own."),
     QT_TRANSLATE_NOOP("Alarm", "Check this host's network and firewall, and the address in the probe section of the configuration.")},
    {Alarm::CannotWriteSocket, "x4-003", Error, Recurring, QT_TRANSLATE_NOOP("Alarm", "Cannot Write to Socket"),
     QT_TRANSLATE_NOOP("Alarm", "An answer could not be sent to the switch."),
     QT_TRANSLATE_NOOP("Alarm", "Check the network path to the switch, and that it reads its answers.")},
    {Alarm::CarrierHasNoHost, "04-101", Warning, Recurring, QT_TRANSLATE_NOOP("Alarm", "Carrier Has No Host"),
     QT_TRANSLATE_NOOP("Alarm", "A contact named the default host 1.1.1.1, which is somebody else's address."),
     QT_TRANSLATE_NOOP("Alarm", "Give the carrier a host.")},
    {Alarm::SourceRefused, "04-102", Warning, Recurring, QT_TRANSLATE_NOOP("Alarm", "Source Not Allowed"),
     QT_TRANSLATE_NOOP("Alarm", "A request came from an address that may not send queries, and got 403."),
     QT_TRANSLATE_NOOP("Alarm", "If the source is your switch, add it to the allow list in the sip section.")},
    {Alarm::ConnectionLimit, "04-103", Warning, Recurring, QT_TRANSLATE_NOOP("Alarm", "Too Many Connections"),
     QT_TRANSLATE_NOOP("Alarm", "A SIP connection was closed at once because too many are open."),
     QT_TRANSLATE_NOOP("Alarm", "Have the switch reuse its connections.")},
    {Alarm::Overloaded, "04-104", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "Overload"),
     QT_TRANSLATE_NOOP("Alarm", "SIP queries arrive faster than they can be answered, and some are dropped."),
     QT_TRANSLATE_NOOP("Alarm", "Add threads or engines, lower the log level, or look for a slow script.")},
    {Alarm::GatewayDown, "14-101", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "Gateway Down"),
     QT_TRANSLATE_NOOP("Alarm", "A signalling gateway does not answer, or will not send traffic to the engine."),
     QT_TRANSLATE_NOOP("Alarm", "Check the gateway and the network. The engine keeps trying to connect.")},
    {Alarm::CarrierHasNoTrunkGroup, "14-102", Warning, Recurring, QT_TRANSLATE_NOOP("Alarm", "Carrier Has No AIN Trunk Group"),
     QT_TRANSLATE_NOOP("Alarm", "A carrier was left out of an answer, because AIN cannot carry its swid and tgid."),
     QT_TRANSLATE_NOOP("Alarm", "Give the carrier a swid and a tgid of up to four digits each.")},
    {Alarm::DialogueLimit, "14-103", Warning, Recurring, QT_TRANSLATE_NOOP("Alarm", "Too Many Dialogues"),
     QT_TRANSLATE_NOOP("Alarm", "A call got a final answer at once, because too many dialogues are open."),
     QT_TRANSLATE_NOOP("Alarm", "Raise maxDialogues or lower dialogueTime in the tcap section.")},
    {Alarm::ExitingOnCommand, "x5-001", Warning, Notice, QT_TRANSLATE_NOOP("Alarm", "SLCR Exiting on Management Command"),
     QT_TRANSLATE_NOOP("Alarm", "The engine was told to stop."),
     QT_TRANSLATE_NOOP("Alarm", "Nothing to do, if that was meant.")},
    {Alarm::SignInsFailing, "05-101", Warning, Recurring, QT_TRANSLATE_NOOP("Alarm", "Sign-ins Failing"),
     QT_TRANSLATE_NOOP("Alarm", "A console gave wrong credentials several times, and is being held off."),
     QT_TRANSLATE_NOOP("Alarm", "Find who is at that address.")},
    {Alarm::Draining, "05-102", Warning, Condition, QT_TRANSLATE_NOOP("Alarm", "Draining"),
     QT_TRANSLATE_NOOP("Alarm", "OPTIONS gets 503, so that switches send their queries elsewhere."),
     QT_TRANSLATE_NOOP("Alarm", "Use resume to take the engine back into service.")},
    {Alarm::RaisedByOperator, "05-103", Warning, Condition, QT_TRANSLATE_NOOP("Alarm", "Raised by an Operator"),
     QT_TRANSLATE_NOOP("Alarm", "Someone used raise alarm, as a notice or to test the monitoring."),
     QT_TRANSLATE_NOOP("Alarm", "Use clear alarm when it has served.")},
    {Alarm::CdrWriteFailed, "06-101", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "Cannot Write CDRs"),
     QT_TRANSLATE_NOOP("Alarm", "The CDR directory is full or unusable. Records wait in the buffer."),
     QT_TRANSLATE_NOOP("Alarm", "Free space or mend the directory before the buffer fills.")},
    {Alarm::CdrWriteStalled, "06-102", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "CDR Disk Stalled"),
     QT_TRANSLATE_NOOP("Alarm", "A write to the CDR directory has not returned. Records wait in the buffer."),
     QT_TRANSLATE_NOOP("Alarm", "Check the disk or the file server before the buffer fills.")},
    {Alarm::CdrsLost, "06-103", Error, Recurring, QT_TRANSLATE_NOOP("Alarm", "CDRs Lost"),
     QT_TRANSLATE_NOOP("Alarm", "Queries were answered with no record, because the buffer was full or damaged."),
     QT_TRANSLATE_NOOP("Alarm", "Mend the CDR disk, and consider a larger buffer.")},
    {Alarm::LogWriteFailed, "06-104", Warning, Recurring, QT_TRANSLATE_NOOP("Alarm", "Log Lines Lost"),
     QT_TRANSLATE_NOOP("Alarm", "The log's disk is full, or slower than the lines arrive."),
     QT_TRANSLATE_NOOP("Alarm", "Free space, or lower the log level.")},
    {Alarm::QualityWriteFailed, "06-105", Warning, Condition, QT_TRANSLATE_NOOP("Alarm", "Cannot Store Live Quality"),
     QT_TRANSLATE_NOOP("Alarm", "Calls' outcomes still count, but a restart would forget them."),
     QT_TRANSLATE_NOOP("Alarm", "Free space in the state directory.")},
    {Alarm::FleetUnreachable, "07-101", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "Fleet Database Unreachable"),
     QT_TRANSLATE_NOOP("Alarm", "Calls are routed on the engine's own copy of the data. Changes are refused, and CDRs wait in their files."),
     QT_TRANSLATE_NOOP("Alarm", "Restore the database, or promote its standby. The engine reconnects by itself.")},
    {Alarm::FleetOutOfStep, "07-102", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "Out of Step with the Fleet"),
     QT_TRANSLATE_NOOP("Alarm", "The engine cannot follow the fleet's revisions, and routes on those that it has."),
     QT_TRANSLATE_NOOP("Alarm", "Do what the alarm's text says, or upgrade this engine if the others are newer.")},
    {Alarm::CdrsNotShipped, "07-103", Warning, Condition, QT_TRANSLATE_NOOP("Alarm", "CDRs Not Shipped"),
     QT_TRANSLATE_NOOP("Alarm", "CDRs are not reaching the fleet's database. They wait in their files."),
     QT_TRANSLATE_NOOP("Alarm", "Mend the cause before a collector removes the files.")},
    {Alarm::NodeDown, "07-104", Error, Condition, QT_TRANSLATE_NOOP("Alarm", "Node Down"),
     QT_TRANSLATE_NOOP("Alarm", "Another engine of the fleet has gone silent without stopping."),
     QT_TRANSLATE_NOOP("Alarm", "Start it again, or forget it with delete node.")},
    {Alarm::CheckpointFailed, "07-105", Warning, Recurring, QT_TRANSLATE_NOOP("Alarm", "Checkpoint Failed"),
     QT_TRANSLATE_NOOP("Alarm", "No checkpoint could be made, so new engines take longer to start."),
     QT_TRANSLATE_NOOP("Alarm", "Free space in the state directory.")},
}};
// clang-format on

static_assert(std::ranges::is_sorted(alarmTypes, std::less<>(), &AlarmType::alarm), "typeOf() indexes by Alarm");

} // namespace

QString AlarmType::codeFor(SignallingProtocol protocol) const
{
    return QString(code).replace('x', static_cast<char>('0' + static_cast<int>(protocol)));
}

std::span<const AlarmType> allAlarmTypes()
{
    return alarmTypes;
}

const AlarmType &typeOf(Alarm alarm)
{
    return alarmTypes[static_cast<std::size_t>(alarm)];
}

QString nameOf(Severity severity)
{
    return spellingOf(severity);
}

} // namespace slcr
