#include "console/gui/rates/rates_page.h"

#include "console/gui/forms/file_command_dialog.h"
#include "console/gui/rate_import/import_wizard.h"
#include "console/gui/widgets/csv_download.h"

#include <QDropEvent>
#include <QTabBar>

namespace slcr {

RatesPage::RatesPage(Workspace &workspace)
    : Page(workspace, "rates", tr("Rates")), m_compare(new ComparePanel(workspace))
{
    auto *tabs = new QTabBar;
    tabs->setObjectName("views");
    tabs->addTab(tr("Compare carriers"));
    tabs->addTab(tr("Decks"));
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    QLayout *toolbar = makeToolbar(tabs);
    m_browser = new DeckBrowser(link, makeAction(
                                          "save", tr("Save these rates…"), {}, Role::Viewer, [this] { exportRates(); },
                                          [this] { return !deckOnShow().isEmpty(); }));
    m_views->addWidget(m_compare);
    m_views->addWidget(m_browser);
    setContent(column({toolbar, Growing{m_views}}));
    setFocusProxy(m_compare);
    setAcceptDrops(true);

    connect(tabs, &QTabBar::currentChanged, this, [this](int view) {
        m_views->setCurrentIndex(view);
        setFocusProxy(m_views->currentWidget());
        updateActions();
    });
    connect(&m_browser->decks(), &TablePane::selectionChanged, this, &RatesPage::updateActions);
}

QLayout *RatesPage::makeToolbar(QWidget *tabs)
{
    makeAction("find", tr("Search"), QKeySequence::Find, Role::Anyone,
               [this] { m_views->currentWidget()->setFocus(); });
    QAction *rates = makeAction("import", tr("Import rates…"), Qt::CTRL | Qt::Key_I, Role::Operator,
                                [this] { importInto(deckOnShow()); });
    QAction *tariff = makeAction("folder", tr("Import CGRateS…"), {}, Role::Operator,
                                 [this] { FileCommandDialog::importTariff(workspace, this)->open(); });
    QAction *cdrs = makeAction("cdrs", tr("Import switch CDRs…"), {}, Role::Operator, [this] {
        QDialog *dialog = FileCommandDialog::importCdrs(workspace, this);
        connect(dialog, &QDialog::finished, m_compare, &ComparePanel::refresh);
        dialog->open();
    });
    QAction *tier = makeAction("export", tr("Export a tier…"), Qt::CTRL | Qt::Key_E, Role::Viewer, [this] {
        FileCommandDialog::exportTier(workspace, this, m_compare->tier(), m_compare->jurisdiction())->open();
    });
    return row({tabs, Stretch(), tier, cdrs, tariff, primaryButtonFor(rates)});
}

QJsonObject RatesPage::deckOnShow() const
{
    return m_views->currentWidget() == m_browser ? m_browser->decks().currentRow() : QJsonObject();
}

void RatesPage::exportRates()
{
    chooseCsvFile(this, deckOnShow().value("id").toString() + ".csv", [this](const QString &path) {
        new CsvDownload(this, workspace, Channel::Data, m_browser->query(), path);
    });
}

ImportWizard *RatesPage::importInto(const QJsonObject &deck)
{
    auto *wizard = new ImportWizard(workspace, this, deck);
    wizard->open();
    return wizard;
}

void RatesPage::refresh()
{
    m_compare->refresh();
    m_browser->refresh();
}

void RatesPage::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(link.may(Role::Operator) && !ImportWizard::droppedFile(*event->mimeData()).isEmpty());
}

void RatesPage::dropEvent(QDropEvent *event)
{
    importInto(deckOnShow())->chooseFile(ImportWizard::droppedFile(*event->mimeData()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace slcr
