#include "tests/support/running_engine.h"
#include "tests/support/sandbox.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QDirIterator>
#include <QNetworkDatagram>
#include <QRegularExpression>

using namespace slcr::test;

/// Messages of real switches and of RFC 4475. They name other hosts, so they are replayed only inside the sandbox.
class TestCapturedMessages : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { NEEDS_SANDBOX(); }

    void replay_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cdr"); // Trunk group, calling and called.
        QMap<QString, std::pair<int, QString>> expected{
            {"freeswitch-1.8-invite", {300, "7,12145550102,13035550101"}},
            {"asterisk-18-pjsip-invite", {300, "7,16185550104,+18155550103"}},
            {"sonus-invite", {300, "7,17205550106,3035550105"}},
            {"cisco-ios-no-caller-invite", {300, "7,,14155550107"}},
            {"escaped-hash-tel-from-invite", {300, "40000001,14155550109,14155550108"}},
            {"compact-headers-invite", {300, "7,15145550111,+15145550110"}},
            {"proxy-chain-invite", {300, "7,16125550113,18325550112"}},
            {"asterisk-chan-sip-options", {200, ""}},
            {"wsinv", {484, "7,,"}},
            {"esc01", {484, "7,,"}},
            {"lwsdisp", {200, ""}},
            {"semiuri", {200, ""}},
            {"transports", {200, ""}},
            {"dblreq", {405, ""}},
            {"noreason", {0, ""}},
        };
        for (QDirIterator files(sharedPath("data/sip"), {"*.sip", "*.dat"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QFileInfo file(files.next());
            const auto [status, cdr] = expected.value(file.completeBaseName(), {-1, "no expectation"});
            QTest::newRow(qPrintable(file.completeBaseName())) << file.filePath() << status << cdr;
            expected.remove(file.completeBaseName());
        }
        for (const auto &[absent, outcome] : expected.asKeyValueRange())
            QTest::newRow(qPrintable(absent)) << QString() << outcome.first << outcome.second;
    }
    void replay()
    {
        QFETCH(QString, file);
        QFETCH(int, status);
        if (file.isEmpty())
            QSKIP("needs the real-world samples in ../shared");
        Site site;
        site.configure("<defaultTrunkGroup>7</defaultTrunkGroup>")
            .define(
                "<trunkGroup id='7'><tier>X</tier></trunkGroup><trunkGroup id='40000001'><tier>X</tier></trunkGroup>")
            .addTiers(tierXml("X", "1", "default", "E,F"));
        RunningEngine engine(site);

        // Every one of them wants its reply on port 5060, by its Via or by default.
        QUdpSocket socket;
        QVERIFY(socket.bind(QHostAddress::LocalHost, 5060));
        const QByteArray request = site.read(file);
        socket.writeDatagram(request, QHostAddress::LocalHost, site.sipPort());
        socket.writeDatagram(SipRequest("sip:x", "OPTIONS").with("Call-ID", "last"), QHostAddress::LocalHost,
                             site.sipPort());
        QList<SipReply> replies;
        while ((replies.isEmpty() || replies.last().header("Call-ID") != "last") &&
               socket.waitForReadyRead(backstopMilliseconds))
            replies << SipReply{socket.receiveDatagram().data()};
        QCOMPARE(replies.size(), status == 0 ? 1 : 2);
        if (status != 0) {
            QCOMPARE(replies[0].status(), status);
            QCOMPARE(replies[0].carriers(), status == 300 ? "E,F" : "");
            QCOMPARE(branchesIn(replies[0].bytes), branchesIn(request));
            QCOMPARE(replies[0].header("To").count(QRegularExpression(";\\s*tag\\s*=")), 1);
        }

        QCOMPARE(engine.stop(), 0);
        const QStringList cdr = site.cdrs().value(0);
        QTEST(cdr.isEmpty() ? "" : QStringList({cdr[4], cdr[6], cdr[7]}).join(','), "cdr");
    }

private:
    static QStringList branchesIn(const QByteArray &message)
    {
        QStringList branches;
        const QString headers = message.left(message.indexOf("\r\n\r\n"));
        for (const auto &match : QRegularExpression(R"(branch\s*=\s*([\w.-]+))").globalMatch(headers))
            branches << match.captured(1);
        return branches;
    }
};

SLCR_TEST(TestCapturedMessages)
#include "test_captured_messages.moc"
