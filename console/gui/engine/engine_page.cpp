#include "console/gui/engine/engine_page.h"

#include "common/protocol/csv_export.h"
#include "console/gui/widgets/table_pane.h"
#include "console/gui/widgets/wording.h"

#include <QAbstractItemView>
#include <QFormLayout>

namespace slcr {

EnginePage::EnginePage(Workspace &workspace)
    : Page(workspace, "engine", tr("Engine")),
      m_workers(new RowsModel({{"name", tr("Worker"), 0}, Column::count("queries", tr("Queries"), 12)})),
      m_gateways(new RowsModel(gatewayColumns())),
      m_gatewaysCard(card(tr("SS7 links"), new TablePane("gateways", m_gateways, {})))
{
    m_gatewaysCard->hide();
    auto *workers = new TablePane("workers", m_workers, tr("Not connected to an engine"));
    workers->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto *console = new CommandConsole(link);
    m_outcome->setObjectName("outcome");
    m_outcome->hide();
    QWidget *process = factsCard(tr("Process"), {{"version", tr("Version")},
                                                 {"host", tr("Host")},
                                                 {"started", tr("Running for")},
                                                 {"draining", tr("State")},
                                                 {"sip", tr("SIP")},
                                                 {"configuration", tr("Configuration")}});
    QWidget *data = factsCard(tr("Data"), {{"revision", tr("Revision")},
                                           {"unsaved-changes", tr("Unsaved changes")},
                                           {"conflicts", tr("Conflicts")},
                                           {"route-code", Wording::term("route-code")},
                                           {"trunk-group", Wording::term("trunk-group")},
                                           {"carrier", Wording::term("carrier")}});
    setContent(column({makeToolbar(), m_outcome,
                       row({Growing{process, 4}, Growing{data, 3}, Growing{card(tr("Workers"), workers), 3}}),
                       Growing{m_gatewaysCard, 2}, Growing{card(tr("Commands"), console), 3}}));
    setFocusProxy(console);
    connect(&link, &EngineLink::eventArrived, this, [this](const QString &name, const QJsonObject &, Channel channel) {
        if (name == u"stats" && channel == Channel::Control && isVisible())
            refresh();
    });
}

QList<Column> EnginePage::gatewayColumns()
{
    const auto capitals = [](const QJsonValue &name, const QJsonObject &) { return name.toString().toUpper(); };
    Column state = Column::term("state", tr("State"), 10);
    state.tone = [](const QJsonObject &gateway) {
        static const QHash<QString, Tone> tones{{"down", Tone::Bad}, {"standby", Tone::Accent}, {"active", Tone::Good}};
        return tones.value(gateway["state"].toString(), Tone::Warning);
    };
    return {{"name", tr("Gateway"), 10},
            {"peer", tr("Peer"), 18},
            {"protocol", tr("Protocol"), 8, capitals},
            {"variant", tr("Variant"), 7, capitals},
            state,
            Column::time("since", tr("Since (UTC)")),
            Column::count("received", tr("Received"), 10),
            Column::count("sent", tr("Sent"), 10),
            {"unavailable", tr("Unavailable"), 12},
            {"reason", tr("Reason"), 0}};
}

QLayout *EnginePage::makeToolbar()
{
    const auto isIdle = [this] { return !m_isWorking; };
    const auto drain = [this] {
        m_drain->toggle(); // It shows the engine's state, which has not changed yet.
        if (m_drain->isChecked())
            order({"resume", {}, {}}, tr("The engine is back in service."));
        else
            confirm(this, tr("Tell the switches to send their queries elsewhere?"), tr("Drain"),
                    [this] { order({"drain", {}, {}}, tr("The engine is draining.")); });
    };
    const auto shutDown = [this] {
        confirm(this, tr("Stop the engine? It will answer no calls until it is started again."), tr("Shut down"),
                [this] { order({"shutdown", {}, {}}, tr("The engine is stopping.")); });
    };
    QAction *reload = makeAction(
        "reload", tr("Reload the files"), Qt::CTRL | Qt::Key_R, Role::Operator,
        [this] { runFileJob("reload", tr("Reloading…"), tr("The files are reloaded.")); }, isIdle);
    QAction *save = makeAction(
        "save", tr("Save to the files"), QKeySequence::Save, Role::Operator,
        [this] { runFileJob("save", tr("Saving…"), tr("The changes are in the files.")); }, isIdle);
    m_drain = makeAction("drain", tr("Drain"), {}, Role::Operator, drain);
    m_drain->setCheckable(true);

    m_logLevel->setObjectName("log-level");
    m_logLevel->addItems(
        {tr("0: errors"), tr("1: changes"), tr("2: all commands"), tr("3: routing steps"), tr("4: messages")});
    m_logLevel->setEnabled(false);
    connect(m_drain, &QAction::enabledChanged, m_logLevel, &QWidget::setEnabled);
    connect(m_logLevel, &QComboBox::activated, this, [this](int level) {
        order(CommandLine{"change", "log", {}}.set("level", level), tr("The log level is set."));
    });
    auto *caption = new Label(tr("Log level"), Tone::Muted);
    caption->setBuddy(m_logLevel);
    return row({reload, save, m_drain, makeAction("power", tr("Shut down"), {}, Role::Admin, shutDown), Stretch(),
                caption, m_logLevel});
}

QWidget *EnginePage::factsCard(const QString &title, std::initializer_list<std::pair<const char *, QString>> facts)
{
    auto *form = new QFormLayout;
    form->setHorizontalSpacing(18);
    for (const auto &[key, caption] : facts) {
        Label *value = m_facts[key] = new Label("–");
        value->setObjectName(QString("fact-") + key);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        form->addRow(new Label(caption, Tone::Muted), value);
    }
    return card(title, form);
}

void EnginePage::refresh()
{
    link.ask(Channel::Control, {"show", "engine", {}}, this, [this](const QJsonObject &engine) {
        if (isOk(engine))
            showFacts(engine);
    });
    link.ask(Channel::Control, {"show", "gateways", {}}, this,
             [this](const QJsonObject &reply) { showGateways(reply); });
}

void EnginePage::showGateways(const QJsonObject &reply)
{
    m_gateways->setRows(reply["rows"].toArray());
    m_gatewaysCard->setVisible(m_gateways->rowCount() > 0);
}

void EnginePage::showFacts(const QJsonObject &engine)
{
    for (const auto &[key, label] : m_facts) {
        const QJsonValue value = engine.contains(key) ? engine[key] : engine["records"][key];
        label->setText(
            label->fontMetrics().elidedText(value.isDouble() ? Wording::count(value.toInteger()) : cellText(value),
                                            Qt::ElideLeft, std::max(label->width(), 100)));
    }
    const bool isDraining = engine["draining"].toBool();
    m_facts["draining"]->say(isDraining ? tr("Draining") : tr("In service"), isDraining ? Tone::Warning : Tone::Good);
    m_facts["started"]->setText(Wording::age(dateTimeOf(engine["started"]).secsTo(QDateTime::currentDateTimeUtc())));
    m_drain->setChecked(isDraining);
    if (!m_logLevel->view()->isVisible())
        m_logLevel->setCurrentIndex(engine["log-level"].toInt());
    QList<QJsonObject> workers;
    for (const QString &name : engine["workers"].toObject().keys())
        workers << QJsonObject{{"name", name}, {"queries", engine["workers"][name]}};
    m_workers->setRows(workers);
}

// On the search channel, so that counters and alarms keep coming during a long load.
void EnginePage::runFileJob(const char *verb, const QString &working, const QString &done)
{
    constexpr qsizetype mostLines = 6;
    m_isWorking = true;
    updateActions();
    m_outcome->say(working, Tone::Muted);
    link.ask(Channel::Search, {verb, {}, {}}, this, [this, done](const QJsonObject &reply) {
        m_isWorking = false;
        updateActions();
        const QStringList lines = isOk(reply) ? QStringList(done) + reply["warnings"].toVariant().toStringList()
                                              : reply["error"].toString().split('\n');
        const Tone success = lines.size() > 1 ? Tone::Warning : Tone::Good;
        m_outcome->say(lines.mid(0, mostLines).join('\n') +
                           (lines.size() > mostLines ? '\n' + tr("The log has the rest.") : ""),
                       isOk(reply) ? success : Tone::Bad);
    });
}

} // namespace slcr
