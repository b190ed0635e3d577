#include "common/protocol/command.h"
#include "common/protocol/completion.h"
#include "common/protocol/csv_export.h"
#include "console/cli/arguments.h"
#include "tests/support/test_main.h"

#include <QRandomGenerator>

using namespace slcr;

class TestGrammar : public QObject
{
    Q_OBJECT

    static QString parsed(const QString &text)
    {
        try {
            const CommandLine line = CommandLine::parse(text);
            QString parts = line.name();
            for (const auto &[key, value] : line.pairs)
                parts += '|' + key + ':' + value;
            return parts;
        } catch (const UsageError &error) {
            return '!' + error.message();
        }
    }

private Q_SLOTS:
    void lines_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *text, const char *expected) { QTest::newRow(text) << text << expected; };
        row("reload", "reload");
        row("undo revision=3", "undo|revision:3");
        row("  ADD Trunk-Group ID=5 Intra_Area_Tier=Gld\r\n", "add trunk-group|id:5|intra-area-tier:Gld");
        row("add x id=1;a=b;", "add x|id:1|a:b");
        row("add x id=1; name=Two words ; a = b;", "add x|id:1|name:Two words|a:b");
        row("add x name=Two words a=b; c=d", "add x|name:Two words|a:b|c:d");
        row("add x skips=A, B ,C host=h", "add x|skips:A, B ,C|host:h");
        // NOLINTNEXTLINE(modernize-raw-string-literal): moc cannot read a raw string with these quotes.
        row("add x a=\"say \\\"hi\\\"; \\\\ \\d\" b='c=\\n'", "add x|a:say \"hi\"; \\ \\d|b:c=\\n");
        row("add x name=O'Neill", "add x|name:O'Neill");
        row("change x skips= host=h a=", "change x|skips:|host:h|a:");
        row("add x name=Two words", "!expected key=value at column 16; put a value with spaces in quotes");
        row("add x y", "!expected key=value at column 7; put a value with spaces in quotes");
        row("add x a=\"open", "!the quote at column 9 is not closed");
        row("add x a=1 A=2", "!a is given twice");
        row("a=1", "!expected a command, as in: show carrier id=ANT");
    }
    void lines()
    {
        QFETCH(QString, text);
        QTEST(parsed(text), "expected");
    }

    void anyValueSurvivesARoundTrip()
    {
        const QString alphabet = "ab =;\"'\\\n\r\t,#né";
        QRandomGenerator random(5);
        for (int round = 0; round < 20'000; ++round) {
            CommandLine line{"add", "x", {}};
            for (const char *key : {"a", "b"}) {
                QString value(random.bounded(6), u' ');
                std::ranges::generate(value, [&] { return alphabet[random.bounded(alphabet.size())]; });
                line.set(key, value);
            }
            QCOMPARE(CommandLine::parse(line.toString()).pairs, line.pairs);
        }
    }

    void wordsFromAShell()
    {
        QCOMPARE(parsed(joinArguments({"add", "x", "name=A; host=evil", "skips=A B", "host=", "tier=T"})),
                 "add x|name:A; host=evil|skips:A B|host:|tier:T");
        QCOMPARE(parsed(joinArguments({"add", "x", "source=a=1; b=2"})), "add x|source:a=1; b=2");
        QCOMPARE(parsed(joinArguments({"add x id=1; name=Two words;"})), "add x|id:1|name:Two words");
        QCOMPARE(parsed(joinArguments({"add", "x", "id=1;", "name=Two", "words;", "a=1;b=2"})),
                 "add x|id:1|name:Two words|a:1|b:2");
        QCOMPARE(parsed(joinArguments({"add", "x", "name=\"A B\"", "password=end;"})), "add x|name:A B|password:end;");
    }

    void completion()
    {
        const auto complete = [](const char *line) {
            return completeCommand(line, [](const QString &table,
                                            const QString &) { return QStringList{table.toUpper(), "OTHER"}; })
                .join(' ');
        };
        QCOMPARE(complete("sh"), "show shutdown");
        QCOMPARE(complete("help add t"), "tier trunk-group");
        QCOMPARE(complete("add customer id=X re"), "redirect-code= response-type= revision=");
        QCOMPARE(complete("add customer response-type=s"), "response-type=Sonus");
        QCOMPARE(complete("change trunk-group skips=A,C"), "skips=A,CARRIER");
        QCOMPARE(complete("delete tier id="), "id=OTHER id=TIER");
        QCOMPARE(complete("undo "), "revision=");
        QCOMPARE(complete("show scripts "), "limit= offset=");
        QCOMPARE(complete("show routes tier=A c"), "country=");
        QCOMPARE(complete("show tiers inh"), "inherit-tier=");
    }

    void exportsStayText()
    {
        QCOMPARE(csvLine({"=1+1", "+13035550100", "@x", "-5", "-x", "a,\"b\"", "plain"}),
                 "'=1+1,'+13035550100,'@x,-5,'-x,\"a,\"\"b\"\"\",plain\r\n");
        QCOMPARE(cellText("a\x1b[2J\nb"), "a [2J b");
    }
};

SLCR_TEST(TestGrammar)
#include "test_grammar.moc"
