#include "console/gui/rate_import/review_step.h"

#include "console/gui/widgets/wording.h"

namespace slcr {

namespace {

struct ChangeKind {
    const char *key;
    const char *title;
    const char *icon;
    Tone tone;
};

constexpr std::array<ChangeKind, 4> changeKinds{{
    {"rises", QT_TRANSLATE_NOOP("ReviewStep", "Rises"), "up", Tone::Warning},
    {"falls", QT_TRANSLATE_NOOP("ReviewStep", "Falls"), "down", Tone::Good},
    {"appears", QT_TRANSLATE_NOOP("ReviewStep", "Appears"), "add", Tone::Accent},
    {"vanishes", QT_TRANSLATE_NOOP("ReviewStep", "Vanishes"), "clear", Tone::Bad},
}};

const ChangeKind &kindOf(const QJsonObject &change)
{
    const auto *found =
        std::ranges::find_if(changeKinds, [&](const ChangeKind &kind) { return change["change"] == kind.key; });
    return found == changeKinds.end() ? changeKinds.front() : *found;
}

QString relativeChange(const QJsonValue & /*value*/, const QJsonObject &change)
{
    const double before = change["before"].toDouble();
    return before > 0 && change["after"].isDouble() ? Wording::signedPercent(change["after"].toDouble() / before - 1)
                                                    : QString();
}

} // namespace

ReviewStep::ReviewStep(const std::function<void()> &onPeriodChosen)
    : m_rowCounts(new FigureRow("rows", {tr("Read"), tr("Kept"), tr("Refused")})),
      m_changes(new RowsModel(changeColumns())),
      m_changeTable(new TablePane("price-changes", m_changes, {})),
      m_refused(new RowsModel({{"line", tr("Line"), 6}, {"reason", tr("Why it is left out"), 0}}))
{
    QStringList titles;
    m_kind->setObjectName("change-kind");
    m_kind->addItem(tr("Every kind of change"), "");
    for (const ChangeKind &kind : changeKinds) {
        titles << tr(kind.title);
        m_kind->addItem(Theme::icon(kind.icon, kind.tone), titles.last(), kind.key);
    }
    m_changeCounts = new FigureRow("changes", titles << tr("Unchanged"));
    m_period->setCurrentIndex(m_period->findData("-24h"));
    m_cost->setObjectName("cost");
    m_warnings->setObjectName("warnings");
    m_effect->shifts().setEmptyText(tr("No call was replayed."));
    m_effect->examples().setEmptyText(tr("No call changes its first carrier."));

    const auto addTab = [this](const QString &title, QBoxLayout *content) {
        content->setContentsMargins(0, 8, 0, 0);
        m_tabs->addTab(panelOf(content), title);
    };
    addTab(tr("Price changes"), column({row({m_kind, m_shown, Stretch()}), Growing{m_changeTable}}));
    addTab(tr("Refused rows"), column({new TablePane("refused", m_refused, tr("No row is refused."))}));
    addTab(tr("Effect on recorded calls"), column({m_effect}));
    setLayout(column({row({Growing{card(tr("Rows of the file"), m_rowCounts), 3},
                           Growing{card(tr("Prices, by prefix"), m_changeCounts), 5}}),
                      card({}, row({Growing{m_cost}, m_period})), m_warnings, Growing{card({}, m_tabs)}}));
    setFocusProxy(m_changeTable);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &ReviewStep::showChanges);
    connect(m_period, &QComboBox::activated, this, onPeriodChosen);
}

QList<Column> ReviewStep::changeColumns()
{
    const auto tone = [](const QJsonObject &change) { return kindOf(change).tone; };
    return {{"change", tr("Change"), 12,
             [](const QJsonValue &, const QJsonObject &change) { return tr(kindOf(change).title); }, false, tone,
             [](const QJsonObject &change) { return Theme::icon(kindOf(change).icon, kindOf(change).tone); }},
            {"prefix", tr("Prefix"), 12},
            {"name", tr("Name"), 0},
            Column::time("effective", tr("Effective")),
            Column::money("before", tr("Before")),
            Column::money("after", tr("After")),
            {"share", tr("Difference"), 9, relativeChange, true, tone}};
}

Pairs ReviewStep::dryRunArguments() const
{
    Pairs pairs{{"dry-run", "y"}, {"examples", QString::number(examplesOfEachChange)}};
    if (m_hasCdrs)
        pairs.append({"replay", m_period->currentData().toString()});
    return pairs;
}

void ReviewStep::setHasCdrs(bool hasCdrs)
{
    m_hasCdrs = hasCdrs;
    m_period->setVisible(hasCdrs);
    m_tabs->setTabVisible(m_tabs->count() - 1, hasCdrs);
}

void ReviewStep::showReport(const QJsonObject &report)
{
    constexpr qsizetype mostWarnings = 5;
    m_report = report;
    m_rowCounts->setCount(0, report["read"]);
    m_rowCounts->setCount(1, report["kept"]);
    m_rowCounts->setCount(2, report["refused"], Tone::Bad);
    qsizetype figure = 0;
    for (const ChangeKind &kind : changeKinds)
        m_changeCounts->setCount(figure++, report[kind.key], kind.tone);
    m_changeCounts->setCount(figure, report["unchanged"]);
    const QStringList warnings = report["warnings"].toVariant().toStringList();
    m_warnings->say(warnings.join(warnings.size() > mostWarnings ? "; " : "\n"), Tone::Warning);
    m_refused->setRows(report["rows"].toArray());
    showChanges();
    showEffect();
}

void ReviewStep::showChanges()
{
    const QString wanted = m_kind->currentData().toString();
    QList<QJsonObject> changes;
    for (const auto &change : m_report.value("changes").toArray()) {
        if (wanted.isEmpty() || change[u"change"] == wanted)
            changes << change.toObject();
    }
    qint64 total = 0;
    for (const ChangeKind &kind : changeKinds)
        total += wanted.isEmpty() || wanted == kind.key ? m_report.value(kind.key).toInteger() : 0;
    m_shown->setText(total > changes.size()
                         ? tr("The largest %1 of %2").arg(Wording::count(changes.size()), Wording::count(total))
                         : QString());
    m_changeTable->setEmptyText(m_report.isEmpty() ? tr("The dry run has not finished.")
                                                   : tr("No price changes in this way."));
    m_changes->setRows(changes);
}

void ReviewStep::showEffect()
{
    const QJsonObject effect = m_report.value("effect").toObject();
    m_effect->showReport(effect);
    const qint64 costed = effect["costed-calls"].toInteger();
    const qint64 lost = effect["lost-route"].toInteger();
    const auto mean = [&](const char *key) {
        return Wording::money(effect[key].toDouble() / static_cast<double>(costed));
    };
    QString text = tr("No recorded call of this period has a cost both before and after.");
    if (!m_hasCdrs)
        text = tr("The engine keeps no CDRs, so the effect on calls is not known.");
    else if (effect.isEmpty())
        text = tr("The effect on recorded calls appears here.");
    else if (costed > 0 && mean("cost-before") == mean("cost-after"))
        text = tr("The mean cost per minute stays at %1. Calls compared: %2.")
                   .arg(mean("cost-after"), Wording::count(costed));
    else if (costed > 0)
        text = tr("The mean cost per minute goes from %1 to %2. Calls compared: %3.")
                   .arg(mean("cost-before"), mean("cost-after"), Wording::count(costed));
    if (lost > 0)
        m_cost->say(text + ' ' + tr("Calls that lose their route: %1.").arg(Wording::count(lost)), Tone::Bad);
    else
        m_cost->say(text, costed > 0 ? Tone::Text : Tone::Muted);
}

} // namespace slcr
