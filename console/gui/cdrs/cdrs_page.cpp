#include "console/gui/cdrs/cdrs_page.h"

#include "common/schema/qt_strings.h"
#include "common/schema/time_text.h"
#include "console/gui/widgets/csv_download.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

CdrsPage::CdrsPage(Workspace &workspace)
    : Page(workspace, "cdrs", tr("CDRs")),
      m_filter(new FilterBar(link, [this] { search(); })),
      m_histogram(new TimeChart(TimeChart::Style::Bars, {{tr("Routed"), Tone::Accent}, {tr("Not routed"), Tone::Bad}},
                                tr("Calls over time. Drag across to pick a range"))),
      m_found(new PagedModel(link, Channel::Search, cdrColumns())),
      m_live(new RowsModel(cdrColumns())),
      m_table(new TablePane("cdr-list", m_found, tr("No call matches. Widen the period, or clear the filter.")))
{
    m_live->setParent(this);
    m_status->setObjectName("status");
    m_ss7Messages->setObjectName("ss7-messages");
    m_ss7Messages->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_ss7Messages->hide();
    m_warnings->setObjectName("warnings");
    m_warnings->hide();
    m_progress->setTextVisible(false);
    m_progress->setMaximumWidth(160);
    QLayout *toolbar = makeToolbar();
    QAction *trace = makeAction(
        "trace", tr("Open in Trace"), Qt::CTRL | Qt::Key_T, Role::Viewer,
        [this] { Q_EMIT this->workspace.traceWanted(m_table->currentRow()); },
        [this] { return !m_table->currentRow().isEmpty(); });
    QAction *cancel = makeAction("clear", tr("Cancel"), {}, Role::Viewer, [this] { link.cancel(Channel::Search); });
    m_searching = panelOf(row({m_progress, cancel}));
    QWidget *records =
        card({}, column({Growing{m_table}, m_ss7Messages, row({m_status, m_searching, Stretch(), trace})}));
    setContent(column({toolbar, m_filter->errorLabel(), m_warnings,
                       Growing{splitter("cdrs", Qt::Vertical, {{card({}, m_histogram), 24}, {records, 76}})}}));
    setFocusProxy(m_filter);

    m_histogram->onRangePicked([this](double from, double to) { pickRange(from, to); });
    connect(m_table, &TablePane::activated, &workspace, &Workspace::traceWanted);
    connect(m_table, &TablePane::selectionChanged, this, &CdrsPage::updateActions);
    connect(m_table, &TablePane::selectionChanged, this, &CdrsPage::showSs7Messages);
    connect(m_found, &PagedModel::progressed, this, [this] {
        noteWhetherRowsHaveNodes();
        // After the rows, so that one cancel is enough and they come first.
        if (!m_found->isLoading() && std::exchange(m_isCountDue, false) && m_found->error().isEmpty())
            countOverTime();
        showStatus();
    });
    connect(&m_recount, &QTimer::timeout, this, [this] {
        if (isVisible() && !link.client(Channel::Search).isBusy())
            countOverTime();
    });
    connect(
        &link, &EngineLink::eventArrived, this, [this](const QString &name, const QJsonObject &event, Channel channel) {
            if (name == u"progress" && channel == Channel::Search)
                m_progress->setValue(qRound(100 * event["done"].toDouble() / std::max(event["total"].toDouble(), 1.0)));
            if (name == u"cdrs" && channel == Channel::Control)
                takeLiveRow(event);
        });
    showStatus();
}

QList<Column> CdrsPage::cdrColumns()
{
    Column result{"result", tr("Result"), 15};
    // An SS7 message that was answered without routing has no result, so its operation stands in.
    result.text = [](const QJsonValue &name, const QJsonObject &cdr) {
        return name.toString().isEmpty() ? cdr["received"].toString().section(' ', 0, 0)
                                         : Wording::term(name.toString());
    };
    result.tone = [](const QJsonObject &cdr) {
        if (cdr["result"].toString().isEmpty())
            return Tone::Muted;
        return cdr["result"] == "routed" ? Tone::Good : Tone::Bad;
    };
    return {Column::time("time", tr("Time (UTC)"), true),
            result,
            {"trunk-group", tr("Trunk group"), 8},
            {"calling", tr("Calling"), 12},
            {"called", tr("Called"), 15},
            {"lrn", tr("LRN"), 10},
            Column::term("jurisdiction", tr("Jurisdiction"), 10),
            {"tier", tr("Tier"), 5},
            {"node", tr("Node"), 8},
            {"carriers", tr("Carriers"), 0},
            {"skipped", tr("Skipped"), 0, {}, false, [](const QJsonObject &) { return Tone::Muted; }}};
}

QLayout *CdrsPage::makeToolbar()
{
    m_period->setObjectName("period");
    m_period->addItem(tr("Last 15 minutes"), "-15m");
    m_period->addItem(tr("Last hour"), "-1h");
    m_period->addItem(tr("Last 24 hours"), "-24h");
    m_period->addItem(tr("Last 7 days"), "-7d");
    m_period->addItem(tr("Any time"), "");
    m_period->setCurrentIndex(m_period->count() - 1);
    connect(m_period, &QComboBox::activated, this, [this] {
        CommandLine untimed{{}, {}, m_filter->terms().value_or(Pairs())};
        if (untimed.pairs.removeIf([](const auto &term) { return term.first == u"from" || term.first == u"to"; }) > 0)
            m_filter->setText(untimed.toString().trimmed());
        search();
    });
    const auto exportAll = [this] {
        chooseCsvFile(this, "cdrs.csv", [this](const QString &path) {
            new CsvDownload(this, workspace, Channel::Search, m_found->query(), path);
        });
    };
    m_follow = makeAction("live", tr("Follow live"), Qt::CTRL | Qt::Key_L, Role::Viewer, [this] { search(); });
    m_follow->setCheckable(true);
    makeAction("find", tr("Filter"), QKeySequence::Find, Role::Anyone, [this] { m_filter->setFocus(); });
    return row({Growing{m_filter}, m_period,
                makeAction("reload", tr("Search"), QKeySequence::Refresh, Role::Viewer, [this] { search(); }), m_follow,
                makeAction("export", tr("Export…"), Qt::CTRL | Qt::Key_E, Role::Viewer, exportAll,
                           [this] { return m_found->total() > 0 && !m_follow->isChecked(); })});
}

void CdrsPage::refresh()
{
    // Changes to the routing data do not change the records, so a search that is there stays.
    m_found->query().verb.isEmpty() ? search() : m_found->refresh();
}

void CdrsPage::showFilter(const QString &filter)
{
    m_follow->setChecked(false);
    m_filter->setText(filter);
    search();
}

Pairs CdrsPage::fixedTerms() const
{
    CommandLine terms{{}, {}, m_filter->terms().value_or(Pairs())};
    if (!terms.has("from") && !terms.has("to") && !m_period->currentData().toString().isEmpty())
        terms.set("from", m_period->currentData().toString());
    if (!terms.has("to"))
        terms.set("to", "now");
    const Timestamp now = link.engineTime();
    for (auto &[key, value] : terms.pairs) {
        if (key == u"from" || key == u"to")
            value = toQString(isoTime(parseTime(value, now)));
    }
    return terms.pairs;
}

void CdrsPage::search()
{
    if (!m_filter->terms() || !link.isConnected())
        return;
    link.cancel(Channel::Search);
    follow(m_follow->isChecked());
    m_progress->setValue(0);
    m_found->setQuery({"show", "cdrs", fixedTerms()});
    m_isCountDue = true;
    showStatus();
}

void CdrsPage::countOverTime()
{
    constexpr int buckets = 90;
    const CommandLine count{"count", "cdrs", m_follow->isChecked() ? fixedTerms() : m_found->query().pairs};
    link.ask(Channel::Search, CommandLine(count).set("buckets", buckets), this, [this](const QJsonObject &reply) {
        if (isOk(reply))
            m_warnings->say(reply["warnings"].toVariant().toStringList().join('\n'), Tone::Warning);
        QList<double> times;
        QList<QList<double>> counts(2);
        for (const auto &bucket : reply["rows"].toArray()) {
            times << static_cast<double>(dateTimeOf(bucket[u"time"]).toMSecsSinceEpoch()) / 1000;
            counts[0] << bucket[u"routed"].toDouble();
            counts[1] << bucket[u"failed"].toDouble();
        }
        const double step = reply["step"].toDouble();
        const auto now = static_cast<double>(QDateTime::currentSecsSinceEpoch());
        m_histogram->setData(times, counts, times.value(0, now - 60), times.isEmpty() ? now : times.last() + step,
                             step);
    });
}

void CdrsPage::follow(bool isOn)
{
    m_justArrived.clear();
    m_dropped = 0;
    m_live->setRows(QList<QJsonObject>());
    m_table->setModel(isOn ? static_cast<JsonModel *>(m_live) : m_found);
    showSs7Messages();
    m_table->setEmptyText(isOn ? tr("Waiting for calls that match the filter.")
                               : tr("No call matches. Widen the period, or clear the filter."));
    isOn ? link.watch({"watch", "cdrs", m_filter->terms().value_or(Pairs())}) : link.unwatch("cdrs");
    isOn ? m_recount.start(std::chrono::seconds(5)) : m_recount.stop();
}

void CdrsPage::takeLiveRow(const QJsonObject &cdr)
{
    m_dropped += cdr["dropped"].toInteger();
    m_justArrived.prepend(cdr);
    if (m_justArrived.size() > maxLiveRows)
        m_justArrived.removeLast();
    if (m_justArrived.size() > 1)
        return;
    QTimer::singleShot(AlarmFeed::tick, this, [this] {
        m_live->prepend(std::exchange(m_justArrived, {}), maxLiveRows);
        showStatus();
    });
}

void CdrsPage::pickRange(double from, double to)
{
    const auto iso = [](double second) {
        return QDateTime::fromSecsSinceEpoch(static_cast<qint64>(second), Qt::UTC).toString(Qt::ISODate);
    };
    showFilter(CommandLine{{}, {}, m_filter->terms().value_or(Pairs())}
                   .set("from", iso(from))
                   .set("to", iso(to + 1))
                   .toString()
                   .trimmed());
}

void CdrsPage::showSs7Messages()
{
    const QJsonObject cdr = m_table->currentRow();
    m_ss7Messages->setText(
        tr("SS7 received: %1\nSS7 response: %2").arg(cdr["received"].toString(), cdr["response"].toString()));
    m_ss7Messages->setVisible(cdr["protocol"] == "ss7");
}

void CdrsPage::noteWhetherRowsHaveNodes()
{
    const QJsonObject top =
        m_follow->isChecked() ? QJsonObject() : m_found->rowAt(std::max(m_table->view().rowAt(0), 0));
    // Between the fleet's CDRs and one engine's, the counts and their warnings change too.
    if (!top.isEmpty() && std::exchange(m_rowsHaveNodes, top.contains("node")) != top.contains("node"))
        m_isCountDue = true;
}

void CdrsPage::showStatus()
{
    m_table->setHiddenColumns(m_rowsHaveNodes && !m_follow->isChecked() ? QStringList() : QStringList("node"));
    const bool isSearching = m_found->isLoading() && m_found->total() == 0;
    m_searching->setVisible(isSearching);
    if (!m_follow->isChecked())
        m_status->setText(isSearching ? tr("Searching…") : tr("Calls found: %1").arg(Wording::count(m_found->total())));
    else if (m_dropped > 0)
        m_status->setText(tr("Following live. Calls that came too fast to show: %1").arg(Wording::count(m_dropped)));
    else
        m_status->setText(tr("Following live. Calls shown: %1").arg(Wording::count(m_live->rowCount())));
    updateActions();
}

} // namespace slcr
