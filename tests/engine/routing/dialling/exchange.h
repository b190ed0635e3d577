#pragma once

#include "common/schema/qt_strings.h"
#include "common/schema/tables.h"
#include "engine/data/journal/transaction.h"
#include "engine/routing/route.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

#include <QRegularExpression>

namespace slcr::test {

/// A switch's routing tables, with commands and calls given as text. Copies are cheap and independent.
class Exchange
{
public:
    explicit Exchange(const Site &site = Site()) : m_data(site.load()) {}

    /// `add` and `change` commands, one to a line or between semicolons.
    Exchange &run(const QString &commands)
    {
        static const QRegularExpression separator("[;\n]");
        Transaction edits(m_data);
        for (const QString &command : commands.split(separator)) {
            if (const QStringList words = command.split(' ', Qt::SkipEmptyParts); !words.isEmpty())
                apply(edits, words);
        }
        m_data = edits.data();
        return *this;
    }

    /// For each name, a carrier, a route to it and a route guide to that: an answer then says which was taken.
    Exchange &addExits(const QString &names)
    {
        for (const QString &name : names.split(' '))
            run(QString("add carrier id=%1 host=exit.example; add route id=%1 carriers=%1;"
                        "add route-guide id=%1 policy-type=route policy-id=%1")
                    .arg(name));
        return *this;
    }

    struct Answer {
        QString where; ///< "A,B", "subscriber bob", or an outcome and its cause: "released 1".
        bool wasDippedHere = false;
        QString whole; ///< With whichever of "dipped", "rn=", "hidden" and "cic=" apply.
    };

    /// Takes the arguments of `trace call`.
    Answer call(const QString &arguments) const
    {
        std::map<QString, std::string> given;
        for (const QString &pair : arguments.split(' ', Qt::SkipEmptyParts))
            given[pair.section('=', 0, 0)] = pair.section('=', 1).toStdString();
        Query query;
        query.trunkGroup = given["trunk-group"];
        query.calling = DialledNumber::parse(given["calling"]);
        query.called = DialledNumber::parse(given["called"]);
        query.lrn = DialledNumber::parse(given["lrn"]);
        query.portabilityChecked = given["npdi"] == "Y";
        query.carrierCode = std::string_view(given["cic"]);
        query.nature = parseNature(given["noa"]);
        query.releaseCause = static_cast<Cause>(toQString(given["release-cause"]).toInt());
        return describe(route(m_data.snapshot(), query));
    }

private:
    static void apply(Transaction &edits, const QStringList &words)
    {
        const auto &all = tables::all();
        const auto table = std::ranges::find_if(all, [&](const Table *each) { return each->noun == words.value(1); });
        try {
            if (table == all.end())
                throw Refusal("no such table");
            Record record;
            QStringList unset;
            for (const QString &pair : words.mid(2)) {
                const Field &field = (*table)->field(FieldKey::fromText(pair.section('=', 0, 0).toStdString()));
                if (pair.endsWith('='))
                    unset << field.key;
                else
                    record.set(field, field.parse(pair.section('=', 1)));
            }
            if (words.first() == "add")
                edits.add(**table, record);
            else
                edits.change(**table, record, unset);
        } catch (const Refusal &refusal) {
            throw std::runtime_error((words.join(' ') + ": " + refusal.message()).toStdString());
        }
    }

    static Answer describe(const Decision &decision)
    {
        QString where = toQString(decision.carrierNames()).remove(' ');
        if (decision.outcome != Outcome::Routed)
            where = QString("%1 %2").arg(toQString(nameOf(decision.outcome))).arg(static_cast<int>(decision.cause));
        else if (!decision.dialPlan.subscriber.empty())
            where = "subscriber " + toQString(decision.dialPlan.subscriber) +
                    (decision.carriers[0].carrier == &Carrier::askingSwitch() ? "" : " at " + where);
        QStringList whole{where};
        if (decision.portability.wasDippedHere)
            whole << "dipped";
        if (decision.outcome == Outcome::Routed) {
            if (!decision.portability.lrn.empty())
                whole << "rn=" + toQString(decision.portability.lrn.view().substr(1));
            if (decision.portability.hidesDip)
                whole << "hidden";
            if (!decision.dialPlan.carrierCode.empty())
                whole << "cic=" + toQString(decision.dialPlan.carrierCode);
        }
        return {where, decision.portability.wasDippedHere, whole.join(' ')};
    }

    Dataset m_data;
};

/// A row of a test whose body is checkScenario().
inline void scenario(const QString &name, const QString &changes, const QString &call, const QString &answer)
{
    QTest::newRow(qPrintable(name)) << changes << call << answer;
}

inline void addScenarioColumns()
{
    for (const char *column : {"changes", "call", "answer"})
        QTest::addColumn<QString>(column);
}

inline void checkScenario(Exchange exchange)
{
    QFETCH(QString, changes);
    QFETCH(QString, call);
    QFETCH(QString, answer);
    try {
        QCOMPARE(exchange.run(changes).call(call).whole, answer);
    } catch (const std::runtime_error &error) {
        QFAIL(error.what());
    }
}

} // namespace slcr::test
