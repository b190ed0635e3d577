#include "console/gui/widgets/option_form.h"

#include "console/gui/widgets/completing_edit.h"
#include "console/gui/widgets/wording.h"

#include <QAction>
#include <QFileDialog>

namespace slcr {

OptionForm::OptionForm(EngineLink &link) : m_link(link)
{
    setObjectName("plain");
    m_form->setContentsMargins(0, 2, 4, 2);
    m_form->setVerticalSpacing(6);
}

void OptionForm::add(const QString &key, const QString &label, QWidget *editor)
{
    editor->setObjectName(key);
    if (auto *edit = qobject_cast<QLineEdit *>(editor))
        connect(edit, &QLineEdit::textEdited, this, [this, key] { noteEdit(key); });
    auto *problem = (new Label)->wrapping();
    problem->setObjectName(key + "-error");
    problem->hide();
    auto *caption = new Label(label, Tone::Muted);
    caption->setBuddy(editor);
    m_form->addRow(caption, editor);
    m_form->addRow(problem);
    m_entries.append({key, editor, problem});
    m_form->setRowVisible(problem, false);
}

void OptionForm::addText(const QString &key, const QString &label, const QString &hint)
{
    auto *edit = new QLineEdit;
    edit->setPlaceholderText(hint);
    add(key, label, edit);
}

void OptionForm::addPicker(const QString &key, const QString &label, const QString &noun, const QString &hint)
{
    QLineEdit *edit = CompletingEdit::picker(m_link, noun);
    edit->setPlaceholderText(hint);
    add(key, label, edit);
}

void OptionForm::addChoice(const QString &key, const QString &label, const Choices &choices)
{
    auto *box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(box, &QComboBox::activated, this, [this, key] { noteEdit(key); });
    add(key, label, box);
    setChoices(key, choices);
}

void OptionForm::addPath(const QString &key, const QString &label, PathKind kind, const QString &nameFilter)
{
    auto *edit = new QLineEdit;
    edit->setAcceptDrops(false); // A dropped file is the dialog's, and must not become the text of its URL.
    QAction *action = edit->addAction(Theme::icon("folder", Tone::Accent), QLineEdit::TrailingPosition);
    action->setShortcut(QKeySequence::Open);
    edit->setPlaceholderText(
        tr("Type a path, or browse with %1").arg(action->shortcut().toString(QKeySequence::NativeText)));
    connect(action, &QAction::triggered, this, [=, this] { browse(key, kind, nameFilter); });
    add(key, label, edit);
}

void OptionForm::browse(const QString &key, PathKind kind, const QString &nameFilter)
{
    auto *dialog = new QFileDialog(this, {}, value(key), nameFilter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (kind == PathKind::FileToWrite) {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setOption(QFileDialog::DontConfirmOverwrite); // That is asked later, for typed paths too.
    } else {
        dialog->setFileMode(kind == PathKind::Folder ? QFileDialog::Directory : QFileDialog::ExistingFile);
    }
    connect(dialog, &QFileDialog::fileSelected, this, [this, key](const QString &path) {
        setValue(key, path);
        noteEdit(key);
    });
    dialog->open();
}

void OptionForm::noteEdit(const QString &key)
{
    showProblem(key, {});
    if (m_onEdited)
        m_onEdited(key);
}

qsizetype OptionForm::rowOf(const QString &key) const
{
    return std::ranges::find(m_entries, key, &Entry::key) - m_entries.begin();
}

QString OptionForm::value(const QString &key) const
{
    QWidget *editor = m_entries[rowOf(key)].editor;
    const auto *box = qobject_cast<QComboBox *>(editor);
    return box ? box->currentData().toString() : static_cast<QLineEdit *>(editor)->text().trimmed();
}

void OptionForm::setValue(const QString &key, const QString &value)
{
    QWidget *editor = m_entries[rowOf(key)].editor;
    if (auto *box = qobject_cast<QComboBox *>(editor))
        box->setCurrentIndex(std::max(box->findData(value), 0));
    else
        static_cast<QLineEdit *>(editor)->setText(value);
}

void OptionForm::setChoices(const QString &key, const Choices &choices)
{
    const QString chosen = value(key);
    auto *box = static_cast<QComboBox *>(m_entries[rowOf(key)].editor);
    box->clear();
    for (const auto &[choice, text] : choices)
        box->addItem(text, choice);
    setValue(key, chosen);
}

void OptionForm::setShown(const QString &key, bool isShown)
{
    Entry &entry = m_entries[rowOf(key)];
    if (!isShown)
        showProblem(key, {});
    entry.isShown = isShown;
    m_form->setRowVisible(entry.editor, isShown);
}

Pairs OptionForm::arguments() const
{
    Pairs pairs;
    for (const Entry &entry : m_entries) {
        if (const QString text = value(entry.key); entry.isShown && !text.isEmpty())
            pairs.append({entry.key, text});
    }
    return pairs;
}

bool OptionForm::showProblem(const QString &key, const QString &text)
{
    const qsizetype at = rowOf(key);
    if (at == m_entries.size() || !m_entries[at].isShown)
        return false;
    const Entry &entry = m_entries[at];
    entry.problem->say(text.startsWith(key + ": ") ? text.mid(key.size() + 2) : text);
    m_form->setRowVisible(entry.problem, !text.isEmpty());
    setStyleProperty(entry.editor, "invalid", !text.isEmpty());
    return true;
}

void OptionForm::clearProblems()
{
    for (const Entry &entry : std::as_const(m_entries))
        showProblem(entry.key, {});
}

void OptionForm::focus(const QString &key)
{
    m_entries[rowOf(key)].editor->setFocus();
}

OptionForm::Choices OptionForm::jurisdictions()
{
    Choices choices;
    for (const char *name : {"inter-area", "intra-area", "local", "unknown"})
        choices.append({name, Wording::term(name)});
    return choices;
}

} // namespace slcr
