#include "console/gui/fleet/node_feed.h"
#include "tests/gui/desk.h"
#include "tests/system/fleet_site.h"

#include <QSpinBox>
#include <QStatusBar>

using namespace slcr;
using namespace slcr::test;

class TestFleetPage : public FleetTest
{
    Q_OBJECT

    struct TwoNodes {
        Node one;
        Node two;
    };

    /// Of a new fleet, and not started. The first has the data.
    TwoNodes twoNodes()
    {
        const QString uri = newFleet();
        return {Node(uri, "one", Node::Files::Own), Node(uri, "two")};
    }

    static bool bothAreUp(const Node &node)
    {
        return eventually([&] { return Console(node.site).column("show nodes", "state") == u"up up"; });
    }

    /// Returns once the console knows the fleet, with the Fleet page unopened.
    static bool signIn(const Desk &desk, const Node &node)
    {
        desk.link().connectTo({"127.0.0.1", node.site.managementPort(), {}, "noc", "open-sesame", {}, {}});
        return eventually(
            [&] { return desk.find<TablePane>("nodes", desk.window.get()).view().model()->rowCount() == 2; });
    }

    static bool askForSecondNode(Desk &desk)
    {
        desk.open("fleet");
        if (!eventually([&] { return desk.rowsOf("nodes", {1}) == u"Up;Up"; }))
            return false;
        desk.find<TablePane>("nodes").goToRow(1);
        return desk.trigger("engine");
    }

    static QString noticeOn(const Desk &desk) { return desk.window->statusBar()->currentMessage(); }

private Q_SLOTS:
    void anEngineAloneHasNoNodes()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site, Desk::Connect::No);
        const NodeFeed feed(desk.link());
        desk.window->connectLocally(site.configurationFile());
        desk.open("fleet");
        SOON(feed.isAlone());
        QVERIFY(feed.warnings().isEmpty() && desk.rowsOf("nodes", {0}).isEmpty());
        QVERIFY(!desk.find<QLabel>("total-0").isVisible() && !desk.find<QAction>("export").isEnabled());
    }

    void nodesAreWatchedExportedAndForgotten()
    {
        auto [one, two] = twoNodes();
        Desk desk(one.start().site);
        two.start();
        desk.open("fleet");
        SOON_EQUALS(desk.rowsOf("nodes", {0, 1, 3, 8}), "one (connected)|Up|0|SIP;two|Up|0|SIP");
        QCOMPARE(desk.textOf("total-0"), "2 of 2");
        SOON(routeOn(two) == u"A,B" && desk.textOf("total-1") != u"0");
        QVERIFY(desk.rowsOf("nodes", {4}).startsWith("0;"));

        QVERIFY(desk.trigger("export"));
        desk.enterDialog();
        QVERIFY(desk.click("run"));
        QCOMPARE(desk.textOf("message"), "Choose a file to write.");
        desk.choose("format", "dispatcher");
        desk.type("file", one.site.path("list"));
        QVERIFY(desk.click("run"));
        SOON(desk.textOf("message").startsWith("Done"));
        VERIFY_CONTAINS(QString(one.site.read("list")), "duid=two");
        desk.page->close();

        desk.open("fleet");
        desk.find<TablePane>("nodes").goToRow(1);
        QVERIFY(!desk.find<QAction>("delete").isEnabled());
        two.engine->stop();
        must(one, "disable carrier id=A");
        SOON_EQUALS(desk.rowsOf("nodes", {1, 3}), "Up|0;Stopped|1");
        QVERIFY(!desk.find<QAction>("engine").isEnabled() && desk.trigger("delete"));
        VERIFY_CONTAINS(Desk::agree(), "Forget node two?");
        SOON_EQUALS(desk.rowsOf("nodes", {1}), "Up");
    }

    void theConsoleFailsOverWithItsPendingEdits()
    {
        auto [one, two] = twoNodes();
        must(one.start(), "add user id=noc role=operator password=open-sesame");
        QVERIFY(follows(two.start(), one) && bothAreUp(one));
        Desk desk(one.site, Desk::Connect::No);
        QVERIFY(signIn(desk, one));
        desk.open("provisioning");
        SOON_EQUALS(desk.find<QLineEdit>("tier").text(), "T");
        desk.enter("skips", "A");
        SOON_EQUALS(desk.rowsOf("records", {0, 6}), "1|A");

        one.engine.reset();
        SOON(noticeOn(desk).contains("now on node two"));
        QCOMPARE(desk.link().target().port, two.site.managementPort());
        desk.open("changes");
        SOON_EQUALS(desk.rowsOf("diff", {4}), "Skips: A");
        QVERIFY(desk.trigger("apply"));
        SOON(desk.edits().isEmpty());
        QCOMPARE(routeOn(two), "B");
    }

    void aTokenStaysWithItsEngine()
    {
        auto [one, two] = twoNodes();
        Desk desk(one.start().site);
        two.start();
        QVERIFY(askForSecondNode(desk));
        desk.enterDialog();
        QCOMPARE(desk.find<QSpinBox>("port").value(), two.site.managementPort());
        desk.page->close();
        QVERIFY(desk.link().isConnected());

        one.engine.reset();
        SOON(noticeOn(desk).contains("connect as a user"));
        QCOMPARE(desk.link().target().port, one.site.managementPort());
    }

    void aNodeGetsThePasswordOnlyOnceItsCertificateIsTrusted()
    {
        auto [one, two] = twoNodes();
        addCertificate(two.site);
        must(one.start(), "add user id=noc role=viewer password=open-sesame");
        QVERIFY(follows(two.start(), one) && bothAreUp(one));
        Desk desk(one.site, Desk::Connect::No);
        QVERIFY(signIn(desk, one));
        one.engine.reset();
        SOON(noticeOn(desk).contains("is not trusted"));
        QVERIFY(!desk.link().isConnected());

        one.start();
        SOON(desk.link().isConnected());
        QCOMPARE(desk.link().target().port, one.site.managementPort());
        QVERIFY(askForSecondNode(desk));
        VERIFY_CONTAINS(Desk::agree(), "Your password has not been sent");
        SOON_EQUALS(desk.rowsOf("nodes", {0}), "one;two (connected)");

        QVERIFY(signIn(desk, one));
        one.engine.reset();
        SOON(noticeOn(desk).contains("now on node two"));
        QVERIFY(desk.link().client().isEncrypted());
    }

    void cdrsNameTheirNodeAndAnOutageIsShown()
    {
        Node one(newFleet(), "one", Node::Files::Own);
        Desk desk(one.start().site);
        QCOMPARE(routeOn(one), "A,B");
        SOON_EQUALS(sql("SELECT count(*) FROM slcr.cdrs"), "1");
        desk.open("cdrs");
        const QTableView &cdrs = desk.find<TablePane>("cdr-list").view();
        SOON_EQUALS(desk.rowsOf("cdr-list", {8}), "one");
        QVERIFY(!cdrs.isColumnHidden(8) && !desk.find<QLabel>("warnings").isVisible());

        server.stop();
        desk.open("fleet");
        SOON(desk.find<QLabel>("warnings").isVisible());
        VERIFY_CONTAINS(desk.textOf("warnings"), "may be out of date");
        desk.open("cdrs");
        QVERIFY(desk.trigger("reload"));
        SOON(desk.textOf("warnings").contains("only this engine's CDRs") && cdrs.isColumnHidden(8));
        server.start();
    }
};

SLCR_TEST(TestFleetPage)
#include "test_fleet_page.moc"
