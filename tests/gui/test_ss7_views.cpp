#include "console/gui/engine/engine_page.h"
#include "tests/gui/desk.h"

using namespace slcr;
using namespace slcr::test;

class TestSs7Views : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aSelectedRecordShowsItsMessages()
    {
        const Site site;
        site.write("cdr/ss7/h_7_000001",
                   "ss7,2020-01-05T09:00:01.000000Z,01,\"infoAnalyzed trunk-group=1 called=3034241234\","
                   "2020-01-05T09:00:01.000015Z,\"analyzeRoute result=routed tier=T carriers=A\"\n"
                   "ss7,2020-01-05T09:00:02.000000Z,01,\"networkBusy\",2020-01-05T09:00:02.000009Z,\"analyzeRoute "
                   "carriers=B\"\n");
        site.write("cdr/h_100_000001", "2020-01-05T09:00:00.000000Z,0.1,id,503,1,T,,2,,local,,,,,0\n");
        const RunningEngine engine(site);
        Desk desk(site);
        desk.open("cdrs");
        SOON_EQUALS(desk.rowsOf("cdr-list", {1}), "networkBusy;Routed;No route");
        auto &list = desk.find<TablePane>("cdr-list");
        list.goToRow(0);
        QVERIFY(desk.find<QLabel>("ss7-messages").isVisible());
        QCOMPARE(desk.textOf("ss7-messages"), "SS7 received: networkBusy\nSS7 response: analyzeRoute carriers=B");
        list.goToRow(2);
        QVERIFY(!desk.find<QLabel>("ss7-messages").isVisible());

        list.goToRow(1);
        QTest::keyClick(&list.view(), Qt::Key_Return);
        desk.open("trace");
        SOON(desk.textOf("origin").contains("the call got analyzeRoute A"));
    }

    void linksShowOnlyWhileThereAreSome()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        desk.open("engine");
        SOON_EQUALS(desk.textOf("fact-revision"), "0");
        auto &links = desk.find<TablePane>("gateways");
        QVERIFY(!links.isVisible());

        const QJsonArray rows{
            QJsonObject{{"name", "primary"}, {"protocol", "sua"}, {"state", "active"}, {"received", 10}},
            QJsonObject{{"name", "spare"}, {"protocol", "m3ua"}, {"state", "down"}, {"reason", "refused"}}};
        dynamic_cast<EnginePage &>(*desk.page).showGateways({{"rows", rows}});
        QVERIFY(links.isVisible());
        QCOMPARE(desk.rowsOf("gateways", {0, 2, 4, 6, 9}), "primary|SUA|Active|10|;spare|M3UA|Down|0|refused");
        QCOMPARE(links.view().model()->index(1, 4).data(Qt::ForegroundRole).value<QColor>(), Theme::colour(Tone::Bad));
        SOON(!links.isVisible()); // The next refresh finds that this engine has none.
    }

    void aLiveCallShowsItsOperationAndCarriers()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        desk.open("trace");
        QJsonObject call = Console(site).must("trace call trunk-group=1 called=3034241234");
        call.remove("status");
        call.remove("contacts");
        call["reason"] = "analyzeRoute";
        Q_EMIT desk.link().eventArrived("calls", call, EngineLink::Channel::Control);
        SOON_EQUALS(desk.rowsOf("caught", {2}), "analyzeRoute");
        desk.find<TablePane>("caught").goToRow(0);
        QCOMPARE(desk.textOf("summary-result"), "analyzeRoute");
        QVERIFY(std::ranges::any_of(desk.page->findChildren<QLabel *>(),
                                    [](const QLabel *label) { return label->text() == u"2. B"; }));
    }
};

SLCR_TEST(TestSs7Views)
#include "test_ss7_views.moc"
