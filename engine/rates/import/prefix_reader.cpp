#include "engine/rates/import/prefix_reader.h"

#include "common/schema/field.h"
#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"

namespace slcr {

PrefixReader::PrefixReader(const DeckSurvey &survey)
    : m_survey(survey), m_columns(columnsWith(survey.columns.roles, ColumnRole::Prefix))
{
    const auto headingOf = [&](std::size_t column) { return survey.sample().columns[column].heading; };
    // Wherever their columns stand, a country code goes first, and an NXX and a block last.
    std::ranges::stable_sort(m_columns, {}, [&](std::size_t column) {
        const Heading heading = headingOf(column);
        const bool hasPlace = heading.role == ColumnRole::Prefix &&
                              (heading.part == PrefixPart::Country || heading.part >= PrefixPart::Nxx);
        return hasPlace ? heading.part : PrefixPart::Whole;
    });
    m_hasNorthAmericanHeading =
        std::ranges::any_of(m_columns, [&](std::size_t at) { return headingOf(at).isNorthAmerican; });
    chooseCountry();
}

void PrefixReader::chooseCountry()
{
    const QString given = m_survey.argument("country").toLower();
    std::string country = (given.isEmpty() ? m_survey.remembered.country : given).toStdString();
    country.erase(0, exitCodeLength(country));
    m_isComplete = country == "none";
    if (m_isComplete || (given.isEmpty() && country.empty()))
        return;
    if (!ascii::allDigits(country) || country.size() >= maxPrefixDigits || country.front() == '0')
        throw Refusal("country: expected digits, such as 1, or none", "country");

    std::size_t having = 0;
    for (const SheetRow &row : m_survey.sample().rows)
        having += read(row).isEmpty() && m_prefixes.front().starts_with(country) ? 1 : 0;
    const Tally sampled = std::exchange(m_tally, {});
    if (given.isEmpty()) {
        m_isRemembered = country == "1" ? looksNorthAmerican(sampled) : 2 * having <= sampled.rows;
        if (!m_isRemembered)
            return;
    } else if (country.size() > 1 && having > 1 && having == m_survey.sample().rows.size()) {
        throw m_survey.sample().refusal(
            0,
            QString("the prefixes already begin with %1; leave country= out, or give country=none")
                .arg(toQString(country)),
            "country");
    }
    m_country = country;
}

CodePlace PrefixReader::placeOf(std::size_t column) const
{
    const std::string &head = m_prefixes.front();
    if (head != "1")
        return head.empty() ? CodePlace::Start : CodePlace::AfterCountry;
    const Heading &heading = m_survey.sample().columns[column].heading;
    if (heading.part == PrefixPart::Npa)
        return CodePlace::AfterCountry;
    return heading.part == PrefixPart::Whole ? CodePlace::NpaNxx : CodePlace::AfterOne;
}

/// Extends each prefix so far by each code of the cell.
const char *PrefixReader::append(const SheetCell &cell, std::size_t column)
{
    if (const char *fault = readCodes(cell, placeOf(column), m_codes))
        return fault;
    if (m_prefixes.size() * m_codes.size() > maxPrefixesInRow)
        return "stands for more than 10,000 codes";
    if (m_prefixes.size() == 1 && m_codes.size() == 1) {
        m_prefixes.front() += m_codes.front();
    } else {
        for (const std::string &head : std::exchange(m_prefixes, {})) {
            for (const std::string &code : m_codes)
                m_prefixes.push_back(head + code);
        }
    }
    const bool isLong =
        std::ranges::any_of(m_prefixes, [](const std::string &p) { return p.size() > maxPrefixDigits; });
    return isLong ? "makes more than 15 digits" : nullptr;
}

QString PrefixReader::read(const SheetRow &row)
{
    const std::string_view lead = row.text(m_columns.front());
    if (lead.empty())
        return "the prefix is empty";
    // No North American area code begins with 1.
    const bool hasCountry = exitCodeLength(lead) > 0 || (m_country == "1" && lead.front() == '1');
    m_prefixes.resize(1);
    m_prefixes.front().clear();
    if (!hasCountry && !m_country.empty())
        m_prefixes.front() = m_country;
    for (const std::size_t column : m_columns) {
        const std::string_view text = row.text(column);
        const bool isWholeExchange = (text == "A" || text == "-") && column != m_columns.front();
        if (text.empty() || isWholeExchange)
            continue;
        if (const char *fault = append(row.cells[column], column))
            return "the prefix " + inQuotes(toQString(text)) + ' ' + fault;
    }
    if (m_country.empty())
        count(row);
    return {};
}

void PrefixReader::count(const SheetRow &row)
{
    const std::string &prefix = m_prefixes.front();
    ++m_tally.rows;
    if (!hasNorthAmericanShape(prefix) || exitCodeLength(row.text(m_columns.front())) > 0)
        return;
    ++(prefix.size() == 3 ? m_tally.npas : m_tally.exchanges);
    m_tally.npasOfNoCountry += prefix.size() == 3 && countryCodeLength(prefix) != 3 ? 1 : 0;
    if (m_tally.firstLine == 0) {
        m_tally.firstLine = row.line;
        m_tally.example = prefix;
    }
}

bool PrefixReader::looksNorthAmerican(const Tally &tally) const
{
    const std::size_t shaped = tally.npas + tally.exchanges;
    if (shaped == 0 || m_hasNorthAmericanHeading)
        return shaped > 0;
    if (std::ranges::count(m_survey.columns.roles, ColumnRole::Intrastate) > 0 && 2 * shaped > tally.rows)
        return true;
    // A short list of three-digit codes is more often one of countries and their mobile ranges.
    constexpr std::size_t longList = 10;
    const bool isNpaList = tally.npas >= longList && 4 * tally.npasOfNoCountry >= tally.npas;
    return 10 * shaped >= 9 * tally.rows && (tally.exchanges >= tally.npas || isNpaList);
}

void PrefixReader::finish(DeckLayout &layout, QStringList &warnings) const
{
    const bool lacksOne = looksNorthAmerican(m_tally);
    if (lacksOne && !m_isComplete) {
        throw m_survey.sample().refusal(
            m_tally.firstLine,
            QString("%1 and the codes like it in %2 look like US codes with no leading 1; give country=1 to add it, or "
                    "country=none if they are complete")
                .arg(toQString(m_tally.example), m_survey.sample().columnName(m_columns.front())),
            "country");
    }
    layout.country = lacksOne ? "none" : toQString(m_country);
    if (m_isRemembered)
        warnings << QString("country=%1 was applied, as in the last import").arg(layout.country);
}

} // namespace slcr
