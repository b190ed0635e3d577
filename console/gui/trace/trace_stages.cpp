#include "console/gui/trace/trace_stages.h"

#include "console/gui/widgets/wording.h"

#include <QJsonArray>

namespace slcr {

QList<TraceStage> TraceStage::plainStages(const QJsonObject &trace)
{
    const auto text = [&](const char *key) { return trace[key].toString(); };
    const QString searched = trace.contains("lrn") ? text("lrn") : text("called");
    const QString match = text("country") == u"default" ? tr("Default") : '+' + text("country");
    const QString filtered =
        tr("Kept: %1, dropped: %2").arg(trace["carriers"].toArray().size()).arg(trace["skipped"].toArray().size());
    const bool usesDecks =
        std::ranges::any_of(trace["steps"].toArray(), [](const QJsonValue &step) { return step["name"] == "decks"; });
    const QString code =
        trace.contains("code") ? match + ' ' + (text("code") == u"default" ? tr("Default") : text("code")) : QString();
    const QString source = usesDecks ? tr("Carriers' decks") : code;
    const bool isFiltered = !source.isEmpty() || trace["result"] == "blocked";
    // An SS7 reply is an operation, with no status.
    const QString status = trace.contains("status") ? QString("%1 ").arg(trace["status"].toInt()) : QString();
    return {
        {"trunk-group", tr("Trunk group"), text("trunk-group")},
        {"number", tr("Numbers"), searched},
        {"jurisdiction", tr("Jurisdiction"), Wording::term(text("jurisdiction"))},
        {"tier", tr("Tier"), trace.contains("rule") ? tr("%1, rule %2").arg(text("tier"), text("rule")) : text("tier")},
        {"code", usesDecks ? tr("Rates") : tr("Matching code"), source},
        {"filter", tr("Filters"), isFiltered ? filtered : QString()},
        {"result", tr("Reply"), status + text("reason")}};
}

/// Empty unless the step is what its stage came to.
QString TraceStage::summaryOf(const QJsonObject &step)
{
    const QString first = step["facts"][0].toString();
    const QHash<QString, QString> summaries{{"destination", first},
                                            {"carrier-selected", first},
                                            {"route-guide", first},
                                            {"script-runs", first},
                                            {"script-inactive", first},
                                            {"route", tr("Route %1").arg(first)},
                                            {"route-tier", tr("Route %1").arg(first)},
                                            {"subscriber", tr("Subscriber %1").arg(first)},
                                            {"ported", tr("LRN %1").arg(step["facts"][1].toString())},
                                            {"not-ported", tr("Not ported")},
                                            {"dip-failed", tr("No answer")}};
    return summaries.value(step["name"].toString());
}

void TraceStage::noteLeftOutCarriers(const QJsonObject &trace, QList<TraceStage> &stages)
{
    const auto last = std::ranges::find_if(stages.rbegin(), stages.rend(),
                                           [](const TraceStage &stage) { return stage.name == u"script"; });
    for (const QJsonValue skip : trace["skipped"].toArray()) {
        if (last != stages.rend() && skip["reason"] == "script")
            last->leftOutByScripts << skip["carrier"].toString();
    }
}

QList<TraceStage> TraceStage::stagesAsTaken(const QJsonObject &trace, QList<TraceStage> known)
{
    known << QList<TraceStage>{{"dial-plan", tr("Dial plan"), {}},
                               {"carrier", tr("Carrier selection"), {}},
                               {"portability", tr("Portability"), {}},
                               {"script", tr("Script"), {}},
                               {"policy", tr("Policies and route"), {}}};
    QList<TraceStage> stages;
    for (const auto &value : trace["steps"].toArray()) {
        const QJsonObject step = value.toObject();
        const QString name = step["stage"].toString();
        if (stages.isEmpty() || stages.last().name != name) {
            const auto found = std::ranges::find(known, name, &TraceStage::name);
            stages << (found == known.end() ? TraceStage{name, name, {}} : *found);
            // The plain summaries tell how the call ended, which is not true of an earlier pass.
            for (TraceStage &earlier : stages) {
                if (&earlier != &stages.last() && earlier.name == name && !stages.last().summary.isEmpty())
                    earlier.summary.clear();
            }
        }
        stages.last().steps << step;
        if (const QString summary = summaryOf(step); !summary.isEmpty())
            stages.last().summary = summary;
        if (isScriptFailure(step))
            stages.last().tone = Tone::Bad;
    }
    noteLeftOutCarriers(trace, stages);
    if (trace["result"] != "routed") {
        for (qsizetype at = std::max<qsizetype>(stages.size() - 2, 0); at < stages.size(); ++at)
            stages[at].tone = Tone::Bad;
    }
    return stages;
}

QList<TraceStage> TraceStage::of(const QJsonObject &trace)
{
    static const QHash<QString, QString> failingStages{{"unknown-trunk-group", "trunk-group"},
                                                       {"source-refused", "trunk-group"},
                                                       {"incomplete-number", "number"},
                                                       {"no-emergency-carrier", "number"},
                                                       {"undefined-tier", "tier"},
                                                       {"no-route", "code"},
                                                       {"blocked", "filter"},
                                                       {"all-filtered", "filter"}};
    QList<TraceStage> stages = plainStages(trace);
    for (const auto &step : trace["steps"].toArray()) {
        const auto stage = std::ranges::find(stages, step[u"stage"].toString(), &TraceStage::name);
        if (stage == stages.end())
            return stagesAsTaken(trace, plainStages(trace));
        stage->steps << step.toObject();
    }
    const QString failing = failingStages.value(trace["result"].toString());
    for (TraceStage &stage : stages) {
        if (stage.name == failing || (stage.name == u"result" && trace["result"] != "routed"))
            stage.tone = Tone::Bad;
        else if (stage.summary.isEmpty())
            stage.tone = Tone::Muted;
    }
    return stages;
}

bool TraceStage::isScriptFailure(const QJsonObject &step)
{
    return step["name"] == "script-failed" || step["name"] == "script-failed-rejects";
}

QString TraceStage::findingsOf(const QJsonObject &trace)
{
    QStringList findings;
    for (const auto &[key, text] : {std::pair("call-type", tr("Call type %1")),
                                    {"destination", tr("Destination %1")},
                                    {"route", tr("Route %1")},
                                    {"cic", tr("Carrier code %1")},
                                    {"subscriber", tr("Subscriber %1")}}) {
        if (trace.contains(key))
            findings << text.arg(trace[key].toString());
    }
    if (trace["npdi"].toBool())
        findings << tr("Dipped (npdi)");
    return findings.join("  ·  ");
}

} // namespace slcr
