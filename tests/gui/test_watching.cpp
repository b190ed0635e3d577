#include "console/gui/charts/time_chart.h"
#include "console/gui/overview/traffic_history.h"
#include "tests/gui/desk.h"
#include "tests/support/sip_client.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QRandomGenerator>
#include <QSignalSpy>
#include <QTabWidget>

using namespace slcr;
using namespace slcr::test;

class TestWatching : public QObject
{
    Q_OBJECT

    static QString allText(const QWidget &widget)
    {
        QStringList texts;
        for (const QLabel *label : widget.findChildren<QLabel *>())
            texts << label->text();
        return texts.join('\n');
    }

    static TimeChart &chartOf(const Desk &desk)
    {
        const QList<QWidget *> widgets = desk.page->findChildren<QWidget *>();
        return *dynamic_cast<TimeChart *>(
            *std::ranges::find_if(widgets, [](QWidget *widget) { return dynamic_cast<TimeChart *>(widget); }));
    }

private Q_SLOTS:
    void traceByNumbersByInviteAndLive()
    {
        Site site;
        const RunningEngine engine(site.define("<trunkGroup id='2'><tier>T</tier><skips>A</skips></trunkGroup>"));
        Desk desk(site);
        desk.open("trace");
        desk.type("trunk-group", "2");
        desk.enter("called", "3034241234");
        SOON(allText(*desk.page).contains("✕ Trunk group skip"));
        QCOMPARE(desk.textOf("summary-code"), "+1 303");
        VERIFY_CONTAINS(allText(*desk.page), "<sip:13034241234@b.example>;q=0.99");

        desk.find<QTabWidget>("inputs").setCurrentIndex(1);
        desk.find<QPlainTextEdit>("invite").setPlainText(SipRequest("1#12145550100").bytes());
        desk.trigger("play");
        SOON_EQUALS(desk.textOf("summary-result"), "503 No Route to Destination");

        desk.enter("live-number", "44");
        SipClient client(site.sipPort());
        SOON(client.ask(SipRequest("1#442079460123")
                            .with("Call-ID", "<b>" + QByteArray::number(QRandomGenerator::global()->generate())))
                     .status() == 300 &&
             desk.rowsOf("caught", {1}).startsWith("442079460123"));
        desk.find<TablePane>("caught").goToRow(0);
        VERIFY_CONTAINS(desk.textOf("origin"), "Live call <b>");
        desk.find<QListWidget>("ladder").setCurrentRow(2);
        QVERIFY(desk.find<QPlainTextEdit>("message-text").toPlainText().startsWith("SIP/2.0 300"));
        for (const QLabel *label : desk.window->findChildren<QLabel *>())
            QCOMPARE(label->textFormat(), Qt::PlainText);
    }

    void cdrsAreFilteredFollowedAndOpenedInTrace()
    {
        const Site site;
        const RunningEngine engine(site);
        SipClient client(site.sipPort());
        for (const char *target : {"1#13034240001", "1#442079460123", "1#12145550100"})
            client.route(target);
        SOON_EQUALS(site.cdrs().size(), 3);
        Desk desk(site);
        desk.open("cdrs");
        SOON_EQUALS(desk.textOf("status"), "Calls found: 3");
        desk.type("filter", "reslt=failed");
        VERIFY_CONTAINS(desk.textOf("filter-error"), "the nearest is result");
        auto &filter = desk.find<QLineEdit>("filter");
        filter.clear();
        QTest::keyClicks(&filter, "res");
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Tab);
        QCOMPARE(filter.text(), "result=");
        desk.enter("filter", "result=failed");
        SOON_EQUALS(desk.rowsOf("cdr-list", {1, 4}), "No route|12145550100");
        QCOMPARE(desk.textOf("filter-error"), "");

        desk.settle();
        QWidget *plot = chartOf(desk).childAt(chartOf(desk).rect().center());
        QTest::mousePress(plot, Qt::LeftButton, {}, QPoint(100, 20));
        QTest::mouseMove(plot, QPoint(plot->width() - 10, 30));
        QTest::mouseRelease(plot, Qt::LeftButton, {}, QPoint(plot->width() - 10, 30));
        VERIFY_CONTAINS(filter.text(), "result=failed from=2");

        desk.enter("filter", "called=44");
        QVERIFY(desk.trigger("live"));
        SOON(client.route("1#13034240002") == "A,B" && client.route("1#447700900123") == "C" &&
             !desk.rowsOf("cdr-list", {4}).isEmpty());
        QVERIFY(!desk.rowsOf("cdr-list", {4}).contains("1303"));
        desk.find<TablePane>("cdr-list").goToRow(0);
        QTest::keyClick(&desk.find<TablePane>("cdr-list").view(), Qt::Key_Return);
        QVERIFY(!desk.page->isVisible());
        desk.open("trace");
        SOON(desk.textOf("origin").contains("the call got 300 C"));
        QCOMPARE(desk.textOf("summary-code"), "+44 Default");
    }

    void anAlarmArrivesAndIsAcknowledged()
    {
        Site site;
        const RunningEngine engine(site.define("<trunkGroup id='2'><tier>GONE</tier></trunkGroup>"));
        Desk desk(site);
        desk.open("overview");
        SOON_EQUALS(desk.textOf("health"), "Healthy");
        SipClient(site.sipPort()).route("2#13034241234");
        SOON_EQUALS(desk.textOf("health"), "Needs attention");
        SOON_EQUALS(desk.rowsOf("jurisdictions", {0, 2}), "Inter-area|1");
        desk.find<TablePane>("open-alarms").goToRow(0);
        QTest::keyClick(&desk.find<TablePane>("open-alarms").view(), Qt::Key_Return);

        desk.open("alarms");
        VERIFY_CONTAINS(allText(*desk.page), "Add the tier, or correct the trunk group");
        QVERIFY(desk.trigger("acknowledge"));
        SOON_EQUALS(desk.rowsOf("alarm-list", {1, 3}), "Acknowledged|01-001;Cleared|00-000");
        desk.page->findChildren<QComboBox *>().last()->setCurrentIndex(2);
        QCOMPARE(desk.rowsOf("alarm-list", {3}), "01-001");
    }

    void anAlarmStormCostsOneRedrawATick()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        desk.open("alarms");
        SOON_EQUALS(desk.rowsOf("alarm-list", {3}), "00-000");
        const QSignalSpy changes(&desk.window->workspace().alarms, &AlarmFeed::changed);
        const int redraws = chartOf(desk).redraws();
        QElapsedTimer clock;
        clock.start();
        Console console(site);
        for (int i = 0; i < 2000; ++i) {
            console.must(QString("raise alarm text=%1").arg(i));
            QCoreApplication::processEvents();
        }
        SOON_EQUALS(desk.find<TablePane>("alarm-list").view().model()->rowCount(), 2001);
        const qint64 ticks = clock.elapsed() / (AlarmFeed::tick.count() * 9 / 10) + 2;
        QVERIFY(changes.size() <= ticks);
        QVERIFY(chartOf(desk).redraws() - redraws <= ticks + 2);
    }

    void theEnginePageActsAndTakesCommands()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        desk.open("engine");
        SOON_EQUALS(desk.textOf("fact-version"), "1.0.0");
        desk.enter("command", "add tier id=U");
        SOON_EQUALS(desk.textOf("fact-revision"), "1");
        VERIFY_CONTAINS(desk.find<QPlainTextEdit>("output").toPlainText(), "Done: revision 1.");
        desk.trigger("drain");
        Desk::agree();
        SOON_EQUALS(desk.textOf("fact-draining"), "Draining");
        QTest::keyClick(&desk.find<QComboBox>("log-level"), Qt::Key_Down);
        SOON_EQUALS(Console(site).must("show engine")["log-level"], 2);
        site.write("tiers/bad.xml", "<LCR>");
        desk.trigger("reload");
        SOON(desk.textOf("outcome").contains("bad.xml:1: error"));
    }

    void ratesComeFromCounters()
    {
        const auto stats = [](int second, int queries, int routed, const char *started = "a") {
            return QJsonObject{{"time", QString("2027-01-01T00:00:%1Z").arg(second, 2, 10, QChar('0'))},
                               {"started", started},
                               {"queries", queries},
                               {"results", QJsonObject{{"routed", routed}}},
                               {"latency-bounds", QJsonArray{10, 20}},
                               {"latency-counts", QJsonArray{0, queries, 0}}};
        };
        TrafficHistory history;
        history.add(stats(0, 100, 100));
        history.add(stats(2, 300, 250));
        QCOMPARE(history.recent().queriesPerSecond, 100);
        QCOMPARE(history.recent().noRouteShare, 0.25);
        QCOMPARE(history.recent().medianMicroseconds, 15);
        history.add(stats(3, 5, 5, "restarted"));
        QVERIFY(std::isnan(history.points().back().queriesPerSecond));
    }

    void hugeTablesScrollInABoundedWindow()
    {
        Site site;
        QByteArray codes;
        for (int code = 1'000'000; code < 1'300'000; ++code)
            codes += "<code id='" + QByteArray::number(code) + "'><list>A</list></code>\n";
        site.write("tiers/big.xml", "<LCR><tier id='BIG'><country id='1'>" + codes + "</country></tier></LCR>");
        const RunningEngine engine(site);
        Desk desk(site);
        desk.open("routes");
        auto &pane = desk.find<TablePane>("codes");
        auto &model = *qobject_cast<PagedModel *>(pane.view().model());
        delete model.findChild<QAbstractItemModelTester *>(); // It would read every row at each change.
        SOON_EQUALS(model.total(), 300'000);
        QCOMPARE(model.rowCount(), PagedModel::windowRows);
        for (int position = 500; position < 299'000; position += 4000) {
            pane.scrollBar().setValue(position);
            QVERIFY(eventually(
                [&] { return pane.view().indexAt({5, 5}).data() == QString::number(1'000'000 + position); }));
        }
        QVERIFY(model.cachedPages() <= PagedModel::maxCachedPages);
        QTest::keyClick(&pane.view(), Qt::Key_End);
        SOON_EQUALS(pane.currentRow().value("code"), "1299999");
        desk.enter("number", "11150000999");
        SOON_EQUALS(pane.currentRow().value("code"), "1150000");
    }
};

SLCR_TEST(TestWatching)
#include "test_watching.moc"
