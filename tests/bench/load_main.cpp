// slcr-load: sends INVITEs to a redirect server on 127.0.0.1 and prints the totals as one line of JSON.

#include "flood.h"
#include "parse_number.h"

#include <iostream>
#include <span>
#include <utility>

namespace slcr::bench {
namespace {

constexpr std::size_t maxInFlight = 1024;
constexpr std::string_view usage = R"(Usage: slcr-load --port PORT --queries FILE [OPTION...]
  FILE has lines of: trunk group,calling,called[,rn[,expected hosts of the first contacts, separated by spaces]]
  --count N       queries to send (100000); the file is walked in order and wraps around
  --first N       queries to pass over at the start of the file (0)
  --in-flight N   queries awaiting an answer at once, 1 to 1024 (64)
  --seconds N     stop sending after this long (60)
  --timeout-ms N  count a query as lost after this long (2000)
  --ack           acknowledge each answer
  --flood         wait for no answer, and send --in-flight queries at a time
  --no-check      ignore the expected hosts
)";

struct LoadOptions {
    LoadPlan plan;
    std::string queryPath;
    bool floods = false;
};

void setOption(LoadOptions &options, std::string_view name, std::string_view value)
{
    LoadPlan &plan = options.plan;
    if (name == "--port")
        plan.serverPort = parseNumber<std::uint16_t>(value);
    else if (name == "--queries")
        options.queryPath = value;
    else if (name == "--count")
        plan.count = parseNumber<std::size_t>(value);
    else if (name == "--first")
        plan.firstQuery = parseNumber<std::size_t>(value);
    else if (name == "--in-flight")
        plan.inFlight = parseNumber<std::size_t>(value);
    else if (name == "--seconds")
        plan.timeLimit = std::chrono::seconds(parseNumber<unsigned>(value));
    else if (name == "--timeout-ms")
        plan.replyTimeout = std::chrono::milliseconds(parseNumber<unsigned>(value));
    else
        throw std::invalid_argument("unknown option " + std::string(name));
}

LoadOptions parseOptions(std::span<char *> arguments)
{
    LoadOptions options;
    for (std::size_t index = 1; index < arguments.size(); ++index) {
        const std::string_view name = arguments[index];
        if (name == "--ack")
            options.plan.sendAcks = true;
        else if (name == "--flood")
            options.floods = true;
        else if (name == "--no-check")
            options.plan.checkAnswers = false;
        else
            setOption(options, name, ++index < arguments.size() ? arguments[index] : "");
    }
    if (options.plan.serverPort == 0 || options.queryPath.empty())
        throw std::invalid_argument("--port and --queries are required");
    if (options.plan.inFlight == 0 || options.plan.inFlight > maxInFlight)
        throw std::invalid_argument("--in-flight is out of range");
    return options;
}

void printJson(const LoadTotals &totals)
{
    std::cout << R"({"sent":)" << totals.sent << R"(,"answered":)" << totals.answered << R"(,"lost":)" << totals.lost
              << R"(,"status":{)";
    const char *separator = "";
    for (const auto &[status, count] : totals.byStatus)
        std::cout << std::exchange(separator, ",") << '"' << status << R"(":)" << count;
    std::cout << R"(},"wrong":)" << totals.wrong << R"(,"seconds":)" << totals.elapsed.count() << R"(,"recovery":)"
              << totals.recovery.count() << "}\n";
}

} // namespace
} // namespace slcr::bench

int main(int argc, char **argv)
{
    using namespace slcr::bench;
    try {
        const LoadOptions options = parseOptions({argv, static_cast<std::size_t>(argc)});
        const QueryFile queries(options.queryPath);
        const LoadTotals totals =
            options.floods ? flood(options.plan, queries) : LoadGenerator(options.plan, queries).run();
        if (totals.wrong > 0)
            std::cerr << "slcr-load: first wrong answer: " << totals.firstWrongAnswer;
        printJson(totals);
        return 0;
    } catch (const std::invalid_argument &error) {
        std::cerr << "slcr-load: " << error.what() << '\n' << usage;
        return 2;
    } catch (const std::exception &error) {
        std::cerr << "slcr-load: " << error.what() << '\n';
        return 1;
    }
}
