#pragma once

#include "console/gui/rates/compare_panel.h"
#include "console/gui/rates/deck_browser.h"
#include "console/gui/widgets/page.h"

#include <QStackedWidget>

namespace slcr {

class ImportWizard;

/// What carriers charge and how well they do, and the ways to bring prices and calls in and out.
class RatesPage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(RatesPage)

public:
    explicit RatesPage(Workspace &workspace);

    /// Opens the wizard. `deck` is the record of the deck to offer, or empty.
    ImportWizard *importInto(const QJsonObject &deck);

protected:
    void refresh() override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    QLayout *makeToolbar(QWidget *tabs);
    QJsonObject deckOnShow() const;
    void exportRates();

    QStackedWidget *m_views = new QStackedWidget;
    ComparePanel *m_compare;
    DeckBrowser *m_browser = nullptr;
};

} // namespace slcr
