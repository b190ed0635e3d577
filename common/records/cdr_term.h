#pragma once

#include "common/records/cdr.h"
#include "common/records/cdr_numbering.h"

#include <algorithm>
#include <string>
#include <vector>

namespace slcr {

/// One `key=value` of a filter, other than a time. A Record is a Cdr, or has the same field() and listHas().
struct CdrTerm {
    enum class Test : std::uint8_t { Equals, InList, FirstInList, NumberPrefix, AnyNumberPrefix, Result };

    Test test = Test::Equals;
    CdrColumn column = CdrColumn::Received;
    bool isNegated = false;
    std::vector<std::string> values; ///< As a CDR spells them. For a result, the status codes.
    unsigned outcomes = 0;           ///< For a result, a bit for each Outcome.

    static constexpr unsigned bitOf(Outcome outcome) { return 1U << static_cast<unsigned>(outcome); }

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
        if (numberColumn == CdrColumn::Calling || written.empty() || written.front() == '+') {
            const std::string_view digits = written.substr(written.starts_with('+') ? 1 : 0);
            return anyValue([&](std::string_view prefix) { return begins(digits, prefix); });
        }
        const NumberingPlan::Reading number = numbering.read(
            written, numbering.senders.empty() ? std::string_view() : record.field(CdrColumn::TrunkGroup));
        return anyValue([&](std::string_view prefix) {
            for (const std::string_view part : {number.added, number.digits, number.rest}) {
                const std::size_t inPart = std::min(prefix.size(), part.size());
                if (!begins(part, prefix.substr(0, inPart)))
                    return false;
                prefix.remove_prefix(inPart);
            }
            return prefix.empty();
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
