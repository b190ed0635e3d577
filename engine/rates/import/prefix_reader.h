#pragma once

#include "engine/rates/import/deck_survey.h"
#include "engine/rates/import/prefix_cell.h"

namespace slcr {

/// Joins a row's prefix columns and the country into whole prefixes, and watches for US codes that lack their 1.
class PrefixReader
{
public:
    explicit PrefixReader(const DeckSurvey &survey);

    /// Gives the reason if the row has none.
    QString read(const SheetRow &row);
    const std::vector<std::string> &prefixes() const { return m_prefixes; }
    /// Throws if the codes that were read need a country.
    void finish(DeckLayout &layout, QStringList &warnings) const;

private:
    struct Tally {
        std::size_t rows = 0;
        std::size_t npas = 0;
        std::size_t npasOfNoCountry = 0;
        std::size_t exchanges = 0;
        qint64 firstLine = 0;
        std::string example;
    };

    void chooseCountry();
    CodePlace placeOf(std::size_t column) const;
    const char *append(const SheetCell &cell, std::size_t column);
    void count(const SheetRow &row);
    bool looksNorthAmerican(const Tally &tally) const;

    const DeckSurvey &m_survey;
    std::vector<std::size_t> m_columns;
    bool m_hasNorthAmericanHeading = false;
    std::string m_country;
    bool m_isComplete = false; ///< By `country=none`.
    bool m_isRemembered = false;
    std::vector<std::string> m_prefixes;
    std::vector<std::string> m_codes;
    Tally m_tally;
};

} // namespace slcr
