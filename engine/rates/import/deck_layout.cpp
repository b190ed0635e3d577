#include "engine/rates/import/deck_layout.h"

#include <QUrl>

namespace slcr {

namespace {

constexpr const char *layoutVersion = "v1";
constexpr std::pair<const char *, QString DeckLayout::*> layoutTexts[] = {
    {"fit", &DeckLayout::fingerprint}, {"country", &DeckLayout::country},   {"date-order", &DeckLayout::dateOrder},
    {"decimal", &DeckLayout::decimal}, {"currency", &DeckLayout::currency}, {"time-zone", &DeckLayout::timeZone},
    {"sheet", &DeckLayout::sheet}};

} // namespace

DeckLayout DeckLayout::fromText(const QString &text)
{
    const QStringList pairs = text.split(' ');
    if (pairs.first() != layoutVersion)
        return {};
    const auto valueOf = [&](const QString &key) {
        const auto pair = std::ranges::find_if(pairs, [&](const QString &p) { return p.startsWith(key + ':'); });
        return pair == pairs.end() ? QString() : QUrl::fromPercentEncoding(pair->mid(key.size() + 1).toUtf8());
    };
    DeckLayout layout;
    for (const auto &[key, member] : layoutTexts)
        layout.*member = valueOf(key);
    for (const QChar letter : valueOf("roles")) {
        const auto index = static_cast<std::size_t>(letter.unicode() - 'a');
        if (index >= columnRoleNames.size() || layout.roles.size() == maxDeckColumns)
            return {};
        layout.roles.push_back(static_cast<ColumnRole>(index));
    }
    return layout;
}

QString DeckLayout::toText() const
{
    QString text = layoutVersion;
    if (!roles.empty())
        text += " roles:";
    for (const ColumnRole role : roles)
        text += QChar('a' + static_cast<int>(role));
    for (const auto &[key, member] : layoutTexts) {
        const QString pair = QString(" %1:").arg(key) + QUrl::toPercentEncoding(this->*member, "/+");
        if (!(this->*member).isEmpty() && text.size() + pair.size() <= maxLength)
            text += pair;
    }
    return text;
}

} // namespace slcr
