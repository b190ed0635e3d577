#include "tests/support/console.h"
#include "tests/support/sip_client.h"

#include <csignal>

using namespace slcr::test;

/// Queries that wait together are looked ahead for, and must get the answers that they get alone.
class TestBatches : public QObject
{
    Q_OBJECT

    static void import(const Site &site, const QString &command, const QByteArray &text)
    {
        site.write("input.csv", text);
        QCOMPARE(manage(site, command.split(' ') << "file=" + site.path("input.csv")).errors, "");
    }

private Q_SLOTS:
    void answersAreTheSame()
    {
        Site site;
        site.configure("<sip><threads>1</threads></sip>").addAreas({"303555 CO", "214555 TX"});
        const RunningEngine engine(site.addTiers(tierXml("T", "1", "720", "D") + tierXml("T", "1", "214", "E")));
        Console console(site);
        QByteArray everyThird = "TN,LRN\n";
        for (int line = 1000; line < 10'000; line += 3)
            everyThird += "303555" + QByteArray::number(line) + ",7205550000\n";
        import(site, "import ported-numbers", everyThird);
        import(site, "import ported-numbers", "TN,LRN\n3035551003,2145550000\n3035551004,2145550000\n");
        import(site, "import rates carrier=F", "Prefix,Rate\n1,0.2\n1720,0.1\n");
        import(site, "import rates carrier=G", "Prefix,Rate\n1,0.15\n");
        for (const char *command :
             {"delete ported-number number=3035551006", "add ported-number number=3035551007 lrn=2145550000",
              "add tier id=DECKS carriers=F,G", "add lnp-profile id=ACQ all-call-query=Y", "add route id=R carriers=H",
              "add destination dest-id=LCR call-type=local route-type=lcr",
              "add destination dest-id=FAR call-type=local route-type=RID route-id=R",
              "add dial-plan id=P digit-string=303 dest-id=LCR", "add dial-plan id=P digit-string=720 dest-id=FAR",
              "add trunk-group id=2 tier=T perform-lnp-query=Y", "add trunk-group id=3 tier=DECKS perform-lnp-query=Y",
              "add trunk-group id=4 tier=T dial-plan-id=P perform-lnp-query=Y"})
            console.must(command);
        QVERIFY(eventually([&] { return console.must("show engine")["merged-decks"] == 2; }));

        SipClient client(site.sipPort());
        QSet<QString> kinds;
        for (const char *ending : {"", ";npdi", ";npdi;rn=2145550000"}) {
            QByteArrayList targets{"2#", "3#911", "4#+442079460123"};
            for (int call = 0; call < 45; ++call)
                targets << QByteArray::number(1 + call % 5) + "#303555" + QByteArray::number(1000 + call / 5) + ending;
            engine.signal(SIGSTOP);
            for (const QByteArray &target : std::as_const(targets))
                client.send(SipRequest(target).from("2145550199"));
            engine.signal(SIGCONT);
            QList<SipReply> together(targets.size());
            std::ranges::generate(together, [&] { return client.receive(); });
            for (qsizetype i = 0; i < targets.size(); ++i) {
                const SipReply alone = client.ask(SipRequest(targets[i]).from("2145550199"));
                QCOMPARE(together[i].statusLine(), alone.statusLine());
                QCOMPARE(together[i].contacts(), alone.contacts());
                kinds << alone.carriers();
            }
        }
        QCOMPARE(kinds, (QSet<QString>{"", "A,B", "D", "E", "F,G", "G,F", "H"}));
    }
};

SLCR_TEST(TestBatches)
#include "test_batches.moc"
