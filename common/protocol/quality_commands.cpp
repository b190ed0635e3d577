#include "common/protocol/declaring.h"
#include "common/schema/choices.h"
#include "common/values/notation_choices.h"

namespace slcr::declaring {

std::vector<Command> qualityCommands()
{
    using enum FieldType;
    using enum Effect;
    using enum Role;
    // clang-format off
    const Field onlyCarrier = Field("carrier", CarrierName, "Only this carrier").refersTo("carrier");

    return {
        {QualityCommand::ReportCall, "report", "call", Operator, Acts, "Count how one call ended towards its carrier's live quality.",
         {Field("carrier", CarrierName, "Carrier that the call was sent to").required().refersTo("carrier"),
          Field("called", Text, "Called number").required(),
          Field("lrn", Text, "Its location routing number, if it is ported"),
          Field("calling", Text, "Calling number, which sets the jurisdiction of the price"),
          Field("answered", Boolean, "May be left out if duration or status tells it"),
          Field("duration", Seconds, "From the answer to the end"),
          Field("pdd", Seconds, "Post-dial delay"),
          Field("cost", Decimal, "Of the whole call, in the home currency; by default from the carrier's deck"),
          Field("at", Time, "When the call ended; by default now"),
          Field("status", Integer, "Final SIP status").between(200, 699)}},
        {QualityCommand::ImportCdrs, "import", "cdrs", Operator, Acts, "Count the calls in a switch's CDR file towards live quality.",
         {Field("file", Upload, "CSV file or xlsx workbook, on the console's host").required(),
          Field("format", Choice, "The switch that wrote it; by default as the file shows").oneOf({"freeswitch", "asterisk"}),
          Field("columns", Text, "Each column's role in order, such as carrier,called,-,end,duration; see the page on quality"),
          Field("carrier", CarrierName, "Carrier of the calls whose rows name none").refersTo("carrier"),
          Field("dateOrder", Choice, "How to read a date such as 3/4/27").oneOf(choicesOf<DateOrder>()),
          Field("timeZone", Text, "Zone of the file's dates, such as Europe/Paris, if not UTC"), dryRun()},
         {"line", "reason"}, nullptr, {"format", "columns", "read", "kept", "refused", "counted", "duplicates", "outside-window"}},
        {QualityCommand::ShowLive, "show", "live-quality", Viewer, Reads, "List how calls have been ending, by carrier and destination.",
         Fields{onlyCarrier, Field("destination", Prefix, "Only destinations that begin like this"),
                Field("number", Text, "Only the destination of this number")} + paging(),
         {"carrier", "destination", "calls", "answered", "asr", "pdd", "acd", "tcd", "acc", "tcc", "sampled", "reachable"}},
        {QualityCommand::ShowHistory, "show", "quality-history", Viewer, Reads, "List a destination's quality in each time bucket of the window.",
         Fields{Field("number", Text, "The number, or its first digits with the country code").required(), onlyCarrier,
                paging().front(), paging().back().byDefault("10000")},
         {"time", "carrier", "calls", "asr", "pdd", "acd"}},
        {QualityCommand::ClearLive, "clear", "live-quality", Operator, Acts, "Forget how calls have ended.", {onlyCarrier}},
    };
    // clang-format on
}

} // namespace slcr::declaring
