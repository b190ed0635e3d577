#include "tests/engine/rates/import/described_deck.h"
#include "tests/support/test_main.h"

#include <QJsonArray>
#include <QRandomGenerator>

#include <set>

namespace slcr::test {

class TestDeckReader : public QObject
{
    Q_OBJECT

    QString layoutOf(const QByteArray &text, const QString &arguments, const QString &before = {})
    {
        return readDeck(m_files.text(text), deckOptions(arguments, before)).layout;
    }
    QString problemOf(const QByteArray &text, const QString &arguments = {})
    {
        return previewDeck(m_files.text(text), deckOptions(arguments)).value("problem").toString();
    }

    SampleFiles m_files;

private Q_SLOTS:
    void messagesNameCausePlaceAndOption()
    {
        QCOMPARE(problemOf("prefix,Old,Rate,New rate\n44,x,1,2"),
                 "deck.csv:2: column 3 (\"Rate\") and column 4 (\"New rate\") could each be the rate column, and they "
                 "differ (\"1\" and \"2\"); give each column's role with columns=");
        VERIFY_CONTAINS(problemOf("44,0.1", "columns=prefx,rate"), "the nearest is prefix");
        VERIFY_CONTAINS(problemOf("NPANXX,rate\n201200,1"), "give country=1");
        const DeckReading reading =
            readDeck(m_files.text("name,prefix,rate\nUK,44,1\n\nGB,44,2\nFR,33,-1\nDE,49,1"), {});
        QCOMPARE(reading.read, 4);
        QCOMPARE(reading.refused.size(), 2U);
        VERIFY_CONTAINS(reading.refused[0].reason, "on lines 2 and 4");
        QCOMPARE(reading.refused[1].reason, "the rate \"-1\" is negative");
        QCOMPARE(reading.rates.names()[reading.rates.rows[0].name], "GB");
    }

    void layoutIsUsedOnlyWhereItFits()
    {
        const QByteArray header = "code,old rate,new rate,date\n";
        const QString layout = layoutOf(header + "201200,1,2,01/02/2025",
                                        "columns=prefix,skip,rate,effective country=1 date-order=dmy currency=EUR");
        const auto next = [&](const QByteArray &text, const QString &arguments = {}) {
            return describedDeck(m_files.text(text), arguments, layout);
        };
        QCOMPARE(next(header + "303424,1,3,03/04/2025"), "1303424=3EUR@2025-04-03");
        QCOMPARE(next(header + "1303424,1,3,03/14/2025"), "1303424=3EUR@2025-03-14");
        QCOMPARE(next(header + "44,1,3,"), "44=3EUR");
        QCOMPARE(next(header + "44,1,3,", "columns=prefix,rate currency=USD"), "44=1");
        QCOMPARE(next("code,new rate,old rate,date\n44,1,3,"), "needs columns");
        QCOMPARE(layoutOf(header + "303424,1,3,03/04/2025", {}, layout), layout);
        QCOMPARE(describedDeck(m_files.text(header + "44,1,3,"), {}, "v2" + layout.mid(2)), "needs columns");

        const QString headless = layoutOf("UK,20,0.1,0.2", "columns=name,prefix,skip,rate country=44");
        QCOMPARE(describedDeck(m_files.text("UK,7,0.3,0.4"), {}, headless), "447=0.4");
        QCOMPARE(describedDeck(m_files.text("UK,447,0.3,0.4"), {}, headless), "447=0.4");
        QCOMPARE(describedDeck(m_files.text("447,UK,0.3,0.4"), {}, headless), "needs columns");
    }

    void choosesTheSheetThatHoldsADeck()
    {
        const QByteArray codes = SampleFiles::rowsOf("Destination,Code\nUK,44");
        const QByteArray gold = SampleFiles::rowsOf("Code,Rate\n44,1.234");
        const QByteArray silver = SampleFiles::rowsOf("Code,Rate\n44,0.5");
        QCOMPARE(describedDeck(m_files.workbook({codes, gold})), "44=1.234");
        const SourceFile both = m_files.workbook({codes, gold, silver});
        QCOMPARE(describedDeck(both), "needs sheet");
        QCOMPARE(describedDeck(both, "sheet=S9"), "needs sheet");
        QCOMPARE(describedDeck(both, "sheet=2"), "44=1.234");
        QCOMPARE(describedDeck(both, {}, readDeck(both, deckOptions("sheet=s3")).layout), "44=0.5");
    }

    void heedsAWorkbooksFormatsAndEpoch()
    {
        const QByteArray rows = SampleFiles::rowsOf("Code,Rate,Effective") +
                                "<row><c><v>44</v></c><c s='2'><v>0.5</v></c><c><v>43538</v></c></row>";
        QCOMPARE(describedDeck(m_files.workbook({rows}, {}, "<workbookPr date1904='true'/>")), "44=0.5EUR@2023-03-15");
    }

    void previewShowsWhatIsSure()
    {
        const QJsonObject preview = previewDeck(
            m_files.text("Acme\nName,Code,Peak,Off-peak\n" + QByteArray("UK,44,0.2,0.1\n").repeated(60)), {});
        QCOMPARE(preview["header-line"].toInt(), 2);
        QCOMPARE(preview["headings"].toArray(), QJsonArray({"Name", "Code", "Peak", "Off-peak"}));
        QCOMPARE(preview["columns"].toArray(), QJsonArray({"name", "prefix", "skip", "skip"}));
        QCOMPARE(preview["field"].toString(), "columns");
        QCOMPARE(preview["rows"].toArray().size(), 50);
        QCOMPARE(preview["rows"][0].toObject(),
                 QJsonObject({{"line", 3}, {"cells", QJsonArray{"UK", "44", "0.2", "0.1"}}}));
        QVERIFY(!previewDeck(m_files.text("44,0.1"), {}).contains("problem"));
        const QJsonObject shown = previewDeck(m_files.workbook({SampleFiles::rowsOf("44,0.28499999999999998")}), {});
        QCOMPARE(shown["rows"][0]["cells"].toArray(), QJsonArray({"44", "0.285"}));
    }

    // The expected figures come from reading the files with Python's csv and decimal modules.
    void readsRealDecks_data()
    {
        QTest::addColumn<QString>("counts"); // Read, refused, stored and blocked.
        QTest::addColumn<QString>("sums");   // Of interstate, intrastate and unknown ticks.
        QTest::addColumn<QString>("rate");
        QTest::newRow("az-airtel-2023.xlsx")
            << "18254 0 18254 0" << "42485814790 42485814790 42485814790" << "79409=0.285@2021-12-30";
        QTest::newRow("az-decimal-comma.csv")
            << "11894 0 11894 0" << "8581432000 8581432000 8581432000" << "88299=1.9989";
        QTest::newRow("az-headerless-bom.csv")
            << "14846 19 14827 0" << "16977639000 16977639000 16977639000" << "93=0.18";
        QTest::newRow("az-semicolon-aria.csv")
            << "23611 0 23576 5674" << "15194706000 15194706000 15194706000" << "26373=blocked@2022-02-15T14:30";
        QTest::newRow("us-duplicate-header.csv") << "58020 0 58020 0" << "3229753820 2911811780 3417898680"
                                                 << "1404783=0.00058/0.0005/0.00058/0.0005@2025-03-31";
        QTest::newRow("us-inter-intra-indet.csv")
            << "59396 0 59396 0" << "2879575080 2658201000 3140426930" << "1201200=0.008889@2025-03-24";
        QTest::newRow("us-npanxx-one-rate.csv")
            << "184215 0 184215 0" << "7034116460 7034116460 7034116460" << "1989999=0.003987";
    }
    void readsRealDecks()
    {
        QFETCH(QString, rate);
        const QString name = QTest::currentDataTag();
        const SourceFile file{sharedPath("data/decks/" + name), name};
        if (!QFile::exists(file.path))
            QSKIP("needs the real-world samples in ../shared");
        const DeckReading reading = readDeck(file, deckOptions(name.contains("npanxx") ? "country=1" : ""));
        const std::vector<RateRow> &rows = reading.rates.rows;
        std::array<qint64, 4> sums{};
        for (const RateRow &row : rows) {
            for (std::size_t at = 0; at < sums.size(); ++at)
                sums[at] += row.rates[at].ticks;
        }
        QTEST(QString("%1 %2 %3 %4")
                  .arg(reading.read)
                  .arg(reading.refused.size())
                  .arg(rows.size())
                  .arg(std::ranges::count(rows, RateKind::Blocked, &RateRow::kind)),
              "counts");
        QTEST(QString("%1 %2 %3").arg(sums[2]).arg(sums[1]).arg(sums[3]), "sums");
        const auto found = std::ranges::find(rows, Prefix(rate.section('=', 0, 0).toStdString()), &RateRow::prefix);
        QVERIFY(found != rows.end());
        QCOMPARE(describedRate(reading.rates, *found), rate);
    }

    void stopsAtRealFilesThatNeedMore()
    {
        if (!QFile::exists(sharedPath("data/decks")))
            QSKIP("needs the real-world samples in ../shared");
        const auto problem = [](const QString &name) {
            return previewDeck({sharedPath("data/decks/" + name), name}, {}).value("problem").toString();
        };
        VERIFY_CONTAINS(problem("not-a-deck-no-prefixes.csv"), "no column holds dial codes");
        VERIFY_CONTAINS(problem("us-npanxx-one-rate.csv"), "US codes with no leading 1");
    }

    void anySpellingOfADeckReadsAlikeAndDamageIsAccountedFor()
    {
        QRandomGenerator random(1);
        const auto pick = [&](const QByteArrayList &choices) { return choices[random.bounded(choices.size())]; };
        for (int round = 0; round < 200; ++round) {
            const QByteArray separator = pick({",", ";", "\t", "|"});
            const QByteArray mark = pick({".", ","});
            const QByteArray quote = separator == mark ? "\"" : pick({"", "\""});
            std::array<int, 3> order{0, 1, 2};
            std::shuffle(order.begin(), order.end(), random);
            const auto line = [&](const QByteArrayList &cells) {
                return quote +
                       QByteArrayList{cells[order[0]], cells[order[1]], cells[order[2]]}.join(quote + separator +
                                                                                              quote) +
                       quote + pick({"\n", "\r\n", "\r", "\n\n"});
            };
            QByteArray text = pick({"", "Acme Ltd\n"}) + pick({"", line({"Destination", "Prefix", "Rate"})});
            QStringList expected;
            for (int row = 0, rows = random.bounded(3, 20); row < rows; ++row) {
                const QByteArray prefix = QByteArray::number(4400 + row);
                const Money rate{random.bounded(1, 9'999'999)};
                text += line({"Place", pick({"", "+", "00"}) + prefix,
                              QByteArray::fromStdString(rate.toDecimal()).replace('.', mark)});
                expected << prefix + '=' + QString::fromStdString(rate.toDecimal());
            }
            QVERIFY2(describedDeck(m_files.text(text)) == expected.join(' '), text);

            for (int damage = 0; damage < 4; ++damage)
                text.replace(random.bounded(text.size()), 1,
                             pick({"\"", "-", ",", "\n", "e", ".", "9", "/", "\xff", " "}));
            checkAccounts(m_files.text(text));
        }
    }

private:
    static void checkAccounts(const SourceFile &file)
    {
        try {
            const DeckReading reading = readDeck(file, {});
            std::set<std::pair<Prefix, Timestamp>> keys;
            for (const RateRow &row : reading.rates.rows)
                QVERIFY(keys.emplace(row.prefix, reading.rates.terms()[row.terms].from).second);
            QVERIFY(2 * std::ssize(reading.refused) <= reading.read);
        } catch (const Refusal &refusal) {
            QVERIFY2(refusal.message().startsWith("deck.csv") && !refusal.field().isEmpty(), refusal.what());
        }
    }
};

SLCR_TEST(TestDeckReader)

} // namespace slcr::test

#include "test_deck_reader.moc"
