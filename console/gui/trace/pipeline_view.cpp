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
    return name != u"rule" && enumNamed<SkipReason>(name.toStdString()) ? name : QString();
}

QLayout *stepLine(const QString &text, const QString &skipReason)
{
    auto *sentence = (new Label(text))->wrapping();
    if (skipReason.isEmpty())
        return row({sentence});
    auto *reason = (new Label("✕ " + Wording::term(skipReason), Tone::Bad))->strong();
    reason->setMinimumWidth(reason->fontMetrics().averageCharWidth() * 25);
    return row({reason, Growing{sentence}});
}

} // namespace

PipelineView::PipelineView(Width width) : m_width(width)
{
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

QWidget *PipelineView::stageRow(const TraceStage &stage, const QJsonObject &trace) const
{
    const Tone tone = stage.tone;
    const bool isLast = stage.name == u"result";
    QBoxLayout *details = column({});
    details->setSpacing(3);
    details->setContentsMargins(0, 3, 0, 22);
    for (const QJsonObject &step : stage.steps)
        details->addLayout(stepLine(Wording::traceSentence(step), skipReasonOf(step)));
    for (const QString &carrier : stage.leftOutByScripts)
        details->addLayout(stepLine(tr("%1 is left out").arg(carrier), "script"));
    if (isLast && trace.contains("cause")) {
        auto *cause = (new Label(Wording::cause(trace["cause"].toInt()), Tone::Bad))->strong()->wrapping();
        cause->setObjectName("cause");
        details->addWidget(cause);
    }
    if (const QString findings = isLast ? TraceStage::findingsOf(trace) : QString(); !findings.isEmpty())
        details->addWidget((new Label(findings, Tone::Muted))->wrapping());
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
    for (const QJsonValue header : isLast ? trace["headers"].toArray() : QJsonArray()) {
        auto *line = (new Label(header.toString()))->wrapping();
        line->setObjectName("header");
        useFixedFont(line);
        details->addWidget(line);
    }
    details->addStretch();

    auto *summary = (new Label(stage.summary, tone == Tone::Bad ? tone : Tone::Accent))->strong()->wrapping();
    summary->setObjectName("summary-" + stage.name);
    Label *title = (new Label(stage.title, tone == Tone::Muted ? tone : Tone::Text))->strong();
    if (m_width == Width::Narrow) {
        details->insertLayout(0, row({title, Growing{summary}}));
        details->setContentsMargins(0, 3, 0, 10);
        return panelOf(row({new StageMark(tone, isLast), Growing{details}}));
    }
    QBoxLayout *heading = column({title, summary, Stretch()});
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
        for (const TraceStage &stage : TraceStage::of(trace))
            stack->addWidget(stageRow(stage, trace));
        stack->addStretch(1);
    }
    QWidget *panel = panelOf(stack);
    panel->setObjectName("plain");
    setWidget(panel);
}

} // namespace slcr
