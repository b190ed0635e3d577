#pragma once

#include "console/gui/fleet/failover.h"
#include "console/gui/widgets/page.h"
#include "console/gui/window/page_rail.h"

#include <QMainWindow>
#include <QPointer>
#include <QStackedWidget>

namespace slcr {

class ConnectionDialog;
class ScriptsPage;

class MainWindow : public QMainWindow
{
    Q_DECLARE_TR_FUNCTIONS(MainWindow)

public:
    MainWindow();
    ~MainWindow() override;

    Workspace &workspace() { return m_workspace; }
    /// Connects to the engine on this host that the file describes; if it cannot, the dialog says why.
    void connectLocally(const QString &configurationFile);
    void askForEngine(const QString &message = {});
    /// By its object name, such as "cdrs".
    Page &showPage(const QString &id);

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    void addPages();
    void addMenus(QAction *connectAction);
    void addViewMenu();
    void showPageAt(int index);
    void showBadges();
    void connectToNode(const Target &node);

    Workspace m_workspace;
    NodeFeed m_nodes{m_workspace.link};
    Failover m_failover;
    PageRail *m_rail = new PageRail;
    QStackedWidget *m_pages = new QStackedWidget;
    ScriptsPage *m_scripts = nullptr;
    QMenu *m_actionsMenu = nullptr;
    QPointer<ConnectionDialog> m_dialog;
    bool m_mayLoseEdits = false;
};

} // namespace slcr
