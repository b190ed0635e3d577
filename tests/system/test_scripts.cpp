#include "tests/system/scripted_site.h"

using namespace slcr::test;

class TestScripts : public QObject
{
    Q_OBJECT

    static constexpr const char *reversing = "function route(call, carriers) return {carriers[2], carriers[1]} end";

    /// What the expression is, in route().
    static QString valueOf(ScriptedSite &office, const QByteArray &expression)
    {
        office.use("function route(call, carriers) call:add_header('X-Value', tostring(" + expression + ")) end");
        const SipReply reply = office.client.ask(
            SipRequest("1#3035550100;npdi;rn=3034240000").from("3035550199").with("s", "one\r\nSubject: two"));
        return reply.headers("X-Value").value(0, office.figures()["last-failure"].toString());
    }

private Q_SLOTS:
    void aLoadIsARevision()
    {
        ScriptedSite office;
        office.use(reversing);
        QCOMPARE(office.route(), "B,A");
        VERIFY_CONTAINS(office.tryLoad("S", "\n\nfunction route(\nend").errors, "S.lua: line 4: ");
        VERIFY_CONTAINS(office.tryLoad("S", "\nslcr.log('x')").errors, "line 2: this works only during a call");
        // The processor's speed decides which limit a loop reaches first; the move is charged all at once.
        VERIFY_CONTAINS(office.tryLoad("S", "while true do end").errors, "it reached the limit on");
        VERIFY_CONTAINS(office.tryLoad("S", "table.move({}, 1, 1 << 60, 2)").errors, "limit on instructions");
        VERIFY_CONTAINS(office.tryLoad("S", " \n").errors, "empty");
        VERIFY_CONTAINS(office.tryLoad("S", QByteArray(300'000, '-')).errors, "at most 262144 bytes");
        office.load("S", "\xef\xbb\xbf"
                         "function route()\r\n return {'B'}\r\nend\r\n");
        QCOMPARE(office.route(), "B");
        QCOMPARE(office.figures()["version"], 2);
        office.console.must("undo");
        QCOMPARE(office.route(), "B,A");
        office.console.must("change script id=S active=n");
        QCOMPARE(office.route(), "A,B");
        office.console.must("change script id=S active=y");
        VERIFY_CONTAINS(office.console.refusal("delete script id=S"), "in use by trunk-group 1");
        QCOMPARE(office.figures()["calls"], 3);
        QVERIFY(office.figures()["time"].toDouble() > 0);

        office.console.must("save");
        office.console.must("reload");
        office.engine.kill();
        const RunningEngine again(office.site);
        QCOMPARE(office.route(), "B,A");
    }

    void whatIfReplaysThroughThePendingScript()
    {
        ScriptedSite office;
        office.use("function query() end");
        QCOMPARE(office.route(), "A,B");
        QVERIFY(eventually([&] { return office.site.cdrs().size() == 1; }));
        office.console.must("begin");
        office.console.must(QString("change script id=S source=\"%1\"").arg(reversing));
        QCOMPARE(office.console.column("replay cdrs", "shift"), "-1 1");
        QCOMPARE(office.route(), "A,B");
    }

    void queryChoosesAndRejects()
    {
        ScriptedSite office;
        office.console.must("change trunk-group id=2 sources=192.0.2.1");
        const auto with = [&](const QByteArray &statement) {
            office.use("function query(call) " + statement + " end");
            const SipReply reply = office.ask();
            return reply.contacts()
                .value(0, QString::number(reply.status()) + reply.header("Reason"))
                .section('>', 0, 0);
        };
        QCOMPARE(with("call.tier = 'U'"), "<sip:13035550100@d.example");
        QCOMPARE(with("call.trunk_group = '2'"), "<sip:13035550100@d.example");
        QCOMPARE(with("call.called = '442079460123'"), "<sip:442079460123@c.example");
        QCOMPARE(with("call.lrn = '3034240000'"), "<sip:13035550100;npdi;rn=3034240000@a.example");
        QCOMPARE(with("call:reject(1)"), "404Q.850;cause=1");
        QCOMPARE(with("call:reject()"), "403Q.850;cause=21");
        office.console.must("change trunk-group id=1 intra-area-tier=U");
        QCOMPARE(with("call.calling = '3034240001'"), "<sip:13035550100@d.example");
        QCOMPARE(office.figures()["failures"], 0);
    }

    void routeCannotGetRoundTheFilters()
    {
        ScriptedSite office;
        office.console.must("change trunk-group id=1 skips=K");
        office.console.must("disable carrier id=L");
        office.use("function route() return {'J', 'K', 'L', 'NONE', 'B', 'J'} end");
        QCOMPARE(office.route() + ' ' + office.route("1#9075550100"), "J,B J,B");
        const QJsonObject trace = office.console.must("trace call trunk-group=1 called=3035550100");
        VERIFY_CONTAINS(compactJson(trace["skipped"]), "'reason':'script'");
        VERIFY_CONTAINS(compactJson(trace["steps"]), "Script S makes the list: J, B");
        office.use("function route() return {} end");
        QCOMPARE(office.route(), "503");
    }

    void customersAndPoliciesSelectScriptsAndEmergenciesRunNone()
    {
        ScriptedSite office;
        for (const char *id : {"S", "C", "P"})
            office.load(id, "function query(call) call:add_header('X-Ran', call.parameter)\n"
                            "  if call.parameter == 'policy' then call.called = '3034240142' end end");
        for (const char *line :
             {"add customer id=ACME script=C script-parameter=customer", "add route id=R carriers=F",
              "add policy-oli id=O policy-type=route policy-id=R script=P script-parameter=policy",
              "add route-guide id=G policy-type=oli policy-id=O",
              "add destination dest-id=D call-type=local route-type=route route-guide-id=G",
              "add destination dest-id=E call-type=police route-type=route route-guide-id=G",
              "add dial-plan id=DP digit-string=303 dest-id=D", "add dial-plan id=DP digit-string=311 dest-id=E",
              "change trunk-group id=1 customer=ACME dial-plan-id=DP script=S script-parameter=trunk"})
            office.console.must(line);
        QCOMPARE(office.ask().headers("X-Ran").join(' '), "trunk customer policy");
        QCOMPARE(office.ask().contacts().value(0), "<sip:13034240142@f.example>;q=0.99");
        QCOMPARE(office.ask("1#311").contacts().value(0), "<sip:311@f.example>;q=0.99");
        QCOMPARE(office.ask("1#311").headers("X-Ran") + office.ask("1#911").headers("X-Ran"), QStringList());
    }

    void theCallAndTheBuildingBlocks()
    {
        ScriptedSite office;
        office.console.must("add ported-number number=3035550111 lrn=2145550000");
        office.console.must("add quality carrier=A prefix=1 quality=87.5");
        office.load("T", "function twice(number) return 2 * number end");
        const QList<std::pair<QByteArray, QString>> cases{
            {"call.called .. ' ' .. call.calling .. ' ' .. call.lrn", "13035550100 13035550199 13034240000"},
            {"call.trunk_group .. call.tier .. call.jurisdiction .. call.source", "1Tintra-area127.0.0.1"},
            {"call.headers.subject .. tostring(call.headers.none)", "one, twonil"},
            {"call.time > 1.7e9", "true"},
            {"table.concat(slcr.tier('U'), ',') .. select(2, slcr.tier('U')).E", "D,E0.005"},
            {"slcr.jurisdiction('2145550100', call.called)", "inter-area"},
            {"slcr.lrn('3035550111') .. tostring(slcr.lrn())", "12145550000nil"},
            {"slcr.quality('A').quality", "87.5"},
            {"slcr.count('c', 60, 5) + slcr.count('c', 60)", "11"},
            {"slcr.count('c', 60, 0)", "6"},
            {"slcr.call('T', 'twice', 21)", "42"},
            {"slcr.call('S', 'route', call)", "S:1: scripts may call each other 8 deep"},
            {"slcr.rate('D')", "nil"},
        };
        for (const auto &[expression, value] : cases)
            QCOMPARE(valueOf(office, expression), value);
        office.site.write("d.csv", "prefix,rate\n1303,0.0125\n44,0.02\n");
        QCOMPARE(manage(office.site, {"import", "rates", "carrier=D", "file=" + office.site.path("d.csv")}).errors, "");
        QCOMPARE(valueOf(office, "slcr.rate('D') .. ' ' .. slcr.rate('D', '+442079460123')"), "0.0125 0.02");
    }

    void onlyAnAnsweredCallHasEffects()
    {
        ScriptedSite office;
        office.load("T", "function note(call, extra) slcr.log('later', call.called, extra.count) end");
        office.use("function query(call) slcr.start('T', 'note', {count = slcr.count('calls', 600)}) end");
        const QString steps = compactJson(office.console.must("trace call trunk-group=1 called=3035550100")["steps"]);
        VERIFY_CONTAINS(steps, "S: count(calls, 600) gives 1");
        const SipRequest request("1#3035550101");
        QCOMPARE(office.client.ask(request).bytes, office.client.ask(request).bytes);
        office.console.must("change script id=S trace=y");
        office.route("1#3035550102");
        QVERIFY(office.engine.logs("T: later 13035550102 2"));
        QCOMPARE(office.engine.log().count("T: later"), 2);
        QCOMPARE(office.engine.log().count("S: count(calls, 600) gives"), 1);
    }

    void aFailureLeavesNoMarkOnTheCall_data()
    {
        QTest::addColumn<QString>("statement");
        for (const char *statement : {
                 "error('two\\nlines')",
                 "while true do end",
                 "local s = ('x'):rep(1 << 21)",
                 "call:add_header('X-A', 'b\\r\\nVia: c')",
                 "call:add_header('Contact', '<sip:a@b>')",
                 "call:add_header('X A', 'b')",
                 "call:add_header('X-A', ('b'):rep(600))",
                 "call:reject(700)",
                 "return {'A' .. string.char(13, 10, 44, 34)}",
                 "return 'A'",
                 "call.called = '3034240000'",
             })
            QTest::newRow(statement) << statement;
    }

    void aFailureLeavesNoMarkOnTheCall()
    {
        QFETCH(QString, statement);
        ScriptedSite office;
        office.use("function query(call) call.tier = 'U' call:add_header('X-Ran', 'y') end\nfunction route(call) " +
                   statement.toUtf8() + " end");
        for (int call = 0; call < 3; ++call) {
            const SipReply reply = office.ask();
            QCOMPARE(reply.carriers() + reply.header("X-Ran"), "A,B");
        }
        office.console.must("change script id=S on-failure=reject");
        QCOMPARE(office.route(), "403");
        QCOMPARE(office.figures()["failures"], 4);
        QVERIFY(office.engine.logs("03-103"));
        QCOMPARE(office.engine.log().count("03-103"), 1);
    }
};

SLCR_TEST(TestScripts)
#include "test_scripts.moc"
