#include "console/gui/window/main_window.h"

#include "common/values/version.h"
#include "console/gui/alarms/alarms_page.h"
#include "console/gui/cdrs/cdrs_page.h"
#include "console/gui/changes/changes_page.h"
#include "console/gui/engine/engine_page.h"
#include "console/gui/fleet/fleet_page.h"
#include "console/gui/guides/guides_page.h"
#include "console/gui/overview/overview_page.h"
#include "console/gui/provisioning/provisioning_page.h"
#include "console/gui/rates/rates_page.h"
#include "console/gui/routes/routes_page.h"
#include "console/gui/scripts/scripts_page.h"
#include "console/gui/trace/trace_page.h"
#include "console/gui/window/connection_dialog.h"
#include "console/gui/window/status_strip.h"

#include <QActionGroup>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
#include <QSettings>

namespace slcr {

MainWindow::MainWindow()
    : m_failover(m_workspace, m_nodes, [](const Target &node) { return savedConnectionTo(node).fingerprint; })
{
    setWindowTitle("slcr");
    auto *connectAction = new QAction(Theme::icon("engine"), tr("&Connect…"), this);
    connectAction->setShortcut(QKeySequence::Open);
    connect(connectAction, &QAction::triggered, this, [this] {
        askForEngine(
            m_workspace.edits.isEmpty()
                ? QString()
                : tr("Your pending edits stay pending, also on another engine. Review them before you commit."));
    });
    addPages();
    addMenus(connectAction);
    QBoxLayout *body = row({m_rail, Growing{m_pages}});
    QBoxLayout *whole = column({new StatusStrip(m_workspace, *statusBar(), connectAction), Growing{body}});
    body->setSpacing(0);
    whole->setSpacing(0);
    setCentralWidget(panelOf(whole));

    connect(m_rail, &PageRail::currentRowChanged, this, &MainWindow::showPageAt);
    connect(&m_workspace.edits, &PendingEdits::changed, this, &MainWindow::showBadges);
    connect(&m_workspace.alarms, &AlarmFeed::changed, this, &MainWindow::showBadges);
    connect(&m_workspace.link, &EngineLink::needsOperator, this,
            [this](Client::Failure, const QString &why) { askForEngine(why); });
    connect(&m_workspace.link, &EngineLink::stateChanged, this, [this] {
        if (m_workspace.link.isConnected())
            setWindowTitle(m_workspace.link.target().address() + " – slcr");
    });
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray()))
        resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
    m_rail->setCurrentRow(std::clamp(settings.value("window/page").toInt(), 0, m_pages->count() - 1));
}

// The pages use the workspace, which as a member would go first.
MainWindow::~MainWindow()
{
    delete m_dialog;
    delete takeCentralWidget();
}

void MainWindow::addPages()
{
    auto *provisioning = new ProvisioningPage(m_workspace);
    auto *guides = new GuidesPage(m_workspace);
    m_scripts = new ScriptsPage(m_workspace);
    auto *rates = new RatesPage(m_workspace);
    auto *trace = new TracePage(m_workspace);
    auto *cdrs = new CdrsPage(m_workspace);
    auto *alarms = new AlarmsPage(m_workspace);
    auto *fleet = new FleetPage(m_workspace, m_nodes, [this](const Target &node) { connectToNode(node); });
    for (Page *page : std::initializer_list<Page *>{
             new OverviewPage(m_workspace), provisioning, new RoutesPage(m_workspace), guides, m_scripts, rates,
             new ChangesPage(m_workspace), trace, cdrs, alarms, new EnginePage(m_workspace), fleet}) {
        m_pages->addWidget(page);
        m_rail->addPage(page->objectName(), page->title());
    }
    const auto lead = [this](auto request, auto *page, auto handle) {
        connect(&m_workspace, request, page, [this, page] { showPage(page->objectName()); });
        connect(&m_workspace, request, page, handle);
    };
    lead(&Workspace::recordWanted, provisioning, &ProvisioningPage::showRecord);
    lead(&Workspace::guideWanted, guides, &GuidesPage::showGuide);
    lead(&Workspace::rateImportWanted, rates, &RatesPage::importInto);
    lead(&Workspace::traceWanted, trace, &TracePage::traceRecord);
    lead(&Workspace::cdrsWanted, cdrs, &CdrsPage::showFilter);
    lead(&Workspace::alarmWanted, alarms, &AlarmsPage::showAlarm);
}

void MainWindow::addMenus(QAction *connectAction)
{
    QMenu *file = menuBar()->addMenu(tr("&File"));
    file->addAction(connectAction);
    file->addAction(tr("&Disconnect"), &m_workspace.link, &EngineLink::disconnectFromEngine);
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    addViewMenu();
    m_actionsMenu = menuBar()->addMenu(tr("&Actions"));
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About slcr"), this, [this] {
        QMessageBox::about(this, "slcr",
                           tr("The desktop console of slcr %1, a least-cost-routing server.\n\nIt uses Qt, and "
                              "QCustomPlot under the GNU GPL, version 3 or later.")
                               .arg(productVersion()));
    });
}

void MainWindow::addViewMenu()
{
    QMenu *view = menuBar()->addMenu(tr("&View"));
    // There are more pages than digits.
    const QHash<QString, int> otherKeys{{"guides", Qt::Key_G}, {"scripts", Qt::Key_0}, {"fleet", Qt::Key_J}};
    int digit = Qt::Key_1;
    for (int index = 0; index < m_pages->count(); ++index) {
        const auto *page = static_cast<Page *>(m_pages->widget(index));
        const int key = otherKeys.contains(page->objectName()) ? otherKeys[page->objectName()] : digit++;
        view->addAction(Theme::icon(page->objectName()), page->title(), Qt::CTRL | static_cast<Qt::Key>(key), this,
                        [this, page] { showPage(page->objectName()); });
    }
    view->addSeparator();
    QAction *dark = view->addAction(tr("&Dark theme"), Qt::CTRL | Qt::SHIFT | Qt::Key_D, this, [](bool isDark) {
        QSettings().setValue("theme", isDark ? "dark" : "light");
        Theme::instance().apply(isDark);
    });
    dark->setCheckable(true);
    dark->setChecked(Theme::instance().isDark());
    QMenu *languages = view->addMenu(tr("&Language"));
    auto *choices = new QActionGroup(this);
    for (const auto &[code, name] : {std::pair("", tr("As the system")), {"en", "English"}, {"es", "Español"}}) {
        QAction *choice = choices->addAction(languages->addAction(name, this, [this, code = code] {
            QSettings().setValue("language", code);
            Q_EMIT m_workspace.notice(tr("The language changes the next time that the console starts."));
        }));
        choice->setCheckable(true);
        choice->setChecked(QSettings().value("language").toString() == code);
    }
}

Page &MainWindow::showPage(const QString &id)
{
    auto *page = static_cast<Page *>(m_pages->findChild<QWidget *>(id, Qt::FindDirectChildrenOnly));
    m_rail->setCurrentRow(m_pages->indexOf(page));
    page->setFocus();
    return *page;
}

void MainWindow::showPageAt(int index)
{
    m_pages->setCurrentIndex(index);
    m_actionsMenu->clear();
    m_actionsMenu->addActions(m_pages->currentWidget()->actions());
    m_actionsMenu->menuAction()->setEnabled(!m_actionsMenu->isEmpty());
}

void MainWindow::showBadges()
{
    const auto rowOf = [this](const char *id) {
        return m_pages->indexOf(m_pages->findChild<QWidget *>(id, Qt::FindDirectChildrenOnly));
    };
    const QList<QJsonObject> open = m_workspace.alarms.openAlarms();
    m_rail->setBadge(rowOf("changes"), m_workspace.edits.edits().size(), m_workspace.edits.refusedCount() > 0);
    m_rail->setBadge(rowOf("alarms"), open.size(), !open.isEmpty() && AlarmFeed::severityIndex(open.first()) == 2);
}

void MainWindow::connectLocally(const QString &configurationFile)
{
    try {
        m_workspace.link.connectTo(Target::fromConfiguration(configurationFile));
    } catch (const Refusal &refusal) {
        askForEngine(refusal.message());
    }
}

void MainWindow::askForEngine(const QString &message)
{
    if (m_dialog)
        return;
    m_dialog = new ConnectionDialog(m_workspace.link, this, message);
    m_dialog->open();
}

void MainWindow::connectToNode(const Target &node)
{
    askForEngine();
    m_dialog->propose(node);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    QStringList losses;
    if (const QStringList unsaved = m_scripts->unsavedScripts(); !unsaved.isEmpty())
        losses << tr("These scripts have unsaved text, which quitting loses: %1.").arg(unsaved.join(", "));
    if (!m_workspace.edits.isEmpty())
        losses << tr("There are pending edits. Quit and lose them?");
    if (!losses.isEmpty() && !m_mayLoseEdits) {
        event->ignore();
        confirm(this, losses.join("\n\n"), tr("Quit"), [this] {
            m_mayLoseEdits = true;
            close();
        });
        return;
    }
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/page", m_pages->currentIndex());
}

} // namespace slcr
