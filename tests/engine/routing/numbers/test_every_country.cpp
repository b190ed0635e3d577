#include "common/records/cdr_filter.h"
#include "engine/data/journal/transaction.h"
#include "engine/data/tables/ported_rows.h"
#include "engine/management/cdr_selection.h"
#include "tests/engine/routing/numbers/country_site.h"
#include "tests/support/example_numbers.h"

#include <QRandomGenerator>

using namespace slcr;
using namespace slcr::test;

/// libphonenumber's examples, which it writes by its own rules, against slcr's reading of them.
class TestEveryCountry : public QObject
{
    Q_OBJECT

    /// Empty for the examples that are tested.
    static QString reasonToLeaveOut(const ExampleNumber &example)
    {
        static const QMap<QString, QString> reasons{
            {"TA fixed",
             "its four digits are shorter than Saint Helena's, whose code it shares; they pass for a short code"},
            {"WS toll-free", "its six digits pass for a short code"},
        };
        return reasons.value(example.region + ' ' + example.type);
    }

    static Site &routingEverything(Site &site, const QString &countryCode)
    {
        return inCountry(site, countryCode)
            .define("<carrier id='N'><host>n.example</host><numberFormat>national</numberFormat></carrier>")
            .addTiers(tierXml("T", "default", "default", "A,N"));
    }

    /// What differs from the example's E.164 number when it is written as `text`; empty if nothing does.
    static QString faultsOf(SipBench &bench, const ExampleNumber &example, const QString &text)
    {
        const QString whole = example.e164.mid(1);
        QStringList faults;
        const auto expect = [&](const char *role, const QString &got, const QString &wanted) {
            if (got != wanted)
                faults << QString("%1 %2 as %3: %4, not %5\n").arg(example.region, text, role, got, wanted);
        };
        for (const QByteArray trunkGroup : {"1#", "2#"}) {
            const SipReply reply = bench.ask(SipRequest(trunkGroup + text.toUtf8()).from(text.toUtf8()));
            expect(trunkGroup == "1#" ? "called" : "called by dial plan", contactsIn(reply).section(',', 0, 0),
                   "A " + whole);
            expect("calling", bench.takeCdrs().last().at(6), whole);
        }
        const Record ported = respeltPortedRecord(bench.data, Record({{"number", text}, {"lrn", text}}));
        expect("ported", ported.text("number"), example.e164);
        expect("lrn", ported.text("lrn"), example.e164);
        return faults.join("");
    }

    QList<ExampleNumber> m_examples;

private Q_SLOTS:
    void initTestCase()
    {
        m_examples = exampleNumbers();
        if (m_examples.isEmpty())
            QSKIP("python3-phonenumbers is not installed");
        QVERIFY(m_examples.size() > 600);
        m_examples.removeIf([](const ExampleNumber &example) { return !reasonToLeaveOut(example).isEmpty(); });
    }

    void everyExampleIsReadAsDialledAtHomeAbroadAndInFull()
    {
        QSet<QString> codes;
        for (const ExampleNumber &example : std::as_const(m_examples))
            codes << example.countryCode;
        QString faults;
        for (const QString &code : std::as_const(codes)) {
            Site site;
            SipBench bench(routingEverything(site, code));
            for (const ExampleNumber &example : std::as_const(m_examples)) {
                if (example.abroadCode == code)
                    faults += faultsOf(bench, example, example.fromAbroad);
                if (example.countryCode != code)
                    continue;
                faults += faultsOf(bench, example, example.atHome) + faultsOf(bench, example, example.e164);
                // Where an Argentine mobile's 15 goes depends on the length of its area code, which slcr does not know.
                const QString national =
                    contactsIn(bench.ask(SipRequest("1#" + example.e164.toUtf8()))).section(' ', -1);
                if (national != example.atHome && example.region + example.type != "ARmobile")
                    faults += QString("%1 %2 is sent as %3\n").arg(example.region, example.atHome, national);
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults));
    }

    void howeverANumberIsWrittenItsRouteJurisdictionBlockAndSearchAgree()
    {
        QRandomGenerator random(20'261'220);
        const auto any = [&](const auto &items) { return items[random.bounded(static_cast<int>(items.size()))]; };
        for (int round = 0; round < 60; ++round) {
            const ExampleNumber home = any(m_examples);
            const ExampleNumber caller = random.bounded(2) ? home : any(m_examples);
            const ExampleNumber called = random.bounded(2) ? home : any(m_examples);
            const QString exitCode = toQString(NumberingPlan(home.countryCode.toStdString()).exitCode());
            const auto anyForm = [&](const ExampleNumber &number) {
                const QString national = number.e164.mid(1 + number.countryCode.size());
                QStringList forms{number.e164, exitCode + number.e164.mid(1), '+' + number.countryCode + '-' + national,
                                  number.atHome + ";phone-context=+" + number.countryCode};
                if (number.countryCode == home.countryCode)
                    forms << number.atHome << number.atHome.left(2) + '.' + number.atHome.mid(2);
                return any(forms).toUtf8();
            };
            const bool isBlocked = random.bounded(3) == 0;
            Site site;
            routingEverything(site, home.countryCode)
                .configure("<area><intlTier>Unknown</intlTier></area>")
                .addTiers(tierXml("T", called.countryCode, called.e164.mid(1 + called.countryCode.size(), 3), "B"))
                .define(QString("<prefixList id='barred'><prefixes>%1</prefixes></prefixList>")
                            .arg(isBlocked ? caller.e164.mid(1) : "999"))
                .define(
                    "<trunkGroup id='8'><tier>T</tier><script>bar</script></trunkGroup>"
                    "<trunkGroup id='9'><tier>T</tier><script>bar</script><dialPlanId>main</dialPlanId></trunkGroup>");
            SipBench bench(site);
            Transaction edits(bench.data);
            edits.put(
                tables::script(),
                Record({{"id", "bar"},
                        {"source",
                         "function query(call) if slcr.listed('barred', call.calling) then call:reject() end end"}}));
            bench.data = edits.data();
            for (int call = 0; call < 10; ++call) {
                const QByteArray target = (call % 2 ? "8#" : "9#") + anyForm(called);
                const QByteArray from = anyForm(caller);
                const QByteArray story = "site " + home.countryCode.toUtf8() + ": " + from + " to " + target;
                const SipReply reply = bench.ask(SipRequest(target).from(from));
                QVERIFY2(contactsIn(reply) == (isBlocked ? "403" : "B " + called.e164.mid(1)),
                         story + '\n' + reply.bytes);
                const std::string line = bench.takeCdrLines().last().toStdString();
                const Cdr cdr = Cdr::parse(line).value_or(Cdr());
                const char *jurisdiction = caller.countryCode == home.countryCode ? "inter-area" : "unknown";
                QVERIFY2(isBlocked || cdr.jurisdiction == jurisdiction, story + '\n' + line.c_str());
                const auto typed = [&](const ExampleNumber &number) {
                    const QString form = anyForm(number);
                    return form.contains(';') ? number.e164 : form;
                };
                const QList<std::pair<QString, QString>> terms{{"called", typed(called)}, {"calling", typed(caller)}};
                QVERIFY2(CdrFilter(terms, bench.now, cdrNumberingOf(bench.data.snapshot())).matches(cdr),
                         story + " by " + terms[0].second.toUtf8() + " and " + terms[1].second.toUtf8());
            }
        }
    }
};

SLCR_TEST(TestEveryCountry)
#include "test_every_country.moc"
