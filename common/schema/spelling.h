#pragma once

#include <QStringList>

#include <string_view>

namespace slcr {

inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

inline std::string_view viewOf(const QByteArray &bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

template <typename Names>
QStringList toQStringList(const Names &names)
{
    QStringList list;
    for (const auto &name : names)
        list << toQString(name);
    return list;
}

/// The candidate that is fewest edits from `word`, ignoring case; empty if there are no candidates.
QString nearestName(const QString &word, const QStringList &candidates);

/// "; the nearest is X", to end a message with; empty if there are no candidates.
QString nearestHint(const QString &word, const QStringList &candidates);

/// User text for a message: in quotes, and cut short if it is long.
QString inQuotes(QStringView text);

/// "intraAreaTier" becomes "intra-area-tier".
QString kebabCase(QStringView camelCase);

} // namespace slcr
