#include "console/gui/rates/compare_panel.h"

#include "console/gui/rates/rate_columns.h"
#include "console/gui/widgets/completing_edit.h"
#include "console/gui/widgets/option_form.h"

namespace slcr {

ComparePanel::ComparePanel(Workspace &workspace)
    : m_link(workspace.link),
      m_tier(CompletingEdit::picker(m_link, "tier")),
      m_destinationModel(new PagedModel(m_link, EngineLink::Channel::Data,
                                        {{"name", tr("Destination"), 0}, {"prefix", tr("Prefix"), 6}})),
      m_destinations(new TablePane("destinations", m_destinationModel, tr("No deck has a destination of that name."))),
      m_destinationCard(card({}, m_destinations)),
      m_offerModel(new RowsModel(RateColumns::offers())),
      m_offers(new TablePane("offers", m_offerModel, {})),
      m_charts(new OfferCharts([this](const QString &carrier) { selectCarrier(carrier); }))
{
    m_heading->setObjectName("compared");
    QWidget *offers = card({}, column({m_heading, Growing{m_offers}}));
    QWidget *upper = splitter("rate-destinations", Qt::Horizontal, {{m_destinationCard, 21}, {offers, 79}});
    setLayout(column({makeQuestion(), Growing{splitter("rate-offers", Qt::Vertical, {{upper, 55}, {m_charts, 45}})}}));
    setFocusProxy(m_search);
    m_destinationCard->hide();
    m_destinations->selectFirstRowOfEachQuery();

    using namespace std::chrono_literals;
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(250ms);
    connect(&m_typingPause, &QTimer::timeout, this, &ComparePanel::search);
    for (QLineEdit *edit : {m_search, m_tier}) {
        connect(edit, &QLineEdit::textChanged, &m_typingPause, qOverload<>(&QTimer::start));
        connect(edit, &QLineEdit::returnPressed, this, &ComparePanel::search);
    }
    connect(m_jurisdiction, &QComboBox::currentIndexChanged, this, &ComparePanel::compare);
    connect(m_destinations, &TablePane::selectionChanged, this, &ComparePanel::compare);
    connect(m_offers, &TablePane::selectionChanged, this, &ComparePanel::askForHistory);
    connect(m_offers, &TablePane::activated, this, [&workspace](const QJsonObject &offer) {
        Q_EMIT workspace.recordWanted("carrier", offer["carrier"].toString());
    });
    connect(&m_qualityTick, &QTimer::timeout, this, [this] {
        if (isVisible() && m_link.isConnected() && !m_link.client(EngineLink::Channel::Data).isBusy())
            compare();
    });
    m_qualityTick.start(5s);
    compare();
}

QLayout *ComparePanel::makeQuestion()
{
    m_search->setObjectName("number");
    m_search->setPlaceholderText(tr("A number or its first digits, with the country code; or a destination's name"));
    m_search->setClearButtonEnabled(true);
    m_jurisdiction->setObjectName("jurisdiction");
    m_jurisdiction->setAccessibleName(tr("Jurisdiction"));
    for (const auto &[name, text] : OptionForm::jurisdictions())
        m_jurisdiction->addItem(text, name);
    m_tier->setObjectName("tier");
    m_tier->setPlaceholderText(tr("Any tier"));
    return row({Growing{m_search, 5}, m_jurisdiction, Growing{m_tier}});
}

void ComparePanel::refresh()
{
    m_destinationModel->refresh();
    compare();
}

void ComparePanel::search()
{
    m_typingPause.stop();
    const QString text = m_search->text().trimmed();
    const bool isName = std::ranges::any_of(text, [](QChar c) { return c.isLetter(); });
    m_destinationCard->setVisible(isName);
    isName ? m_destinationModel->setQuery({"find", "prefixes", {{"name", text}}}) : m_destinationModel->clear();
    compare();
}

QString ComparePanel::number() const
{
    return m_destinationCard->isHidden() ? digitsOfNumber(m_search->text())
                                         : m_destinations->currentRow().value("prefix").toString();
}

void ComparePanel::compare()
{
    const int question = ++m_question;
    if (number().isEmpty()) {
        showOffers({});
        return;
    }
    const CommandLine command{
        "compare", "carriers", {{"number", number()}, {"jurisdiction", jurisdiction()}, {"tier", tier()}}};
    m_link.ask(EngineLink::Channel::Data, command, this, [this, question](const QJsonObject &reply) {
        // Without a connection the rows stay, and the window says how old they are.
        if (question == m_question && !reply.contains("disconnected"))
            showOffers(reply);
    });
}

void ComparePanel::showOffers(const QJsonObject &reply)
{
    if (isOk(reply)) {
        m_heading->say(tr("Carriers for +%1, cheapest first. Costs are in %2 per minute.")
                           .arg(reply["number"].toString(), reply["currency"].toString()),
                       Tone::Muted);
        m_offers->setEmptyText(
            tier().isEmpty() ? tr("No carrier's deck has a rate for this number. Try more digits, or import rates.")
                             : tr("No carrier of this tier has a rate for this number."));
    } else {
        m_heading->say({});
        m_offers->setEmptyText(
            reply["error"].toString(tr("Enter a number or a destination to compare what the carriers charge for it.")));
    }
    const QString selected = m_offers->currentRow().value("carrier").toString();
    m_offerModel->setRows(reply["rows"].toArray());
    m_charts->showOffers(m_offerModel->rows());
    selectCarrier(selected);
    askForHistory();
}

/// Or the cheapest, if that one is not among the offers.
void ComparePanel::selectCarrier(const QString &carrier)
{
    const QList<QJsonObject> &offers = m_offerModel->rows();
    const auto found =
        std::ranges::find_if(offers, [&](const QJsonObject &offer) { return offer["carrier"] == carrier; });
    if (!offers.isEmpty() && m_offers->currentRow().value("carrier") != carrier)
        m_offers->goToRow(found == offers.end() ? 0 : found - offers.begin());
}

void ComparePanel::askForHistory()
{
    const int question = ++m_historyQuestion;
    const QString carrier = m_offers->currentRow().value("carrier").toString();
    m_charts->mark(carrier);
    if (carrier.isEmpty()) {
        m_charts->showHistory({});
        return;
    }
    m_link.ask(EngineLink::Channel::Data, {"show", "quality-history", {{"number", number()}, {"carrier", carrier}}},
               this, [this, question](const QJsonObject &reply) {
                   if (question == m_historyQuestion)
                       m_charts->showHistory(reply["rows"].toArray());
               });
}

} // namespace slcr
