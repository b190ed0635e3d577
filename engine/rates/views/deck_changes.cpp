#include "engine/rates/views/deck_changes.h"

#include "common/schema/qt_strings.h"
#include "common/values/enum_names.h"
#include "engine/rates/views/deck_views.h"

namespace slcr {

namespace {

enum class ChangeKind { Rise, Fall, Appearance, Vanishing, None };

constexpr const char *spellingOf(ChangeKind value)
{
    // clang-format off
    switch (value) {
    case ChangeKind::Rise: return "rises";
    case ChangeKind::Fall: return "falls";
    case ChangeKind::Appearance: return "appears";
    case ChangeKind::Vanishing: return "vanishes";
    case ChangeKind::None: return "unchanged";
    }
    // clang-format on
    return nullptr;
}

struct PriceChange {
    Deck::Row rowBefore = Deck::noRow;
    Deck::Row rowAfter = Deck::noRow;
    Money before = noCost;
    Money after = noCost;

    /// A rise of one rate outweighs a fall of another.
    ChangeKind kind() const
    {
        if (rowBefore == Deck::noRow || rowAfter == Deck::noRow)
            return rowBefore == Deck::noRow ? ChangeKind::Appearance : ChangeKind::Vanishing;
        if (before == after)
            return ChangeKind::None;
        return after > before ? ChangeKind::Rise : ChangeKind::Fall;
    }

    double size() const
    {
        if (before == noCost || after == noCost)
            return 0;
        return std::abs(after.toDouble() - before.toDouble()) / std::max(before.toDouble(), Money{1}.toDouble());
    }
};

/// Steps through a deck's prefixes.
class PrefixCursor
{
public:
    explicit PrefixCursor(DeckAt side) : m_side(side), m_size(side.deck ? side.deck->size() : 0) {}

    bool atEnd() const { return m_row == m_size; }
    Prefix prefix() const { return m_side.deck->prefix(m_row); }

    /// Passes the rows of `wanted`, and returns the one that prices it; noRow if none does.
    Deck::Row take(Prefix wanted)
    {
        const Deck::Row row = atEnd() ? Deck::noRow : m_side.deck->takeRowsOf(wanted, m_row, m_side.time);
        return row == Deck::noRow || m_side.deck->isBlocked(row) ? Deck::noRow : row;
    }

private:
    DeckAt m_side;
    Deck::Row m_size;
    Deck::Row m_row = 0;
};

Money costAt(const Snapshot &data, const Deck *deck, Deck::Row row, Jurisdiction jurisdiction)
{
    return row == Deck::noRow
               ? noCost
               : exchanged(data, deck->costPerMinute(row, jurisdiction, Deck::minute), deck->currency(row));
}

/// Gives the first jurisdiction whose cost rises, or else the first whose cost falls.
void priceChange(const Snapshot &data, const Deck *before, const Deck *after, PriceChange &change)
{
    using enum Jurisdiction;
    for (const Jurisdiction jurisdiction : {InterArea, IntraArea, Unknown, Local}) {
        const Money was = costAt(data, before, change.rowBefore, jurisdiction);
        const Money is = costAt(data, after, change.rowAfter, jurisdiction);
        if (change.before == change.after || is > was) {
            change.before = was;
            change.after = is;
        }
        if (change.kind() != ChangeKind::None && change.kind() != ChangeKind::Fall)
            return;
    }
}

QJsonObject changeJson(const Deck *before, const Deck *after, const PriceChange &change)
{
    const bool vanishes = change.rowAfter == Deck::noRow;
    const QJsonObject rate = vanishes ? rateJson(*before, change.rowBefore) : rateJson(*after, change.rowAfter);
    return {{"change", spellingOf(change.kind())}, {"prefix", rate["prefix"]},
            {"name", rate["name"].toString()},     {"before", costJson(change.before)},
            {"after", costJson(change.after)},     {"effective", vanishes ? QString() : rate["effective"].toString()}};
}

} // namespace

QJsonObject deckChanges(const Snapshot &data, DeckAt before, DeckAt after, std::size_t examples)
{
    std::array<qint64, enumNames<ChangeKind>.size()> counts{};
    std::array<std::vector<PriceChange>, enumNames<ChangeKind>.size()> changes;
    PrefixCursor old(before);
    PrefixCursor next(after);
    while (!old.atEnd() || !next.atEnd()) {
        const Prefix prefix =
            next.atEnd() || (!old.atEnd() && old.prefix() < next.prefix()) ? old.prefix() : next.prefix();
        PriceChange change{old.take(prefix), next.take(prefix)};
        if (change.rowBefore == Deck::noRow && change.rowAfter == Deck::noRow)
            continue;
        priceChange(data, before.deck, after.deck, change);
        ++counts[indexOf(change.kind())];
        if (examples > 0 && change.kind() != ChangeKind::None)
            changes[indexOf(change.kind())].push_back(change);
    }

    QJsonObject json;
    QJsonArray listed;
    for (std::size_t kind = 0; kind < counts.size(); ++kind) {
        json[toQString(enumNames<ChangeKind>[kind])] = counts[kind];
        std::ranges::stable_sort(changes[kind], std::greater(), &PriceChange::size);
        for (const PriceChange &change : std::span(changes[kind]).first(std::min(examples, changes[kind].size())))
            listed << changeJson(before.deck, after.deck, change);
    }
    if (examples > 0)
        json["changes"] = listed;
    return json;
}

} // namespace slcr
