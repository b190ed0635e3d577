#include "common/protocol/command_line.h"

#include <QSet>

namespace slcr {

namespace {

bool isQuote(QChar c)
{
    return c == u'"' || c == u'\'';
}

bool isWordCharacter(QChar c)
{
    return c.isLetterOrNumber() || c == u'-' || c == u'_';
}

class LineScanner
{
public:
    explicit LineScanner(const QString &text) : m_text(text) {}

    /// The next word, unless it is a key.
    QString word()
    {
        skipSeparators();
        return keyFollows(m_position) ? QString() : takeWord();
    }

    Pairs pairs()
    {
        Pairs found;
        QSet<QString> keys;
        for (skipSeparators(); m_position < m_text.size(); skipSeparators()) {
            if (!keyFollows(m_position))
                failAtStrayText(m_position);
            const QString key = takeWord();
            if (keys.contains(key))
                throw UsageError(key + " is given twice", key);
            keys << key;
            m_position = afterSpaces(m_position) + 1;
            found.append({key, value(key == u"host")});
        }
        if (m_firstSpacedValue >= 0 && !m_usesSemicolons)
            failAtStrayText(m_firstSpacedValue);
        return found;
    }

private:
    QChar at(qsizetype position) const { return position < m_text.size() ? m_text[position] : QChar(); }

    qsizetype afterSpaces(qsizetype position) const
    {
        while (at(position).isSpace())
            ++position;
        return position;
    }

    bool keyFollows(qsizetype position) const
    {
        const qsizetype start = position;
        while (isWordCharacter(at(position)))
            ++position;
        return position > start && at(afterSpaces(position)) == u'=';
    }

    void skipSeparators()
    {
        for (; at(m_position).isSpace() || at(m_position) == u';'; ++m_position)
            m_usesSemicolons = m_usesSemicolons || at(m_position) == u';';
    }

    QString takeWord()
    {
        const qsizetype start = m_position;
        while (isWordCharacter(at(m_position)))
            ++m_position;
        return m_text.sliced(start, m_position - start).toLower().replace(u'_', u'-');
    }

    /// No command that takes a host has these keys, so they are the parameters of a gateway.
    bool uriParameterFollows() const
    {
        const QStringView rest = QStringView(m_text).sliced(m_position);
        return rest.startsWith(u";transport=", Qt::CaseInsensitive) || rest.startsWith(u";user=", Qt::CaseInsensitive);
    }

    /// It runs to a semicolon or the next key. Whether it may hold spaces is known only at the end of the line.
    QString value(bool isHost)
    {
        const qsizetype start = afterSpaces(m_position);
        if (start > m_position && keyFollows(start))
            return {};
        m_position = start;
        if (isQuote(at(start)))
            return quotedValue();
        while (m_position < m_text.size() && (at(m_position) != u';' || (isHost && uriParameterFollows()))) {
            const qsizetype next = afterSpaces(m_position);
            if (next > m_position && (keyFollows(next) || next == m_text.size() || at(next) == u';'))
                break;
            if (next > m_position && m_firstSpacedValue < 0 && at(m_position - 1) != u',' && at(next) != u',')
                m_firstSpacedValue = next;
            m_position = std::max(next, m_position + 1);
        }
        return m_text.sliced(start, m_position - start);
    }

    QString quotedValue()
    {
        const qsizetype start = m_position++;
        QString text;
        for (; m_position < m_text.size() && at(m_position) != at(start); ++m_position) {
            const qsizetype escape = QStringView(u"\"\\nr").indexOf(at(m_position + 1));
            if (at(start) == u'"' && at(m_position) == u'\\' && escape >= 0) {
                text += QStringView(u"\"\\\n\r")[escape];
                ++m_position;
            } else {
                text += at(m_position);
            }
        }
        if (m_position++ == m_text.size())
            throw UsageError(QString("the quote at column %1 is not closed").arg(start + 1));
        return text;
    }

    [[noreturn]] void failAtStrayText(qsizetype position) const
    {
        throw UsageError(
            QString("expected key=value at column %1; put a value with spaces in quotes").arg(position + 1));
    }

    const QString &m_text;
    qsizetype m_position = 0;
    qsizetype m_firstSpacedValue = -1;
    bool m_usesSemicolons = false;
};

} // namespace

void requireUploadsFit(qsizetype files, qint64 bytes)
{
    constexpr qsizetype mostFiles = 100;
    constexpr qint64 mostGibibytes = 8;
    if (files > mostFiles || bytes > mostGibibytes << 30)
        throw Refusal(QString("one command may send at most %1 files and %2 GiB").arg(mostFiles).arg(mostGibibytes));
}

CommandLine CommandLine::parse(const QString &text)
{
    LineScanner scanner(text);
    CommandLine line;
    line.verb = scanner.word();
    if (line.verb.isEmpty())
        throw UsageError("expected a command, as in: show carrier id=ANT");
    line.noun = scanner.word();
    line.pairs = scanner.pairs();
    return line;
}

CommandLine &CommandLine::set(const QString &key, const QString &value)
{
    const auto found = std::ranges::find(pairs, key, &Pairs::value_type::first);
    if (found == pairs.end())
        pairs.append({key, value});
    else
        found->second = value;
    return *this;
}

bool CommandLine::has(const QString &key) const
{
    return std::ranges::find(pairs, key, &Pairs::value_type::first) != pairs.end();
}

QString CommandLine::value(const QString &key) const
{
    const auto found = std::ranges::find(pairs, key, &Pairs::value_type::first);
    return found == pairs.end() ? QString() : found->second;
}

QString CommandLine::toString() const
{
    QString text = name();
    for (const auto &[key, value] : pairs)
        text += ' ' + key + '=' + quotedIfNeeded(value);
    return text;
}

Pairs parsePairs(const QString &text)
{
    return LineScanner(text).pairs();
}

QString quotedIfNeeded(const QString &value)
{
    const auto isPlain = [](QChar c) { return !c.isSpace() && !isQuote(c) && c != u';' && c != u'='; };
    if (!value.isEmpty() && std::ranges::all_of(value, isPlain))
        return value;
    return '"' + QString(value).replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\r', "\\r") +
           '"';
}

} // namespace slcr
