#include "console/gui/forms/record_form.h"

#include "console/gui/widgets/completing_edit.h"
#include "console/gui/widgets/source_text.h"
#include "console/gui/widgets/wording.h"

#include <QPlainTextEdit>
#include <QWheelEvent>

namespace slcr {

namespace {

/// Scrolling a long form must not change the values that pass under the pointer.
class SteadyComboBox : public QComboBox
{
public:
    SteadyComboBox() { setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

} // namespace

RecordForm::RecordForm(EngineLink &link, const Table &table, std::function<void()> onEdited,
                       const std::function<void()> &onEnter)
    : m_table(table), m_onEdited(std::move(onEdited))
{
    setObjectName("plain");
    m_layout->setContentsMargins(0, 2, 4, 2);
    m_layout->setVerticalSpacing(5);
    for (const FieldSection &section : FieldSection::of(table))
        addSection(link, section, onEnter);
}

void RecordForm::addSection(EngineLink &link, const FieldSection &section, const std::function<void()> &onEnter)
{
    QToolButton *fold = section.title.isEmpty() ? nullptr : foldButton(section.title);
    QFormLayout *form = m_layout;
    if (fold) {
        form = new QFormLayout;
        form->setContentsMargins({});
        form->setVerticalSpacing(m_layout->verticalSpacing());
        QWidget *panel = panelOf(form);
        m_layout->addRow(fold);
        m_layout->addRow(panel);
        m_layout->setRowVisible(panel, false);
        connect(fold, &QToolButton::toggled, this,
                [this, panel](bool isOpen) { m_layout->setRowVisible(panel, isOpen); });
    }
    for (const Field *field : section.fields) {
        QWidget *editor = makeEditor(link, *field, onEnter);
        editor->setObjectName(field->key);
        editor->setToolTip(Wording::declared(field->help));
        auto *error = (new Label)->wrapping();
        error->setObjectName(field->key + "-error");
        error->hide();
        auto *label = new Label(Wording::declared(field->label), Tone::Muted);
        label->setBuddy(editor);
        QBoxLayout *stack = column({editor, error});
        stack->setSpacing(2);
        form->addRow(label, stack);
        m_entries.push_back({field, editor, error, fold, {}});
    }
}

QString RecordForm::referencedNoun(const Field &field) const
{
    Record values;
    for (const Entry &entry : m_entries)
        values.set(*entry.field, entry.text());
    const Table *table = referencedTable(field, values);
    return table ? table->noun : QString();
}

QWidget *RecordForm::makeEditor(EngineLink &link, const Field &field, const std::function<void()> &onEnter)
{
    const auto touch = [this, index = m_entries.size()] {
        m_entries[index].isTouched = true;
        validate(m_entries[index], false);
        m_onEdited();
    };
    if (field.type == FieldType::Boolean || (field.type == FieldType::Choice && !field.isList)) {
        auto *box = new SteadyComboBox;
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        if (field.defaultText.isEmpty() && !field.isRequired)
            box->addItem(tr("Not set"), "");
        for (const QString &choice : field.type == FieldType::Boolean ? QStringList{"true", "false"} : field.choices)
            box->addItem(Wording::choice(field, choice), choice);
        connect(box, &QComboBox::activated, this, touch);
        return box;
    }
    if (field.type == FieldType::Source) {
        auto *lines = new QPlainTextEdit;
        lines->setLineWrapMode(QPlainTextEdit::NoWrap);
        lines->setTabChangesFocus(true);
        useFixedFont(lines);
        connect(lines, &QPlainTextEdit::textChanged, this, touch);
        return lines;
    }
    QLineEdit *edit = field.references.isEmpty() && !field.typeKey
                          ? new QLineEdit
                          : CompletingEdit::picker(link, [this, &field] { return referencedNoun(field); });
    edit->setMaxLength(maxCommandBytes / 2);
    edit->setEchoMode(field.type == FieldType::Secret ? QLineEdit::Password : QLineEdit::Normal);
    connect(edit, &QLineEdit::textEdited, this, touch);
    connect(edit, &QLineEdit::returnPressed, this, onEnter);
    return edit;
}

QString RecordForm::Entry::text() const
{
    if (const auto *lines = qobject_cast<QPlainTextEdit *>(editor))
        return lines->document()->isModified() ? exactText(*lines->document()) : loaded;
    const auto *box = qobject_cast<QComboBox *>(editor);
    return box ? box->currentData().toString() : static_cast<QLineEdit *>(editor)->text();
}

void RecordForm::Entry::setText(const QString &text) const
{
    if (auto *box = qobject_cast<QComboBox *>(editor)) {
        box->setCurrentIndex(isMixed ? -1 : box->findData(text));
        return;
    }
    if (auto *lines = qobject_cast<QPlainTextEdit *>(editor)) {
        const QSignalBlocker notAnEdit(lines);
        lines->setPlainText(text);
        lines->document()->setModified(text != loaded);
        return;
    }
    static_cast<QLineEdit *>(editor)->setText(text);
    static_cast<QLineEdit *>(editor)->setCursorPosition(0);
}

bool RecordForm::Entry::isEditable() const
{
    return qobject_cast<QComboBox *>(editor) ? editor->isEnabled() : !editor->property("readOnly").toBool();
}

void RecordForm::Entry::setEditable(bool isEditable) const
{
    if (qobject_cast<QComboBox *>(editor))
        editor->setEnabled(isEditable);
    else
        editor->setProperty("readOnly", !isEditable);
}

void RecordForm::load(const QList<QJsonObject> &records, qint64 revision, bool isEditable)
{
    m_records = records;
    m_revision = revision;
    for (Entry &entry : m_entries) {
        const bool isFixed = m_allowsNewKeys ? entry.field == &m_table.idField() : entry.field->isKey;
        loadEntry(entry, isEditable && (records.isEmpty() || !isFixed));
    }
    m_onEdited();
}

void RecordForm::loadNew(const QJsonObject &values, const QStringList &fixedKeys)
{
    load({}, 0, true);
    for (const Entry &entry : m_entries) {
        if (values.contains(entry.field->key))
            entry.setText(valueText(values[entry.field->key]));
        entry.setEditable(!fixedKeys.contains(entry.field->key));
    }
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
    entry.editor->setProperty("placeholderText", hint);
    entry.setText(entry.loaded);
    entry.setEditable(isEditable);
    if (entry.fold && (entry.isMixed || entry.loaded != field.defaultText))
        entry.fold->setChecked(true);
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
    if (entry.fold && !text.isEmpty())
        entry.fold->setChecked(true);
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
    if (std::ranges::any_of(m_entries, [](const Entry &entry) { return entry.field->isKey && entry.isModified(); }))
        return replacement();
    QList<CommandLine> changes;
    for (const QJsonObject &record : m_records) {
        changes << commandOn("change", m_table, record).set("revision", m_revision);
        changes.last().pairs << add.pairs;
    }
    return changes;
}

QList<CommandLine> RecordForm::replacement() const
{
    CommandLine add{"add", m_table.noun, {}};
    for (const Entry &entry : m_entries) {
        if (!entry.text().isEmpty())
            add.set(entry.field->key, entry.text());
    }
    return {add, commandOn("delete", m_table, m_records.first()).set("revision", m_revision)};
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
    const auto first = std::ranges::find_if(m_entries, &Entry::isEditable);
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
