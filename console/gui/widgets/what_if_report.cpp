#include "console/gui/widgets/what_if_report.h"

#include "console/gui/widgets/wording.h"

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

WhatIfReport::WhatIfReport()
    : m_figures(new FigureRow("what-if", {tr("Calls replayed"), tr("Change first carrier"), tr("Lose their route"),
                                          tr("Gain a route"), tr("Cost per minute")})),
      m_shiftModel(new RowsModel({{"carrier", tr("First carrier"), 0},
                                  Column::count("before", tr("Before"), 7),
                                  Column::count("after", tr("After"), 7),
                                  {"shift", tr("Shift"), 7, signedCount, true}})),
      m_exampleModel(new RowsModel(
          {{"trunk-group", tr("Trunk group"), 8},
           {"called", tr("Called"), 14},
           {"before", tr("Before"), 0, carriersOrNoRoute},
           {"after", tr("After"), 0, carriersOrNoRoute, false,
            [](const QJsonObject &call) { return call["after"].toArray().isEmpty() ? Tone::Bad : Tone::Text; }}})),
      m_shifts(new TablePane("shifts", m_shiftModel, tr("Run the preview to see how traffic would move."))),
      m_examples(new TablePane("examples", m_exampleModel, tr("Examples of calls that would change appear here.")))
{
    QBoxLayout *tables = row({Growing{m_shifts, 35}, Growing{m_examples, 65}});
    tables->setSpacing(32);
    setLayout(column({m_figures, Growing{tables}}));
    layout()->setSpacing(12);
}

QComboBox *WhatIfReport::makePeriodChooser()
{
    auto *period = new QComboBox;
    period->setObjectName("period");
    period->addItem(tr("Calls of the last hour"), "-1h");
    period->addItem(tr("Calls of the last 24 hours"), "-24h");
    period->addItem(tr("Calls of the last 7 days"), "-7d");
    period->addItem(tr("Every recorded call"), "1970-01-02T00:00:00Z");
    return period;
}

void WhatIfReport::showReport(const QJsonObject &report)
{
    m_figures->setCount(0, report["calls"]);
    m_figures->setCount(1, report["changed-first-carrier"]);
    m_figures->setCount(2, report["lost-route"], Tone::Bad);
    m_figures->setCount(3, report["gained-route"]);
    const double change = report["cost-change"].toDouble();
    const double before = report["cost-before"].toDouble();
    const Tone saving = change < 0 ? Tone::Good : Tone::Text;
    m_figures->setText(4, before > 0 ? Wording::signedPercent(change / before) : "–",
                       change > 0 ? Tone::Warning : saving);
    QList<QJsonObject> shifts = objectsOf(report["rows"]);
    std::ranges::stable_sort(shifts, std::greater<>(),
                             [](const QJsonObject &shift) { return qAbs(shift["shift"].toInteger()); });
    m_shiftModel->setRows(shifts);
    m_exampleModel->setRows(report["examples"].toArray());
}

} // namespace slcr
