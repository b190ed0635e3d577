#include "console/gui/routes/routes_page.h"

#include "common/values/money.h"
#include "console/gui/widgets/completing_edit.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

namespace {

QString digitsOrDefault(const QJsonValue &value, const QString &mark)
{
    return value == "default" ? RoutesPage::tr("Default") : mark + value.toString();
}

QStringList deckCarriersOf(const QJsonObject &tier)
{
    return tier["carriers"].toVariant().toStringList();
}

} // namespace

RoutesPage::RoutesPage(Workspace &workspace)
    : Page(workspace, "routes", tr("Routes")),
      m_tierModel(new PagedModel(
          link, Channel::Data,
          {{"id",
            tr("Tier"),
            8,
            {},
            false,
            {},
            [](const QJsonObject &tier) {
                return deckCarriersOf(tier).isEmpty() ? QIcon() : Theme::icon("rates", Tone::Accent);
            }},
           {"inherit-tier", tr("Inherits"), 6, {}, false, [](const QJsonObject &) { return Tone::Muted; }}})),
      m_countryModel(
          new PagedModel(link, Channel::Data,
                         {{"country", tr("Country"), 6,
                           [](const QJsonValue &value, const QJsonObject &) { return digitsOrDefault(value, "+"); }},
                          Column::count("codes", tr("Own"), 8),
                          Column::count("inherited", tr("Inherited"), 8)})),
      m_codeModel(new PagedModel(link, Channel::Data, codeColumns())),
      m_tiers(new TablePane("tiers", m_tierModel, tr("There are no tiers. Add one on the Provisioning page."))),
      m_countries(new TablePane("countries", m_countryModel, tr("This tier has no codes."))),
      m_codes(new TablePane("codes", m_codeModel,
                            tr("Choose a tier and a country. New codes are added on the Provisioning page."))),
      m_editor(new ListEditor([this] { proposeList(); })),
      m_carrier(CompletingEdit::picker(link, "carrier"))
{
    m_number->setObjectName("number");
    m_number->setPlaceholderText(tr("Find the code that a number matches in this tier"));
    m_number->setClearButtonEnabled(true);
    m_found->setObjectName("found");
    m_found->hide();
    m_decks->setObjectName("from-decks");
    m_decks->hide();
    makeAction("find", tr("Find a number"), QKeySequence::Find, Role::Anyone, [this] { m_number->setFocus(); });
    QWidget *places = splitter("route-places", Qt::Vertical, {{card({}, m_tiers), 53}, {card({}, m_countries), 47}});
    QWidget *codes = card({}, column({row({Growing{m_number}, m_found}), m_decks, Growing{m_codes}}));
    setContent(
        column({Growing{splitter("routes", Qt::Horizontal, {{places, 22}, {codes, 55}, {makeEditorCard(), 23}})}}));
    setFocusProxy(m_tiers);

    connect(m_number, &QLineEdit::returnPressed, this, &RoutesPage::findNumber);
    connect(m_tiers, &TablePane::selectionChanged, this, &RoutesPage::openTier);
    connect(m_countries, &TablePane::selectionChanged, this, &RoutesPage::openCountry);
    connect(m_codes, &TablePane::selectionChanged, this, &RoutesPage::openCode);
    connect(m_codes, &TablePane::activated, this, [this] { m_editor->setFocus(); });
    for (TablePane *pane : {m_tiers, m_countries, m_codes})
        pane->selectFirstRowOfEachQuery();
    for (const PagedModel *model : {m_countryModel, m_codeModel})
        connect(model, &PagedModel::progressed, this, &RoutesPage::goToWanted);
    openCode();
}

QList<Column> RoutesPage::codeColumns() const
{
    const auto tone = [this](const QJsonObject &code) { return isInherited(code) ? Tone::Muted : Tone::Text; };
    const auto source = [this](const QJsonValue &from, const QJsonObject &code) {
        return isInherited(code) ? from.toString() : QString();
    };
    const auto mark = [this](const QJsonObject &code) {
        return isInherited(code) ? Theme::icon("inherit", Tone::Muted) : QIcon();
    };
    return {{"code", tr("Code"), 10,
             [](const QJsonValue &value, const QJsonObject &) { return digitsOrDefault(value, {}); }, false, tone},
            {"tier", tr("Inherited from"), 9, source, false, tone, mark},
            {"list", tr("Carriers in order, with cost per minute"), 0,
             [](const QJsonValue &value, const QJsonObject &) { return Wording::routeList(value); }, false, tone}};
}

QWidget *RoutesPage::makeEditorCard()
{
    const auto hasCode = [this] { return !m_codes->currentRow().isEmpty(); };
    const auto hasCarrier = [this] { return m_editor->count() > 0; };
    const auto iconButton = [](QAction *action) { return buttonFor(action, Qt::ToolButtonIconOnly); };
    QAction *up = makeAction(
        "up", tr("Move up"), Qt::CTRL | Qt::Key_Up, Role::Operator, [this] { m_editor->moveCurrent(-1); }, hasCarrier);
    QAction *down = makeAction(
        "down", tr("Move down"), Qt::CTRL | Qt::Key_Down, Role::Operator, [this] { m_editor->moveCurrent(1); },
        hasCarrier);
    QAction *remove = makeAction(
        "delete", tr("Remove the carrier"), Qt::CTRL | Qt::Key_D, Role::Operator, [this] { m_editor->removeCurrent(); },
        hasCarrier);
    QAction *add = makeAction(
        "add", tr("Add the carrier, or set its cost"), {}, Role::Operator, [this] { addCarrier(); }, hasCode);
    m_editor->setObjectName("list");
    m_editor->setAccessibleName(tr("Carriers in order, with cost per minute"));
    m_carrier->setObjectName("carrier");
    m_carrier->setPlaceholderText(tr("Carrier"));
    m_cost->setObjectName("cost");
    m_cost->setPlaceholderText(tr("Cost"));
    for (QLineEdit *edit : {m_carrier, m_cost})
        connect(edit, &QLineEdit::returnPressed, add, &QAction::trigger);
    connect(add, &QAction::enabledChanged, this, [this](bool isEnabled) {
        m_editor->setDragEnabled(isEnabled);
        m_carrier->setEnabled(isEnabled);
        m_cost->setEnabled(isEnabled);
    });
    Q_EMIT add->enabledChanged(false);
    return card(
        {}, column({row({Growing{m_heading}, iconButton(up), iconButton(down), iconButton(remove)}), m_note,
                    Growing{m_editor}, m_refusal, row({Growing{m_carrier, 3}, Growing{m_cost, 2}, iconButton(add)})}));
}

void RoutesPage::refresh()
{
    m_tierModel->setQuery({"show", "tier", {}});
    m_countryModel->refresh();
    m_codeModel->refresh();
}

void RoutesPage::openTier()
{
    m_found->say({});
    const QStringList carriers = deckCarriersOf(m_tiers->currentRow());
    m_decks->say(carriers.isEmpty() ? QString()
                                    : tr("This tier's lists come from the decks of %1, cheapest first. A code that is "
                                         "listed here overrides them. The Rates page compares their prices.")
                                          .arg(carriers.join(", ")),
                 Tone::Accent);
    tier().isEmpty() ? m_countryModel->clear() : m_countryModel->setQuery({"show", "countries", {{"tier", tier()}}});
}

void RoutesPage::openCountry()
{
    const QString country = m_countries->currentRow().value("country").toString();
    country.isEmpty() ? m_codeModel->clear()
                      : m_codeModel->setQuery({"show", "routes", {{"tier", tier()}, {"country", country}}});
}

void RoutesPage::openCode()
{
    const QJsonObject code = m_codes->currentRow();
    m_isOwn = !isInherited(code);
    m_editor->load(valueText(code["list"]));
    m_refusal->say({});
    m_heading->setText(code.isEmpty()
                           ? tr("Select a code")
                           : digitsOrDefault(code["country"], "+") + ' ' + digitsOrDefault(code["code"], {}));
    if (!code.isEmpty() && !m_isOwn)
        m_note->say(
            tr("Inherited from %1. Changing it gives %2 a list of its own, which also hides longer inherited codes.")
                .arg(code["tier"].toString(), tier()),
            Tone::Warning);
    else
        m_note->say(tr("Drag a carrier to reorder the list. Changes stay pending until you commit them."), Tone::Muted);
    updateActions();
}

void RoutesPage::findNumber()
{
    link.ask(Channel::Data, {"find", "route", {{"tier", tier()}, {"number", m_number->text()}}}, this,
             [this](const QJsonObject &reply) {
                 if (!isOk(reply))
                     m_found->say(reply["field"] == "number" ? tr("That is not a telephone number.")
                                                             : reply["error"].toString());
                 else if (reply.contains("code"))
                     m_found->say({});
                 else if (deckCarriersOf(m_tiers->currentRow()).isEmpty())
                     m_found->say(tr("No code matches it."), Tone::Warning);
                 else
                     m_found->say(tr("No code matches it, so the decks price it."), Tone::Muted);
                 m_wanted = reply.contains("code") ? reply : QJsonObject();
                 goToWanted();
             });
}

void RoutesPage::goToWanted()
{
    if (m_wanted.isEmpty())
        return;
    if (m_countries->currentRow().value("country") != m_wanted.value("country"))
        m_countries->goToRow(m_wanted.value("country-offset").toInteger());
    else if (m_codeModel->total() > 0)
        m_codes->goToRow(std::exchange(m_wanted, {}).value("offset").toInteger());
}

void RoutesPage::addCarrier()
{
    const QString cost = m_cost->text().trimmed().replace(',', '.');
    if (!cost.isEmpty() && !Money::fromDecimal(cost.toStdString())) {
        m_refusal->say(tr("A cost is an amount per minute, such as 0.0045."));
    } else if (!m_carrier->text().trimmed().isEmpty()) {
        m_editor->put(m_carrier->text().trimmed(), cost);
        m_carrier->clear();
        m_cost->clear();
    }
}

void RoutesPage::proposeList()
{
    const QJsonObject code = m_codes->currentRow();
    CommandLine command{std::exchange(m_isOwn, true) ? "change" : "add",
                        "route-code",
                        {{"tier", tier()},
                         {"country", code["country"].toString()},
                         {"code", code["code"].toString()},
                         {"list", m_editor->listText()}}};
    workspace.edits.propose({command.set("revision", m_codeModel->revision())}, this,
                            [this](const QList<PendingEdits::Refused> &refused) {
                                if (refused.isEmpty())
                                    return;
                                openCode();
                                m_refusal->say(refused.first().reply["error"].toString());
                            });
}

} // namespace slcr
