#include "console/gui/provisioning/provisioning_page.h"

#include "common/schema/dialling_tables.h"
#include "common/schema/tables.h"
#include "console/gui/forms/file_command_dialog.h"
#include "console/gui/provisioning/record_columns.h"
#include "console/gui/widgets/csv_download.h"
#include "console/gui/widgets/wording.h"

#include <QHeaderView>
#include <QMessageBox>
#include <QPointer>
#include <QThreadPool>

namespace slcr {

namespace {

bool canBeUsed(const Table &table)
{
    const auto refersToIt = [&](const Table *other) {
        return std::ranges::count(other->fields, table.noun, &Field::references) > 0;
    };
    return table.idField().is("id") || std::ranges::any_of(tables::all(), refersToIt);
}

} // namespace

ProvisioningPage::ProvisioningPage(Workspace &workspace)
    : Page(workspace, "provisioning", tr("Provisioning")),
      m_model(new PagedModel(link, Channel::Data, {})),
      m_list(new TablePane("records", m_model, {})),
      m_uses(new PagedModel(link, Channel::Data, {Column::term("table", tr("Table"), 16), {"key", tr("Record"), 0}}))
{
    m_search->setObjectName("search");
    m_search->setPlaceholderText(tr("Search every field"));
    m_search->setClearButtonEnabled(true);
    m_list->view().setSelectionMode(QAbstractItemView::ExtendedSelection);
    QHeaderView *header = m_list->view().horizontalHeader();
    header->setSortIndicatorShown(true);
    header->setSortIndicatorClearable(true);
    m_allColumns = makeAction(
        "columns", tr("Show empty columns"), {}, Role::Anyone, [this] { hideEmptyColumns(); },
        [this] { return !m_emptyColumns.isEmpty(); });
    m_allColumns->setCheckable(true);
    QWidget *listCard = card({}, column({makeToolbar(), Growing{m_list}, row({Growing{m_count}, m_allColumns})}));
    QWidget *side = makeFormCard();
    openTable();
    setContent(
        row({card({}, m_tables), Growing{splitter("provisioning", Qt::Horizontal, {{listCard, 70}, {side, 30}})}}));
    setFocusProxy(m_list);

    m_typingPause.setSingleShot(true);
    connect(&m_typingPause, &QTimer::timeout, this, &ProvisioningPage::refresh);
    connect(m_search, &QLineEdit::textEdited, this, [this] {
        m_pinnedKey.clear();
        m_typingPause.start(200);
    });
    connect(m_tables, &TableList::currentRowChanged, this, &ProvisioningPage::openTable);
    connect(header, &QHeaderView::sortIndicatorChanged, this, &ProvisioningPage::refresh);
    connect(m_list, &TablePane::selectionChanged, this, &ProvisioningPage::loadSelection);
    connect(m_list, &TablePane::activated, this, [this] { m_form->focusFirstField(); });
    connect(m_model, &PagedModel::progressed, this, [this] {
        m_count->setText(m_model->error().isEmpty() ? tr("Records: %1").arg(Wording::count(m_model->total()))
                                                    : m_model->error());
        hideEmptyColumns();
        if (m_model->total() > 0 && std::exchange(m_selectsFirstRow, false) && !m_isNew)
            m_list->goToRow(0);
    });
    connect(&link, &EngineLink::stateChanged, this, [this] {
        if (link.isConnected())
            m_tables->showAdminTables(link.may(Role::Admin));
    });
}

QLayout *ProvisioningPage::makeToolbar()
{
    const auto editable = [this] { return mayEdit(); };
    const auto sortByCurrent = [this] {
        QHeaderView &header = *m_list->view().horizontalHeader();
        const int section = std::max(m_list->view().currentIndex().column(), 0);
        const bool reverses =
            header.sortIndicatorSection() == section && header.sortIndicatorOrder() == Qt::AscendingOrder;
        header.setSortIndicator(section, reverses ? Qt::DescendingOrder : Qt::AscendingOrder);
    };
    const auto exportAll = [this] {
        chooseCsvFile(this, table().noun + ".csv",
                      [this](const QString &path) { new CsvDownload(this, workspace, Channel::Data, query(), path); });
    };
    const auto startNew = [this] {
        m_list->view().clearSelection();
        showForm({}, true);
        m_form->focusFirstField();
    };
    makeAction("find", tr("Search"), QKeySequence::Find, Role::Anyone, [this] { m_search->setFocus(); });
    makeAction("provisioning", tr("Choose a table"), Qt::CTRL | Qt::Key_T, Role::Anyone,
               [this] { m_tables->setFocus(); });
    makeAction("sort", tr("Sort by this column"), Qt::CTRL | Qt::Key_U, Role::Viewer, sortByCurrent);
    return row({Growing{m_search}, makeAction("add", tr("New"), QKeySequence::New, Role::Operator, startNew, editable),
                makeAction(
                    "delete", tr("Delete"), Qt::CTRL | Qt::Key_D, Role::Operator, [this] { deleteSelection(); },
                    [this] { return mayDelete() && !m_form->records().isEmpty(); }),
                makeAction(
                    "import", tr("Import…"), Qt::CTRL | Qt::Key_I, Role::Operator, [this] { startImport(); },
                    [this] { return mayDelete(); }),
                makeAction("export", tr("Export…"), Qt::CTRL | Qt::Key_E, Role::Viewer, exportAll)});
}

QWidget *ProvisioningPage::makeFormCard()
{
    const auto isModified = [this] { return mayApply(); };
    QAction *apply = makeAction(
        "apply", tr("Add to pending changes"), Qt::CTRL | Qt::Key_Return, Role::Operator, [this] { this->apply(); },
        isModified);
    QAction *revert = makeAction(
        "undo", tr("Revert"), {}, Role::Anyone,
        [this] {
            showForm(m_form->records(), m_isNew);
            loadSelection();
        },
        [this] { return m_form->isModified(); });
    m_formArea->setWidgetResizable(true);
    m_formArea->setFocusPolicy(Qt::NoFocus);
    m_formArea->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_refusal->setObjectName("refusal");
    auto *uses = new TablePane("uses", m_uses, tr("Nothing uses this record."));
    uses->view().horizontalHeader()->hide();
    connect(uses, &TablePane::activated, this,
            [this](const QJsonObject &use) { showRecord(use["table"].toString(), use["key"].toString()); });
    m_usesCard = card(tr("Used by"), uses);
    QWidget *formCard = card({}, column({m_heading, m_help, Growing{m_formArea}, m_refusal,
                                         row({primaryButtonFor(apply), revert, Stretch()})}));
    return splitter("record", Qt::Vertical, {{formCard, 79}, {m_usesCard, 21}});
}

bool ProvisioningPage::isDeckTable() const
{
    return &table() == &tables::deck();
}

void ProvisioningPage::startImport()
{
    if (isDeckTable())
        Q_EMIT workspace.rateImportWanted(m_list->currentRow());
    else if (&table() == &tables::portedNumber() || table().bulkField())
        FileCommandDialog::importPortedNumbers(workspace, this)->open();
    else
        chooseCsvFile(this, {}, [this](const QString &path) { importFile(path); });
}

QString ProvisioningPage::whyEmpty() const
{
    if (!m_search->text().isEmpty())
        return tr("No record matches the search.");
    return table().bulkField() ? tr("This table is empty. Only an import fills it.")
                               : tr("This table is empty. Choose New to add a record, or Import to load a CSV file.");
}

void ProvisioningPage::openTable()
{
    m_form = new RecordForm(link, table(), [this] { updateActions(); }, [this] { apply(); });
    m_formArea->setWidget(m_form);
    m_refusal->say({});
    m_form->setAutoFillBackground(false);
    m_search->clear();
    m_pinnedKey.clear();
    m_selectsFirstRow = true;
    {
        const QSignalBlocker quiet(m_list->view().horizontalHeader());
        m_list->view().horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    }
    m_emptyColumns = optionalColumnsOf(table());
    showForm({}, false);
    m_model->setQuery(query(), columnsOf(table()));
    m_list->setEmptyText(whyEmpty());
    m_list->rename(table().noun);
}

/// Only the page of rows in view is looked at. A column that has shown a value stays until another table is opened.
void ProvisioningPage::hideEmptyColumns()
{
    const int first = std::max(m_list->view().rowAt(0), 0);
    const int last = std::max(m_list->view().rowAt(m_list->view().viewport()->height()), first);
    const int end = std::min((last / PagedModel::pageRows + 1) * PagedModel::pageRows, m_model->rowCount());
    for (int at = first; at < end && !m_emptyColumns.isEmpty(); ++at)
        m_emptyColumns.removeIf([record = m_model->rowAt(at)](const QString &key) { return record.contains(key); });
    m_list->setHiddenColumns(m_allColumns->isChecked() ? QStringList() : m_emptyColumns);
}

CommandLine ProvisioningPage::query() const
{
    CommandLine command{"show", table().noun, m_pinnedKey};
    if (m_pinnedKey.isEmpty() && !m_search->text().isEmpty())
        command.set("search", m_search->text());
    const QHeaderView &header = *m_list->view().horizontalHeader();
    if (const int section = header.sortIndicatorSection(); section >= 0 && section < m_model->columnCount())
        command.set("sort",
                    (header.sortIndicatorOrder() == Qt::DescendingOrder ? "-" : "") + m_model->columns()[section].key);
    return command;
}

void ProvisioningPage::refresh()
{
    m_list->setEmptyText(whyEmpty());
    m_model->setQuery(query());
    m_uses->refresh();
    if (!m_form->isModified())
        showForm(m_form->records(), m_isNew);
}

void ProvisioningPage::showRecord(const QString &noun, const QString &key)
{
    if (!m_tables->choose(noun))
        return;
    const QStringList values = key.split(' ');
    m_pinnedKey.clear();
    for (qsizetype i = 0; i < values.size() && i < std::ssize(table().fields); ++i)
        m_pinnedKey.append({table().fields[static_cast<std::size_t>(i)].key, values[i]});
    m_search->setText(key);
    m_selectsFirstRow = true;
    refresh();
}

void ProvisioningPage::loadSelection()
{
    const int count = m_list->selectedCount();
    // What the operator has typed outlasts a refresh of the rows; only choosing other rows replaces it.
    const bool isSameChoice = m_list->selectedRanges() == m_formRanges || count == 0;
    m_formRanges = m_list->selectedRanges();
    if ((m_form->isModified() && isSameChoice) || (m_isNew && count == 0))
        return;
    if (count > maxRowsEditedAtOnce) {
        showForm({}, false);
        m_refusal->say(tr("Select at most %1 rows, or import a CSV file.").arg(Wording::count(maxRowsEditedAtOnce)));
        return;
    }
    m_model->fetch(m_formRanges, PagedModel::Purpose::Editing,
                   [this, ranges = m_formRanges](const QList<QJsonObject> &records) {
                       if (ranges == m_formRanges)
                           showForm(records, false);
                   });
}

void ProvisioningPage::showForm(const QList<QJsonObject> &records, bool isNew)
{
    if (records != m_form->records() || isNew != m_isNew)
        m_refusal->say({});
    m_isNew = isNew;
    m_form->load(records, m_model->revision(), mayEdit());
    m_form->setEnabled(isNew || !records.isEmpty());
    m_help->setText(Wording::declared(table().help));
    const bool isOne = records.size() == 1;
    if (isOne)
        m_heading->setText(table().keyText(Record(records.first())));
    else if (records.isEmpty())
        m_heading->setText(isNew ? tr("New record") : tr("Select a record"));
    else
        m_heading->setText(tr("Records selected: %1").arg(Wording::count(records.size())));
    m_usesCard->setVisible(isOne && canBeUsed(table()));
    if (m_usesCard->isHidden())
        m_uses->clear();
    else
        m_uses->setQuery(
            {"show", "uses", {{"table", table().noun}, {"id", valueText(records.first()[table().idField().key])}}});
}

void ProvisioningPage::apply()
{
    const QList<CommandLine> commands = mayApply() ? m_form->commands() : QList<CommandLine>();
    if (commands.isEmpty())
        return;
    m_refusal->say({});
    workspace.edits.propose(commands, m_form, [this](const QList<PendingEdits::Refused> &refused) {
        if (refused.isEmpty()) {
            showForm(m_form->records(), m_isNew);
            if (m_isNew && isVisible())
                m_form->focusFirstField();
            Q_EMIT workspace.notice(tr("Added to the pending changes. Commit them on the Changes page."));
        } else if (!m_form->showRefusal(refused.first().reply)) {
            m_refusal->say(refused.first().reply["error"].toString());
        }
    });
}

void ProvisioningPage::deleteSelection()
{
    QList<CommandLine> commands;
    for (const QJsonObject &record : m_form->records())
        commands << commandOn("delete", table(), record).set("revision", m_model->revision());
    workspace.edits.propose(commands, this, [this](const QList<PendingEdits::Refused> &refused) {
        if (refused.isEmpty())
            m_list->view().clearSelection();
        else
            m_refusal->say(refused.first().reply["error"].toString());
    });
}

void ProvisioningPage::importFile(const QString &path)
{
    Q_EMIT workspace.notice(tr("Reading %1…").arg(path));
    QThreadPool::globalInstance()->start([page = QPointer(this), target = &table(), path] {
        QMetaObject::invokeMethod(qApp, [page, file = CsvImport::read(*target, path)] {
            if (page)
                page->proposeImport(file);
        });
    });
}

void ProvisioningPage::proposeImport(const CsvImport &file)
{
    if (!file.errors.isEmpty()) {
        showImportErrors(file.errors);
        return;
    }
    QList<CommandLine> commands = file.commands;
    for (CommandLine &command : commands)
        command.set("revision", link.revision());
    workspace.edits.propose(commands, this, [this, file](const QList<PendingEdits::Refused> &refused) {
        CsvImport result;
        for (const auto &[index, reply] : refused)
            result.addError(file.lines[index], reply["error"].toString());
        if (refused.isEmpty())
            Q_EMIT workspace.notice(
                tr("Rows added to the pending changes: %1").arg(Wording::count(file.commands.size())));
        else
            showImportErrors(result.errors);
    });
}

void ProvisioningPage::showImportErrors(const QStringList &errors)
{
    constexpr qsizetype mostShown = 8;
    auto *box = new QMessageBox(QMessageBox::Warning, tr("Import"), {}, QMessageBox::Ok, this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(tr("Nothing was imported. Errors: %1").arg(Wording::count(errors.size())) + "\n\n" +
                 errors.mid(0, mostShown).join('\n'));
    if (errors.size() > mostShown)
        box->setDetailedText(errors.mid(0, Problems::maxListed).join('\n'));
    box->open();
}

} // namespace slcr
