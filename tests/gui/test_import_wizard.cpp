#include "tests/gui/desk.h"
#include "tests/support/sip_client.h"

#include <QDropEvent>
#include <QMimeData>
#include <QTabWidget>

using namespace slcr;
using namespace slcr::test;

class TestImportWizard : public QObject
{
    Q_OBJECT

    /// Goes as far as the columns.
    static void begin(Desk &desk, const QString &path, const QString &carrier = "A")
    {
        desk.open("rates");
        desk.trigger("import");
        desk.enterDialog();
        desk.type("file", path);
        desk.type("carrier", carrier);
        desk.click("next");
    }

    static QString figures(const Desk &desk, const QString &name, int count)
    {
        QStringList texts;
        for (int i = 0; i < count; ++i)
            texts << desk.textOf(QString("%1-%2").arg(name).arg(i));
        return texts.join(' ');
    }

    static bool commit(Desk &desk)
    {
        return desk.click("next") && eventually([] { return !QApplication::activeModalWidget(); });
    }

private Q_SLOTS:
    void theReviewShowsWhatTheCommitThenDoes()
    {
        const Site site;
        site.write("a.csv", "Name,Prefix,Rate\nUK,44,0.01\nFrance,33,0.02\nSpain,34,0.03\nItaly,39,0.04\n");
        site.write("b.csv", "Name,Prefix,Rate\nUK,44,0.015\n");
        site.write("new.csv",
                   "Name,Prefix,Rate\n<b>UK</b>,44,0.02\nFrance,33,0.01\nItaly,39,0.04\nBad,4x,0.1\nPeru,51,0.05\n");
        const RunningEngine engine(site);
        for (const QString carrier : {"A", "B"})
            QCOMPARE(
                manage(site, {"import", "rates", "carrier=" + carrier, "file=" + site.path(carrier.toLower() + ".csv")})
                    .exitCode,
                0);
        Console console(site);
        console.must("add tier id=LCR carriers=A,B");
        console.must("change trunk-group id=1 tier=LCR");
        SipClient client(site.sipPort());
        QCOMPARE(client.route("1#442079460123"), "A,B");
        SOON_EQUALS(site.cdrs().size(), 1);
        Desk desk(site);
        desk.edits().propose({CommandLine::parse("change carrier id=C name=Pending")}, this, [](const auto &) {});
        const qint64 revision = desk.link().revision();

        begin(desk, site.path("new.csv"));
        SOON_EQUALS(desk.rowsOf("preview", {0, 1, 2}).section(';', 0, 1), "2|<b>UK</b>|44;3|France|33");
        QCOMPARE(desk.find<QComboBox>("role-2").currentData(), "rate");
        VERIFY_CONTAINS(desk.textOf("pending-note"), "stay pending");
        desk.choose("mode", "replace");
        QVERIFY(desk.click("next"));
        SOON_EQUALS(figures(desk, "rows", 3), "5 4 1");
        QCOMPARE(figures(desk, "changes", 5), "1 1 1 1 1");
        QCOMPARE(desk.rowsOf("refused", {0}), "5");
        QCOMPARE(
            desk.rowsOf("price-changes", {0, 1, 4, 5, 6}),
            "Rises|44|0.0100|0.0200|+100.0%;Falls|33|0.0200|0.0100|-50.0%;Appears|51||0.0500|;Vanishes|34|0.0300||");
        desk.choose("change-kind", "vanishes");
        QCOMPARE(desk.rowsOf("price-changes", {2}), "Spain");
        VERIFY_CONTAINS(desk.textOf("cost"), "from 0.0100 to 0.0150");
        auto &period = desk.find<QComboBox>("period");
        desk.choose("period", period.itemData(period.count() - 1).toString());
        QCOMPARE(desk.rowsOf("shifts", {0}), "");
        SOON_EQUALS(desk.rowsOf("shifts", {0, 3}), "A|-1;B|+1");
        QCOMPARE(client.route("1#442079460123"), "A,B");

        QVERIFY(commit(desk));
        QCOMPARE(client.route("1#442079460123"), "B,A");
        SOON_EQUALS(desk.link().revision(), revision + 1);
        QCOMPARE(console.column("show rates carrier=A", "prefix"), "33 39 44 51");
        QCOMPARE(desk.edits().edits().size(), 1);
        QVERIFY(!compactJson(console.must("show carrier id=C")).contains("Pending"));
    }

    void doubtsStandByTheirControlsAndTheLayoutIsRemembered()
    {
        const Site site;
        site.write("a.csv", "Prefix,Rate 1,Rate 2,Effective\n44,0.01,0.02,03/04/2020\n33,0.03,0.04,03/04/2020\n");
        const RunningEngine engine(site);
        Console console(site);
        Desk desk(site);
        begin(desk, site.path("a.csv"));
        SOON(desk.textOf("columns-error").contains("columns="));
        QVERIFY(!desk.find<QPushButton>("next").isEnabled());
        desk.choose("role-2", "rate");
        SOON(desk.textOf("date-order-error").contains("date-order="));
        QCOMPARE(desk.textOf("columns-error"), "");
        desk.choose("date-order", "dmy");
        desk.type("effective", "soon");
        QVERIFY(desk.click("next"));
        SOON(desk.find<QLabel>("effective-error").isVisible());
        desk.type("effective", "");
        QVERIFY(desk.click("next"));
        QVERIFY(commit(desk));
        QCOMPARE(console.must("show rates carrier=A prefix=44").value("rows")[0]["rate"].toDouble(), 0.02);

        site.write("a.csv", "Prefix,Rate 1,Rate 2,Effective\n44,0.01,0.05,13/04/2020\n33,0.03,0.04,13/04/2020\n");
        begin(desk, site.path("a.csv"));
        QVERIFY(desk.click("next"));
        SOON_EQUALS(desk.rowsOf("price-changes", {1, 5}), "44|0.0500");
        QVERIFY(commit(desk));
        QVERIFY(!compactJson(console.must("show revisions limit=1")).contains("columns="));
    }

    void aRealWorkbookOffersItsSheets()
    {
        const QString workbook = sharedPath("data/decks/az-airtel-2023.xlsx");
        if (!QFile::exists(workbook))
            QSKIP("needs the real-world samples in ../shared");
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        begin(desk, workbook);
        SOON(desk.find<QComboBox>("sheet").isVisible());
        QCOMPARE(desk.find<QComboBox>("sheet").count(), 4);
        const QString detected = desk.rowsOf("preview", {1});
        desk.choose("sheet", "Time Band");
        SOON(desk.rowsOf("preview", {1}) != detected);
        QVERIFY(!desk.find<QPushButton>("next").isEnabled());
        desk.choose("sheet", "");
        QVERIFY(desk.click("next"));
        SOON_EQUALS(figures(desk, "rows", 3), "18,254 18,254 0");
    }

    void aWrongFileOrCarrierLeadsBackToIt()
    {
        const Site site;
        site.write("a.csv", "Prefix,Rate\n44,0.01\n");
        const RunningEngine engine(site);
        Desk desk(site);
        begin(desk, site.path("absent.csv"), "");
        QCOMPARE(desk.textOf("carrier-error"), "This field is required.");
        desk.enter("carrier", "AA");
        SOON(desk.find<QLabel>("file-error").isVisible());
        VERIFY_CONTAINS(desk.textOf("file-error"), "cannot read");
        desk.enter("file", site.path("a.csv"));
        SOON_EQUALS(desk.textOf("carrier-error"),
                    "there is no carrier AA; the nearest is A. If it is new, add and commit the carrier first");
    }

    void aFileThatChangedAfterItsReviewIsNotCommitted()
    {
        const Site site;
        site.write("a.csv", "Prefix,Rate\n44,0.01\n");
        const RunningEngine engine(site);
        Console console(site);
        Desk desk(site);
        begin(desk, site.path("a.csv"));
        QVERIFY(desk.click("next"));
        SOON_EQUALS(desk.rowsOf("price-changes", {5}), "0.0100");
        site.write("a.csv", "Prefix,Rate\n44,0.095\n");
        QVERIFY(desk.click("next"));
        SOON(desk.textOf("message").contains("nothing was committed"));
        QCOMPARE(desk.rowsOf("price-changes", {5}), "0.0950");
        QCOMPARE(console.column("show deck", "id"), "");

        // Someone else's change to something else does not stand in the way.
        console.must("change carrier id=C name=Other");
        SOON_EQUALS(desk.link().revision(), 1);
        QVERIFY(commit(desk));
        QCOMPARE(console.column("show deck", "id"), "A");
    }

    void aCancelledCommitChangesNothing()
    {
        const Site site;
        site.write("a.csv", "Prefix,Rate\n44,0.01\n");
        const RunningEngine engine(site);
        Desk desk(site);
        begin(desk, site.path("a.csv"));
        QVERIFY(desk.click("next") && desk.click("next"));
        desk.find<QAction>("cancel").trigger();
        SOON_EQUALS(desk.textOf("message"), "Cancelled.");
        QCOMPARE(Console(site).column("show deck", "id"), "");
        QVERIFY(commit(desk));
        QCOMPARE(Console(site).column("show deck", "id"), "A");
    }

    void aDroppedSellDeckWithCdrsOff()
    {
        const Site site;
        site.write("config.xml", site.read("config.xml").replace("<cdr><directory>cdr</directory></cdr>", ""));
        site.write("sell.csv", "Prefix,Rate\n44,0.03\n");
        const RunningEngine engine(site);
        Console console(site);
        console.must("add customer id=ACME");
        Desk desk(site);
        desk.open("rates");
        QMimeData dragged;
        dragged.setUrls({QUrl::fromLocalFile(site.path("sell.csv"))});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QApplication::sendEvent(desk.page, &enter);
        QApplication::sendEvent(desk.page, &drop);
        desk.enterDialog();
        desk.choose("kind", "customer");
        desk.type("customer", "ACME");
        QVERIFY(desk.click("next") && desk.click("next"));
        SOON_EQUALS(figures(desk, "rows", 3), "1 1 0");
        VERIFY_CONTAINS(desk.textOf("cost"), "keeps no CDRs");
        QVERIFY(commit(desk));
        QCOMPARE(console.column("show customer id=ACME", "sell-deck"), "ACME.sell");
    }
};

SLCR_TEST(TestImportWizard)
#include "test_import_wizard.moc"
