#include "tests/support/running_engine.h"
#include "tests/support/test_main.h"

using namespace slcr::test;

class TestSipp : public QObject
{
    Q_OBJECT

    static Finished runSipp(const Site &site, const QString &transport, const QString &address, int calls,
                            const QByteArray &rows)
    {
        site.write("calls.csv", "SEQUENTIAL\n" + rows);
        const QString engine = QString(address.contains(':') ? "[%1]:%2" : "%1:%2").arg(address).arg(site.sipPort());
        return runProgram("sipp", {engine,
                                   "-sf",
                                   sourcePath("tests/system/sipp/redirect.xml"),
                                   "-inf",
                                   site.path("calls.csv"),
                                   "-t",
                                   transport,
                                   "-i",
                                   address,
                                   "-ci",
                                   "127.0.0.1",
                                   "-p",
                                   QString::number(freePort()),
                                   "-m",
                                   QString::number(calls),
                                   "-r",
                                   "1000",
                                   "-max_socket",
                                   "200",
                                   "-l",
                                   "100",
                                   "-timeout",
                                   QString::number(backstop.count()),
                                   "-timeout_error",
                                   "-nostdin",
                                   "-nd"});
    }

private Q_SLOTS:
    void routesEveryCall_data()
    {
        QTest::addColumn<QString>("transport");
        QTest::addColumn<QString>("address");
        QTest::newRow("UDP over IPv4") << "u1" << "127.0.0.1";
        QTest::newRow("UDP over IPv6") << "u1" << "::1";
        QTest::newRow("TCP over IPv4") << "t1" << "127.0.0.1";
        QTest::newRow("TCP over IPv6") << "t1" << "::1";
        QTest::newRow("a connection for each call") << "tn" << "127.0.0.1";
    }
    void routesEveryCall()
    {
        QFETCH(QString, transport);
        QFETCH(QString, address);
        Site site;
        site.configure("<sip><threads>2</threads></sip>");
        RunningEngine engine(site);
        const Finished sipp = runSipp(site, transport, address, 600,
                                      "1;12146987300;13034241234;a.example\n1;anonymous;+442079460123;c.example\n");
        QVERIFY2(sipp.exitCode == 0, qPrintable(sipp.errors + sipp.output.right(2000)));
        QCOMPARE(engine.stop(), 0);
        QCOMPARE(site.cdrs().size(), 600);
    }

    void theScenarioNoticesAWrongCarrier()
    {
        const Site site;
        const RunningEngine engine(site);
        QCOMPARE(runSipp(site, "u1", "127.0.0.1", 1, "1;12146987300;13034241234;b.example\n").exitCode, 1);
    }
};

SLCR_TEST(TestSipp)
#include "test_sipp.moc"
