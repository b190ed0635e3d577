#include "engine/calls/cdr/cdr_writer.h"
#include "engine/monitoring/figures.h"
#include "engine/signalling/sip/responder.h"
#include "tests/engine/routing/ruled_site.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <thread>

using namespace slcr;
using namespace slcr::test;

/// Workers answer in batches, while this thread changes the data and the live figures, and reads their CDRs and counts.
class TestBusyWorkers : public QObject
{
    Q_OBJECT

    static constexpr std::size_t batchesEach = 300;

    /// Returns how many replies had anything but the two carriers of one list.
    static int serve(Responder &responder, std::vector<QByteArray> invites)
    {
        int wrong = 0;
        TextBuffer reply;
        for (std::size_t first = 0; first < invites.size(); first += Responder::batchSize) {
            std::vector<Arrival> arrivals;
            for (QByteArray &invite : std::span(invites).subspan(first, Responder::batchSize))
                arrivals.push_back(
                    {std::span(invite.data(), viewOf(invite).size()), {IpAddress::fromV4(1), 5060}, currentTime()});
            const auto data = responder.context().pin();
            responder.read(*data, arrivals);
            for (std::size_t position = 0; position < arrivals.size(); ++position) {
                reply.clear();
                responder.replyTo(position, *data, arrivals[position], reply);
                const auto has = [&](const char *host) { return reply.view().find(host) != std::string_view::npos; };
                wrong += has("@a.") == has("@b.") && has("@c.") == has("@d.") && has("@a.") != has("@c.") ? 0 : 1;
            }
        }
        return wrong;
    }

    static std::vector<QByteArray> invites()
    {
        std::vector<QByteArray> all(batchesEach * Responder::batchSize);
        std::ranges::generate(all, [] { return SipRequest("1#3035550100").bytes(); });
        return all;
    }

private Q_SLOTS:
    void everyQueryHasOneWholeAnswerCdrAndCount()
    {
        RuledSite ruled;
        QCOMPARE(ruled.put(tables::rule(), "id=R strategy=*load_distribution parameters=*default:1"), "");
        Log log(ruled.site.path("slcr.log"));
        Alarms alarms(log);
        Published<Snapshot> snapshots(std::make_shared<Snapshot>(ruled.data.snapshot()));
        Statistics statistics;
        CdrWriter rings({ruled.site.path("cdr"), "host", 100, 1'000'000, std::chrono::hours(1)}, ruled.site.path(), 1,
                        alarms);
        Services services{snapshots, log, alarms, statistics, {&rings}};
        SipSettings settings;
        settings.allowed = {IpNetwork{{}, 0}};
        ReplyCache answers(1024 * 1024);
        std::deque<Responder> responders;
        for (const char *name : {"first", "second"})
            responders.emplace_back(settings, answers, services, name);

        std::atomic<int> wrong = 0;
        std::atomic<std::size_t> finished = 0;
        std::vector<std::jthread> workers;
        workers.reserve(responders.size());
        for (Responder &responder : responders) {
            workers.emplace_back([&, own = invites()]() mutable {
                wrong += serve(responder, std::move(own));
                ++finished;
            });
        }
        std::uint64_t cdrs = 0;
        EngineFigures figures;
        for (bool isLastTurn = false, isFirstList = false; !isLastTurn; isFirstList = !isFirstList) {
            isLastTurn = finished == workers.size();
            QCOMPARE(ruled.put(tables::routeCode(),
                               QString("tier=T country=1 code=303 list=") + (isFirstList ? "A,B" : "C,D")),
                     "");
            ruled.put(tables::rule(),
                      isFirstList ? "id=R strategy=*load_distribution" : "id=R strategy=*qos parameters=asr");
            ruled.measure(isFirstList ? "A asr=50; B asr=20" : "C asr=10; D asr=90");
            snapshots.publish(std::make_shared<Snapshot>(ruled.data.snapshot()));
            for (Responder &responder : responders) {
                CdrRing &ring = *responder.context().cdrs();
                const std::string_view lines = ring.waiting();
                QVERIFY(lines.empty() || (lines.starts_with("20") && lines.ends_with(",0\n")));
                cdrs += static_cast<std::uint64_t>(std::ranges::count(lines, '\n'));
                ring.release(lines.size());
            }
            figures = {};
            addCounters(statistics, ruled.data.carrierIds().names(), {}, figures);
        }
        const std::uint64_t asked = workers.size() * batchesEach * Responder::batchSize;
        QCOMPARE(wrong.load(), 0);
        QCOMPARE(figures.queries(), asked);
        QCOMPARE(cdrs + rings.lostLines(), asked); // The rings are small, so that they wrap and fill.
    }
};

SLCR_TEST(TestBusyWorkers)
#include "test_busy_workers.moc"
