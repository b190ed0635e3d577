#include "tests/system/capped_site.h"

using namespace slcr::test;

/// Commands and scripts, past their limits. test_access.cpp has the limits on connections.
class TestCommandLimits : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void commands_data()
    {
        addLimitColumns();
        const auto text = [](const char *start, const char *piece, int count, const char *error) {
            addLimitRow(start, piece, repeating({}, piece, count), error);
        };
        text("ping ", "x", 1 << 20, "limit of 1048576 bytes");
        text("add carrier id=", "x", 256, "255");
        text("add carrier id=X name=", "x", 1025, "1024");
        text("add trunk-group id=", "1", 256, "255");
        text("trace invite message=", "x", 65'536, "65535");
        text("add script id=S source=", "-", 262'145, "262144");
        text("add route-code tier=T country=1 list=A code=", "1", 16, "15");
        text("add ported-number lrn=7205550000 number=+", "1", 16, "15");
        text("add tier id=X call-length=", "3601", 1, "3600");
        text("show carrier limit=", "10001", 1, "10000");
        text("count cdrs buckets=", "1001", 1, "1000");
        text("upload name=x offset=0 size=", "1048577", 1, "1048576");
        text("add dial-plan id=P dest-id=D digit-string=", "[13579]", 6, "10000");
        for (const char *more : {"duration=604801", "duration=1 pdd=604801"})
            text("report call carrier=A called=3035550100 ", more, 1, "604800");
        text("report call carrier=A called=3035550100 duration=1 ", "cost=1000001", 1, "1000000");
        text("report call carrier=A called=3035550100 duration=1 ", "at=2100-01-01", 1, "future");
        addLimitRow("add customer id=X skips=A", "items", numbering({}, ",C@", 10'000), "the limit is 10000");
        addLimitRow("add route-code tier=T country=1 code=1 list=A", "carriers", numbering({}, ",C@", 1000),
                    "the limit is 1000");
        addLimitRow("show carrier", "keys", numbering({}, " k@=", 90'000), "has no field");
    }

    void commands()
    {
        QFETCH(QString, subject);
        QFETCH(Input, input);
        QFETCH(QString, error);
        CappedSite capped;
        const QString refusal = capped.console.refusal(subject + input());
        VERIFY_CONTAINS(refusal, error);
        QVERIFY(refusal.size() < 500);
        QVERIFY(capped.stillRoutes());
    }

    void aLineOfABatch()
    {
        const CappedSite capped;
        const Finished result = manage(capped.site, {}, endless("ping\nping ", "x")());
        VERIFY_CONTAINS(result.errors, ":2: error: the line is longer than the limit of 1048576 bytes");
    }

    void rowsToSort()
    {
        CappedSite capped;
        capped.site.write("ported.csv", numbering("TN,LRN\n", "30@,7205550000\n", 1'000'001)());
        QCOMPARE(manage(capped.site, {"import", "ported-numbers", "file=" + capped.site.path("ported.csv")}).errors,
                 "");
        VERIFY_CONTAINS(capped.console.refusal("show ported-number sort=lrn"), "at most 1000000 rows can be sorted");
    }

    void scripts_data()
    {
        QTest::addColumn<QString>("body");
        QTest::addColumn<QString>("error");
        const auto row = [](const char *body, const char *error) { QTest::newRow(body) << body << error; };
        row("while true do end", "limit on instructions");
        row("local s = big .. big", "limit on memory");
        row("kept = {kept, ('x'):rep(400000)}", "limit on memory");
        row("while big < big2 or true do end", "limit on");
        row("slcr.call('S', 'route', call)", "8 deep");
        row("for i = 1, 5 do slcr.start('S', 'job') end", "may start 4");
        row("slcr.start('S', 'job', ('x'):rep(5000))", "at most 4096 bytes");
        row("local t = {} for i = 1, 9 do t = {t} end slcr.start('S', 'job', t)", "8 deep");
        row("call:add_header('X-A', ('x'):rep(512))", "at most 512 bytes");
        row("slcr.count('n', 0.01)", "from 0.1 s to 7 days");
        row("slcr.count('n', 604801)", "from 0.1 s to 7 days");
        row("slcr.count('n', 1, 1000000001)", "a thousand million");
        row("for i = 1, 33 do slcr.count('n' .. i, 1) end", "at most 32 counters");
        row("local t = {} for i = 1, 1001 do t[i] = 'A' end return t", "at most 1000 carrier ids");
        row("('a'):rep(33):match(('(a)'):rep(33))", "too many captures");
        row("('a'):rep(300):match(('a?'):rep(300))", "too complex");
    }

    void scripts()
    {
        QFETCH(QString, body);
        QFETCH(QString, error);
        CappedSite capped;
        capped.console.must("add script id=S source=\"big = ('x'):rep(900000) big2 = big .. 'x' function job() end "
                            "function route(call) ;" +
                            body + " end\"");
        capped.console.must("change trunk-group id=1 script=S");
        for (int call = 0; call < 45; ++call)
            QVERIFY(capped.stillRoutes());
        VERIFY_CONTAINS(capped.console.column("show scripts", "last-failure"), error);
    }
};

SLCR_TEST(TestCommandLimits)
#include "test_command_limits.moc"
