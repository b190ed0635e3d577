#include "engine/rates/cgrates/tariff_import.h"
#include "tests/engine/routing/ruled_site.h"
#include "tests/support/test_main.h"

#include <QJsonArray>
#include <QRegularExpression>

using namespace slcr;
using namespace slcr::test;

/// What a CGRateS tariff folder becomes, as calls see it.
class TestTariffImport : public QObject
{
    Q_OBJECT

    /// Has a copy of a tariff to edit. Trunk group 2 uses its tier.
    struct Importer : RuledSite {
        explicit Importer(const QString &folder = sourcePath("tests/engine/rates/cgrates/sample"))
        {
            for (const QFileInfo &file : QDir(folder).entryInfoList({"*.csv"}))
                site.write("tariff/" + file.fileName(), site.read(file.filePath()));
            put(tables::tier(), "id=X");
            put(tables::trunkGroup(), "id=2 tier=X tenant=example.net");
        }

        /// With no `from`, appends.
        void alter(const QString &file, const QByteArray &from, const QByteArray &to) const
        {
            QByteArray text = site.read("tariff/" + file + ".csv");
            site.write("tariff/" + file + ".csv", from.isEmpty() ? text + to + '\n' : text.replace(from, to));
        }

        /// Returns the refusal, if there is one.
        QString import()
        {
            std::vector<SourceFile> files;
            for (const QFileInfo &file : QDir(site.path("tariff")).entryInfoList(QDir::Files))
                files.push_back({file.filePath(), file.fileName()});
            return edit([&](Transaction &edits) {
                reply = TariffImport(data, files, "X", {}).applyTo(edits);
                changes = edits.changes().size();
            });
        }

        QString warnings() const { return reply["warnings"].toVariant().toStringList().join('\n'); }

        QJsonObject reply;
        std::size_t changes = 0;
    };

private Q_SLOTS:
    void prices_data()
    {
        for (const char *column : {"called", "time", "priced"})
            QTest::addColumn<QString>(column);
        const auto row = [](const char *name, const char *called, const char *time, const char *priced) {
            QTest::newRow(name) << called << time << priced;
        };
        const char *london = "+442079460123";
        row("before office hours", london, "2027-01-05T08:59:59", "south=0.01 north=0.03");
        row("office hours; a rate by the second", london, "2027-01-05T09:00", "north=0.03 south=0.03");
        row("the later start wins", london, "2027-01-05T18:00", "south=0.01 north=0.03");
        row("Sunday", london, "2027-01-10T12:00", "south=0.01 north=0.03");
        row("a heavier holiday", london, "2029-12-25T12:00", "south=0.01 north=0.03");
        row("not in that year", london, "2028-12-25T12:00", "north=0.03 south=0.03");
        row("fee and groups; no fallback under an own prefix", "+447700900123", "2027-01-10", "south=0.01 north=0.065");
        row("fallback subject, and rounding", "+33199001234", "2027-01-10", "north=0.013 south=0.013");
        row("a later plan", "+447700900123", "2030-01-01", "north=0.01 south=0.01");
        row("which also ends the fallback's rates", "+33199001234", "2030-01-01", "");
        row("before any activation", london, "2025-12-31", "");
    }

    void prices()
    {
        QFETCH(QString, called);
        QFETCH(QString, time);
        Importer site;
        QCOMPARE(site.import(), "");
        QTEST(site.call("2", called, time).priced.join(' '), "priced");
    }

    void otherProfilesAreSellDecks()
    {
        Importer site;
        QCOMPARE(site.import(), "");
        QCOMPARE(site.data.ids(tables::deck()).join(' '),
                 "example.net.call.any example.net.call.shop north.buy south.buy");
        site.put(tables::customer(), "id=shop sell-deck=example.net.call.shop");
        site.put(tables::trunkGroup(), "id=2 tier=X tenant=example.net customer=shop");
        const RuledSite::Answer mobile = site.call("2", "+447700900123", "2027-01-10");
        QCOMPARE(mobile.rule, "X.out.example.net.call.shop.any.UK_MOBILE.2026-01-01");
        QCOMPARE(mobile.priced.join(' '), "south=0.01");

        // The subject *any prices the rest of the world, up to its MaxCost.
        const Deck &deck = *site.data.snapshot().decks.find("example.net.call.shop")->deck;
        const Timestamp time = parseTime("2027-01-10", {});
        const Deck::Row row = deck.find(Prefix("81312345678"), {time, time});
        QVERIFY(row != Deck::noRow);
        QCOMPARE(deck.costPerMinute(row, Jurisdiction::InterArea, 60).toDecimal(), "0.05");
    }

    void aSecondImportChangesOnlyWhatDiffers()
    {
        Importer site;
        site.put(tables::tier(), "id=X carriers=A call-length=90");
        site.put(tables::rule(), "id=X.mine strategy=*qos account=other");
        QCOMPARE(site.import(), "");
        QCOMPARE(site.import(), "");
        QCOMPARE(site.changes, 0U);
        site.alter("Rates", "0.01234", "0.02");
        QCOMPARE(site.import(), "");
        QCOMPARE(site.changes, 2U);

        site.put(tables::customer(), "id=shop sell-deck=example.net.call.shop");
        site.alter("RatingProfiles", "*out,example.net,buy,south", "#");
        site.alter("RatingProfiles", "*out,example.net,call,shop", "#");
        site.alter("LcrRules", "*out,example.net,call,shop", "#");
        QCOMPARE(site.import(), "");
        QCOMPARE(site.reply["removed"].toInt(), 2);
        VERIFY_CONTAINS(site.warnings(), "deck example.net.call.shop is no longer in the tariff, but stays");
        QCOMPARE(site.data.ids(tables::rule()).join(' '), "X.mine X.out.example.net.call.any.any.any.2026-01-01");
        const Record tier = site.data.find(tables::tier(), Record({{"id", "X"}})).value_or(Record());
        QCOMPARE(tier.text("carriers") + ' ' + tier.text("call-length"), "A,north 90");
    }

    void recordsOfOthersAreNotReplaced()
    {
        Importer site;
        site.put(tables::prefixList(), "id=UK prefixes=44,353");
        VERIFY_CONTAINS(site.import(), "prefix-list UK exists already");
        site.put(tables::prefixList(), "id=UK prefixes=44");
        QCOMPARE(site.import(), "");
        QFile::remove(site.site.path("tariff/Timings.csv"));
        VERIFY_CONTAINS(site.import(), "it has no Timings.csv");
    }

    void faults_data()
    {
        for (const char *column : {"file", "from", "to", "refusal", "warning"})
            QTest::addColumn<QString>(column);
        const auto refused = [](const char *file, const char *from, const char *to, const char *why) {
            QTest::addRow("%s", why) << file << from << to << why << "";
        };
        const auto warned = [](const char *file, const char *from, const char *to, const char *why) {
            QTest::addRow("%s", why) << file << from << to << "" << why;
        };
        refused("Destinations", "", "A B,1", "Destinations.csv:6: Id: \"A B\" is not valid");
        refused("Destinations", "4481", "4.48E+3", "Destinations.csv:4: Prefix:");
        refused("Rates", "ODD,0,", "ODD,", "Rates.csv:6: expected 6 fields");
        refused("Rates", "ConnectFee,Rate,", "Rate,ConnectFee,", "Rates.csv:1: column 2 is headed \"Rate\"");
        refused("Rates", "0.01234", "-1", "Rates.csv:6: Rate:");
        refused("Rates", "6s,30s", "500ms,30s", "Rates.csv:5: RateIncrement: expected whole seconds");
        refused("Rates", "6s,30s", "6s,0s", "Rates.csv:5: GroupIntervalStart: line 4 has it too");
        refused("Rates", "60s,60s,0s", "60s,60s,1s", "no group that starts at 0s");
        refused("Rates", "", "HIGH,0,1,1s,1s,40s\nHIGH,0,1,1s,1s,50s\nHIGH,0,1,1s,1s,60s\nHIGH,0,1,1s,1s,70s",
                "Rates.csv:10: GroupIntervalStart: a rate may have at most 5 groups");
        refused("Timings", "25;26", "25;32", "Timings.csv:5: MonthDays:");
        refused("DestinationRates", ",ODD", ",OD", "\"OD\" is not in Rates.csv; the nearest is ODD");
        refused("DestinationRates", "*middle", "*even", "DestinationRates.csv:6: RoundingMethod:");
        refused("RatingPlans", "NIGHT", "AT_ONCE", "Timings.csv:6: Time: \"*asap\" is not for rating");
        refused("RatingPlans", "20", "1.5", "RatingPlans.csv:5: Weight:");
        refused("RatingProfiles", "BANDED,north", "BANDED,east", "RatingProfiles.csv:4: RatesFallbackSubject:");
        refused("RatingProfiles", "2030-01-01T00:00:00Z", "now", "is no fixed time");
        refused("RatingProfiles", "2030", "2026", "RatingProfiles.csv:3: ActivationTime: line 2 has it too");
        refused("RatingProfiles", "", "*out,example.net,buy,77,,FLAT,,", "RatingProfiles.csv:7: Subject:");
        refused("RatingProfiles", "", "*out,example.org,buy,west,,FLAT,,", "for another tenant or direction");
        refused("LcrRules", "UK_MOBILE", "MOBILE", "LcrRules.csv:3: DestinationId:");
        refused("LcrRules", "buy,*static", "by,*static", "LcrRules.csv:3: RPCategory:");
        refused("LcrRules", "example.net,call,shop", "example.org,call,shop", "its profiles are for the tenant");
        refused("LcrRules", "north;south", "north;suoth", "suoth is no supplier");
        refused("LcrRules", "*lowest_cost,", "*qos,mos", "LcrRules.csv:2: parameters: \"mos\" is no metric");
        warned("Destinations", "", "Total,5005", "no plan or rule uses these destinations: Total");
        warned("RatingProfiles", "buy,north,2030", "Buy,north,2030",
               "RatingProfiles.csv:3: Category: \"Buy\" is not the same");
        warned("LcrRules", "*out", "#", "has no rules");
        warned("CdrStats", "", "x", "not used: CdrStats.csv");
        warned("Destinations", ",33", ",0033", "Destinations.csv:5: the prefix begins with 0");
        warned("Rates", "0.01,60s", "0.01,7s", "Rates.csv:2: Rate is rounded to 0.0857143 a minute");
        warned("DestinationRates", "*free", "*disconnect", "DestinationRates.csv:6: slcr ends no call");
        warned("RatingPlans", "", "CHEAP,UK_MID,EVER,10", "RatingPlans.csv:11: UK overlaps UK of line 9");
        warned("RatingProfiles", "shop", "+4420", "its deck is example.net.call._4420");
        warned("LcrRules", "*static,north;south", "*load_distribution,north:1;east:2", "its share is left out");
        warned("LcrRules", "*lowest_cost,", "*qos,DDC", "does not measure DDC");
        warned("LcrRules", "example.net,call,*any", "*any,call,*any", "also applies to trunk groups");
    }

    void faults()
    {
        QFETCH(QString, file);
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, refusal);
        QFETCH(QString, warning);
        Importer site;
        site.alter(file, from.toUtf8(), to.toUtf8());
        const QString error = site.import();
        QVERIFY2(error.isEmpty() == refusal.isEmpty(), qPrintable(error));
        VERIFY_CONTAINS(error + site.warnings(), refusal + warning);
    }

    void listsAreNotTakenForTheSeparator()
    {
        Importer site;
        site.site.write("tariff/LcrRules.csv", "*out,example.net,call,*any,*any,*any,buy,*qos_threshold,"
                                               "20;;;;2m;;;;;;;;;,2026-01-01T00:00:00Z,10\n");
        QCOMPARE(site.import(), "");
        QCOMPARE(site.reply["rules"].toInt(), 1);
    }

    void cgratesTutorial()
    {
        const QString folder = sharedPath("data/cgrates-0.9.1rc7");
        if (!QFileInfo::exists(folder))
            QSKIP("needs the real-world samples in ../shared");
        Importer site(folder);
        QCOMPARE(site.import(), "");
        const QStringList lines = QString(site.site.read(folder + "/expected.tsv")).split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 13);
        // The steps follow one another, so a supplier keeps its figures until a step gives new ones.
        QMap<QString, QString> figures;
        const QRegularExpression supplier(R"((suppl\d)[^;=]*?((?: ?[A-Z]{3}=[\d.]+)+))");
        for (const QString &line : lines.mid(1)) {
            const QStringList cells = line.split('\t');
            for (const QRegularExpressionMatch &match : supplier.globalMatch(cells[7]))
                figures[match.captured(1)] = match.captured(1) + ' ' + match.captured(2);
            site.measure(figures.values().join(';'));
            site.put(tables::trunkGroup(),
                     QString("id=2 tier=X tenant=cgrates.org account=%1 subject=%1").arg(cells[2]));
            const RuledSite::Answer answer = site.call("2", '+' + cells[3] + "000", "2014-08-04T13:00:00Z");
            const Record rule = site.data.find(tables::rule(), Record({{"id", answer.rule}})).value_or(Record());
            const QStringList seen{cells[0], rule.has("destination") ? rule.text("destination") : "*any",
                                   rule.text("rating-category"), rule.text("strategy"), answer.priced.join(' ')};
            QCOMPARE(seen.join('|'), (QStringList{cells[0], cells[4], cells[5], cells[6], cells[8]}.join('|')));
        }
    }
};

SLCR_TEST(TestTariffImport)
#include "test_tariff_import.moc"
