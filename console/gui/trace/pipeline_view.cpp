#include "console/gui/trace/pipeline_view.h"

#include "common/values/call_terms.h"
#include "console/gui/widgets/parts.h"
#include "console/gui/widgets/wording.h"

#include <QJsonArray>
#include <QPainter>

namespace slcr {

namespace {

/// A stage's mark, and the line on to the next.
class StageMark : public QWidget
{
public:
    StageMark(Tone tone, bool isLast) : m_tone(tone), m_isLast(isLast) { setFixedWidth(side); }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(Theme::colour(m_tone == Tone::Good ? m_tone : Tone::Border), 2));
        if (!m_isLast)
            painter.drawLine(side / 2, side, side / 2, height());
        painter.setPen(QPen(Theme::colour(m_tone), 1.5));
        painter.setBrush(Theme::wash(m_tone));
        painter.drawEllipse(QRectF(1, 1, side - 2, side - 2));
        if (m_tone != Tone::Muted)
            Theme::icon(m_tone == Tone::Good ? "apply" : "clear", m_tone).paint(&painter, 5, 5, side - 10, side - 10);
    }

private:
    static constexpr int side = 24;
    Tone m_tone;
    bool m_isLast;
};

/// Empty unless the step drops a carrier.
QString skipReasonOf(const QJsonObject &step)
{
    const QString name = step["name"].toString();
    if (name == u"not-in-rule")
        return "rule";
    // The step called rule says which one applies.
    return name != u"rule" && std::ranges::count(skipReasonNames, name.toStdString()) > 0 ? name : QString();
}

QLayout *stepLine(const QJsonObject &step)
{
    auto *sentence = (new Label(Wording::traceSentence(step)))->wrapping();
    const QString skipReason = skipReasonOf(step);
    if (skipReason.isEmpty())
        return row({sentence});
    auto *reason = (new Label("✕ " + Wording::term(skipReason), Tone::Bad))->strong();
    reason->setMinimumWidth(reason->fontMetrics().averageCharWidth() * 25);
    return row({reason, Growing{sentence}});
}

} // namespace

PipelineView::PipelineView()
{
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

QList<PipelineView::Stage> PipelineView::stagesOf(const QJsonObject &trace)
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

QWidget *PipelineView::stageRow(const Stage &stage, const QJsonObject &trace, Tone tone, bool isLast)
{
    QBoxLayout *details = column({});
    details->setSpacing(3);
    details->setContentsMargins(0, 3, 0, 22);
    for (const auto &step : trace["steps"].toArray()) {
        if (step[u"stage"] == stage.name)
            details->addLayout(stepLine(step.toObject()));
    }
    if (details->count() == 0)
        details->addWidget(
            new Label(tone == Tone::Muted ? tr("Not reached") : tr("No carrier is dropped"), Tone::Muted));
    const qsizetype returned =
        isLast ? trace[trace.contains("contacts") ? "contacts" : "carriers"].toArray().size() : 0;
    for (qsizetype i = 0; i < returned; ++i) {
        auto *carrier =
            (new Label(QString("%1. %2").arg(i + 1).arg(trace["carriers"][i].toString()), Tone::Good))->strong();
        auto *cost = new Label(Wording::money(trace["costs"][i]), Tone::Muted);
        cost->setObjectName(QString("cost-%1").arg(i));
        auto *contact = (new Label(trace["contacts"][i].toString()))->wrapping();
        useFixedFont(contact);
        for (Label *label : {carrier, cost})
            label->setMinimumWidth(label->fontMetrics().averageCharWidth() * 11);
        details->addLayout(row({carrier, cost, Growing{contact}}));
    }
    details->addStretch();

    auto *summary = (new Label(stage.summary, tone == Tone::Bad ? tone : Tone::Accent))->strong()->wrapping();
    summary->setObjectName("summary-" + stage.name);
    QBoxLayout *heading =
        column({(new Label(stage.title, tone == Tone::Muted ? tone : Tone::Text))->strong(), summary, Stretch()});
    heading->setSpacing(1);
    heading->setContentsMargins(0, 3, 0, 22);
    QWidget *headingPanel = panelOf(heading);
    headingPanel->setFixedWidth(summary->fontMetrics().averageCharWidth() * 27);
    return panelOf(row({new StageMark(tone, isLast), headingPanel, Growing{details}}));
}

void PipelineView::showTrace(const QJsonObject &trace, const QString &message)
{
    QBoxLayout *stack = column({});
    stack->setSpacing(0);
    stack->setContentsMargins(4, 10, 4, 0);
    if (trace.isEmpty()) {
        auto *label = (new Label(message, Tone::Muted))->wrapping();
        label->setAlignment(Qt::AlignCenter);
        stack->addWidget(label);
    } else {
        static const QHash<QString, QString> failingStages{{"unknown-trunk-group", "trunk-group"},
                                                           {"source-refused", "trunk-group"},
                                                           {"incomplete-number", "number"},
                                                           {"no-emergency-carrier", "number"},
                                                           {"undefined-tier", "tier"},
                                                           {"no-route", "code"},
                                                           {"blocked", "filter"},
                                                           {"all-filtered", "filter"}};
        const QString failing = failingStages.value(trace["result"].toString());
        for (const Stage &stage : stagesOf(trace)) {
            const bool isLast = stage.name == u"result";
            const bool fails = stage.name == failing || (isLast && trace["result"] != "routed");
            const Tone passing = stage.summary.isEmpty() ? Tone::Muted : Tone::Good;
            stack->addWidget(stageRow(stage, trace, fails ? Tone::Bad : passing, isLast));
        }
        stack->addStretch(1);
    }
    QWidget *panel = panelOf(stack);
    panel->setObjectName("plain");
    setWidget(panel);
}

} // namespace slcr
