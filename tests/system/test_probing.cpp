#include "tests/support/console.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QNetworkDatagram>

using namespace slcr::test;

class TestProbing : public QObject
{
    Q_OBJECT

    static Site &probing(Site &site)
    {
        return site.configure("<probe><interval>1</interval><timeout>1</timeout><failures>2</failures></probe>");
    }

    static QString openAlarms(Console &console) { return console.column("show alarms state=open", "code"); }

private Q_SLOTS:
    void aCarrierGoesAndComesBackWithSipp_data()
    {
        QTest::addColumn<QString>("host");
        QTest::addColumn<QString>("address");
        QTest::newRow("IPv6") << "[::1]" << "::1";
        QTest::newRow("a name") << "localhost" << "127.0.0.1";
    }
    void aCarrierGoesAndComesBackWithSipp()
    {
        QFETCH(QString, host);
        QFETCH(QString, address);
        Site site;
        const RunningEngine engine(probing(site));
        Console console(site);
        const QString port = QString::number(freePort());
        console.must(QString("change carrier id=A probe=y host=%1:%2").arg(host, port));
        QVERIFY(eventually([&] { return openAlarms(console) == u"03-101"; }));
        SipClient client(site.sipPort());
        QCOMPARE(client.route("1#13034241234"), "B");
        QCOMPARE(compactJson(console.must("show live-quality")["unreachable"]), "['A']");

        QProcess sipp;
        startHelper(sipp, "sipp",
                    {"-sf", sourcePath("tests/system/sipp/options.xml"), "-i", address, "-ci", "127.0.0.1", "-p", port,
                     "-nostdin"});
        QVERIFY(eventually([&] { return openAlarms(console).isEmpty() || sipp.state() == QProcess::NotRunning; }));
        QVERIFY2(sipp.state() == QProcess::Running, sipp.readAll().right(2000));
        QCOMPARE(client.ask(SipRequest("1#13034241234")).contacts().size(), 2);

        // SIPp then leaves, with a status that says whether every probe was as its scenario expects.
        ::kill(static_cast<pid_t>(sipp.processId()), SIGUSR1);
        QVERIFY(sipp.waitForFinished(backstopMilliseconds));
        QVERIFY2(sipp.exitCode() == 0, sipp.readAll().right(2000));
    }

    void onlyItsOwnAnswerKeepsACarrierAlive()
    {
        Site site;
        const RunningEngine engine(probing(site));
        Console console(site);
        std::array<QUdpSocket, 3> carriers;
        const auto answer = [&](QUdpSocket &socket, const QString &id, const QByteArray &status, const char *cookie) {
            socket.bind(QHostAddress::LocalHost);
            connect(&socket, &QUdpSocket::readyRead, [&socket, status, cookie] {
                const QNetworkDatagram probe = socket.receiveDatagram();
                const QByteArray headers = probe.data().mid(probe.data().indexOf('\r')).replace("z9hG4bK", cookie);
                socket.writeDatagram(probe.makeReply("SIP/2.0 " + status + headers));
            });
            console.must(QString("change carrier id=%1 probe=y host=127.0.0.1:%2").arg(id).arg(socket.localPort()));
        };
        answer(carriers[0], "A", "404 Not Found", "z9hG4bK");
        answer(carriers[1], "K", "503 Service Unavailable", "z9hG4bK");
        answer(carriers[2], "L", "200 OK", "z9hG4bKother");
        console.must("add carrier id=HOSTLESS probe=y");
        const auto unreachable = [&] { return compactJson(console.must("show live-quality")["unreachable"]); };
        QVERIFY(eventually([&] { return unreachable() == u"['K','L']"; }));
        QVERIFY(engine.logs("failed 2 probes in a row; the last: status 503"));

        console.must("change carrier id=K probe=n");
        QCOMPARE(unreachable(), "['L']");
        console.must("delete carrier id=L");
        QCOMPARE(openAlarms(console), "");
    }
};

SLCR_TEST(TestProbing)
#include "test_probing.moc"

#include <csignal>
