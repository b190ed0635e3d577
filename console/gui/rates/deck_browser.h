#pragma once

#include "console/gui/widgets/table_pane.h"

#include <QCoreApplication>
#include <QLineEdit>

namespace slcr {

/// The decks, and the rates of the selected one.
class DeckBrowser : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(DeckBrowser)

public:
    DeckBrowser(EngineLink &link, QAction *exportAction);

    void refresh();
    TablePane &decks() { return *m_decks; }
    /// The command whose rows are on show.
    const CommandLine &query() const { return m_rateModel->query(); }

private:
    void openDeck();

    PagedModel *m_deckModel;
    PagedModel *m_rateModel;
    TablePane *m_decks;
    TablePane *m_rates;
    QLineEdit *m_filter = new QLineEdit;
    QTimer m_typingPause;
};

} // namespace slcr
