#pragma once

#include <QSyntaxHighlighter>

namespace slcr {

/// Colours Lua 5.4 in the current theme.
class LuaHighlighter : public QSyntaxHighlighter
{
public:
    explicit LuaHighlighter(QTextDocument *document);

protected:
    void highlightBlock(const QString &line) override;

private:
    enum class Token { Comment, String, Keyword, Number, Provided };

    /// These two colour from `start` to the closing mark, which is sought from `from`, and return where it ends.
    qsizetype markLongText(const QString &line, qsizetype start, qsizetype from, int state);
    qsizetype markQuoted(const QString &line, qsizetype start, qsizetype from, QChar quote);
    void mark(qsizetype start, qsizetype end, Token token);
};

} // namespace slcr
