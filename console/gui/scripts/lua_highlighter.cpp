#include "console/gui/scripts/lua_highlighter.h"

#include "console/gui/widgets/theme.h"

#include <QRegularExpression>

namespace slcr {

namespace {

// A line's state says what is still open at its end. From firstLongState on, it is a long bracket.
constexpr int nothingOpen = -1;
constexpr int inSingleQuotes = 0;
constexpr int inDoubleQuotes = 1;
constexpr int firstLongState = 2;

int longState(qsizetype equalSigns, bool isComment)
{
    return firstLongState + static_cast<int>(2 * equalSigns) + (isComment ? 1 : 0);
}

const QRegularExpression &luaTokens()
{
    static const QRegularExpression tokens(
        "(?<long>(?<dashes>--)?\\[(?<level>=*)\\[)|(?<comment>--.*)|(?<quote>[\"'])"
        "|(?<number>\\b0[xX][[:xdigit:].]+(?:[pP][-+]?\\d+)?|\\b\\d+\\.?\\d*(?:[eE][-+]?\\d+)?)"
        "|\\b(?<keyword>and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return"
        "|then|true|until|while)\\b"
        "|\\b(?<provided>(?:slcr|string|table|math|utf8)\\.\\w+|on_failure)\\b");
    return tokens;
}

} // namespace

LuaHighlighter::LuaHighlighter(QTextDocument *document) : QSyntaxHighlighter(document)
{
    connect(&Theme::instance(), &Theme::changed, this, &QSyntaxHighlighter::rehighlight);
}

void LuaHighlighter::highlightBlock(const QString &line)
{
    setCurrentBlockState(nothingOpen);
    qsizetype at = 0;
    if (const int open = previousBlockState(); open >= firstLongState)
        at = markLongText(line, 0, 0, open);
    else if (open != nothingOpen)
        at = markQuoted(line, 0, 0, open == inSingleQuotes ? u'\'' : u'"');
    for (auto found = luaTokens().match(line, at); found.hasMatch(); found = luaTokens().match(line, at)) {
        const qsizetype start = found.capturedStart();
        at = found.capturedEnd();
        if (found.hasCaptured(u"long"))
            at = markLongText(line, start, at, longState(found.capturedLength(u"level"), found.hasCaptured(u"dashes")));
        else if (found.hasCaptured(u"quote"))
            at = markQuoted(line, start, at, line[start]);
        else if (found.hasCaptured(u"comment"))
            mark(start, at, Token::Comment);
        else if (found.hasCaptured(u"number"))
            mark(start, at, Token::Number);
        else
            mark(start, at, found.hasCaptured(u"keyword") ? Token::Keyword : Token::Provided);
    }
}

qsizetype LuaHighlighter::markLongText(const QString &line, qsizetype start, qsizetype from, int state)
{
    const int equalSigns = (state - firstLongState) / 2;
    const QString closer = ']' + QString(equalSigns, '=') + ']';
    const qsizetype found = line.indexOf(closer, from);
    const qsizetype end = found < 0 ? line.size() : found + closer.size();
    if (found < 0)
        setCurrentBlockState(state);
    mark(start, end, state == longState(equalSigns, true) ? Token::Comment : Token::String);
    return end;
}

qsizetype LuaHighlighter::markQuoted(const QString &line, qsizetype start, qsizetype from, QChar quote)
{
    qsizetype at = from;
    while (at < line.size() && line[at] != quote)
        at += line[at] == u'\\' ? 2 : 1;
    const bool escapesLineEnd = at > line.size() || (at == line.size() && line.trimmed().endsWith(u"\\z"));
    if (escapesLineEnd)
        setCurrentBlockState(quote == u'\'' ? inSingleQuotes : inDoubleQuotes);
    const qsizetype end = std::min(at + 1, line.size());
    mark(start, end, Token::String);
    return end;
}

void LuaHighlighter::mark(qsizetype start, qsizetype end, Token token)
{
    // In the order of Token.
    constexpr std::array tones{Tone::Muted, Tone::Good, Tone::Accent, Tone::Warning, Tone::Accent};
    QTextCharFormat style;
    style.setForeground(Theme::colour(tones[static_cast<std::size_t>(token)]));
    style.setFontItalic(token == Token::Comment);
    style.setFontWeight(token == Token::Keyword ? QFont::Bold : QFont::Normal);
    setFormat(static_cast<int>(start), static_cast<int>(end - start), style);
}

} // namespace slcr
