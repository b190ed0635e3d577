#include "common/schema/choices.h"
#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/schema/rule_parameters.h"
#include "common/schema/time_text.h"
#include "common/values/route_list.h"
#include "engine/data/tables/compile.h"

namespace slcr {

namespace {

[[noreturn]] void refuseParameters(const QString &why)
{
    throw Refusal("parameters: " + why, "parameters");
}

CarrierId carrierInRule(Dataset &data, const QString &name)
{
    if (!isCarrierName(name.toStdString()))
        refuseParameters(inQuotes(name) + " is no carrier id");
    return data.carrierId(name.toStdString());
}

void readMetrics(const QStringList &words, Rule &rule)
{
    const QStringList names = choicesOf<Metric>();
    for (const QString &word : words.isEmpty() ? names : words) {
        const QString name = word.toLower().remove('*');
        if (const std::optional<Metric> metric = findChoice<Metric>(name))
            rule.metrics.push_back(*metric);
        else if (name != u"ddc") // CGRateS's count of destinations is one that every carrier lacks here.
            refuseParameters(QString("%1 is no metric; expected %2").arg(inQuotes(word), names.join(", ")));
    }
}

double boundOf(const QString &text, std::size_t metric)
{
    constexpr double wholeInPercent = 100;
    const bool isTime =
        metric == indexOf(Metric::Pdd) || metric == indexOf(Metric::Acd) || metric == indexOf(Metric::Tcd);
    const bool isPercent = metric == indexOf(Metric::Asr);
    const std::optional<double> bound = parseSeconds(text);
    if (bound && (isTime || text.back().isDigit()) && (!isPercent || *bound <= wholeInPercent))
        return *bound;
    QString expected = isPercent ? "a number from 0 to 100" : "a number such as 0.05";
    if (isTime)
        expected = "seconds, or a time such as 90s or 2m";
    refuseParameters(
        QString("%1 is no bound for %2; expected %3")
            .arg(inQuotes(text), metric < metricNames.size() ? toQString(metricNames[metric]) : "ddc", expected));
}

/// Ten bounds leave out PDD's, and fourteen end with DDC's.
void readBounds(const QString &text, Rule &rule)
{
    // Among semicolons a comma is a decimal comma, which must not move the bounds that follow it.
    const QStringList fields = text.split(text.contains(';') ? ';' : ',');
    if (fields.size() != 10 && fields.size() != 12 && fields.size() != 14)
        refuseParameters(
            QString("expected 12 bounds and found %1. They may be empty, and are the least and the most of "
                    "ASR, PDD, ACD, TCD, ACC and TCC, such as \"20;;;;2m;;;;;;;\"; or give 10, without PDD")
                .arg(text.isEmpty() ? 0 : fields.size()));
    for (qsizetype i = 0; i < fields.size(); ++i) {
        const auto metric = static_cast<std::size_t>(i / 2 + (fields.size() == 10 && i >= 2 ? 1 : 0));
        const QString field = fields[i].trimmed();
        if (field.isEmpty() || field == u"-1")
            continue;
        const double bound = boundOf(field, metric);
        if (metric == metricNames.size())
            continue;
        Rule::Bounds &bounds = rule.bounds[metric];
        (i % 2 == 0 ? bounds.lowest : bounds.highest) = bound;
        if (bounds.lowest > bounds.highest)
            refuseParameters(QString("the least %1 is above the most").arg(toQString(metricNames[metric])));
    }
}

void readShares(Dataset &data, const QStringList &words, Rule &rule)
{
    constexpr uint highestRatio = 1'000'000;
    rule.defaultRatio = words.isEmpty() ? 1 : 0;
    QStringList named;
    for (const QString &word : words) {
        const QString name = nameInShare(word);
        if (named.contains(name))
            refuseParameters(inQuotes(name) + " has two shares");
        named << name;
        bool isNumber = false;
        const uint ratio = word.section(':', 1).toUInt(&isNumber);
        if (!isNumber || ratio > highestRatio)
            refuseParameters(
                QString("%1 is no share; expected a carrier or *default, and a ratio up to %2, such as A:3")
                    .arg(inQuotes(word), QString::number(highestRatio)));
        if (name.compare(u"*default", Qt::CaseInsensitive) == 0)
            rule.defaultRatio = ratio;
        else
            rule.shares.push_back({carrierInRule(data, name), ratio});
    }
    rule.loadShare = std::make_shared<LoadShare>();
}

void readParameters(Dataset &data, const QString &text, Rule &rule)
{
    const QStringList words = parameterWords(text);
    switch (rule.strategy) {
    case Strategy::Static:
        if (words.isEmpty())
            refuseParameters("*static needs its carriers, such as A,B");
        for (const QString &word : words)
            rule.carriers.push_back(carrierInRule(data, word));
        break;
    case Strategy::LowestCost:
    case Strategy::HighestCost:
        if (!words.isEmpty())
            refuseParameters("a cost strategy takes none");
        break;
    case Strategy::QosThreshold:
        readBounds(text, rule);
        break;
    case Strategy::Qos:
        readMetrics(words, rule);
        break;
    case Strategy::LoadDistribution:
        readShares(data, words, rule);
        break;
    }
}

} // namespace

RuleKeys<std::string> ruleKeysOf(const Record &record)
{
    const auto key = [&](FieldKey field) {
        return record.text(field).compare(u"*any", Qt::CaseInsensitive) == 0 ? std::string() : record.bytes(field);
    };
    return {key("direction"), key("tenant"), key("category"), key("account"), key("subject")};
}

void compileRule(Dataset &data, const std::string &id, const Record *record)
{
    if (!record) {
        data.snapshot().rules.put(id, nullptr);
        return;
    }
    auto rule = std::make_shared<Rule>();
    rule->name = id;
    rule->keys = ruleKeysOf(*record);
    rule->destination = record->bytes("destination");
    rule->ratingCategory = record->bytes("rating-category");
    if (record->has("activation-time"))
        rule->activation = parseTime(record->text("activation-time"), {});
    rule->weight = record->value("weight").toDouble();
    rule->strategy = choiceOf<Strategy>(tables::rule(), *record, "strategy");
    readParameters(data, record->text("parameters"), *rule);
    data.snapshot().rules.put(id, rule);
}

} // namespace slcr
