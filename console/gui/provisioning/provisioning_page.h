#pragma once

#include "console/gui/forms/record_form.h"
#include "console/gui/provisioning/csv_import.h"
#include "console/gui/provisioning/table_list.h"
#include "console/gui/widgets/page.h"
#include "console/gui/widgets/table_pane.h"

#include <QScrollArea>

namespace slcr {

/// Every declared table, with a list and a form that come from its declaration.
class ProvisioningPage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(ProvisioningPage)

public:
    static constexpr int maxRowsEditedAtOnce = 10'000;

    explicit ProvisioningPage(Workspace &workspace);

    /// `key` is the record's identifying values, separated by spaces.
    void showRecord(const QString &noun, const QString &key);
    void importFile(const QString &path);

protected:
    void refresh() override;

private:
    const Table &table() const { return m_tables->current(); }
    bool mayDelete() const { return link.may(table().editor); }
    bool mayEdit() const { return mayDelete() && !table().bulkField(); }
    /// A new record may be all defaults.
    bool mayApply() const { return mayEdit() && (m_isNew || m_form->isModified()); }
    bool isDeckTable() const;
    QString whyEmpty() const;
    void startImport();
    QLayout *makeToolbar();
    QWidget *makeFormCard();
    void openTable();
    void hideEmptyColumns();
    CommandLine query() const;
    void loadSelection();
    void showForm(const QList<QJsonObject> &records, bool isNew);
    void apply();
    void deleteSelection();
    void proposeImport(const CsvImport &file);
    void showImportErrors(const QStringList &errors);

    TableList *m_tables = new TableList;
    QLineEdit *m_search = new QLineEdit;
    QTimer m_typingPause;
    PagedModel *m_model;
    TablePane *m_list;
    Label *m_count = new Label({}, Tone::Muted);
    /// Narrows the list to one record that another page pointed at, until the search is changed.
    Pairs m_pinnedKey;
    bool m_selectsFirstRow = false;
    QStringList m_emptyColumns;
    QAction *m_allColumns = nullptr;

    Label *m_heading = (new Label)->strong(1.1)->wrapping();
    Label *m_help = (new Label({}, Tone::Muted))->wrapping();
    Label *m_refusal = (new Label)->wrapping();
    QScrollArea *m_formArea = new QScrollArea;
    RecordForm *m_form = nullptr;
    bool m_isNew = false;
    QList<std::pair<int, int>> m_formRanges;
    PagedModel *m_uses;
    QWidget *m_usesCard = nullptr;
};

} // namespace slcr
