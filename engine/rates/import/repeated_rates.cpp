#include "engine/rates/import/repeated_rates.h"

#include <numeric>

namespace slcr {

namespace {

auto costRank(const RateList &list, const RateRow &row)
{
    const RateTerms &terms = list.terms()[row.terms];
    const std::int64_t sum = std::accumulate(row.rates.begin(), row.rates.end(), std::int64_t{0},
                                             [](std::int64_t total, Money rate) { return total + rate.ticks; });
    return std::tuple(row.kind == RateKind::Blocked, row.kind == RateKind::Priced, sum, terms.connectFee,
                      terms.firstSeconds, terms.nextSeconds, terms.until);
}

enum class InsertResult : std::uint8_t { Stored, Repeated, Beaten };

struct RepeatResolution {
    InsertResult fate = InsertResult::Stored;
    std::uint32_t winner = 0;
};

std::vector<RepeatResolution> resolveRepeats(const RateList &list)
{
    struct Key {
        Prefix prefix;
        std::uint32_t row;
    };
    const std::vector<RateRow> &rows = list.rows;
    const auto startOf = [&](const Key &key) { return list.terms()[rows[key.row].terms].from; };
    const auto isBefore = [&](const Key &a, const Key &b) {
        return a.prefix == b.prefix ? startOf(a) < startOf(b) : a.prefix < b.prefix;
    };
    std::vector<Key> keys;
    keys.reserve(rows.size());
    for (const RateRow &row : rows)
        keys.push_back({row.prefix, static_cast<std::uint32_t>(keys.size())});
    if (!std::ranges::is_sorted(keys, isBefore))
        std::ranges::stable_sort(keys, isBefore);

    std::vector<RepeatResolution> resolutions(rows.size());
    for (auto first = keys.begin(), last = first; first != keys.end(); first = last) {
        last = std::find_if(first + 1, keys.end(), [&](const Key &key) { return isBefore(*first, key); });
        if (last == first + 1)
            continue;
        const std::uint32_t best = std::ranges::max_element(first, last, {}, [&](const Key &key) {
                                       return costRank(list, rows[key.row]);
                                   })->row;
        for (auto key = first; key != last; ++key) {
            const RateRow &row = rows[key->row];
            const bool isSame =
                row.kind == rows[best].kind && row.rates == rows[best].rates && row.terms == rows[best].terms;
            if (key->row != best)
                resolutions[key->row] = {isSame ? InsertResult::Repeated : InsertResult::Beaten, best};
        }
    }
    return resolutions;
}

} // namespace

void settleRepeats(DeckReading &reading, const std::vector<qint64> &lines)
{
    constexpr qsizetype maxWarnings = 100;
    std::vector<RateRow> &rows = reading.rates.rows;
    const std::vector<RepeatResolution> resolutions = resolveRepeats(reading.rates);
    std::size_t stored = 0;
    for (std::size_t at = 0; at < rows.size();) {
        const qint64 line = lines[at];
        QString reason;
        bool isKept = false;
        for (; at < rows.size() && lines[at] == line; ++at) {
            const RepeatResolution resolution = resolutions[at];
            isKept = isKept || resolution.fate != InsertResult::Beaten;
            if (resolution.fate == InsertResult::Stored)
                rows[stored++] = rows[at];
            else if (resolution.fate == InsertResult::Beaten && reason.isEmpty())
                reason =
                    QString("the prefix %1 is on lines %2 and %3 with different values; line %3, the dearer, is kept")
                        .arg(QString::fromStdString(rows[at].prefix.toString()))
                        .arg(line)
                        .arg(lines[resolution.winner]);
        }
        if (!isKept)
            reading.refused.push_back({line, reason});
        else if (!reason.isEmpty() && reading.warnings.size() < maxWarnings)
            reading.warnings << reason;
    }
    rows.resize(stored);
    std::ranges::stable_sort(reading.refused, {}, &RefusedRow::line);
}

} // namespace slcr
