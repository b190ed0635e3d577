#include "common/schema/tables.h"
#include "console/gui/provisioning/csv_import.h"
#include "console/gui/provisioning/provisioning_page.h"
#include "console/gui/routes/list_editor.h"
#include "console/gui/widgets/csv_download.h"
#include "tests/gui/desk.h"
#include "tests/support/sip_client.h"

#include <QClipboard>
#include <QTabWidget>
#include <QToolTip>

using namespace slcr;
using namespace slcr::test;

class TestEditing : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aTrunkGroupEditedInTheFormChangesTheSipAnswer()
    {
        const Site site;
        const RunningEngine engine(site);
        SipClient client(site.sipPort());
        client.route("1#13034241234");
        Desk desk(site);
        QTest::keyClick(desk.window.get(), Qt::Key_2, Qt::ControlModifier);
        desk.open("provisioning");
        SOON_EQUALS(desk.find<QLineEdit>("tier").text(), "T");

        desk.type("sources", "192.0.2.999");
        VERIFY_CONTAINS(desk.textOf("sources-error"), "expected a comma-separated list");
        desk.type("sources", "");
        desk.enter("skips", "AA");
        SOON_EQUALS(desk.textOf("skips-error"), "there is no carrier AA; the nearest is A");
        QVERIFY(desk.edits().isEmpty());
        desk.type("skips", "A");
        QTest::keyClick(desk.window.get(), Qt::Key_Return, Qt::ControlModifier);
        SOON_EQUALS(desk.rowsOf("records", {0, 6}), "1|A");
        QCOMPARE(client.route("1#13034241234"), "A,B");

        desk.open("changes");
        SOON_EQUALS(desk.rowsOf("diff", {0, 2, 3, 4}), "Changed|1|Skips: –|Skips: A");
        SOON_EQUALS(site.cdrs().size(), 2);
        QVERIFY(desk.trigger("play"));
        SOON_EQUALS(desk.textOf("what-if-1"), "2");
        QCOMPARE(desk.rowsOf("shifts", {0, 3}), "A|-2;B|+2");
        desk.type("comment", "No more A");
        QVERIFY(desk.commit());
        QCOMPARE(client.route("1#13034241234"), "B");

        desk.find<QTabWidget>().setCurrentIndex(1);
        SOON_EQUALS(desk.rowsOf("revisions", {0, 3}), "1|No more A");
        desk.find<TablePane>("revisions").goToRow(0);
        QVERIFY(desk.trigger("undo"));
        SOON_EQUALS(desk.rowsOf("diff", {4}), "Skips: –");
        QVERIFY(desk.commit());
        QCOMPARE(client.route("1#13034241234"), "A,B");
    }

    void severalRowsSearchSortAndUses()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        Q_EMIT desk.window->workspace().recordWanted("carrier", "B");
        desk.open("provisioning");
        SOON_EQUALS(desk.rowsOf("uses", {0, 1}), "Route codes|T 1 303");
        QVERIFY(desk.trigger("delete"));
        SOON(desk.textOf("refusal").contains("is in use by route-code T 1 303"));
        desk.settle(); // The refresh that follows must leave it there.
        QVERIFY(desk.find<QLabel>("refusal").isVisible());

        desk.type("search", "11");
        SOON_EQUALS(desk.rowsOf("records", {0}), "J;K;L");
        desk.trigger("sort");
        desk.trigger("sort");
        SOON_EQUALS(desk.rowsOf("records", {0}), "L;K;J");
        desk.find<TablePane>("records").view().selectAll();
        SOON_EQUALS(desk.find<QLineEdit>("host").placeholderText(), "Several values");
        desk.enter("prefix", "99#");
        SOON_EQUALS(desk.edits().edits().size(), 3);

        QVERIFY(desk.trigger("add"));
        desk.enter("host", "m.example");
        QCOMPARE(desk.textOf("id-error"), "This field is required.");
        desk.type("id", "M");
        desk.find<QLineEdit>("host").setFocus();
        desk.enter("host", "m.example");
        SOON_EQUALS(desk.edits().edits().size(), 4);
        SOON(desk.find<QLineEdit>("id").hasFocus());
        QVERIFY(desk.commit());
        QCOMPARE(Console(site).column("show carrier prefix=99#", "host"), "j.example k.example l.example");
        QCOMPARE(Console(site).column("show carrier id=M", "host"), "m.example");
    }

    void pickersOfferTheEnginesIds()
    {
        Site site;
        const RunningEngine engine(site.useDemoData());
        Desk desk(site);
        desk.open("provisioning");
        auto &tier = desk.find<QLineEdit>("tier");
        SOON_EQUALS(tier.text(), "GLDE");
        tier.setFocus();
        tier.selectAll();
        QTest::keyClicks(&tier, "SL");
        SOON(QApplication::activePopupWidget());
        auto *list = qobject_cast<QAbstractItemView *>(QApplication::activePopupWidget());
        QVERIFY(list);
        SOON_EQUALS(list->model()->rowCount(), 4);
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Return})
            QTest::keyClick(list, key);
        QCOMPARE(tier.text(), "SLVE");
        QVERIFY(desk.edits().isEmpty());
    }

    void csvGoesOutAndComesBack()
    {
        Site site;
        const RunningEngine engine(
            site.define("<customer id='C'><name>=Café, \"Ltd\" #1</name><skips>A,B</skips></customer>"));
        Desk desk(site);
        Q_EMIT desk.window->workspace().recordWanted("customer", "C");
        desk.open("provisioning");
        auto &page = static_cast<ProvisioningPage &>(*desk.page);
        new CsvDownload(&page, desk.window->workspace(), EngineLink::Channel::Data, {"show", "customer", {}},
                        site.path("out.csv"));
        SOON(site.read("out.csv").contains("C,\"'=Café, \"\"Ltd\"\" #1\",,\"A,B\",,"));

        site.write("bad.csv", "Our customers\n\nID;Skips\nD;A\nE;NOBODY\n");
        page.importFile(site.path("bad.csv"));
        VERIFY_CONTAINS(Desk::agree(), "Line 5: skips: there is no carrier NOBODY");
        QVERIFY(desk.edits().isEmpty());

        site.write("in.csv", site.read("out.csv") + "D,,72.5\r\n");
        page.importFile(site.path("in.csv"));
        SOON_EQUALS(desk.edits().edits().size(), 2);
        desk.open("changes");
        SOON_EQUALS(desk.rowsOf("diff", {0, 2, 4}), "Added|D|Minimum quality: 72.5");
    }

    void aCellFullOfQuotesSpoilsOnlyItsRow()
    {
        const Site site;
        site.write("in.csv", "id,name\nC, a" + QByteArray(400'000, '"') + "\nD, \"Dee, Ltd\"\n");
        const CsvImport file = CsvImport::read(tables::customer(), site.path("in.csv"));
        QCOMPARE(file.errors.size(), 1);
        QVERIFY(file.errors.first().startsWith("Line 2: name:"));
        QCOMPARE(file.commands.last().value("name"), "Dee, Ltd");
    }

    void aFilePastALimitIsNotImported()
    {
        const Site site;
        const auto errorsOf = [&](const QByteArray &text) {
            site.write("in.csv", text);
            return CsvImport::read(tables::customer(), site.path("in.csv")).errors.join('\n');
        };
        QCOMPARE(errorsOf(QByteArray("Title\n").repeated(199) + "id\nC\n"), "");
        VERIFY_CONTAINS(errorsOf(QByteArray("Title\n").repeated(200) + "id\nC\n"), "None of the first 200 rows");
        QCOMPARE(errorsOf("id" + QByteArray(",x").repeated(200'000)),
                 "Line 1: the row has more than the limit of 256 columns");
        VERIFY_CONTAINS(errorsOf("id\n" + QByteArray(8 << 20, 'x')), "524288");
        VERIFY_CONTAINS(errorsOf("id\n" + QByteArray("C\n").repeated(100'001)), "limit of 100,000 rows");
    }

    void copyingTakesEverySelectedRowAsItIsShown()
    {
        QString customers;
        for (int id = 10'000; id <= 20'000; ++id)
            customers += QString("<customer id='%1'><name>=x</name></customer>").arg(id);
        Site site;
        const RunningEngine engine(site.define(customers));
        Desk desk(site);
        Q_EMIT desk.window->workspace().recordWanted("customer", "");
        desk.open("provisioning");
        QTableView &view = desk.find<TablePane>("records").view();
        SOON_EQUALS(view.model()->rowCount(), 10'001);
        QApplication::clipboard()->setText("earlier");
        view.selectAll();
        QTest::keyClick(&view, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QToolTip::text(), "Nothing was copied. Select at most 10,000 rows.");
        QCOMPARE(QApplication::clipboard()->text(), "earlier");

        view.selectionModel()->select(QItemSelection(view.model()->index(0, 0), view.model()->index(999, 0)),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        QTest::keyClick(&view, Qt::Key_C, Qt::ControlModifier);
        static_cast<PagedModel *>(view.model())->refresh();
        SOON_EQUALS(QApplication::clipboard()->text().count('\n'), 999);
        QCOMPARE(QApplication::clipboard()->text().section('\n', -1).trimmed(), "10999\t'=x");
    }

    void routesShowWhatIsInheritedAndCanBeReordered()
    {
        Site site;
        site.define("<trunkGroup id='2'><tier>S</tier></trunkGroup>")
            .addTiers("<tier id='S'><inheritTier>T</inheritTier></tier>" + tierXml("S", "1", "21", "D") +
                      tierXml("T", "1", "214", "E") + tierXml("T", "44", "7", "A,45,B,C"));
        const RunningEngine engine(site);
        Desk desk(site);
        desk.open("routes");
        SOON_EQUALS(desk.rowsOf("codes", {0, 1, 2}), "21||D;303|T|A,  B");
        QCOMPARE(desk.rowsOf("countries", {0, 1, 2}), "+1|1|1;+44|0|2");
        desk.enter("number", "+33142685300");
        SOON_EQUALS(desk.textOf("found"), "No code matches it.");
        desk.enter("number", "011447700900123");
        auto &list = desk.find<QListWidget>("list");
        SOON_EQUALS(list.count(), 3);

        QVERIFY(list.dragEnabled() && list.dragDropMode() == QAbstractItemView::InternalMove);
        list.model()->moveRow({}, 2, {}, 0); // What a drop does.
        SOON_EQUALS(desk.rowsOf("codes", {0, 1, 2}, 1), "7||C,  A 0.000045,  B");
        list.setCurrentRow(2);
        QTest::keyClick(desk.window.get(), Qt::Key_Up, Qt::ControlModifier);
        desk.type("cost", "2");
        desk.enter("carrier", "F");
        SOON_EQUALS(desk.rowsOf("codes", {2}, 1), "C,  B,  A 0.000045,  F 2");
        QVERIFY(desk.commit());
        QCOMPARE(SipClient(site.sipPort()).route("2#447700900123"), "C,B,A,F");
        QCOMPARE(SipClient(site.sipPort()).route("1#447700900123"), "A,B,C");
    }

    void anotherOperatorsChangeIsNeverOverwrittenUnseen()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        desk.open("provisioning");
        SOON_EQUALS(desk.find<QLineEdit>("tier").text(), "T");
        desk.enter("name", "Mine");
        SOON_EQUALS(desk.edits().edits().size(), 1);
        Console(site).must("change trunk-group id=1 name=Theirs");
        desk.open("changes");
        SOON(desk.rowsOf("refused-edits", {1}).contains("the edit is stale"));
        QVERIFY(!desk.find<QAction>("apply").isEnabled());
        QVERIFY(desk.trigger("edit"));
        SOON_EQUALS(desk.rowsOf("diff", {3, 4}), "Name: Theirs|Name: Mine");
    }
};

SLCR_TEST(TestEditing)
#include "test_editing.moc"
