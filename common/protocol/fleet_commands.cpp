#include "common/protocol/declaring.h"

namespace slcr::declaring {

std::vector<Command> fleetCommands()
{
    using enum FieldType;
    // clang-format off
    return {
        {FleetCommand::ShowNodes, "show", "nodes", Role::Viewer, Effect::Reads, "List the engines of the fleet, as of their last heartbeats.", paging(),
         {"name", "state", "revision", "lag", "services", "sip", "management", "ss7", "queries-per-second", "cpu", "seen"}},
        {FleetCommand::ExportNodes, "export", "nodes", Role::Viewer, Effect::Reads, "List the engines that take SIP queries, for DNS or for Kamailio's dispatcher.",
         {Field("format", Choice, "SRV records for a zone, or the dispatcher's list").oneOf({"srv", "dispatcher"}).required(),
          Field("file", Download, "File to write, on the console's host"),
          Field("domain", Name, "Of the SRV records, if not the zone's own"),
          Field("set", Integer, "Id of the dispatcher's set").between(1, 1'000'000).byDefault("1")},
         {"line"}},
        {FleetCommand::DeleteNode, "delete", "node", Role::Operator, Effect::Acts, "Forget an engine that is stopped or down.",
         {Field("name", Name, "Its name").required()}},
    };
    // clang-format on
}

} // namespace slcr::declaring
