#include "tests/system/capped_site.h"
#include "tests/system/swollen_workbook.h"

#include <QDir>

using namespace slcr::test;

/// Files that a console sends, past their limits.
class TestImportLimits : public QObject
{
    Q_OBJECT

    static constexpr const char *rates = "import rates carrier=A";
    static constexpr const char *ported = "import ported-numbers";
    static constexpr const char *cdrs = "import cdrs carrier=A";

    static Finished send(const Site &site, const QString &command, const QByteArray &bytes)
    {
        site.write("input", bytes);
        return manage(site, command.split(' ') << "file=" + site.path("input"));
    }

    static Input swollen(const QByteArray &filler, int mebibytes, int tabs = 1)
    {
        return [=] { return SwollenWorkbook(filler, mebibytes, tabs).bytes(); };
    }

    static QByteArray callEnding(const QByteArray &number, int secondsFromNow = 0)
    {
        return number + ',' + QByteArray::number(QDateTime::currentSecsSinceEpoch() + secondsFromNow);
    }

    static Finished importTariff(const Site &site, const QMap<QString, QByteArray> &moreRows)
    {
        const QDir sample(sourcePath("tests/engine/rates/cgrates/sample"));
        for (const QString &name : sample.entryList(QDir::Files))
            site.write("tariff/" + name, site.read(sample.filePath(name)) + moreRows.value(name));
        return manage(site, {"import", "tariff", "folder=" + site.path("tariff")});
    }

private Q_SLOTS:
    void refusedFiles_data()
    {
        addLimitColumns();
        for (const char *command : {rates, ported, cdrs}) {
            addLimitRow(command, "an endless line", endless({}, "1"), "64 KiB");
            addLimitRow(command, "an endless quote", endless("\"", "1\n"), "quote");
            addLimitRow(command, "gigabytes of rows", swollen("<row/>", 3000), "200 times its size");
        }
        addLimitRow(rates, "gigabytes of sheets", swollen("<row/>", 30, 1000), "200 times its size");
        addLimitRow(rates, "sheets", swollen("<row/>", 1, 1001), "more than 1000 sheets");
        addLimitRow(rates, "nesting", swollen("<a>", 30), "nests more than 32");
        addLimitRow(rates, "an endless text", swollen("x", 30), "more than 1 MiB");
        addLimitRow(rates, "a cell", swollen("<row><c t='str'><v>" + QByteArray(70'000, 'x') + "</v></c></row>", 30),
                    "more than 64 KiB");
        addLimitRow(
            rates, "a row",
            swollen("<row>" + ("<c t='str'><v>" + QByteArray(60'000, 'x') + "</v></c>").repeated(18) + "</row>", 30),
            "more than 1 MiB in row");
        addLimitRow(rates, "columns", swollen("<row><c r='XFE1'><v>1</v></c></row>", 1), "more than 16384 columns");
        addLimitRow(rates, "titles", repeating({}, "Our prices\n", 5000, "Prefix,Rate\n44,0.1\n"), "columns=");
        addLimitRow(rates, "refused rows", numbering("Prefix,Rate\n", "44@,0.1\n44,x\n44,x\n", 2000),
                    "4000 of 6000 rows");
        addLimitRow(rates, "a million refused rows", repeating("Prefix,Rate\n44,0.1\n", "44,x\n", 1'500'000),
                    "1000001 of 1000002 rows");
        addLimitRow(ported, "titles", repeating({}, "Our numbers\n", 5000, "TN,LRN\n3035550100,7205550000\n"),
                    "columns=");
        addLimitRow(ported, "a million refused rows",
                    repeating("TN,LRN\n3035550100,7205550000\n", "3035550101,x\n", 1'500'000),
                    "1000001 of 1000002 rows");
        addLimitRow(cdrs, "titles", repeating({}, "Our calls\n", 50, "called,end,duration\n"), "columns=");
        addLimitRow("load script id=S", "an endless source", endless({}, "-"), "262144 bytes");
        // This is charged all at once. On a slow processor, a loop could reach the limit on time first.
        addLimitRow("load script id=S", "instructions", only("table.move({}, 1, 1 << 60, 2)"), "limit on instructions");
        addLimitRow("load script id=S", "memory", only("x = ('x'):rep(9 << 20)"), "limit on memory");
        addLimitRow("load script id=S", "nesting", repeating("x = ", "(", 200'000), "overflow");
    }

    void refusedFiles()
    {
        QFETCH(QString, subject);
        QFETCH(Input, input);
        QFETCH(QString, error);
        CappedSite capped;
        const Finished result = send(capped.site, subject, input());
        VERIFY_CONTAINS(result.errors + result.output, error);
        QCOMPARE(result.exitCode, 1);
        QVERIFY(capped.stillRoutes());
    }

    void refusedRows_data()
    {
        addLimitColumns();
        const auto rate = [](const char *what, const QByteArray &row, const char *error) {
            addLimitRow(rates, what, numbering("Prefix,Rate,Connect fee,Increment\n", "44@,0.1,0,6/6\n", 2000, row),
                        error);
        };
        rate("a prefix", "1234567890123456,0.1,0,6/6", "15 digits");
        rate("a range", "4410000000-4419999998;4420000001-4499999998 x,0.1,0,6/6", "prefix");
        rate("a rate", "33,1000000,0,6/6", "1000000");
        rate("a fee", "33,0.1,1000000,6/6", "1000000");
        rate("an increment", "33,0.1,0,3601/6", "3601");
        for (const char *row : {"+1234567890123456,7205550000", "3035550100,+1234567890123456"})
            addLimitRow(ported, row, numbering("TN,LRN\n", "30@,7205550000\n", 2000, row), "15");
        const auto call = [](const char *what, int end, const QByteArray &more, const char *error) {
            addLimitRow(
                cdrs, what,
                [=] {
                    return numbering("called,end,duration,cost\n", callEnding("+44@") + ",60,1\n", 2000,
                                     callEnding("+442079460123", end) + more)();
                },
                error);
        };
        call("a duration", 0, ",604801,1", "duration");
        call("a cost", 0, ",60,1000001", "cost");
        call("an end", 3600, ",60,1", "future");
    }

    void refusedRows()
    {
        QFETCH(QString, subject);
        QFETCH(Input, input);
        QFETCH(QString, error);
        CappedSite capped;
        const Finished result = send(capped.site, subject, input());
        VERIFY_CONTAINS(result.errors + result.output.simplified(), "read 2001 kept 2000 refused 1");
        VERIFY_CONTAINS(result.output, "\n2002 ");
        VERIFY_CONTAINS(result.output.section("\n\n", 0, 0), error);
    }

    void aMillionCallsInTheWindow()
    {
        CappedSite capped;
        const Input calls = numbering("called,end,duration\n", callEnding("+44@") + ",60\n", 1'000'001);
        VERIFY_CONTAINS(send(capped.site, cdrs, calls()).errors, "more than 1000000 of its calls");
        QVERIFY(capped.stillRoutes());
    }

    void aDeckThatMemoryCannotHoldIsRefusedToo()
    {
        CappedSite capped;
        if (isSanitized)
            QSKIP("a sanitized engine's memory cannot be capped");
        const Input deck = numbering("Prefix,Rate\n", "\"@0,@1,@2,@3,@4,@5,@6,@7,@8,@9\",0.1\n", 1'000'000);
        VERIFY_CONTAINS(send(capped.site, rates, deck()).errors, "not enough memory");
        QVERIFY(capped.stillRoutes());
        QCOMPARE(send(capped.site, rates, "Prefix,Rate\n44,0.1\n").exitCode, 0);
    }

    void tooMuchToSendIsRefusedBeforeAnyIsSent()
    {
        CappedSite capped;
        capped.site.write("huge.csv", {});
        QFile::resize(capped.site.path("huge.csv"), qint64{9} << 30);
        VERIFY_CONTAINS(
            manage(capped.site, {"import", "ported-numbers", "file=" + capped.site.path("huge.csv")}).errors,
            "at most 100 files and 8 GiB");
        for (int file = 0; file < 100; ++file)
            capped.console.must(QString("upload name=%1 offset=0 size=0").arg(file));
        VERIFY_CONTAINS(capped.console.refusal("upload name=more offset=0 size=0"), "at most 100 files and 8 GiB");
    }

    void tariffs_data()
    {
        addLimitColumns();
        const QByteArray since = ",2026-01-01T00:00:00Z,";
        addLimitRow("Destinations.csv", "rows", repeating({}, "UK,44\n", 2'000'000), "at most 2000000 rows");
        addLimitRow("RatingProfiles.csv", "profiles", numbering({}, "*out,t,c,s@" + since + "FLAT,,\n", 10'000),
                    "at most 10000 profiles");
        addLimitRow("LcrRules.csv", "rules",
                    numbering({}, "*out,example.net,c,a@,*any,*any,buy,*lowest_cost," + since + "1\n", 100'000),
                    "at most 100000 rules");
        addLimitRow("LcrRules.csv", "a ratio",
                    only("*out,example.net,c,a,*any,*any,buy,*load_distribution,north:1000001" + since + "1\n"),
                    "1000000");
        QByteArray groups;
        for (int start = 1; start <= 5; ++start)
            groups += QString("LOW,0,0.0%1,60s,1s,%1s\n").arg(start).toUtf8();
        addLimitRow("Rates.csv", "groups", only(groups), "at most 5 groups");
        addLimitRow("Rates.csv", "a unit", only("X,0,0.01,86401s,1s,0s\n"), "RateUnit");
        addLimitRow("Rates.csv", "an increment", only("X,0,0.01,60s,3601s,0s\n"), "RateIncrement");
        addLimitRow("Timings.csv", "a year", only("X,2201,*any,*any,*any,00:00:00\n"), "2200");
        addLimitRow("RatingPlans.csv", "a weight", only("FLAT,UK_LOW,EVER,1000000001\n"), "Weight");
        addLimitRow("RatingPlans.csv", "rates for a prefix", numbering({}, "FLAT,UK_LOW,EVER,@\n", 1001),
                    "1000 rates for one prefix");
    }

    void tariffs()
    {
        QFETCH(QString, subject);
        QFETCH(Input, input);
        QFETCH(QString, error);
        CappedSite capped;
        QMap<QString, QByteArray> rows{{subject, input()}};
        if (subject == u"Timings.csv") // One that no plan uses is not read.
            rows["RatingPlans.csv"] = "FLAT,UK_LOW,X,10\n";
        const QString errors = importTariff(capped.site, rows).errors;
        VERIFY_CONTAINS(errors, subject);
        VERIFY_CONTAINS(errors, error);
        QVERIFY(capped.stillRoutes());
    }

    void aSmallTariffThatStandsForTooManyRates()
    {
        CappedSite capped;
        const auto errorsWith = [&](const Input &profiles) {
            return importTariff(capped.site, {{"Destinations.csv", numbering({}, "FRANCE,33@\n", 100'000)()},
                                              {"RatingProfiles.csv", profiles()}})
                .errors;
        };
        VERIFY_CONTAINS(errorsWith(numbering({}, "*out,t,c,s@,2026-01-01T00:00:00Z,FLAT,,\n", 4001)),
                        "at most 400000000 rates in all");
        VERIFY_CONTAINS(errorsWith([] {
                            QByteArray years;
                            for (int year = 1980; year < 2190; ++year)
                                years += "*out,t,c,s," + QByteArray::number(year) + "-01-01T00:00:00Z,FLAT,,\n";
                            return years;
                        }),
                        "at most 20000000 rates");
        QVERIFY(capped.stillRoutes());
    }
};

SLCR_TEST(TestImportLimits)
#include "test_import_limits.moc"
