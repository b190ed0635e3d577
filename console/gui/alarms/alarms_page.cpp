#include "console/gui/alarms/alarms_page.h"

#include "console/gui/alarms/alarm_columns.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

AlarmsPage::AlarmsPage(Workspace &workspace)
    : Page(workspace, "alarms", tr("Alarms")),
      m_chart(new TimeChart(TimeChart::Style::Bars,
                            {{Wording::term("info"), Tone::Accent},
                             {Wording::term("warning"), Tone::Warning},
                             {Wording::term("error"), Tone::Bad}},
                            tr("Alarm reports every 10 s"))),
      m_model(new RowsModel(alarmColumns(true))),
      m_table(new TablePane("alarm-list", m_model, tr("No alarm matches. Widen the filters above to see more.")))
{
    m_state->addItems({tr("Open and cleared"), tr("Open"), tr("Not acknowledged")});
    m_severity->addItems({tr("Every severity"), tr("Warnings and errors"), tr("Only errors")});
    m_state->setAccessibleName(tr("State"));
    m_severity->setAccessibleName(tr("Severity"));
    m_search->setPlaceholderText(tr("Search the alarms"));
    m_search->setClearButtonEnabled(true);

    const auto isOpen = [this] { return m_table->currentRow().value("state") == "open"; };
    QAction *acknowledge = makeAction(
        "acknowledge", tr("Acknowledge"), Qt::CTRL | Qt::Key_K, Role::Operator,
        [this] { handle("acknowledge", tr("The alarm is acknowledged.")); },
        [=, this] { return isOpen() && !m_table->currentRow().contains("acknowledged-by"); });
    QAction *clear = makeAction(
        "clear", tr("Clear"), Qt::CTRL | Qt::Key_L, Role::Operator,
        [this] { handle("clear", tr("The alarm is cleared.")); }, isOpen);
    makeAction("find", tr("Search"), QKeySequence::Find, Role::Anyone, [this] { m_search->setFocus(); });
    setContent(column({Growing{splitter(
        "alarms", Qt::Vertical,
        {{card({}, m_chart), 25},
         {card({}, column({row({m_state, m_severity, Growing{m_search}, acknowledge, clear}), Growing{m_table}})), 54},
         {detailsCard(), 21}})}}));
    setFocusProxy(m_table);

    const auto relist = [this] { showList(m_table->currentRow().value("id").toInteger()); };
    connect(&workspace.alarms, &AlarmFeed::changed, this, [=, this] {
        relist();
        showChart();
    });
    connect(m_state, &QComboBox::currentIndexChanged, this, relist);
    connect(m_severity, &QComboBox::currentIndexChanged, this, relist);
    connect(m_search, &QLineEdit::textChanged, this, relist);
    connect(m_table, &TablePane::selectionChanged, this, &AlarmsPage::showDetails);
    auto *clock = new QTimer(this);
    connect(clock, &QTimer::timeout, this, &AlarmsPage::showChart);
    clock->start(std::chrono::seconds(AlarmFeed::secondsPerBucket / 2));
    showDetails();
}

QWidget *AlarmsPage::detailsCard()
{
    const auto part = [](const QString &heading, Label *text) {
        return column({(new Label(heading, Tone::Muted))->strong(), text, Stretch()});
    };
    QBoxLayout *parts = row({Growing{column({m_title, m_detail, m_story, Stretch()}), 4},
                             Growing{part(tr("Cause"), m_cause), 3}, Growing{part(tr("Remedy"), m_remedy), 3}});
    parts->setSpacing(20);
    return card({}, parts);
}

void AlarmsPage::showEvent(QShowEvent *event)
{
    Page::showEvent(event);
    showChart();
}

void AlarmsPage::showAlarm(qint64 id)
{
    m_state->setCurrentIndex(0);
    m_severity->setCurrentIndex(0);
    m_search->clear();
    showList(id);
}

void AlarmsPage::showList(qint64 selectedId)
{
    m_model->setRows(workspace.alarms.alarms([&](const QJsonObject &alarm) {
        const bool stateFits =
            m_state->currentIndex() == 0 ||
            (alarm["state"] == "open" && (m_state->currentIndex() == 1 || !alarm.contains("acknowledged-by")));
        const auto hasText = [&] {
            return QString(alarm["code"].toString() + ' ' + Wording::alarmText(alarm, &AlarmType::title) + ' ' +
                           alarm["detail"].toString())
                .contains(m_search->text(), Qt::CaseInsensitive);
        };
        return stateFits && static_cast<int>(AlarmFeed::severityIndex(alarm)) >= m_severity->currentIndex() &&
               (m_search->text().isEmpty() || hasText());
    }));
    // New alarms push the others down, and the selection stays with its alarm.
    const QList<QJsonObject> &rows = m_model->rows();
    const auto selected =
        std::ranges::find_if(rows, [&](const QJsonObject &alarm) { return alarm["id"].toInteger() == selectedId; });
    if (selected == rows.end())
        m_table->view().clearSelection();
    else if (m_table->currentRow() != *selected)
        m_table->view().selectRow(static_cast<int>(selected - rows.begin()));
}

void AlarmsPage::showChart()
{
    if (!isVisible())
        return;
    QList<double> times;
    QList<QList<double>> counts(3);
    for (const auto &[second, reports] : workspace.alarms.reports()) {
        times << static_cast<double>(second);
        for (qsizetype severity = 0; severity < counts.size(); ++severity)
            counts[severity] << reports[static_cast<std::size_t>(severity)];
    }
    const auto end = static_cast<double>(QDateTime::currentSecsSinceEpoch() + AlarmFeed::secondsPerBucket);
    const double start = std::clamp(times.value(0, end) - AlarmFeed::secondsPerBucket, end - 1800, end - 120);
    m_chart->setData(times, counts, start, end, AlarmFeed::secondsPerBucket);
}

void AlarmsPage::showDetails()
{
    const QJsonObject alarm = m_table->currentRow();
    const auto textOf = [&](const char *AlarmType::*part) {
        return alarm.isEmpty() ? QString() : Wording::alarmText(alarm, part);
    };
    m_title->say(alarm.isEmpty() ? tr("Select an alarm to read its cause and remedy.") : textOf(&AlarmType::title),
                 alarm.isEmpty() ? Tone::Muted : severityTone(alarm));
    m_detail->setText(alarm["detail"].toString().left(400));
    m_cause->setText(textOf(&AlarmType::cause));
    m_remedy->setText(textOf(&AlarmType::remedy));
    QStringList story;
    if (!alarm.isEmpty())
        story << tr("Raised %1. Reports: %2.")
                     .arg(Wording::time(alarm["raised"]), Wording::count(alarm["reports"].toInteger()));
    if (alarm.contains("acknowledged-by"))
        story << tr("Acknowledged by %1.").arg(alarm["acknowledged-by"].toString());
    m_story->setText(story.join(' '));
    updateActions();
}

void AlarmsPage::handle(const char *verb, const QString &done)
{
    order(CommandLine{verb, "alarm", {}}.set("id", m_table->currentRow().value("id").toInteger()), done);
}

} // namespace slcr
