#include "console/cli/arguments.h"

#include "common/protocol/command.h"

#include <QRegularExpression>

namespace slcr {

namespace {

/// In a description, a password or a rule's parameters, a semicolon is text. Elsewhere it can only be a separator.
/// The type Text cannot tell them apart: a number is one too, and called=1;calling=2 is two pairs.
bool takesAnyText(const QString &key)
{
    static const QStringList keys{"name",    "password",   "text",        "comment",          "message", "search",
                                  "call-id", "parameters", "description", "script-parameter", "source"};
    return keys.contains(key, Qt::CaseInsensitive);
}

QString protectedWord(const QString &word)
{
    static const QRegularExpression pair(R"(^([\w-]+)=(.*?)(;?)\z)", QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression quoted(R"(^("([^"\\]|\\.)*"|'[^']*')\z)");
    const auto parts = pair.match(word);
    const QString key = parts.captured(1);
    // A rule's bounds may end with empty ones.
    const bool keepsSemicolon = QStringList{"password", "parameters"}.contains(key, Qt::CaseInsensitive);
    const QString value = parts.captured(2) + (keepsSemicolon ? parts.captured(3) : "");
    const bool isPairs = !takesAnyText(key) && (value.contains(';') || value.contains('='));
    if (!parts.hasMatch() || isPairs || quoted.match(value).hasMatch())
        return word;
    const bool isPlainWord = !value.isEmpty() && quotedIfNeeded(value) == value;
    return isPlainWord ? word : key + '=' + quotedIfNeeded(value) + (keepsSemicolon ? "" : parts.captured(3));
}

} // namespace

QString joinArguments(const QStringList &words)
{
    QStringList parts;
    for (const QString &word : words)
        parts << protectedWord(word);
    return parts.join(' ');
}

} // namespace slcr
