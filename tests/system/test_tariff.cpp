#include "tests/support/console.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QJsonDocument>

using namespace slcr::test;

/// Tariffs and rules on a running engine.
class TestTariff : public QObject
{
    Q_OBJECT

    static QJsonObject importSample(const Site &site, const QStringList &options = {})
    {
        const QStringList command{"--json", "import", "tariff",
                                  "folder=" + sourcePath("tests/engine/rates/cgrates/sample")};
        return QJsonDocument::fromJson(manage(site, command + options).output.toUtf8()).object();
    }

private Q_SLOTS:
    void anImportIsOneRevisionThatLasts()
    {
        const Site site;
        const QString trace = "trace call trunk-group=2 called=+447700900123 at=2027-01-10";
        {
            const RunningEngine engine(site);
            Console console(site);
            VERIFY_CONTAINS(importSample(site, {"currency=EUR"}).value("error").toString(), "no exchange rate");
            const QJsonObject trial = importSample(site, {"dry-run=y"});
            QCOMPARE(console.column("show deck", "id"), "");
            const QJsonObject done = importSample(site);
            for (const auto &[key, count] :
                 {std::pair("suppliers", 2), {"decks", 4}, {"prefix-lists", 3}, {"rules", 2}, {"changed", 12}}) {
                QCOMPARE(done[key].toInt(), count);
                QCOMPARE(trial[key].toInt(), count);
            }
            VERIFY_CONTAINS(compactJson(done["warnings"]), "carrier north has no host");
            const QJsonObject again = importSample(site);
            QCOMPARE(again["changed"].toInt(-1), 0);
            QCOMPARE(again["revision"], done["revision"]);

            QCOMPARE(console.must("undo").value("changed").toInt(), 12);
            QCOMPARE(console.column("show lcr-rule", "id") + console.column("show deck", "id"), "");
            QCOMPARE(importSample(site, {"tier=BUY"}).value("changed").toInt(), 12);
            console.must("add trunk-group id=2 tier=BUY tenant=example.net account=shop");
            QCOMPARE(compactJson(console.must(trace).value("costs")), "[0.065,0.01]");
            console.must("save");
        }
        VERIFY_CONTAINS(QString(site.read("tgcar.xml")), "<parameters>north;south</parameters>");
        const RunningEngine engine(site);
        QCOMPARE(compactJson(Console(site).must(trace).value("carriers")), "['north','south']");
        QCOMPARE(importSample(site, {"tier=BUY"}).value("changed").toInt(-1), 0);
    }

    void boundsSurviveSaving()
    {
        const Site site;
        const RunningEngine engine(site);
        QCOMPARE(manage(site, {"add", "lcr-rule", "id=R", "strategy=*qos_with_threshold", "parameters=;;;;2m;;;;;;;"})
                     .errors,
                 "");
        Console console(site);
        VERIFY_CONTAINS(console.refusal("change lcr-rule id=R strategy=*static parameters=\"A;BB\""),
                        "there is no carrier BB; the nearest is B");
        console.must("save");
        console.must("reload");
        QCOMPARE(console.column("show lcr-rule", "parameters"), ";;;;2m;;;;;;;");
    }

    void aRetransmissionMovesNoShare()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        console.must("add lcr-rule id=R strategy=*load_distribution parameters=A:3,B:1");
        SipClient client(site.sipPort());
        QString firsts;
        for (int call = 0; call < 24; ++call) {
            const SipRequest invite("1#13034241234");
            const SipReply reply = client.ask(invite);
            firsts += reply.carriers().left(1);
            for (int repeat = 0; repeat < call % 3; ++repeat)
                QCOMPARE(client.ask(invite).bytes, reply.bytes);
            console.must("trace call trunk-group=1 called=13034241234");
        }
        QCOMPARE(firsts.count('B'), 6);
        VERIFY_CONTAINS(firsts, "BAAABAAABAAABAAAB");
    }
};

SLCR_TEST(TestTariff)
#include "test_tariff.moc"
