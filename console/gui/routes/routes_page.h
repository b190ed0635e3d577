#pragma once

#include "console/gui/routes/list_editor.h"
#include "console/gui/widgets/page.h"
#include "console/gui/widgets/table_pane.h"

#include <QLineEdit>

namespace slcr {

/// Tiers by country and code, as calls meet them: with what each inherits.
class RoutesPage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(RoutesPage)

public:
    explicit RoutesPage(Workspace &workspace);

protected:
    void refresh() override;

private:
    QList<Column> codeColumns() const;
    QWidget *makeEditorCard();
    QString tier() const { return m_tiers->currentRow().value("id").toString(); }
    bool isInherited(const QJsonObject &code) const { return code["tier"].toString() != tier(); }
    void openTier();
    void openCountry();
    void openCode();
    void findNumber();
    void goToWanted();
    void addCarrier();
    void proposeList();

    PagedModel *m_tierModel;
    PagedModel *m_countryModel;
    PagedModel *m_codeModel;
    TablePane *m_tiers;
    TablePane *m_countries;
    TablePane *m_codes;
    QLineEdit *m_number = new QLineEdit;
    Label *m_found = new Label;
    Label *m_decks = (new Label)->wrapping();
    /// A reply of `find route`, until its rows have arrived and are selected.
    QJsonObject m_wanted;

    Label *m_heading = (new Label)->strong(1.1)->wrapping();
    Label *m_note = (new Label)->wrapping();
    Label *m_refusal = (new Label)->wrapping();
    ListEditor *m_editor;
    QLineEdit *m_carrier;
    QLineEdit *m_cost = new QLineEdit;
    /// Whether the tier now has its own entry for the code in the editor.
    bool m_isOwn = false;
};

} // namespace slcr
