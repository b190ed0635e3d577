#pragma once

#include "common/protocol/completion.h"
#include "console/gui/link/engine_link.h"

#include <QCompleter>
#include <QLineEdit>
#include <QStringListModel>

namespace slcr {

/// A line that offers completions for its last word as you type, or on Ctrl+Space. Ids come from the engine.
class CompletingEdit : public QLineEdit
{
public:
    /// Whole words to put in place of the last one of `text`.
    using Candidates = std::function<QStringList(const QString &text, const IdLookup &ids)>;

    CompletingEdit(EngineLink &link, Candidates candidates, QChar wordSeparator = u' ');
    /// Picks one id of a table, or a comma-separated list of them.
    static CompletingEdit *picker(EngineLink &link, const QString &tableNoun);
    /// The same where the table depends on another control. It offers nothing while the noun is empty.
    static CompletingEdit *picker(EngineLink &link, const std::function<QString()> &tableNoun);

    void offer();
    QCompleter &completions() { return m_completer; }

protected:
    bool focusNextPrevChild(bool next) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    QStringList idsOf(const QString &table, const QString &start);
    void insert(const QString &word);

    EngineLink &m_link;
    Candidates m_candidates;
    QChar m_wordSeparator;
    QStringListModel m_words;
    QCompleter m_completer{&m_words};
    QString m_askedFor;
    QStringList m_ids;
    /// The operator opened the list to choose, so what is typed does not narrow it.
    bool m_offersAll = false;
};

} // namespace slcr
