#include "engine/rates/import/deck_record.h"
#include "engine/routing/index/chance.h"
#include "tests/engine/routing/ruled_site.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

/// Which rule a call gets, and what each strategy then does.
class TestRules : public QObject
{
    Q_OBJECT

    /// A, B and C cost 0.03, 0.01 and 0.02. Trunk group 2 lists them in that order; 3 finds them by their decks.
    struct Priced : RuledSite {
        Priced()
        {
            for (const auto &[carrier, cents] : {std::pair("A", 3), {"B", 1}, {"C", 2}}) {
                RateList list;
                RateRow row{Prefix("44"), {}, list.termsIndex({})};
                row.rates.fill({cents * Money::ticksPerUnit / 100});
                list.rows.push_back(row);
                const Record identity({{"id", carrier}, {"carrier", carrier}});
                data.put(tables::deck(), storeDeck(data, identity, buildDeck(std::move(list)), "test").record);
            }
            put(tables::tier(), "id=LISTED");
            put(tables::routeCode(), "tier=LISTED country=44 code=default list=A,0.03,B,0.01,C,0.02");
            put(tables::tier(), "id=DECKS carriers=A,B,C");
            put(tables::trunkGroup(), "id=2 tier=LISTED tenant=t account=a");
            put(tables::trunkGroup(), "id=3 tier=DECKS");
            put(tables::prefixList(), "id=UK prefixes=44");
            put(tables::prefixList(), "id=MOBILE prefixes=447");
            put(tables::prefixList(), "id=FRANCE prefixes=33");
        }

        QString setRule(const QString &strategy, const QString &parameters)
        {
            return put(tables::rule(), "id=R strategy=" + strategy + " parameters=" + parameters);
        }

        QString order(const char *trunkGroup, std::uint64_t chance = 0) const
        {
            return call(trunkGroup, "+447700900123", "2027-01-05", chance).carriers.join("");
        }

        /// The first carrier of each of so many calls.
        QString leaders(const char *trunkGroup, std::uint64_t calls) const
        {
            QString firsts;
            for (std::uint64_t i = 0; i < calls; ++i)
                firsts += order(trunkGroup, mixed(i)).left(1);
            return firsts;
        }
    };

private Q_SLOTS:
    void matching_data()
    {
        QTest::addColumn<QString>("winner");
        QTest::addColumn<QString>("loser");
        const auto row = [](const char *name, const char *winner, const char *loser) {
            QTest::newRow(name) << winner << loser;
        };
        row("subject narrows an account", "account=a subject=12145550100", "account=a tenant=t category=call");
        row("account before subject", "account=a", "subject=12145550100 tenant=t");
        row("subject before the rest", "subject=12145550100", "direction=*out tenant=t category=call");
        row("category", "direction=*out tenant=t category=call", "direction=*out tenant=t weight=9");
        row("tenant", "direction=*out tenant=t", "direction=*out weight=9");
        row("direction", "direction=*out", "weight=9");
        row("keys before time and destination", "account=a", "destination=MOBILE activation-time=2027-01-01");
        row("*any is every value", "tenant=*any account=*ANY weight=1", "");
        row("another direction", "", "direction=*in");
        row("another tenant", "", "tenant=u account=a");
        row("another category", "", "category=sms");
        row("another account", "", "account=b");
        row("another subject", "", "account=a subject=1");
        row("another destination", "", "account=a destination=FRANCE");
        row("newest in force", "activation-time=2026-06-01", "activation-time=2026-01-01 weight=9 destination=UK");
        row("in force at its instant", "activation-time=2027-01-05T12:00:00Z", "");
        row("not yet in force", "", "account=a activation-time=2027-01-05T12:00:01Z");
        row("weight", "weight=10.5", "weight=10");
        row("a destination before a heavier *any", "destination=UK", "weight=9");
        row("weight before prefix length", "destination=UK weight=2", "destination=MOBILE weight=1");
        row("then prefix length", "destination=MOBILE", "destination=UK");
    }

    void matching()
    {
        QFETCH(QString, winner);
        QFETCH(QString, loser);
        Priced site;
        // A tie would go to the first id.
        QCOMPARE(site.put(tables::rule(), "id=loser strategy=*qos " + loser), "");
        QCOMPARE(site.put(tables::rule(), "id=winner strategy=*qos " + winner), "");
        QCOMPARE(site.call("2", "+447700900123").rule, "winner");
    }

    void strategies_data()
    {
        for (const char *column : {"strategy", "parameters", "figures", "listed", "byDecks"})
            QTest::addColumn<QString>(column);
        const auto row = [](const char *name, const std::array<const char *, 5> &cells) {
            QTest::newRow(name) << cells[0] << cells[1] << cells[2] << cells[3] << cells[4];
        };
        const char *limit = "*qos_threshold";
        row("static orders and filters", {"*static", "C;A", "", "CA", "CA"});
        row("static adds no carrier", {"*static", "D,A", "", "A", "A"});
        row("lowest cost", {"*lowest_cost", "", "", "BCA", "BCA"});
        row("highest cost", {"*highest_cost", "", "", "ACB", "ACB"});
        row("no calls pass, cheapest first", {limit, "50;;;;2m;;;;;;;", "", "BCA", "BCA"});
        row("12 bounds", {limit, "50;;;;2m;;;;;;;", "A asr=50 acd=120; B asr=49 acd=200; C asr=90 acd=119", "A", "A"});
        row("10 bounds lack PDD", {"*qos_with_threshold", ";;2m;;;;;;;", "A pdd=1 acd=120; B acd=60", "CA", "CA"});
        row("10 bounds end with TCC", {"*qos_with_threshold", ";;;;;;;;;5", "A tcc=5; B tcc=6 acc=1", "CA", "CA"});
        row("14 bounds", {limit, "-1;-1;;3s;;;;;;;;;1;2", "B pdd=3.5; C pdd=3", "CA", "CA"});
        row("TCD and ACC", {limit, ";;;;;;1h;;;0.5;;", "A tcd=3599; B acc=0.6; C tcd=3600 acc=0.5", "C", "C"});
        row("a missing metric is ignored", {limit, "50;;;;2m;;;;;;;", "A asr=60; B acd=10", "CA", "CA"});
        row("all out of bounds", {limit, ";10;;;;;;;;;;", "A asr=11; B asr=50; C asr=100", "", ""});
        row("qos with no figures", {"*qos", "", "", "ABC", "BCA"});
        row("ASR comes first", {"*qos", "", "A asr=60 acd=9; B asr=50 acd=99; C asr=70 acd=1", "CAB", "CAB"});
        row("lower PDD is better", {"*qos", "", "A asr=5 pdd=2; B asr=5 pdd=3; C asr=5 pdd=1", "CAB", "CAB"});
        row("metrics in the order given",
            {"*qos", "ACD;ASR", "A asr=6 acd=9; B asr=1 acd=99; C asr=7 acd=9", "BCA", "BCA"});
        row("no calls yet ranks first", {"*qos", "asr", "A asr=100; B asr=90", "CAB", "CAB"});
        row("the next metric decides", {"*qos", "*pdd;*tcc", "A tcc=2; B pdd=1 tcc=1; C tcc=3", "CAB", "CAB"});
        row("DDC is always missing", {"*qos", "DDC;ACC", "A acc=2; B acc=1; C acc=3", "CAB", "CAB"});
        row("no ratio and no *default", {"*load_distribution", "A:2", "", "A", "A"});
        row("a ratio of 0", {"*load_distribution", "A:0;B:0;*default:1", "", "C", "C"});
    }

    void strategies()
    {
        QFETCH(QString, strategy);
        QFETCH(QString, parameters);
        QFETCH(QString, figures);
        Priced site;
        QCOMPARE(site.setRule(strategy, parameters), "");
        site.measure(figures);
        QTEST(site.order("2"), "listed");
        QTEST(site.order("3"), "byDecks");
    }

    void aListWithoutCostsIsPricedFromDecks()
    {
        Priced site;
        site.put(tables::routeCode(), "tier=LISTED country=44 code=default list=D,C,A,B");
        site.setRule("*lowest_cost", "");
        QCOMPARE(site.order("2"), "BCAD");
        site.setRule("*highest_cost", "");
        QCOMPARE(site.order("2"), "ACBD");
    }

    void loadDistributionHasThreeCases()
    {
        Priced site;
        QSet<QString> orders;
        for (std::uint64_t chance = 0; chance < 100; ++chance) {
            site.put(tables::rule(),
                     QString("id=R strategy=*load_distribution parameters=*default:2 weight=%1").arg(chance));
            orders << site.order("2", mixed(chance));
        }
        QCOMPARE(orders.size(), 6);

        site.setRule("*load_distribution", "*default:2");
        const QString start = site.leaders("2", 6);
        QString oldestFirst = "ABC";
        std::ranges::sort(oldestFirst, {}, [&](QChar carrier) { return start.lastIndexOf(carrier); });
        QCOMPARE(site.order("2"), oldestFirst);
        QCOMPARE(site.order("2"), oldestFirst); // In the middle of its turn, though it is now the newest.
        QCOMPARE(site.order("2"), oldestFirst.mid(1) + oldestFirst[0]);
    }

    void loadFollowsTheRatios()
    {
        for (const char *trunkGroup : {"2", "3"}) {
            Priced site;
            const auto shares = [&](const char *parameters) {
                site.setRule("*load_distribution", parameters);
                const QString firsts = site.leaders(trunkGroup, 900);
                return QList{firsts.count('A'), firsts.count('B'), firsts.count('C')};
            };
            QCOMPARE(shares("A:5;B:3;*default:1"), QList<qsizetype>({500, 300, 100}));
            QCOMPARE(shares(""), QList<qsizetype>({300, 300, 300}));
            QCOMPARE(shares("A:1,C:2"), QList<qsizetype>({300, 0, 600}));
        }
    }

    void droppedCarriersGetATrickle()
    {
        Priced site;
        site.setRule("*qos_threshold", "50;;;;;;;;;;;");
        site.measure("A asr=10; C asr=20", LiveQuality::allCalls / 10);
        QCOMPARE(site.order("3"), "B"); // As in a trace.
        QMap<QString, int> orders;
        for (std::uint64_t chance = 0; chance < 2 * std::uint64_t{LiveQuality::allCalls}; chance += 10)
            ++orders[site.order("3", chance)];
        QCOMPARE(orders, (QMap<QString, int>{{"AB", 100}, {"B", 1800}, {"CB", 100}}));
        site.measure("A asr=10; C asr=20");
        QCOMPARE(site.leaders("3", 500), QString(500, 'B'));
    }

    void badParameters_data()
    {
        for (const char *column : {"strategy", "parameters", "cause"})
            QTest::addColumn<QString>(column);
        const auto row = [](const char *strategy, const char *parameters, const char *cause) {
            QTest::addRow("%s %s", strategy, parameters) << strategy << parameters << cause;
        };
        row("*static", "", "needs its carriers");
        row("*static", "A;12", "\"12\" is no carrier id");
        row("*lowest_cost", "A", "takes none");
        row("*qos", "asr;mos", "\"mos\" is no metric");
        row("*qos_threshold", "", "expected 12 bounds and found 0");
        row("*qos_threshold", "20;;;;2m;;;;;;", "expected 12 bounds and found 11");
        row("*qos_threshold", "20;10;;;;;;;;;;", "the least asr is above the most");
        row("*qos_threshold", "1m;;;;;;;;;;;", "\"1m\" is no bound for asr");
        row("*qos_threshold", "120;;;;;;;;;;;", "from 0 to 100");
        row("*qos_threshold", ";;;;;;0,5;;;", "\"0,5\" is no bound for acc");
        row("*qos_threshold", ";;;;;;;;;;;;x;", "\"x\" is no bound for ddc");
        row("*load_distribution", "A", "is no share");
        row("*load_distribution", "A:-1", "is no share");
        row("*load_distribution", "A:1;A:2", "two shares");
        row("*cheapest", "", "is not valid");
    }

    void badParameters()
    {
        QFETCH(QString, strategy);
        QFETCH(QString, parameters);
        QFETCH(QString, cause);
        RuledSite site;
        VERIFY_CONTAINS(site.put(tables::rule(), "id=R strategy=" + strategy + " parameters=" + parameters), cause);
        site.site.define(QString("<lcrRule id='R'><strategy>%1</strategy><parameters>%2</parameters></lcrRule>")
                             .arg(strategy, parameters));
        VERIFY_CONTAINS(site.site.problems(), "tgcar.xml:15");
        VERIFY_CONTAINS(site.site.problems(), cause);
    }

    void carriersInParametersMustExist()
    {
        Priced site;
        QCOMPARE(site.setRule("*static", "A;KK"), "parameters: there is no carrier KK; the nearest is K");
        VERIFY_CONTAINS(site.setRule("*load_distribution", "KK:1;*default:1"), "there is no carrier KK");
        QCOMPARE(site.setRule("*load_distribution", "K:1;*default:1"), "");
        const auto removeK = [](Transaction &edits) { edits.remove(tables::carrier(), Record({{"id", "K"}})); };
        QCOMPARE(site.edit(removeK), "carrier K is in use by lcr-rule R");
        QCOMPARE(site.setRule("*qos", "asr"), "");
        QCOMPARE(site.edit(removeK), "");

        site.site.define("<lcrRule id='R'><strategy>*static</strategy><parameters>A; KK</parameters></lcrRule>");
        VERIFY_CONTAINS(site.site.problems(), "carrier KK, named by <parameters> of lcr-rule R, is not defined");
        QCOMPARE(site.site.load().count(tables::rule()), 1U);
    }
};

SLCR_TEST(TestRules)
#include "test_rules.moc"
