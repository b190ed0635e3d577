#pragma once

#include "common/schema/qt_strings.h"
#include "common/schema/time_text.h"
#include "engine/data/journal/transaction.h"
#include "engine/routing/route.h"
#include "tests/support/site.h"

namespace slcr::test {

/// A Site's data, with edits, live figures and calls all given as text.
class RuledSite
{
public:
    RuledSite() { data.bulkFiles().setDirectory(site.path("bulk")); }

    /// `pairs` is such as "id=R strategy=*qos". Returns the refusal, if there is one.
    QString put(const Table &table, const QString &pairs)
    {
        return edit([&](Transaction &edits) {
            Record record;
            for (const QString &pair : pairs.split(' ', Qt::SkipEmptyParts)) {
                const Field &field = table.field(FieldKey::fromText(pair.section('=', 0, 0).toStdString()));
                record.set(field, field.parse(pair.section('=', 1)));
            }
            edits.put(table, record);
        });
    }

    QString edit(const std::function<void(Transaction &)> &make)
    {
        try {
            Transaction edits(data);
            make(edits);
            data = edits.data();
            return {};
        } catch (const Refusal &refusal) {
            return refusal.message();
        }
    }

    /// `figures` is such as "A asr=50 acd=120; B asr=20", and holds for every destination.
    void measure(const QString &figures, std::uint32_t testCalls = 0)
    {
        auto live = std::make_shared<LiveQuality>();
        live->testCalls = testCalls;
        for (const QString &carrier : figures.split(';', Qt::SkipEmptyParts)) {
            QStringList words = carrier.split(' ', Qt::SkipEmptyParts);
            Measures &measures = live->measures.edit(Prefix()).edit(data.carrierId(words.takeFirst().toStdString()));
            for (const QString &word : words) {
                const qsizetype metric = toQStringList(metricNames).indexOf(word.section('=', 0, 0).toLower());
                measures.at(static_cast<std::size_t>(metric)) = word.section('=', 1).toDouble();
            }
        }
        data.snapshot().live = live;
    }

    struct Answer {
        QStringList carriers;
        QStringList priced; ///< Such as "A=0.01".
        QString rule;
    };

    /// Counts the first carrier's turn, as giving an answer does.
    Answer call(const char *trunkGroup, const QString &called, const QString &time = "2027-01-05T12:00:00Z",
                std::uint64_t chance = 0) const
    {
        Query query;
        query.trunkGroup = trunkGroup;
        query.calling = DialledNumber::parse("2145550100");
        query.called = DialledNumber::parse(called.toStdString());
        query.time = parseTime(time, {});
        query.chance = chance;
        const Decision decision = route(data.snapshot(), query);
        Answer answer{{}, {}, toQString(decision.selection.rule)};
        for (const ChosenCarrier &chosen : decision.carriers) {
            answer.carriers << toQString(chosen.carrier->name);
            answer.priced << answer.carriers.last() + '=' + toQString(chosen.cost().toDecimal());
        }
        if (decision.selection.loadShare && !decision.carriers.empty())
            decision.selection.loadShare->count(decision.carriers[0].carrier->id, query.time);
        return answer;
    }

    Site site;
    Dataset data = site.load();
};

} // namespace slcr::test
