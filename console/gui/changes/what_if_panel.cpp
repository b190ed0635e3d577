#include "console/gui/changes/what_if_panel.h"

#include "console/gui/widgets/wording.h"

#include <QAction>

namespace slcr {

namespace {

QString signedCount(const QJsonValue &value, const QJsonObject & /*row*/)
{
    return (value.toInteger() > 0 ? "+" : "") + Wording::count(value.toInteger());
}

QString carriersOrNoRoute(const QJsonValue &value, const QJsonObject & /*row*/)
{
    return value.toArray().isEmpty() ? Wording::term("no-route") : value.toVariant().toStringList().join(", ");
}

} // namespace

WhatIfPanel::WhatIfPanel(Workspace &workspace, QAction *runAction)
    : m_workspace(workspace),
      m_shifts(new RowsModel({{"carrier", tr("First carrier"), 0},
                              Column::count("before", tr("Before"), 7),
                              Column::count("after", tr("After"), 7),
                              {"shift", tr("Shift"), 7, signedCount, true}})),
      m_examples(new RowsModel({{"trunk-group", tr("Trunk group"), 8},
                                {"called", tr("Called"), 14},
                                {"before", tr("Before"), 0, carriersOrNoRoute},
                                {"after", tr("After"), 0, carriersOrNoRoute, false, [](const QJsonObject &call) {
                                     return call["after"].toArray().isEmpty() ? Tone::Bad : Tone::Text;
                                 }}}))
{
    m_period->addItem(tr("Calls of the last hour"), "-1h");
    m_period->addItem(tr("Calls of the last 24 hours"), "-24h");
    m_period->addItem(tr("Calls of the last 7 days"), "-7d");
    m_period->addItem(tr("Every recorded call"), "");
    m_progress->setTextVisible(false);
    auto *cancel = new QAction(tr("Cancel"), this);
    connect(cancel, &QAction::triggered, this, [this] { m_workspace.link.cancel(EngineLink::Channel::Data); });
    m_running = panelOf(row({m_progress, cancel}));
    m_running->hide();

    QBoxLayout *figures = row({});
    const QStringList titles{tr("Calls replayed"), tr("Change first carrier"), tr("Lose their route"),
                             tr("Gain a route"), tr("Cost per minute")};
    for (std::size_t i = 0; i < m_figures.size(); ++i) {
        m_figures[i] = (new Label)->strong(1.5);
        m_figures[i]->setObjectName(QString("what-if-%1").arg(i));
        QBoxLayout *figure = column({m_figures[i], new Label(titles[static_cast<qsizetype>(i)], Tone::Muted)});
        figure->setSpacing(0);
        figures->addLayout(figure, 1);
    }
    auto *shifts = new TablePane("shifts", m_shifts, tr("Run the preview to see how traffic would move."));
    auto *examples = new TablePane("examples", m_examples, tr("Examples of calls that would change appear here."));
    connect(examples, &TablePane::activated, &workspace, &Workspace::traceWanted);
    QBoxLayout *tables = row({Growing{shifts, 35}, Growing{examples, 65}});
    tables->setSpacing(32);
    setLayout(column({row({(new Label(tr("Effect on recorded calls"), Tone::Muted))->strong(), Stretch(), m_running,
                           m_period, runAction}),
                      m_refusal, figures, Growing{tables}}));
    layout()->setSpacing(12);

    // A report describes the edits as they were.
    connect(&workspace.edits, &PendingEdits::changed, this, [this] { showReport({}); });
    connect(&workspace.link, &EngineLink::eventArrived, this,
            [this](const QString &name, const QJsonObject &event, EngineLink::Channel channel) {
                if (name == u"progress" && channel == EngineLink::Channel::Data)
                    m_progress->setValue(
                        qRound(100 * event["done"].toDouble() / std::max(event["total"].toDouble(), 1.0)));
            });
    showReport({});
}

void WhatIfPanel::run()
{
    m_progress->setValue(0);
    m_running->show();
    const CommandLine replay{"replay", "cdrs", {{"from", m_period->currentData().toString()}, {"examples", "100"}}};
    m_workspace.link.ask(EngineLink::Channel::Data, replay, this, [this](const QJsonObject &report) {
        m_running->hide();
        showReport(report);
    });
}

void WhatIfPanel::showReport(const QJsonObject &report)
{
    m_refusal->say(report["error"].toString());
    const std::array keys{"calls", "changed-first-carrier", "lost-route", "gained-route"};
    for (std::size_t i = 0; i < keys.size(); ++i)
        m_figures[i]->say(isOk(report) ? Wording::count(report[keys[i]].toInteger()) : "–",
                          i == 2 && report[keys[i]].toInteger() > 0 ? Tone::Bad : Tone::Text);
    const double change = report["cost-change"].toDouble();
    const double before = report["cost-before"].toDouble();
    const Tone saving = change < 0 ? Tone::Good : Tone::Text;
    m_figures.back()->say(before > 0 ? (change > 0 ? "+" : "") + Wording::percent(change / before) : "–",
                          change > 0 ? Tone::Warning : saving);
    QList<QJsonObject> shifts;
    for (const auto &shift : report["rows"].toArray())
        shifts << shift.toObject();
    std::ranges::stable_sort(shifts, std::greater<>(),
                             [](const QJsonObject &shift) { return qAbs(shift["shift"].toInteger()); });
    m_shifts->setRows(shifts);
    m_examples->setRows(report["examples"].toArray());
}

} // namespace slcr
