#include "console/gui/guides/guide_view.h"
#include "tests/gui/desk.h"

using namespace slcr;
using namespace slcr::test;

class TestRouteGuides : public QObject
{
    Q_OBJECT

    static void provision(const Site &site, const QStringList &commands)
    {
        Console console(site);
        console.must("begin");
        for (const QString &command :
             QStringList{"add route id=RA carriers=A,B", "add route id=RC carriers=C"} + commands)
            console.must(command);
        console.must("commit");
    }

    /// Sends trunk group 1's calls to 303 through the guide G.
    static QStringList dialPlan()
    {
        return {"add destination dest-id=D call-type=national route-type=route route-guide-id=G",
                "add dial-plan id=P digit-string=303 dest-id=D", "change trunk-group id=1 dial-plan-id=P"};
    }

    /// A line for each row, with a dot for each level.
    static QStringList drawn(const Desk &desk)
    {
        const auto &model = desk.find<GuideModel>();
        QStringList lines;
        for (int at = 0; at < model.rowCount(); ++at)
            lines << QString(model.rows()[at].depth(), '.') + model.index(at).data().toString();
        return lines;
    }

    static void select(const Desk &desk, int row)
    {
        desk.find<GuideView>().setCurrentIndex(desk.find<GuideModel>().index(row));
    }

private Q_SLOTS:
    void theTreeTellsConditionsGapsAndSharing()
    {
        Site site;
        const RunningEngine engine(
            site.define("<routeGuide id='LOST'><policyType>oli</policyType><policyId>NONE</policyId></routeGuide>"));
        provision(site, {"add policy-percent id=S begin-range=1 end-range=60 policy-type=route policy-id=RA",
                         "add policy-percent id=S begin-range=71 end-range=99 policy-type=route policy-id=RC",
                         "add policy-tod id=T doy=12-25 policy-type=percent policy-id=S",
                         ("add policy-tod id=T start-dow=mon stop-dow=fri start-time=08:00 stop-time=18:00 "
                          "time-zone=America/Denver policy-type=percent policy-id=S"),
                         "add route-guide id=G policy-type=tod policy-id=T"});
        Desk desk(site);
        desk.open("guides");
        new QAbstractItemModelTester(&desk.find<GuideModel>(), desk.page);
        SOON_EQUALS(
            drawn(desk),
            QStringList(
                {"Route guide G", ".Every call › By time T › No default",
                 "..On 25 December › By percent S › No branch for 61–70, 100",
                 "...60% of calls (1–60) › Route RA › A, B", "...29% of calls (71–99) › Route RC › C",
                 "..Monday to Friday, 08:00–18:00 (America/Denver) › By percent S › Shared: also drawn above"}));
        select(desk, 5);
        QTest::keyClick(&desk.find<GuideView>(), Qt::Key_Right);
        QCOMPARE(drawn(desk).size(), 8);

        Console(site).must(
            "add policy-tod id=T start-time=06:00 stop-time=22:00 time-zone=UTC policy-type=route policy-id=RA");
        Console(site).must(
            "add policy-tod id=T start-time=22:00 stop-time=06:00 time-zone=UTC policy-type=route policy-id=RC");
        SOON_EQUALS(drawn(desk).value(1), ".Every call › By time T");
        desk.find<TablePane>("guide-list").goToRow(1);
        SOON_EQUALS(drawn(desk).value(1), ".Every call › By OLI NONE › Not defined");
    }

    void aGuideIsBuiltFromNothingAsPendingEdits()
    {
        const Site site;
        const RunningEngine engine(site);
        provision(site, {});
        Desk desk(site);
        desk.open("guides");
        QVERIFY(desk.trigger("add"));
        desk.type("id", "G");
        desk.enter("policy-id", "RA");
        SOON_EQUALS(drawn(desk), QStringList({"Route guide G", ".Every call › Route RA › A, B"}));

        select(desk, 1);
        QVERIFY(desk.trigger("policy"));
        desk.choose("kind", "oli");
        desk.enter("id", "L");
        SOON_EQUALS(drawn(desk).value(2), "..Otherwise › Route RA › A, B");
        QVERIFY(desk.trigger("branch"));
        desk.type("oli", "27");
        desk.enter("policy-id", "RC");
        SOON_EQUALS(drawn(desk).value(2), "..OLI is 27 › Route RC › C");

        select(desk, 2);
        desk.enter("oli", "29");
        SOON_EQUALS(drawn(desk).mid(2), QStringList({"..OLI is 29 › Route RC › C", "..Otherwise › Route RA › A, B"}));
        select(desk, 2);
        QVERIFY(desk.trigger("edit"));
        desk.enter("carriers", "D,C");
        SOON_EQUALS(drawn(desk).value(2), "..OLI is 29 › Route RC › D, C");

        QVERIFY(desk.trigger("policy"));
        desk.enter("id", "L");
        SOON_EQUALS(desk.textOf("id-error"), "There is a policy with this id already.");
        QVERIFY(desk.trigger("undo"));
        desk.choose("policy-type", "route-guide");
        desk.enter("policy-id", "G");
        SOON(desk.textOf("policy-id-error").startsWith("it would make a loop"));
        desk.settle(); // The refresh that follows must leave it there.
        QVERIFY(desk.find<QLabel>("policy-id-error").isVisible());

        select(desk, 3);
        QVERIFY(desk.trigger("delete"));
        SOON_EQUALS(drawn(desk).mid(1),
                    QStringList({".Every call › By OLI L › No default", "..OLI is 29 › Route RC › D, C"}));
        QCOMPARE(Console(site).column("show route-guide", "id"), "");
        desk.open("changes");
        QVERIFY(desk.trigger("apply"));
        SOON_EQUALS(Console(site).column("show policy-oli", "policy-id"), "RC");

        desk.open("guides");
        select(desk, 1);
        SOON_EQUALS(desk.find<GuideView>().currentRow().revision, 2);
        QVERIFY(desk.trigger("delete"));
        SOON_EQUALS(drawn(desk), QStringList());
    }

    void aTraceShowsItsStagesInOrderAndMarksItsPath()
    {
        const Site site;
        const RunningEngine engine(site);
        provision(site, QStringList{"add policy-tod id=T policy-type=route policy-id=RC",
                                    "add policy-oli id=L oli=27 policy-type=tod policy-id=T",
                                    "add policy-oli id=L policy-type=route policy-id=RA",
                                    "add route-guide id=A policy-type=route policy-id=RA",
                                    "add route-guide id=G policy-type=oli policy-id=L"} +
                            dialPlan() +
                            QStringList{"add destination dest-id=NO call-type=900 route-type=block cause=21",
                                        "add dial-plan id=P digit-string=900 dest-id=NO"});
        Desk desk(site);
        desk.open("trace");
        desk.type("trunk-group", "1");
        desk.enter("called", "9005550100");
        SOON(desk.page->findChild<QLabel *>("cause"));
        QCOMPARE(desk.textOf("cause"), "Cause 21: the call is rejected");
        QVERIFY(!desk.find<QAction>("guides").isEnabled());

        QVERIFY(!desk.find<QLineEdit>("oli").isVisible());
        desk.find<QToolButton>("more").click();
        desk.type("called", "3034241234");
        desk.enter("oli", "270");
        SOON(desk.textOf("oli-error").contains("0 to 99"));
        desk.enter("oli", "27");
        SOON(desk.page->findChild<QLabel *>("summary-policy"));
        QCOMPARE(desk.textOf("summary-policy"), "Route RC");
        QStringList steps;
        for (const auto &step :
             Console(site).must("trace call trunk-group=1 called=3034241234 oli=27").value("steps").toArray())
            steps << step[u"text"].toString();
        QStringList shown;
        for (const QLabel *label : desk.page->findChildren<QLabel *>())
            shown << label->text();
        shown.removeIf([&](const QString &text) { return !steps.contains(text); });
        QCOMPARE(shown, steps);

        QVERIFY(desk.trigger("guides"));
        desk.open("guides");
        SOON_EQUALS(drawn(desk),
                    QStringList({"Route guide G › Taken by the call", ".Every call › By OLI L › Taken by the call",
                                 "..OLI is 27 › By time T › Taken by the call",
                                 "...Otherwise › Route RC › C › Taken by the call", "..Otherwise › Route RA › A, B"}));
        QCOMPARE(desk.find<GuideView>().currentRow().target.id, "RC");
        SOON_EQUALS(desk.find<TablePane>("guide-list").currentRow().value("id"), "G");
    }

    void deepAndWideTreesStayWithinTheirBounds()
    {
        const Site site;
        const RunningEngine engine(site);
        QStringList commands;
        for (int code = 700; code < 950; ++code)
            commands << QString("add policy-odr id=L30 digit-string=%1 policy-type=route policy-id=RA").arg(code);
        // Two branches to each next level make a thousand million paths.
        for (int level = 29; level >= 0; --level) {
            for (const char *digits : {"212", "default"})
                commands << QString("add policy-odr id=L%1 digit-string=%2 policy-type=odr policy-id=L%3")
                                .arg(level)
                                .arg(digits)
                                .arg(level + 1);
        }
        provision(site, commands << "add route-guide id=G policy-type=odr policy-id=L0" << dialPlan());
        Desk desk(site);
        desk.open("guides");
        SOON(drawn(desk).value(GuideModel::selfUnfoldingDepth).endsWith("By origin L5 › Branches: 2"));
        QCOMPARE(drawn(desk).size(), 12);

        const QJsonObject trace = Console(site).must("trace call trunk-group=1 calling=9495550100 called=3034241234");
        Q_EMIT desk.window->workspace().guideWanted("G", trace["steps"].toArray());
        auto &view = desk.find<GuideView>();
        SOON(view.currentRow().fold == GuideRow::Fold::TooDeep);
        QCOMPARE(view.currentRow().depth(), GuideModel::maxDepth);
        QTest::keyClick(&view, Qt::Key_Right);
        SOON_EQUALS(view.currentRow().condition, "Caller begins with 949");
        const QString leftOut = "Branches not drawn: 49. Enter lists them all.";
        QVERIFY(drawn(desk).last().endsWith(leftOut));
        QVERIFY(desk.trigger("up"));
        SOON(drawn(desk).first().startsWith("Route guide G"));
    }
};

SLCR_TEST(TestRouteGuides)
#include "test_route_guides.moc"
