#include "tests/support/kamailio.h"
#include "tests/support/running_engine.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

using namespace slcr::test;

/// Kamailio's uac_redirect, in the configuration that the manual shows, between SIPp ends.
class TestFollowingRedirects : public QObject
{
    Q_OBJECT

    static constexpr int calls = 20;

    struct SippEnd {
        SippEnd(const QString &scenario, const QStringList &more = {})
        {
            startHelper(process, "sipp",
                        more + QStringList{"-sf", sourcePath("tests/system/sipp/" + scenario), "-i", "127.0.0.1", "-ci",
                                           "127.0.0.1", "-p", QString::number(port), "-m", QString::number(calls),
                                           "-timeout", QString::number(backstop.count()), "-timeout_error",
                                           "-nostdin"});
        }

        /// Empty if every call went as its scenario says.
        QString failure()
        {
            const bool passed =
                process.waitForFinished(backstopMilliseconds) || process.state() == QProcess::NotRunning;
            return passed && process.exitCode() == 0 ? QString() : "failed: " + process.readAll().right(2500);
        }

        quint16 port = freePort();
        QProcess process;
    };

    static QString slcrAt(const Site &site) { return QString(R"(SLCR="sip:127.0.0.1:%1")").arg(site.sipPort()); }

private Q_SLOTS:
    void theSecondCarrierCompletesWhatTheFirstRefuses()
    {
        SippEnd refusing("refusing_carrier.xml");
        SippEnd answering("answering_carrier.xml");
        QUdpSocket spare;
        QVERIFY(spare.bind(QHostAddress::LocalHost));
        Site site;
        site.define(QString("<carrier id='FULL'><host>127.0.0.1:%1</host></carrier>"
                            "<carrier id='GOOD'><host>127.0.0.1:%2</host><prefix>77</prefix></carrier>"
                            "<carrier id='SPARE'><host>127.0.0.1:%3</host></carrier>")
                        .arg(refusing.port)
                        .arg(answering.port)
                        .arg(spare.localPort()))
            .addTiers(tierXml("T", "1", "303555", "FULL,GOOD,SPARE"));
        RunningEngine engine(site);
        Kamailio proxy(site, "redirect.cfg", slcrAt(site), 405);
        SippEnd caller("caller.xml", {proxy.address(), "-r", "50"});
        const QString failure = caller.failure();
        QVERIFY2(failure.isEmpty(), qPrintable(failure + proxy.output()));
        QCOMPARE(refusing.failure(), "");
        QCOMPARE(answering.failure(), "");
        QVERIFY(!spare.hasPendingDatagrams());
        QCOMPARE(engine.stop(), 0);
        QCOMPARE(site.cdrs().size(), calls);
    }

    void theSecondGatewayCompletesWhatTheFirstRefusesOverTcp()
    {
        SippEnd refusing("refusing_carrier.xml", {"-t", "t1"});
        SippEnd answering("answering_carrier.xml");
        Site site;
        site.define(QString("<carrier id='TWO'><host>127.0.0.1:%1;transport=tcp;user=phone,127.0.0.1:%2</host>"
                            "<prefix>77</prefix></carrier>")
                        .arg(refusing.port)
                        .arg(answering.port))
            .addTiers(tierXml("T", "1", "303555", "TWO"));
        const RunningEngine engine(site);
        Kamailio proxy(site, "redirect.cfg", slcrAt(site), 405);
        SippEnd caller("caller.xml", {proxy.address(), "-r", "50"});
        const QString failure = caller.failure();
        QVERIFY2(failure.isEmpty(), qPrintable(failure + proxy.output()));
        QCOMPARE(refusing.failure(), "");
        QCOMPARE(answering.failure(), "");
    }

    void aGatewayThatRefusesTheConnectionIsPassedOver()
    {
        SippEnd answering("answering_carrier.xml");
        Site site;
        site.define(QString("<carrier id='TWO'><host>127.0.0.1:%1;transport=tcp,127.0.0.1:%2</host>"
                            "<prefix>77</prefix></carrier>")
                        .arg(freePort())
                        .arg(answering.port))
            .addTiers(tierXml("T", "1", "303555", "TWO"));
        const RunningEngine engine(site);
        Kamailio proxy(site, "redirect.cfg", slcrAt(site), 405);
        SippEnd caller("caller.xml", {proxy.address(), "-r", "50"});
        const QString failure = caller.failure();
        QVERIFY2(failure.isEmpty(), qPrintable(failure + proxy.output()));
        QCOMPARE(answering.failure(), "");
    }

    void aRefusalReachesTheCaller()
    {
        const Site site;
        const RunningEngine engine(site);
        const Kamailio proxy(site, "redirect.cfg", slcrAt(site), 405);
        SipClient caller(proxy.port());
        caller.send(SipRequest("1%2355"));
        QCOMPARE(caller.receiveAny().status(), 100);
        QCOMPARE(caller.receive().status(), 484);
        QCOMPARE(SipClient(proxy.port()).route("1%2312145550100"), "503");
    }

    void theManualShowsThisConfiguration()
    {
        const Site site;
        VERIFY_CONTAINS(site.read(sourcePath("docs/kamailio.md")),
                        site.read(sourcePath("resources/kamailio/redirect.cfg")));
    }
};

SLCR_TEST(TestFollowingRedirects)
#include "test_following_redirects.moc"
