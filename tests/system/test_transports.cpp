#include "tests/support/console.h"
#include "tests/support/running_engine.h"
#include "tests/support/sandbox.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QRandomGenerator>
#include <QTcpSocket>

#include <sys/resource.h>

#include <deque>

using namespace slcr::test;

class TestTransports : public QObject
{
    Q_OBJECT

    static bool connectTo(const Site &site, QTcpSocket &socket, const QString &from = "127.0.0.1")
    {
        socket.bind(QHostAddress(from));
        socket.connectToHost(QHostAddress::LocalHost, site.sipPort());
        return socket.waitForConnected(backstopMilliseconds);
    }

    static SipReply askOver(QTcpSocket &socket, const QByteArray &bytes)
    {
        socket.write(bytes);
        eventually([&] { return socket.bytesAvailable() > 0 || socket.state() != QTcpSocket::ConnectedState; });
        return {socket.readAll()};
    }

    static bool closes(const QTcpSocket &socket)
    {
        return eventually([&] { return socket.state() == QTcpSocket::UnconnectedState; });
    }

    /// Half a request, whose time runs out before that of any later connection. If it can still be finished, then
    /// whatever has happened meanwhile did not wait for a time-out.
    class HalfSentRequest
    {
    public:
        explicit HalfSentRequest(const Site &site)
        {
            QVERIFY(connectTo(site, m_socket));
            m_socket.write(m_bytes.first(half));
            m_socket.flush();
        }
        bool isAnsweredOnceWhole() { return askOver(m_socket, m_bytes.sliced(half)).status() == 300; }

    private:
        static constexpr qsizetype half = 100;
        QByteArray m_bytes = SipRequest("1#13034241234").bytes();
        QTcpSocket m_socket;
    };

private Q_SLOTS:
    void replyLeavesFromTheAddressThatWasAsked_data()
    {
        QTest::addColumn<QString>("listening");
        for (const char *addresses : {"::", "0.0.0.0", "127.0.0.9, ::1"})
            QTest::newRow(addresses) << addresses;
    }
    void replyLeavesFromTheAddressThatWasAsked()
    {
        QFETCH(QString, listening);
        Site site;
        site.configure("<sip><address>" + listening + "</address></sip>");
        const RunningEngine engine(site);
        SipClient client(site.sipPort(), "127.0.0.1", "127.0.0.9");
        QCOMPARE(client.route("1#13034241234"), "A,B");
        QCOMPARE(client.lastSender().toString(), "127.0.0.9");
        if (listening.contains(':'))
            QCOMPARE(SipClient(site.sipPort(), "::1", "::1").route("1#13034241234"), "A,B");
    }

    void replyGoesToThePortInTheVia()
    {
        const Site site;
        const RunningEngine engine(site);
        SipClient listener(site.sipPort());
        SipClient(site.sipPort())
            .send(SipRequest("1#13034241234")
                      .with("Via",
                            "SIP/2.0/UDP switch.invalid:" + QByteArray::number(listener.port()) + ";maddr=127.0.0.5"));
        QCOMPARE(listener.receive().carriers(), "A,B");
    }

    void aContactBackOverTcpIsWhereTheSwitchListens_data()
    {
        QTest::addColumn<QByteArray>("sentBy");
        QTest::addColumn<QString>("host");
        QTest::newRow("rport") << QByteArray("127.0.0.1:5080;rport") << "127.0.0.1:5080;transport=tcp";
        QTest::newRow("no rport") << QByteArray("127.0.0.1:5080") << "127.0.0.1:5080;transport=tcp";
        QTest::newRow("no port") << QByteArray("switch.example;rport") << "127.0.0.1:5060;transport=tcp";
    }
    void aContactBackOverTcpIsWhereTheSwitchListens()
    {
        QFETCH(QByteArray, sentBy);
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        console.must("change trunk-group id=1 lnp-queries-only=Y");
        QTcpSocket socket;
        QVERIFY(connectTo(site, socket));
        const QByteArray invite = SipRequest("1#13035550100").with("Via", "SIP/2.0/TCP " + sentBy + ";branch=z9hG4bK1");
        const QString contact = askOver(socket, invite).header("Contact");
        QTEST(contact.section('@', 1).section('>', 0, 0), "host");
        const QString trace = "trace invite source=127.0.0.1 message=\"" + QString(invite).replace("\r\n", "\\n") + '"';
        QCOMPARE(console.must(trace).value("contacts")[0].toString(), contact);
    }

    void everyPortOutlastsAShortageOfDescriptors()
    {
        Site site;
        const quint16 httpPort = freePort();
        const RunningEngine engine(site.configure(QString("<http><port>%1</port></http>").arg(httpPort)));
        const auto process = static_cast<pid_t>(engine.processId());
        rlimit usual{};
        QCOMPARE(::prlimit(process, RLIMIT_NOFILE, nullptr, &usual), 0);
        const rlimit shortage{16, usual.rlim_max}; // Fewer than are open, but as many as poll() is given.
        QCOMPARE(::prlimit(process, RLIMIT_NOFILE, &shortage, nullptr), 0);
        QTcpSocket sip;
        QTcpSocket http;
        QTcpSocket management;
        QVERIFY(connectTo(site, sip));
        http.connectToHost(QHostAddress::LocalHost, httpPort);
        management.connectToHost(QHostAddress::LocalHost, site.managementPort());
        const QStringList ports{"SIP over TCP", "the HTTP port", "the management port"};
        for (const QString &port : ports)
            QVERIFY(engine.logs(port + " cannot accept a connection, and keeps trying: Too many open files"));

        QCOMPARE(::prlimit(process, RLIMIT_NOFILE, &usual, nullptr), 0);
        QCOMPARE(askOver(sip, SipRequest("1#13034241234")).status(), 300);
        QVERIFY(askOver(http, "GET /health HTTP/1.0\r\n\r\n").bytes.startsWith("HTTP/1.1 200"));
        Console(site).must("show stats");
        for (const QString &port : ports)
            QVERIFY(engine.logs(port + " accepts connections again"));
    }

    void onlyPrivateSourcesAreServedByDefault()
    {
        NEEDS_SANDBOX();
        for (const char *address : {"203.0.113.5/32", "10.1.2.3/32"})
            QCOMPARE(runProgram("ip", {"address", "add", address, "dev", "lo"}).exitCode, 0);
        const Site site;
        const RunningEngine engine(site);
        QCOMPARE(SipClient(site.sipPort(), "10.1.2.3").route("1#13034241234"), "A,B");
        QCOMPARE(SipClient(site.sipPort(), "203.0.113.5").route("1#13034241234"), "403");
        QVERIFY(engine.logs("04-102 warning: Source Not Allowed: 203.0.113.5 is not in <main><sip><allow>"));
        HalfSentRequest earlier(site);
        QTcpSocket stranger;
        QVERIFY(connectTo(site, stranger, "203.0.113.5"));
        QCOMPARE(askOver(stranger, SipRequest("1#13034241234")).status(), 403);
        QVERIFY(closes(stranger));
        QVERIFY(earlier.isAnsweredOnceWhole());
    }

    void oneSourcePortLoadsEveryWorkerAndRepeatsCountOnce()
    {
        Site site;
        site.configure("<sip><threads>3</threads></sip>");
        RunningEngine engine(site);
        SipClient client(site.sipPort());
        for (int call = 0; call < 2000; ++call) {
            const SipRequest request("1#13034241234");
            for (int copy = 0; copy < 3; ++copy)
                client.send(request);
            const QByteArray first = client.receive().bytes;
            QVERIFY(first.contains(request.callId()) && client.receive().bytes == first &&
                    client.receive().bytes == first);
        }
        QCOMPARE(engine.stop(), 0);
        QCOMPARE(site.cdrs().size(), 2000);
        for (const char *ring : {"state/cdr-ring-0", "state/cdr-ring-1", "state/cdr-ring-2"})
            QVERIFY2(site.read(ring).contains("13034241234"), ring);
    }

    void rubbishDoesNotStopIt()
    {
        const Site site;
        const RunningEngine engine(site);
        SipClient noise(site.sipPort());
        SipClient client(site.sipPort());
        const QByteArray start = SipRequest("1#13034241234").bytes().chopped(2);
        QList<QByteArray> datagrams{
            "",
            QByteArray(65'000, 'A'),
            QByteArray(65'000, '\n'),
            start + QByteArray(" \r\n").repeated(20'000),
            start + QByteArray("v:a\n").repeated(15'000),
            SipRequest("1#13034241234").from("x").with("P-Asserted-Identity", QByteArray("a:b,").repeated(15'000))};
        for (QRandomGenerator random(3); datagrams.size() < 100;) {
            QByteArray bytes(random.bounded(2000), '\0');
            std::ranges::generate(bytes, [&] { return static_cast<char>(random()); });
            datagrams << bytes;
        }
        for (const QByteArray &datagram : datagrams) {
            noise.send(datagram);
            QCOMPARE(client.route("1#13034241234"), "A,B");
        }
    }

    void streamsPastTheLimitsAreRefused()
    {
        const Site site;
        const RunningEngine engine(site);
        HalfSentRequest earlier(site);
        QTcpSocket large;
        QVERIFY(connectTo(site, large));
        QCOMPARE(askOver(large, "\r\n\r\n").bytes, "\r\n");
        QCOMPARE(askOver(large, SipRequest("1#13034241234").with("Content-Length", "9999999")).status(), 513);
        QVERIFY(closes(large));
        QTcpSocket endless;
        QVERIFY(connectTo(site, endless));
        endless.write(QByteArray(200'000, 'x'));
        QVERIFY(closes(endless));
        QVERIFY(earlier.isAnsweredOnceWhole());
    }

    void slowPeersHoldUpNobodyAndAreDropped()
    {
        const Site site;
        const RunningEngine engine(site);
        HalfSentRequest earlier(site);
        QTcpSocket halfway;
        QTcpSocket deaf;
        QTcpSocket idle;
        QVERIFY(connectTo(site, halfway) && connectTo(site, deaf) && connectTo(site, idle));
        halfway.write("INVITE sip:1#1303");
        deaf.setReadBufferSize(1);
        deaf.write(SipRequest("sip:x", "OPTIONS").with("Call-ID", QByteArray(30'000, 'x')).bytes().repeated(1000));
        QCOMPARE(askOver(idle, SipRequest("1#13034241234")).carriers(), "A,B");
        QVERIFY(earlier.isAnsweredOnceWhole());
        QVERIFY(closes(halfway));
        QVERIFY(engine.logs("it does not read its replies"));
        QCOMPARE(askOver(idle, SipRequest("1#13034241234")).carriers(), "A,B");
    }

    void oneSourceCannotTakeEveryConnection()
    {
        const Site site;
        const RunningEngine engine(site);
        std::deque<QTcpSocket> sockets(513);
        for (QTcpSocket &socket : sockets)
            QVERIFY(connectTo(site, socket));
        QVERIFY(closes(sockets.back()));
        QVERIFY(engine.logs("04-103"));
        QCOMPARE(askOver(sockets[511], SipRequest("1#13034241234")).status(), 300);
        QTcpSocket other;
        QVERIFY(connectTo(site, other, "127.0.0.2"));
        QCOMPARE(askOver(other, SipRequest("1#13034241234")).status(), 300);
    }
};

SLCR_TEST(TestTransports)
#include "test_transports.moc"
