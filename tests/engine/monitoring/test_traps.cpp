#include "tests/engine/monitoring/monitored_site.h"
#include "tests/support/running_engine.h"
#include "tests/support/sandbox.h"
#include "tests/support/test_main.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

#include <csignal>
#include <netdb.h>
#include <sys/mount.h>

using namespace slcr;
using namespace slcr::test;

/// Traps as a real snmptrapd prints them, with only slcr's MIB loaded.
class TestTraps : public QObject
{
    Q_OBJECT

    Site m_receiverFiles;
    QProcess m_receiver;
    QString m_printed;
    QString m_port = QString::number(freePort());

    QString settings(const QString &targets) const
    {
        return "<snmp><targets>" + QString(targets).replace("PORT", m_port) +
               "</targets><community>noc</community></snmp>";
    }

    /// Serves no events, as after the engine's event loop has ended.
    bool prints(const QString &text)
    {
        while (!m_printed.contains(text) && m_receiver.waitForReadyRead(backstopMilliseconds))
            m_printed += m_receiver.readAll();
        return m_printed.contains(text);
    }

    QStringList trapsUntil(const QString &text)
    {
        QCoreApplication::processEvents();
        prints(text);
        return m_printed.split('\n').filter("TRAP ");
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_receiverFiles.write("snmptrapd.conf", "authCommunity log noc\n");
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("SNMP_PERSISTENT_DIR", m_receiverFiles.path("persistent"));
        m_receiver.setProcessEnvironment(environment);
        startHelper(m_receiver, "/usr/sbin/snmptrapd",
                    {"-f", "-n", "-X", "-Lo", "-C", "-c", m_receiverFiles.path("snmptrapd.conf"), "-m",
                     sourcePath("packaging/SLCR-MIB.txt"), "-F", "TRAP %v\t\n", "udp:127.0.0.1:" + m_port,
                     "udp6:[::1]:" + m_port});
        QVERIFY2(prints("NET-SNMP version"), qPrintable(m_printed));
    }
    void init() { m_printed.clear(); }
    void cleanupTestCase()
    {
        m_receiver.kill();
        m_receiver.waitForFinished(backstopMilliseconds);
    }

    void reportsAndClearsResolveThroughTheMib()
    {
        MonitoredSite engine(settings("127.0.0.1:PORT"));
        engine.alarms.raise(Alarm::UndefinedTier, "first", "GOLD");
        engine.alarms.raise(Alarm::UndefinedTier, "second", "GOLD");
        QVERIFY(engine.alarms.acknowledge(1, "ann"));
        engine.alarms.clear(Alarm::UndefinedTier, "GOLD");

        const QStringList traps = trapsUntil("slcrAlarmCleared");
        QCOMPARE(traps.size(), 3);
        VERIFY_CONTAINS(traps[0], "OID: SLCR-MIB::slcrAlarmRaised\t");
        VERIFY_CONTAINS(traps[2], "OID: SLCR-MIB::slcrAlarmCleared\t");
        for (const QString value :
             {"Id.0 = Gauge32: 1", "Code.0 = STRING: 01-001", "Severity.0 = INTEGER: error(3)",
              "Kind.0 = INTEGER: recurring(2)", "Title.0 = STRING: Undefined Tier Attempted by Trunk Group",
              "Subject.0 = STRING: GOLD", "Detail.0 = STRING: second", "Reports.0 = Gauge32: 2"}) {
            VERIFY_CONTAINS(traps[1], "SLCR-MIB::slcrAlarm" + value + '\t');
            VERIFY_CONTAINS(traps[2], "SLCR-MIB::slcrAlarm" + value + '\t');
        }
    }

    void theLastAlarmLeavesWithoutAnEventLoop_data()
    {
        QTest::addColumn<QString>("target");
        for (const char *target : {"127.0.0.1:PORT", "[::1]:PORT", "localhost:PORT"})
            QTest::newRow(target) << target;
    }
    void theLastAlarmLeavesWithoutAnEventLoop()
    {
        QFETCH(QString, target);
        MonitoredSite engine(settings(target));
        engine.alarms.raise(Alarm::ExitingOnCommand, "SIGTERM");
        engine.monitoring.reset();
        QVERIFY(prints("slcrAlarmCode.0 = STRING: 05-001"));
        VERIFY_CONTAINS(m_printed, "warning(2)");
        VERIFY_CONTAINS(m_printed, "notice(1)");
    }

    void longTextIsCutBetweenCharacters()
    {
        MonitoredSite engine(settings("127.0.0.1:PORT"));
        engine.alarms.raise(Alarm::RaisedByOperator, QString("é").repeated(100'000));
        VERIFY_CONTAINS(trapsUntil("slcrAlarmReports").value(0), "STRING: " + QString("é").repeated(127) + '\t');
    }

    void thePortIs162UnlessGiven()
    {
        NEEDS_SANDBOX();
        QUdpSocket receiver;
        QVERIFY(receiver.bind(QHostAddress::LocalHost, 162));
        MonitoredSite engine(settings("127.0.0.1"));
        engine.alarms.raise(Alarm::Ready, "ready");
        QVERIFY(eventually([&] { return receiver.hasPendingDatagrams(); }));
    }

    void aSilentNameServerDelaysNothingElse()
    {
        NEEDS_SANDBOX();
        QUdpSocket nameServer;
        QVERIFY(nameServer.bind(QHostAddress::LocalHost, 53));
        m_receiverFiles.write("resolv.conf", "nameserver 127.0.0.1\nsearch .\noptions timeout:30 attempts:5\n");
        QCOMPARE(
            ::mount(qPrintable(m_receiverFiles.path("resolv.conf")), "/etc/resolv.conf", nullptr, MS_BIND, nullptr), 0);

        MonitoredSite engine(settings("noc.invalid,127.0.0.1:PORT"));
        engine.alarms.raise(Alarm::Ready, "ready");
        QCOMPARE(trapsUntil("00-000").size(), 1);

        // The look-up is still waiting, since it takes the answer that comes only now.
        QVERIFY(eventually([&] {
            while (nameServer.hasPendingDatagrams()) {
                const QNetworkDatagram query = nameServer.receiveDatagram();
                nameServer.writeDatagram(query.makeReply(query.data().replace(2, 2, "\x81\x83"))); // No such name.
            }
            return engine.site.read("slcr.log").contains("cannot look up noc.invalid");
        }));
        VERIFY_CONTAINS(engine.site.read("slcr.log"), ::gai_strerror(EAI_NONAME));
        unmount("/etc/resolv.conf");
    }
};

SLCR_TEST(TestTraps)
#include "test_traps.moc"
