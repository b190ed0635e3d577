#include "engine/signalling/core/decision_json.h"

#include "common/records/trace_text.h"
#include "common/schema/qt_strings.h"

#include <QJsonArray>

namespace slcr {

QJsonObject decisionJson(const Snapshot &data, const Decision &decision, const Trace &trace)
{
    QJsonArray carriers;
    QJsonArray costs;
    for (const ChosenCarrier &chosen : decision.carriers) {
        carriers << toQString(chosen.carrier->name);
        costs << (chosen.cost() == noCost ? QJsonValue() : chosen.cost().toDouble());
    }
    QJsonArray skipped;
    for (const SkippedCarrier &gone : decision.skipped)
        skipped << QJsonObject{{"carrier", toQString(gone.carrier->name)}, {"reason", toQString(nameOf(gone.reason))}};
    QJsonArray steps;
    for (const TraceStep &step : trace.steps) {
        const TraceWording &wording = wordingOf(step.event);
        steps << QJsonObject{{"stage", wording.stage},
                             {"name", wording.name},
                             {"facts", QJsonArray::fromStringList(toQStringList(step.facts))},
                             {"text", sentenceOf(step)}};
    }
    QJsonObject json{{"result", toQString(nameOf(decision.outcome))},
                     {"revision", static_cast<qint64>(data.revision)},
                     {"carriers", carriers},
                     {"costs", costs},
                     {"skipped", skipped},
                     {"steps", steps}};
    const auto addIfKnown = [&](const char *key, std::string_view text) {
        if (!text.empty())
            json[key] = toQString(text);
    };
    addIfKnown("trunk-group", decision.trunkGroup);
    addIfKnown("customer", decision.customer ? decision.customer->name : "");
    addIfKnown("calling", decision.calling.view());
    addIfKnown("called", decision.calledDigits());
    addIfKnown("lrn", decision.portability.lrn.view());
    addIfKnown("jurisdiction", decision.jurisdiction ? nameOf(*decision.jurisdiction) : "");
    addIfKnown("tier", decision.search.tier);
    addIfKnown("inherited-tier", decision.search.inheritedTier);
    addIfKnown("call-type", decision.dialPlan.callType ? nameOf(*decision.dialPlan.callType) : "");
    addIfKnown("destination", decision.dialPlan.destination);
    addIfKnown("route", decision.dialPlan.route);
    addIfKnown("cic", decision.dialPlan.carrierCode);
    addIfKnown("subscriber", decision.dialPlan.subscriber);
    if (decision.cause != Cause::None)
        json["cause"] = static_cast<int>(decision.cause);
    if (decision.portability.isDipped)
        json["npdi"] = true;
    addIfKnown("rule", decision.selection.rule);
    if (decision.selection.sellPrice != noCost)
        json["sell-price"] = decision.selection.sellPrice.toDouble();
    addIfKnown("country", decision.search.country ? decision.search.country->toString() : "");
    addIfKnown("code", decision.search.code ? decision.search.code->toString() : "");
    return json;
}

QJsonObject messageJson(Timestamp time, const std::string &from, const std::string &to, std::string_view text)
{
    return {{"time", toQString(isoTime(time))},
            {"from", toQString(from)},
            {"to", toQString(to)},
            {"text", toQString(text)}};
}

} // namespace slcr
