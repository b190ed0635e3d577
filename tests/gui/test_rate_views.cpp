#include "common/schema/qt_strings.h"
#include "common/schema/tables.h"
#include "common/values/call_terms.h"
#include "console/gui/charts/bar_chart.h"
#include "console/gui/widgets/wording.h"
#include "tests/gui/desk.h"

#include <QTabBar>

using namespace slcr;
using namespace slcr::test;

class TestRateViews : public QObject
{
    Q_OBJECT

    /// Trunk group 1 routes on the decks of A and B. C has a deck too.
    static void addDecks(const Site &site)
    {
        site.write("A.csv", "Name,Prefix,Interstate,Intrastate\nUK Mobile,447,0.0955,0.001\nUK Mobile "
                            "Blue,44778,0.0079,0.001\nFrance,33,blocked,blocked\n");
        site.write("B.csv", "Name,Prefix,Rate\nUK,44,0.02\nFrance,33,0.5\n");
        site.write("C.csv", "Name,Prefix,Rate\nUK,44,0.03\n");
        for (const QString carrier : {"A", "B", "C"})
            QCOMPARE(
                manage(site, {"import", "rates", "carrier=" + carrier, "file=" + site.path(carrier + ".csv")}).exitCode,
                0);
        Console console(site);
        console.must("add tier id=LCR carriers=A,B");
        console.must("change trunk-group id=1 tier=LCR");
    }

    static QString barsOf(const Desk &desk, const QString &chart)
    {
        QStringList bars;
        for (const BarChart::Bar &bar : static_cast<BarChart &>(desk.find<QWidget>(chart)).bars())
            bars << bar.name + ' ' + bar.figure;
        return bars.join(';');
    }

private Q_SLOTS:
    void carriersAreComparedByNumberNameJurisdictionAndTier()
    {
        const Site site;
        const RunningEngine engine(site);
        addDecks(site);
        Desk desk(site);
        desk.open("rates");
        desk.enter("number", "+44 7900 000000");
        SOON_EQUALS(desk.rowsOf("offers", {0, 1, 3}), "B|44|0.0200;C|44|0.0300;A|447|0.0955");
        QCOMPARE(barsOf(desk, "cost-chart"), "B 0.0200;C 0.0300;A 0.0955");
        desk.enter("tier", "LCR");
        SOON_EQUALS(desk.rowsOf("offers", {0}), "B;A");
        desk.choose("jurisdiction", "intra-area");
        SOON_EQUALS(desk.rowsOf("offers", {0, 3}), "A|0.0010;B|0.0200");
        desk.choose("jurisdiction", "inter-area");

        desk.enter("number", "mobile");
        SOON_EQUALS(desk.rowsOf("destinations", {0, 1}), "UK Mobile|447;UK Mobile Blue|44778");
        desk.find<TablePane>("destinations").goToRow(1);
        SOON_EQUALS(desk.rowsOf("offers", {0, 3}), "A|0.0079;B|0.0200");
        desk.enter("number", "33");
        SOON_EQUALS(desk.rowsOf("offers", {0, 3}), "B|0.5000;A|Blocked");
        QCOMPARE(barsOf(desk, "cost-chart"), "B 0.5000");
    }

    void aSwitchsCdrsShowAsQuality()
    {
        const Site site;
        const RunningEngine engine(site);
        addDecks(site);
        const auto ago = [](int minutes) {
            return QDateTime::currentDateTimeUtc().addSecs(-60LL * minutes).toString(Qt::ISODate);
        };
        site.write(
            "calls.csv",
            QString("B,+447900000001,%1,60\nB,+447900000002,%2,0\nA,+447900000003,%2,30\nZZ,+447900000004,%2,30\n")
                .arg(ago(30), ago(1))
                .toUtf8());
        Desk desk(site);
        desk.open("rates");
        desk.enter("number", "447900000000");
        SOON_EQUALS(desk.rowsOf("offers", {0, 8}), "B|;C|;A|");
        QVERIFY(!desk.find<QWidget>("history-chart").isVisible());

        QVERIFY(desk.trigger("cdrs"));
        desk.enterDialog();
        desk.type("file", site.path("calls.csv"));
        desk.type("columns", "carrier,called,end,duration");
        QVERIFY(desk.click("dry-run"));
        SOON(desk.textOf("message").startsWith("Nothing has changed yet. Read: 4. Kept: 3. Refused: 1."));
        QCOMPARE(desk.rowsOf("remarks", {0}), "4");
        QCOMPARE(Console(site).column("show live-quality", "carrier"), "");
        QVERIFY(desk.click("run"));
        SOON(desk.textOf("message").startsWith("Done."));
        desk.page->close();

        desk.open("rates");
        SOON_EQUALS(desk.rowsOf("offers", {0, 7, 8}), "B|2|50.0;C|0|;A|1|100.0");
        QCOMPARE(barsOf(desk, "quality-chart"), "B 50.0%;A 100.0%");
        SOON(desk.find<QWidget>("history-chart").isVisible());
    }

    void aTariffFolderIsImported()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        desk.open("rates");
        QVERIFY(desk.trigger("folder"));
        desk.enterDialog();
        desk.type("folder", site.path("tiers"));
        QVERIFY(desk.click("run"));
        SOON(desk.textOf("folder-error").contains("no folder with CSV files"));
        desk.type("folder", sourcePath("tests/engine/rates/cgrates/sample"));
        desk.type("tier", "BUY");
        QVERIFY(desk.click("run"));
        SOON(desk.textOf("message").startsWith("Done. Carriers: 2. Decks: 4."));
        VERIFY_CONTAINS(desk.rowsOf("remarks", {1}), "has no host");
        QCOMPARE(Console(site).column("show tier", "id"), "BUY T");
    }

    void decksAreBrowsedAndATierExported()
    {
        const Site site;
        const RunningEngine engine(site);
        addDecks(site);
        Desk desk(site);
        desk.open("rates");
        desk.find<QTabBar>("views").setCurrentIndex(1);
        SOON_EQUALS(desk.rowsOf("decks", {0, 1}), "A|3;B|2;C|1");
        SOON_EQUALS(desk.rowsOf("deck-rates", {0, 2}), "33|Blocked;447|0.0955;44778|0.0079");
        desk.type("filter", "+44");
        SOON_EQUALS(desk.rowsOf("deck-rates", {0}), "447;44778");
        desk.type("filter", "blue");
        SOON_EQUALS(desk.rowsOf("deck-rates", {0}), "44778");

        QVERIFY(desk.trigger("export"));
        desk.enterDialog();
        site.write("out.csv", "precious");
        desk.type("file", site.path("out.csv"));
        desk.type("id", "LCX");
        QVERIFY(desk.click("run"));
        VERIFY_CONTAINS(Desk::agree(), "Replace it?");
        SOON(desk.textOf("id-error").contains("there is no tier LCX"));
        QCOMPARE(site.read("out.csv"), "precious");
        desk.type("id", "LCR");
        QVERIFY(desk.click("run"));
        Desk::agree();
        SOON(desk.textOf("message").startsWith("Done. Prefixes:"));
        VERIFY_CONTAINS(QString(site.read("out.csv")), "44778,UK Mobile Blue,\"A,B\"");
    }

    void provisioningListsEveryTableAndLeavesDecksToTheWizard()
    {
        const Site site;
        const RunningEngine engine(site);
        addDecks(site);
        Desk desk(site);
        desk.open("provisioning");
        auto &list = desk.find<QListWidget>("tables");
        QSet<QString> reached;
        for (int press = 0; press < list.count(); ++press) {
            reached << list.currentItem()->text();
            QTest::keyClick(&list, Qt::Key_Down);
        }
        QCOMPARE(reached.size(), std::ssize(tables::all()));

        Q_EMIT desk.window->workspace().recordWanted("deck", "B");
        SOON_EQUALS(desk.find<QLineEdit>("carrier").text(), "B");
        QVERIFY(desk.find<QLineEdit>("carrier").isReadOnly() && !desk.find<QAction>("add").isEnabled());
        QVERIFY(desk.find<QAction>("delete").isEnabled() && desk.trigger("import"));
        desk.enterDialog();
        QCOMPARE(desk.find<QLineEdit>("carrier").text(), "B");
    }

    void traceAndRoutesTellOfDecks()
    {
        const Site site;
        const RunningEngine engine(site);
        addDecks(site);
        Desk desk(site);
        desk.open("routes");
        SOON(desk.textOf("from-decks").contains("the decks of A, B"));
        desk.find<TablePane>("tiers").goToRow(1);
        QCOMPARE(desk.textOf("from-decks"), "");

        desk.open("trace");
        const auto shows = [&](const QString &text) {
            return std::ranges::count(desk.page->findChildren<QLabel *>(), text, &QLabel::text) > 0;
        };
        Q_EMIT desk.window->workspace().traceWanted({{"trunk-group", "1"}, {"called", "+33199001234"}});
        SOON(shows("✕ Blocked rate"));
        QCOMPARE(desk.textOf("summary-code"), "Carriers' decks");
        QCOMPARE(desk.textOf("cost-0"), "0.5000");

        QCOMPARE(manage(site, {"add", "customer", "id=ACME"}).exitCode, 0);
        QCOMPARE(manage(site, {"import", "rates", "customer=ACME", "file=" + site.path("A.csv")}).exitCode, 0);
        Console(site).must("change trunk-group id=1 customer=ACME");
        SOON(shows("The call is not routed: blocked, with cause 21"));
        QVERIFY(desk.textOf("summary-result").startsWith("403"));
    }

    void everyReasonAndOutcomeHasItsWords()
    {
        const auto check = [](const auto &names) {
            for (const std::string_view name : names) {
                const QString term = toQString(name);
                QVERIFY2(Wording::term(term) != term, qPrintable(term));
            }
        };
        check(skipReasonNames);
        check(outcomeNames);
    }
};

SLCR_TEST(TestRateViews)
#include "test_rate_views.moc"
