#include "engine/rates/views/merged_table.h"

#include "common/protocol/csv_export.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "engine/routing/route.h"

namespace slcr {

namespace {

/// Adds the prefixes from `firstNew` on, which are in order, to those before it.
void mergeIn(std::vector<Prefix> &prefixes, std::size_t firstNew)
{
    std::ranges::inplace_merge(prefixes, prefixes.begin() + static_cast<std::ptrdiff_t>(firstNew), std::less<>());
    prefixes.erase(std::ranges::unique(prefixes).begin(), prefixes.end());
}

/// The E.164 country code that a prefix begins with; empty if it is too short to hold one.
Prefix countryOf(Prefix prefix)
{
    constexpr std::string_view twoDigitCodes = " 20 27 30 31 32 33 34 36 39 40 41 43 44 45 46 47 48 49 51 52 53 54 55 "
                                               "56 57 58 60 61 62 63 64 65 66 81 82 84 86 90 91 92 93 94 95 98 ";
    const std::string digits = prefix.digits();
    std::size_t length = twoDigitCodes.find(' ' + digits.substr(0, 2) + ' ') == std::string_view::npos ? 3 : 2;
    if (digits.starts_with('1') || digits.starts_with('7'))
        length = 1;
    return digits.size() < length ? Prefix() : Prefix(digits.substr(0, length));
}

} // namespace

MergedTable::MergedTable(const Snapshot &data, const Tier &tier, const Pricer::Call &call)
    : m_data(data), m_tier(tier), m_call(call)
{
    m_call.seconds = tier.callSeconds;
    tier.countries.visit([&](Prefix country, const CodeTable &codes) {
        m_prefixes.push_back(country);
        return codes.visit(
            [&](const Code &code) { return m_prefixes.emplace_back(country.digits() + code.prefix.digits()), true; });
    });
    std::ranges::sort(m_prefixes, std::less<>());
    mergeIn(m_prefixes, 0);
    for (const CarrierId id : tier.deckCarriers) {
        const Deck *deck = data.carrier(id).deckFor(call.ratingCategory);
        const std::size_t firstNew = m_prefixes.size();
        for (Deck::Row row = 0; deck && row < deck->size(); ++row)
            m_prefixes.push_back(deck->prefix(row));
        mergeIn(m_prefixes, firstNew);
    }
}

bool MergedTable::findOffers(Prefix prefix, Decision &offers) const
{
    if (const auto match = longestMatchIn(m_tier, prefix.digits())) {
        offers.addListed(m_data, match->list);
        return true;
    }
    Pricer::Call call = m_call;
    call.number = prefix;
    return Pricer(m_data, call).offer(m_tier.deckCarriers, offers, nullptr);
}

/// The name that the carrier with the longest prefix gives it.
std::string_view MergedTable::nameOf(Prefix prefix, const Decision &offers) const
{
    std::string_view name;
    std::size_t longest = 0;
    for (const ChosenCarrier &chosen : offers.carriers) {
        const Deck *deck = chosen.carrier->deckFor(m_call.ratingCategory);
        const Deck::Row row = deck && longest < prefix.size() ? deck->find(prefix, m_call.time) : Deck::noRow;
        if (row != Deck::noRow && deck->prefix(row).size() > longest && !deck->name(row).empty()) {
            name = deck->name(row);
            longest = deck->prefix(row).size();
        }
    }
    return name;
}

std::size_t MergedTable::visit(const std::vector<Prefix> &prefixes, const Visitor &visitor, const Write &write,
                               const Progress &progress) const
{
    constexpr std::size_t batchBytes = 256 * 1024;
    TextBuffer out(2 * batchBytes);
    std::size_t visited = 0;
    for (std::size_t i = 0; i < prefixes.size(); ++i) {
        if (Decision offers; findOffers(prefixes[i], offers)) {
            visitor(prefixes[i], offers, out);
            ++visited;
        }
        if (out.size() < batchBytes)
            continue;
        write(out.view());
        out.clear();
        if (progress && !progress(i, prefixes.size()))
            throw Refusal("cancelled");
    }
    write(out.view());
    return visited;
}

std::size_t MergedTable::writeCsv(const Write &write, const Progress &progress) const
{
    write(csvLine({"prefix", "name", "carriers", "costs"}).toStdString());
    const auto writeRow = [&](Prefix prefix, const Decision &offers, TextBuffer &out) {
        QStringList carriers;
        QStringList costs;
        for (const ChosenCarrier &chosen : offers.carriers) {
            carriers << toQString(chosen.carrier->name);
            costs << (chosen.cost() == noCost ? "" : toQString(chosen.cost().toDecimal()));
        }
        out << csvLine({toQString(prefix.toString()), toQString(nameOf(prefix, offers)), carriers.join(','),
                        costs.join(',')})
                   .toStdString();
    };
    return visit(m_prefixes, writeRow, write, progress);
}

// A tier file's country hides the default one, so each gets a default code for what shorter prefixes cover.
std::size_t MergedTable::writeTierFile(const std::string &id, const Write &write, const Progress &progress) const
{
    std::vector<Prefix> prefixes = m_prefixes;
    for (const Prefix prefix : m_prefixes) {
        if (const Prefix country = countryOf(prefix); country != Prefix() && country != prefixes.back())
            prefixes.push_back(country);
    }
    mergeIn(prefixes, m_prefixes.size());
    std::ranges::stable_partition(prefixes, [](Prefix prefix) { return countryOf(prefix) == Prefix(); });

    write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<LCR>\n  <tier id=\"" + id + "\">\n");
    if (!m_tier.inheritTier.empty())
        write("    <inheritTier>" + m_tier.inheritTier + "</inheritTier>\n");
    std::optional<Prefix> openCountry;
    const auto writeCode = [&](Prefix prefix, const Decision &offers, TextBuffer &out) {
        const Prefix country = countryOf(prefix);
        if (openCountry != country)
            out << (openCountry ? "    </country>\n" : "") << "    <country id=\"" << country.toString() << "\">\n";
        openCountry = country;
        out << "      <code id=\"" << Prefix(prefix.digits().substr(country.size())).toString() << "\"><list>";
        for (std::string_view separator; const ChosenCarrier &chosen : offers.carriers) {
            out << std::exchange(separator, ",") << chosen.carrier->name;
            if (chosen.cost() != noCost)
                out << ',' << listCostText(chosen.cost());
        }
        out << "</list></code>\n";
    };
    const std::size_t written = visit(prefixes, writeCode, write, progress);
    write(std::string(openCountry ? "    </country>\n" : "") + "  </tier>\n</LCR>\n");
    return written;
}

} // namespace slcr
