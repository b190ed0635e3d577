#include "common/schema/refusal.h"
#include "engine/monitoring/http_server.h"
#include "tests/engine/monitoring/monitored_site.h"
#include "tests/support/running_engine.h"
#include "tests/support/test_main.h"

#include <QDir>
#include <QElapsedTimer>
#include <QTcpSocket>

using namespace slcr;
using namespace slcr::test;

class TestHttpMonitoring : public QObject
{
    Q_OBJECT

    quint16 m_port = 0;
    std::unique_ptr<MonitoredSite> m_engine;

    QString settings() const { return QString("<http><port>%1</port></http>").arg(m_port); }

    std::unique_ptr<QTcpSocket> open(const QByteArray &bytes = {}) const
    {
        auto socket = std::make_unique<QTcpSocket>();
        socket->connectToHost(QHostAddress::LocalHost, m_port);
        socket->waitForConnected(backstopMilliseconds);
        socket->write(bytes);
        socket->flush();
        QCoreApplication::processEvents();
        return socket;
    }

    static bool closes(const QTcpSocket &socket)
    {
        return eventually([&] { return socket.state() == QTcpSocket::UnconnectedState; });
    }

    QString ask(const QByteArray &request) const
    {
        const auto socket = open(request);
        return closes(*socket) ? socket->readAll() : "still open";
    }

    QString get(const QByteArray &path) const { return ask("GET " + path + " HTTP/1.1\r\nHost: lcr\r\n\r\n"); }

private Q_SLOTS:
    void init()
    {
        m_port = freePort();
        m_engine = std::make_unique<MonitoredSite>(settings());
    }
    void cleanup() { m_engine.reset(); }

    void metricsHoldEveryFigureAndPassPromtool()
    {
        EngineFigures &figures = m_engine->figures;
        figures.startedAt = Timestamp(std::chrono::seconds(1'800'000'001));
        figures.revision = 7;
        figures.isDraining = true;
        figures.counts.outcomes[0] = 123'456'789'012;
        figures.counts.jurisdictions[1] = 11;
        figures.counts.otherRequests[1] = 12;
        figures.counts.latencies[0] = 3;
        figures.counts.latencies[8] = 2;
        figures.counts.latencies.back() = 1;
        figures.counts.latencySum = 1'500'000;
        figures.queriesByWorker["udp-1"] = 13;
        figures.queriesByCustomer["É \"q\"\\\n"] = 14;
        figures.firstChoices["ANT"] = 15;
        figures.recordsByTable["carrier"] = 16;
        figures.unsavedChanges = 17;
        figures.lostCdrs = 18;
        figures.waitingCdrBytes = 19;
        figures.lostLogLines = 20;
        for (const char *tier : {"A", "B", "C"})
            m_engine->alarms.raise(Alarm::UndefinedTier, "detail", tier);
        m_engine->alarms.clear(Alarm::UndefinedTier, "C");

        const QString reply = get("/metrics");
        VERIFY_CONTAINS(reply, "Content-Type: text/plain; version=0.0.4");
        const QString body = reply.section("\r\n\r\n", 1);
        VERIFY_CONTAINS(reply, QString("Content-Length: %1\r\n").arg(body.toUtf8().size()));
        VERIFY_CONTAINS(body, "\nslcr_build_info{version=\"");
        for (const QString line : {
                 "slcr_start_time_seconds 1800000001",
                 "slcr_revision 7",
                 "slcr_draining 1",
                 R"(slcr_queries_total{outcome="routed"} 123456789012)",
                 R"(slcr_jurisdiction_queries_total{jurisdiction="intra-area"} 11)",
                 R"(slcr_other_requests_total{kind="ping"} 12)",
                 R"(slcr_query_duration_seconds_bucket{le="2e-06"} 3)",
                 R"(slcr_query_duration_seconds_bucket{le="0.001"} 5)",
                 R"(slcr_query_duration_seconds_bucket{le="+Inf"} 6)",
                 "slcr_query_duration_seconds_count 6",
                 "slcr_query_duration_seconds_sum 1.5",
                 R"(slcr_worker_queries_total{worker="udp-1"} 13)",
                 "slcr_customer_queries_total{customer=\"É \\\"q\\\"\\\\\\n\"} 14",
                 R"(slcr_carrier_first_choices_total{carrier="ANT"} 15)",
                 R"(slcr_records{table="carrier"} 16)",
                 "slcr_unsaved_changes 17",
                 "slcr_cdrs_lost_total 18",
                 "slcr_cdr_waiting_bytes 19",
                 "slcr_log_lines_lost_total 20",
                 R"(slcr_open_alarms{code="01-001",severity="error"} 2)",
                 R"(slcr_open_alarms{code="05-102",severity="warning"} 0)",
             })
            VERIFY_CONTAINS(body, '\n' + line + '\n');

        const Finished check = runProgram("promtool", {"check", "metrics"}, body.toUtf8());
        QCOMPARE(check.output + check.errors, "");
        QCOMPARE(check.exitCode, 0);
    }

    void metricsOfAnIdleEnginePassPromtool()
    {
        const QString body = get("/metrics").section("\r\n\r\n", 1);
        VERIFY_CONTAINS(body, "slcr_draining 0");
        QCOMPARE(runProgram("promtool", {"check", "metrics"}, body.toUtf8()).exitCode, 0);
    }

    void healthFollowsDraining()
    {
        VERIFY_CONTAINS(get("/health?from=balancer"), "HTTP/1.1 200 OK\r\n");
        m_engine->figures.isDraining = true;
        VERIFY_CONTAINS(get("/health"), "HTTP/1.1 503 ");
        QVERIFY(ask("HEAD /health HTTP/1.0\n\n").endsWith("\r\n\r\n"));
    }

    void wrongRequestsAreRefused()
    {
        VERIFY_CONTAINS(get("/"), "HTTP/1.1 404 ");
        VERIFY_CONTAINS(ask("POST /health HTTP/1.1\r\n\r\n"), "HTTP/1.1 405 ");
        VERIFY_CONTAINS(ask("hello\r\n\r\n"), "HTTP/1.1 400 ");
        VERIFY_CONTAINS(get('/' + QByteArray(HttpServer::maxRequestBytes, 'a')), "HTTP/1.1 431 ");
    }

    void slowClientsHoldUpNobodyAndAreDropped()
    {
        QElapsedTimer clock;
        clock.start();
        std::vector<std::unique_ptr<QTcpSocket>> slow(HttpServer::maxConnections);
        std::ranges::generate(slow, [&] { return open("GET /health HT"); });
        VERIFY_CONTAINS(get("/health"), " 200 ");
        QVERIFY(closes(*slow[0]));

        slow[1]->write("TP/1.1\r\n\r\n");
        QVERIFY(closes(*slow[1]));
        VERIFY_CONTAINS(slow[1]->readAll(), " 200 ");
        // None of that waited for a time-out, which would have taken the rest too.
        QCOMPARE(slow[2]->state(), QTcpSocket::ConnectedState);
        QVERIFY(closes(*slow.back()));
        QVERIFY(std::chrono::milliseconds(clock.elapsed()) >= HttpServer::maxConnectionTime);
    }

    void aClientThatDoesNotReadHoldsUpNobody()
    {
        for (int i = 0; i < 60'000; ++i)
            m_engine->figures.firstChoices[std::string(100, 'C') + std::to_string(i)] = 1;
        const auto stalled = open();
        stalled->setReadBufferSize(1);
        stalled->write("GET /metrics HTTP/1.1\r\n\r\n");
        QVERIFY(eventually([&] { return stalled->bytesAvailable() > 0; }));
        VERIFY_CONTAINS(get("/health"), " 200 ");
    }

    void aPortInUseIsRefused() { QVERIFY_THROWS_EXCEPTION(Refusal, MonitoredSite{settings()}); }

    void nothingIsOpenedUnlessConfigured()
    {
        MonitoredSite quiet("");
        quiet.monitoring.reset();
        const auto threadsAndFiles = [] { return QDir("/proc/self/task").count() + QDir("/proc/self/fd").count(); };
        const auto before = threadsAndFiles();
        quiet.monitoring.emplace(Configuration(), nullptr, quiet.alarms, quiet.log);
        QVERIFY(threadsAndFiles() <= before);
    }
};

SLCR_TEST(TestHttpMonitoring)
#include "test_http_monitoring.moc"
