#include "console/gui/provisioning/record_form.h"

#include "console/gui/widgets/completing_edit.h"
#include "console/gui/widgets/wording.h"

#include <QFormLayout>

namespace slcr {

RecordForm::RecordForm(EngineLink &link, const Table &table, std::function<void()> onEdited,
                       const std::function<void()> &onEnter)
    : m_table(table), m_onEdited(std::move(onEdited))
{
    setObjectName("plain");
    auto *form = new QFormLayout(this);
    form->setContentsMargins(0, 2, 4, 2);
    form->setVerticalSpacing(5);
    for (const Field &field : table.fields) {
        QWidget *editor = makeEditor(link, field, onEnter);
        editor->setObjectName(field.key);
        editor->setToolTip(Wording::declared(field.help));
        auto *error = (new Label)->wrapping();
        error->setObjectName(field.key + "-error");
        error->hide();
        auto *label = new Label(Wording::declared(field.label), Tone::Muted);
        label->setBuddy(editor);
        QBoxLayout *stack = column({editor, error});
        stack->setSpacing(2);
        form->addRow(label, stack);
        m_entries.push_back({&field, editor, error, {}});
    }
}

QWidget *RecordForm::makeEditor(EngineLink &link, const Field &field, const std::function<void()> &onEnter)
{
    const auto touch = [this, index = m_entries.size()] {
        m_entries[index].isTouched = true;
        validate(m_entries[index], false);
        m_onEdited();
    };
    if (field.type == FieldType::Boolean || field.type == FieldType::Choice) {
        auto *box = new QComboBox;
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        if (field.defaultText.isEmpty() && !field.isRequired)
            box->addItem(tr("Not set"), "");
        for (const QString &choice : field.type == FieldType::Boolean ? QStringList{"true", "false"} : field.choices)
            box->addItem(Wording::term(choice), choice);
        connect(box, &QComboBox::activated, this, touch);
        return box;
    }
    QLineEdit *edit = field.references.isEmpty() ? new QLineEdit : CompletingEdit::picker(link, field.references);
    edit->setMaxLength(maxCommandBytes / 2);
    edit->setEchoMode(field.type == FieldType::Secret ? QLineEdit::Password : QLineEdit::Normal);
    connect(edit, &QLineEdit::textEdited, this, touch);
    connect(edit, &QLineEdit::returnPressed, this, onEnter);
    return edit;
}

QString RecordForm::Entry::text() const
{
    const auto *box = qobject_cast<QComboBox *>(editor);
    return box ? box->currentData().toString() : static_cast<QLineEdit *>(editor)->text();
}

void RecordForm::load(const QList<QJsonObject> &records, qint64 revision, bool isEditable)
{
    m_records = records;
    m_revision = revision;
    for (Entry &entry : m_entries)
        loadEntry(entry, isEditable && (records.isEmpty() || !entry.field->isKey));
    m_onEdited();
}

void RecordForm::loadEntry(Entry &entry, bool isEditable)
{
    const Field &field = *entry.field;
    entry.isTouched = false;
    entry.isMixed = std::ranges::any_of(
        m_records, [&](const QJsonObject &record) { return record[field.key] != m_records.first().value(field.key); });
    entry.loaded = m_records.isEmpty() ? field.defaultText : valueText(m_records.first().value(field.key));
    if (entry.isMixed)
        entry.loaded.clear();
    const QString emptyHint = field.type == FieldType::Secret && !m_records.isEmpty() ? tr("Unchanged") : QString();
    const QString hint = entry.isMixed ? tr("Several values") : emptyHint;
    if (auto *box = qobject_cast<QComboBox *>(entry.editor)) {
        box->setPlaceholderText(hint);
        box->setCurrentIndex(entry.isMixed ? -1 : box->findData(entry.loaded));
        box->setEnabled(isEditable);
    } else {
        auto *edit = static_cast<QLineEdit *>(entry.editor);
        edit->setText(entry.loaded);
        edit->setCursorPosition(0);
        edit->setPlaceholderText(hint);
        edit->setReadOnly(!isEditable);
    }
    showError(entry, {});
}

bool RecordForm::isModified() const
{
    return std::ranges::any_of(m_entries, &Entry::isModified);
}

bool RecordForm::validate(Entry &entry, bool isFinal) const
{
    QString error;
    try {
        const bool isNeeded = isFinal && entry.field->isRequired && (m_records.isEmpty() || entry.isModified());
        if (entry.field->parse(entry.text()).isUndefined() && isNeeded)
            error = tr("This field is required.");
    } catch (const Refusal &refusal) {
        error = refusal.message();
    }
    showError(entry, error);
    return error.isEmpty();
}

void RecordForm::showError(const Entry &entry, const QString &text)
{
    entry.error->say(text);
    setStyleProperty(entry.editor, "invalid", !text.isEmpty());
}

QList<CommandLine> RecordForm::commands()
{
    CommandLine add{"add", m_table.noun, {}};
    bool isValid = true;
    for (Entry &entry : m_entries) {
        isValid = validate(entry, true) && isValid;
        if (entry.isModified())
            add.set(entry.field->key, entry.text());
    }
    if (!isValid)
        return {};
    if (m_records.isEmpty())
        return {add};
    QList<CommandLine> changes;
    for (const QJsonObject &record : m_records) {
        changes << commandOn("change", m_table, record).set("revision", m_revision);
        changes.last().pairs << add.pairs;
    }
    return changes;
}

bool RecordForm::showRefusal(const QJsonObject &reply)
{
    const QString key = reply["field"].toString();
    const auto entry = std::ranges::find_if(m_entries, [&](const Entry &each) { return each.field->key == key; });
    if (entry == m_entries.end())
        return false;
    const QString text = reply["error"].toString();
    showError(*entry, text.startsWith(key + ": ") ? text.mid(key.size() + 2) : text);
    entry->editor->setFocus();
    return true;
}

void RecordForm::focusFirstField()
{
    const auto first =
        std::ranges::find_if(m_entries, [&](const Entry &entry) { return m_records.isEmpty() || !entry.field->isKey; });
    if (first != m_entries.end())
        first->editor->setFocus();
}

CommandLine commandOn(const QString &verb, const Table &table, const QJsonObject &record)
{
    CommandLine command{verb, table.noun, {}};
    for (const Field &field : table.fields) {
        if (field.isKey)
            command.set(field.key, valueText(record[field.key]));
    }
    return command;
}

} // namespace slcr
