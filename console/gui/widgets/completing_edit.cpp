#include "console/gui/widgets/completing_edit.h"

#include "common/schema/tables.h"
#include "console/gui/widgets/theme.h"

#include <QAbstractItemView>
#include <QAction>
#include <QJsonArray>
#include <QKeyEvent>

namespace slcr {

CompletingEdit::CompletingEdit(EngineLink &link, Candidates candidates, QChar wordSeparator)
    : m_link(link), m_candidates(std::move(candidates)), m_wordSeparator(wordSeparator)
{
    m_completer.setWidget(this);
    m_completer.setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer.setMaxVisibleItems(12);
    connect(&m_completer, qOverload<const QString &>(&QCompleter::activated), this, &CompletingEdit::insert);
    connect(this, &QLineEdit::textEdited, this, [this](const QString &text) {
        text.isEmpty() || text.endsWith(' ') ? m_completer.popup()->hide() : offer();
    });
    connect(&link, &EngineLink::revisionChanged, this, [this] { m_askedFor.clear(); });
}

CompletingEdit *CompletingEdit::picker(EngineLink &link, const QString &tableNoun)
{
    return picker(link, [tableNoun] { return tableNoun; });
}

CompletingEdit *CompletingEdit::picker(EngineLink &link, const std::function<QString()> &tableNoun)
{
    const auto candidates = [tableNoun](const QString &text, const IdLookup &ids) {
        return ids(tableNoun(), text.section(',', -1).trimmed());
    };
    auto *edit = new CompletingEdit(link, candidates, u',');
    connect(edit->addAction(Theme::icon("down", Tone::Muted), TrailingPosition), &QAction::triggered, edit, [edit] {
        edit->setFocus();
        edit->m_offersAll = true;
        edit->m_askedFor.clear();
        edit->offer();
    });
    return edit;
}

void CompletingEdit::offer()
{
    if (isReadOnly() || !hasFocus())
        return;
    const QString typed = text().left(cursorPosition());
    const QStringList words =
        m_candidates(m_offersAll ? QString() : typed,
                     [this](const QString &table, const QString &start) { return idsOf(table, start); });
    m_words.setStringList(words);
    if (words.isEmpty() || (!m_offersAll && words == QStringList(typed.section(m_wordSeparator, -1)))) {
        m_completer.popup()->hide();
        return;
    }
    QRect anchor = rect();
    anchor.setWidth(std::min(width(), 420));
    m_completer.complete(anchor);
    m_completer.popup()->setCurrentIndex({});
}

/// Gives what is known now, and offers again when the engine has answered.
QStringList CompletingEdit::idsOf(const QString &table, const QString &start)
{
    const Table *declared = tables::find(table);
    if (!declared)
        return {};
    if (const QString question = table + ' ' + start; question != m_askedFor) {
        m_askedFor = question;
        m_ids.clear();
        const QString key = declared->idField().key;
        // Where many rows share an id, more rows are needed to find as many ids.
        const char *limit = declared->keyFields().size() > 1 ? "2000" : "200";
        const CommandLine command{"show", table, {{key, start + '*'}, {"limit", limit}}};
        m_link.ask(EngineLink::Channel::Data, command, this, [this, question, key](const QJsonObject &reply) {
            if (question != m_askedFor)
                return;
            m_ids.clear();
            for (const auto &row : reply["rows"].toArray())
                m_ids << valueText(row[key]);
            m_ids.removeDuplicates();
            offer();
        });
    }
    return m_ids;
}

void CompletingEdit::insert(const QString &word)
{
    m_offersAll = false;
    const qsizetype start = text().left(cursorPosition()).lastIndexOf(m_wordSeparator) + 1;
    const qsizetype end = text().indexOf(m_wordSeparator, cursorPosition());
    setSelection(static_cast<int>(start), static_cast<int>((end < 0 ? text().size() : end) - start));
    QLineEdit::insert(word);
    if (!word.endsWith('='))
        m_completer.popup()->hide();
}

/// While completions are on offer, Tab takes one.
bool CompletingEdit::focusNextPrevChild(bool next)
{
    const QAbstractItemView &popup = *m_completer.popup();
    if (!next || !popup.isVisible())
        return QLineEdit::focusNextPrevChild(next);
    insert(m_words.stringList().value(std::max(popup.currentIndex().row(), 0)));
    return true;
}

void CompletingEdit::keyPressEvent(QKeyEvent *event)
{
    QAbstractItemView &popup = *m_completer.popup();
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (popup.isVisible() && isEnter && popup.currentIndex().isValid()) {
        event->ignore(); // The completer takes it.
        return;
    }
    const bool asksForList = event->key() == Qt::Key_Down && event->modifiers() == Qt::AltModifier;
    m_offersAll = asksForList && m_wordSeparator == u',';
    if (asksForList || (event->key() == Qt::Key_Space && event->modifiers() == Qt::ControlModifier)) {
        m_askedFor.clear();
        offer();
        return;
    }
    if (isEnter)
        popup.hide();
    QLineEdit::keyPressEvent(event);
}

} // namespace slcr
