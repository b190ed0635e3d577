#include "common/protocol/command.h"
#include "common/protocol/completion.h"
#include "common/records/cdr_filter.h"
#include "engine/calls/search/cdr_search.h"
#include "engine/data/journal/transaction.h"
#include "engine/routing/route.h"
#include "tests/fuzz/target.h"
#include "tests/support/site.h"

namespace slcr::fuzz {

namespace {

void applyCommand(const QString &text, Transaction &edits)
{
    const CommandLine line = CommandLine::parse(text);
    const CommandLine again = CommandLine::parse(line.toString());
    require(again.verb == line.verb && again.noun == line.noun && again.pairs == line.pairs);
    const Command &command = findCommand(line);
    command.masked(line);
    const Record arguments = command.arguments(line);
    if (command.table && command.verb == u"add" && !command.table->bulkField())
        edits.add(*command.table, arguments);
}

/// Each line is a command. What they add is then routed on.
void runCommands(std::string_view input)
{
    static int runs = 0;
    // Every id that was ever named takes up one of a limited number.
    static Dataset fresh;
    if (runs++ % 1000 == 0)
        fresh = test::Site().load();
    Transaction edits(fresh);
    for (const QString &line : QString::fromUtf8(bytesOf(input)).split('\n').mid(0, 12)) {
        try {
            applyCommand(line, edits);
        } catch (const Refusal &) {
            completeCommand(line);
        }
    }
    Query query;
    query.trunkGroup = "2";
    query.called = query.calling = DialledNumber::parse("3035550100");
    Trace trace;
    route(edits.data().snapshot(), query, &trace);
}

Samples commandSamples()
{
    Samples samples{
        "add carrier id=ANT swid=5000 tgid=1000 host=192.0.2.7 name=\"Ant \\\"T\\\"\"\n"
        "ADD Customer id=C; name=Cricket and Co; min-quality=70; response-type=sonus;\n"
        "add route-code tier=T country=1 code=3035 list=ANT,4500,B,0.0051,C\nadd quality carrier=C prefix=1 "
        "quality=40\n"
        "add trunk-group id=2 tier=T customer=C skips=B sources=192.0.2.0/24,::1",
        "add route id=R carriers=A,B\nadd policy-odr id=P digit-string=303-555 policy-type=route policy-id=R\n"
        "add policy-tod id=P start-time=00:00 stop-time=24:00 time-zone=America/Denver policy-type=odr policy-id=P\n"
        "add route-guide id=G policy-type=tod policy-id=P\n"
        "add destination dest-id=D call-type=local route-type=route route-guide-id=G\n"
        "add dial-plan id=M digit-string=30[1-4] reqd-digits=10 dest-id=D\nadd trunk-group id=2 dial-plan-id=M",
        "trace call trunk-group=1 called=+442079460123 at=2027-01-05T09:00:00Z"};
    for (const Command &command : allCommands()) {
        for (const Field &field : command.verb == u"change" ? std::vector<Field>() : command.fields)
            samples.push_back(
                QString("%1 %2=%3").arg(command.name(), field.key, field.choices.value(0, "1")).toStdString());
    }
    return samples;
}

/// A filter, and then the lines of a CDR file. The quick search must find what the filter matches line by line.
void searchCdrs(std::string_view input)
{
    static const test::Site site;
    const std::string_view terms = ascii::takeUntil(input, '\n');
    const Timestamp now{std::chrono::seconds(1'800'000'000)};
    CdrFilter filter;
    try {
        filter = CdrFilter(parsePairs(QString::fromUtf8(bytesOf(terms))), now, {});
    } catch (const Refusal &) {
        return;
    }
    site.write("cdr/host_1_000001", bytesOf(input));
    CdrSearch search(site.path("cdr"));
    search.page(filter, 0, 10, true, {});
    search.forEach(filter, [&](const Cdr &cdr) { require(filter.matches(cdr) && !cdr.toJson().isEmpty()); }, {});
}

} // namespace

Targets commandTargets()
{
    const std::string cdrs =
        "\n2027-01-05T09:00:00.000001Z,0.000005,\"a,\"\"b\",300,1,T,13035550100,+12145550123,,inter-area,\"A,B\",1,214,"
        "\"C\",2\n2027-01-05T09:00:01.000001Z,0.000005,c,503,1,T,,2145550123,,local,,,,,0,2,no-route,::1,K,,,,7,,,,,,"
        "\n";
    return {{"commands", runCommands, commandSamples()},
            {"cdr-filter",
             searchCdrs,
             {"from=-15d to=2027-02-01T00:00Z carrier=A called=+1214 result=routed" + cdrs,
              "trunk-group=1; tier=T; jurisdiction=local; result=503; customer=K; calling=303" + cdrs, cdrs}}};
}

} // namespace slcr::fuzz
