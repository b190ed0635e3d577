#include "tests/support/console.h"
#include "tests/support/test_main.h"

#include <QJsonDocument>

namespace slcr::test {

class TestPortedNumbers : public QObject
{
    Q_OBJECT

    static QJsonObject import(const Site &site, const QByteArray &text, const QString &options = {})
    {
        site.write("ported.csv", text);
        const QStringList command{"--json", "import", "ported-numbers", "file=" + site.path("ported.csv")};
        return QJsonDocument::fromJson(manage(site, command + options.split(' ', Qt::SkipEmptyParts)).output.toUtf8())
            .object();
    }

    static QString countsOf(const QJsonObject &reply)
    {
        QStringList counts;
        for (const char *key : {"read", "kept", "refused", "added", "changed", "removed"})
            counts << QString::number(reply[key].toInteger(-1));
        return counts.join(' ');
    }

    static QString listed(Console &console, const QString &filters = {})
    {
        QStringList rows;
        for (const auto &row : console.must("show ported-number " + filters).value("rows").toArray())
            rows << row.toObject().value("number").toString() + '>' + row.toObject().value("lrn").toString();
        return rows.join(' ');
    }

    static QByteArray thousandNumbers()
    {
        QByteArray text = "TN,LRN\n";
        for (int line = 0; line < 1000; ++line)
            text += QByteArray::number(3035551000 + line) + ',' + QByteArray::number(7205550000 + line % 10) + '\n';
        return text;
    }

private Q_SLOTS:
    void everySpellingIsOneRecord()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        console.must("add ported-number number=303-555-0100 lrn=4003");
        QCOMPARE(listed(console, "number=13035550100"), "+13035550100>+14003");
        VERIFY_CONTAINS(console.refusal("add ported-number number=+13035550100 lrn=7205550000"), "exists already");
        console.must("change ported-number number=13035550100 lrn=7205550000");
        console.must("delete ported-number number=\"+1 303 555 0100\"");
        QCOMPARE(console.column("show history table=ported-number", "key"), "+13035550100 +13035550100 +13035550100");
        VERIFY_CONTAINS(console.refusal("add ported-number number=+0303 lrn=4003"), "does not begin with 0");
        QCOMPARE(listed(console), "");
    }

    void layouts_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *name, const char *text, const char *options, const char *expected) {
            QTest::newRow(name) << QByteArray(text) << options << expected;
        };
        const char *one = "+13035550100>+17205550000";
        row("title, and LRN first", "Ports of 2027-01-05\nLRN;SPID;Phone Number\n7205550000;12;(303) 555-0100\n", "",
            one);
        row("no header, shared LRN", "3035550100,7205550000\n3035550101,7205550000\n3035550101,\n", "", one);
        row("order given", "7205550000,x,3035550100\n", "columns=lrn,-,number", one);
        row("order given over a header", "a,b\n3035550100,7205550000\n", "columns=number,lrn", one);
        row("spreadsheet numbers", "tn,lrn\n3035550100.0,'7205550000\n", "", one);
        row("last row wins", "op,tn,rn\nA,3035550100,1\nA,3035550101,1\nD,3035550101,1\nM,3035550100,7205550000\n", "",
            one);
        row("order in doubt", "3035550100,7205550000\n", "", "columns=number,lrn");
        row("looks reversed", "7205550000,3035550100\n7205550000,3035550101\n", "", "columns=number,lrn");
        row("two number columns", "tn,dn,lrn\n3035550100,3035550101,7205550000\n", "",
            "two columns could be the number");
        row("most rows bad", "tn,lrn\n3035550100,7205550000\n555,1\nx,1\n", "", "2 of 3 rows cannot be used");
        row("only a header", "tn,lrn\n", "mode=replace", "no row holds a telephone number");
        row("unknown role", "3035550100,7205550000\n", "columns=number,rate", "unknown or repeated");
    }

    void layouts()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, options);
        QFETCH(QString, expected);
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        const QJsonObject reply = import(site, text, options);
        const bool isAccepted = expected.startsWith('+');
        QCOMPARE(listed(console), isAccepted ? expected : "");
        if (!isAccepted)
            VERIFY_CONTAINS(reply["error"].toString(), expected);
    }

    void aDeltaIsOneSmallRevisionThatOutlastsACrash()
    {
        const Site site;
        std::optional<RunningEngine> engine(site);
        QCOMPARE(countsOf(import(site, thousandNumbers())), "1000 1000 0 1000 0 0");
        Console(site).must("change ported-number number=3035551001 lrn=2125550000");
        const QByteArray delta = "tn,lrn\n3035551000,\n3035551001,4425550000\n3035550999,4425550000\n3035551002\n";
        QCOMPARE(countsOf(import(site, delta, "dry-run=y")), "4 3 1 1 1 1");
        const QJsonObject reply = import(site, delta);
        QCOMPARE(countsOf(reply), "4 3 1 1 1 1");
        QCOMPARE(compactJson(reply["rows"][0]), "{'line':5,'reason':'lrn: it is missing'}");
        QCOMPARE(reply["revision"], 3);

        engine->kill();
        engine.emplace(site);
        Console console(site);
        QCOMPARE(console.must("show ported-file").value("rows")[0]["files"].toArray().size(), 2);
        QCOMPARE(listed(console, "limit=2"), "+13035550999>+14425550000 +13035551001>+14425550000");
        console.must("change trunk-group id=1 perform-lnp-query=y");
        VERIFY_CONTAINS(compactJson(console.must("trace call trunk-group=1 called=13035550999")), "14425550000");
        VERIFY_CONTAINS(console.refusal("delete ported-file id=local"), "undo the import");
        console.must("undo revision=3");
        QCOMPARE(listed(console, "limit=2"), "+13035551000>+17205550000 +13035551001>+12125550000");
        QCOMPARE(countsOf(import(site, delta, "mode=replace")), "4 3 1 1 1 999");
    }

    void showPagesFiltersAndSorts()
    {
        const Site site;
        const RunningEngine engine(site);
        import(site, thousandNumbers());
        Console console(site);
        QCOMPARE(listed(console, "offset=999"), "+13035551999>+17205550009");
        QCOMPARE(listed(console, "offset=1000"), "");
        QCOMPARE(listed(console, "number=303555112* lrn=720-555-0003"), "+13035551123>+17205550003");
        QCOMPARE(listed(console, "search=555-1777"), "+13035551777>+17205550007");
        QCOMPARE(listed(console, "sort=lrn offset=1 limit=1"), "+13035551010>+17205550000");
        QCOMPARE(listed(console, "sort=-number limit=1"), "+13035551999>+17205550009");
        QCOMPARE(console.must("show ported-number lrn=1720* limit=0").value("total"), 1000);
    }

    void anImportInATransactionWaitsForItsCommit()
    {
        const Site site;
        const RunningEngine engine(site);
        site.write("ported.csv", thousandNumbers());
        const QByteArray start = "begin\nimport ported-numbers file=" + site.path("ported.csv").toUtf8() + '\n';
        Console console(site);
        QCOMPARE(manage(site, {}, start + "abort\n").exitCode, 0);
        QCOMPARE(listed(console), "");
        QCOMPARE(manage(site, {}, start + "delete ported-number number=3035551000\ncommit\n").exitCode, 0);
        QCOMPARE(console.must("show ported-number").value("total"), 999);
    }
};

SLCR_TEST(TestPortedNumbers)

} // namespace slcr::test

#include "test_ported_numbers.moc"
