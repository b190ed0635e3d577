#include "console/gui/rates/deck_browser.h"

#include "console/gui/rates/rate_columns.h"
#include "console/gui/widgets/parts.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

DeckBrowser::DeckBrowser(EngineLink &link, QAction *exportAction)
    : m_deckModel(new PagedModel(link, EngineLink::Channel::Data,
                                 {{"id", tr("Deck"), 0}, Column::count("rates", tr("Rates"))})),
      m_rateModel(new PagedModel(link, EngineLink::Channel::Data, RateColumns::rates())),
      m_decks(new TablePane("decks", m_deckModel,
                            tr("There are no decks. Choose Import rates, or drop a price list here."))),
      m_rates(new TablePane("deck-rates", m_rateModel, {}))
{
    m_filter->setObjectName("filter");
    m_filter->setPlaceholderText(tr("First digits of a prefix, or words of a name"));
    m_filter->setClearButtonEnabled(true);
    auto *count = (new Label({}, Tone::Muted))->wrapping();
    QWidget *rates = card({}, column({row({Growing{m_filter}, exportAction}), Growing{m_rates}, count}));
    setLayout(column({splitter("rate-decks", Qt::Horizontal, {{card({}, m_decks), 18}, {rates, 82}})}));
    setFocusProxy(m_filter);
    m_decks->selectFirstRowOfEachQuery();

    m_typingPause.setSingleShot(true);
    connect(&m_typingPause, &QTimer::timeout, this, &DeckBrowser::openDeck);
    connect(m_filter, &QLineEdit::textChanged, this, [this] { m_typingPause.start(200); });
    connect(m_decks, &TablePane::selectionChanged, this, &DeckBrowser::openDeck);
    connect(m_rateModel, &PagedModel::progressed, this, [this, count] {
        const QJsonObject deck = m_decks->currentRow();
        count->setText(deck.isEmpty() ? QString()
                                      : tr("Rates: %1. Last imported from %2.")
                                            .arg(Wording::count(m_rateModel->total()), deck["source"].toString()));
    });
    openDeck();
}

void DeckBrowser::refresh()
{
    m_deckModel->setQuery({"show", "deck", {}});
    m_rateModel->refresh();
}

void DeckBrowser::openDeck()
{
    const QString deck = m_decks->currentRow().value("id").toString();
    m_rates->setEmptyText(deck.isEmpty() ? tr("Select a deck to see its rates.") : tr("No rate of this deck matches."));
    const QString digits = digitsOfNumber(m_filter->text());
    CommandLine query{"show", "rates", {{"deck", deck}}};
    digits.isEmpty() ? query.set("search", m_filter->text()) : query.set("prefix", digits);
    deck.isEmpty() ? m_rateModel->clear() : m_rateModel->setQuery(query);
}

} // namespace slcr
