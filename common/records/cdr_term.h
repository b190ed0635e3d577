#pragma once

#include "common/records/cdr.h"

#include <algorithm>
#include <string>
#include <vector>

namespace slcr {

struct CdrNumbering {
    std::string countryCode = "1";
    std::size_t nationalLength = 10;
};

/// One `key=value` of a filter, other than a time. A Record is a Cdr, or has the same field() and listHas().
struct CdrTerm {
    enum class Test : std::uint8_t { Equals, InList, FirstInList, NumberPrefix, AnyNumberPrefix, Result };

    Test test = Test::Equals;
    CdrColumn column = CdrColumn::Received;
    bool isNegated = false;
    std::vector<std::string> values; ///< As a CDR spells them. For a result, the status codes.
    unsigned outcomes = 0;           ///< For a result, a bit for each Outcome.

    static constexpr unsigned bitOf(Outcome outcome) { return 1U << static_cast<unsigned>(outcome); }

    /// The digits after +, 011 or 00; all of them if the number is not written so.
    static constexpr std::string_view withoutAccessCode(std::string_view number)
    {
        if (number.starts_with('+'))
            return number.substr(1);
        if (!number.starts_with('0'))
            return number;
        // No country code begins with 0.
        if (number.starts_with("011") && number.size() > 3 && number[3] != '0')
            return number.substr(3);
        return number.starts_with("00") && number.size() > 2 && number[2] != '0' ? number.substr(2) : number;
    }

    template <typename Record>
    bool holds(const Record &record, const CdrNumbering &numbering) const
    {
        return findsValue(record, numbering) != isNegated;
    }

private:
    /// Values are a few bytes long, which a loop compares in less time than a call to memcmp takes.
    static bool begins(std::string_view text, std::string_view prefix)
    {
        if (text.size() < prefix.size())
            return false;
        for (std::size_t i = 0; i < prefix.size(); ++i) {
            if (text[i] != prefix[i])
                return false;
        }
        return true;
    }

    template <typename Predicate>
    bool anyValue(Predicate predicate) const
    {
        // NOLINTNEXTLINE(readability-use-anyofallof): any_of unrolls, which costs more than it saves on one value
        for (const std::string_view value : values) {
            if (predicate(value))
                return true;
        }
        return false;
    }

    bool isValue(std::string_view text) const
    {
        return anyValue([&](std::string_view value) { return text.size() == value.size() && begins(text, value); });
    }

    /// Only a number that is recorded as it was received can lack its country code.
    template <typename Record>
    bool hasPrefix(const Record &record, CdrColumn numberColumn, const CdrNumbering &numbering) const
    {
        const std::string_view written = record.field(numberColumn);
        const std::string_view digits = withoutAccessCode(written);
        if (numberColumn == CdrColumn::Calling || digits.size() != written.size() ||
            digits.size() != numbering.nationalLength)
            return anyValue([&](std::string_view prefix) { return begins(digits, prefix); });
        const std::string_view country = numbering.countryCode;
        return anyValue([&](std::string_view prefix) {
            const std::size_t inCountry = std::min(prefix.size(), country.size());
            return begins(country, prefix.substr(0, inCountry)) && begins(digits, prefix.substr(inCountry));
        });
    }

    template <typename Record>
    bool findsValue(const Record &record, const CdrNumbering &numbering) const
    {
        switch (test) {
        case Test::Equals:
            return isValue(record.field(column));
        case Test::InList:
            return anyValue([&](std::string_view value) { return record.listHas(column, value); });
        case Test::FirstInList:
            return anyValue([list = record.field(column)](std::string_view value) {
                return begins(list, value) && (list.size() == value.size() || list[value.size()] == ',');
            });
        case Test::NumberPrefix:
            return hasPrefix(record, column, numbering);
        case Test::AnyNumberPrefix:
            return hasPrefix(record, CdrColumn::Called, numbering) ||
                   hasPrefix(record, CdrColumn::Calling, numbering) || hasPrefix(record, CdrColumn::Lrn, numbering);
        case Test::Result:
            return (outcomes != 0 && hasOutcome(record) && (outcomes & bitOf(outcomeOf(record))) != 0) ||
                   (!values.empty() && isValue(record.field(CdrColumn::Status)));
        }
        return false;
    }
};

} // namespace slcr
