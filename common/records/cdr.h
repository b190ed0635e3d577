#pragma once

#include "common/values/ascii.h"
#include "common/values/call_terms.h"
#include "common/values/timestamp.h"

#include <QJsonObject>

#include <optional>
#include <string_view>

namespace slcr {

/// In the order of the line.
enum class CdrColumn : std::uint8_t {
    Received,
    QueryTime,
    CallId,
    Status,
    TrunkGroup,
    Tier,
    Calling,
    Called,
    Lrn,
    Jurisdiction,
    Carriers,
    Country,
    Code,
    Skipped,
    Filters,
    Version,
    Result,
    Source,
    Customer,
    InheritedTier,
    Costs,
    SkipReasons,
    Revision,
};

constexpr std::size_t basicCdrColumns = 15;
constexpr std::size_t extendedCdrColumns = 23; ///< Those that every version has.

/// Set in the filters of a SIP record whose 503 is a release, since the basic fields have nothing else to show that.
constexpr unsigned releasedWith503 = 1U << 16;
static_assert(enumerators<SkipReason>.size() <= 16);

/// What every SS7 line begins with, as part of its thread name. A SIP line begins with its time.
constexpr std::string_view ss7CdrPrefix = "ss7";

/// One CDR line, taken apart. The fields point into that line and are as written there, less their outer quotes.
/// An SS7 line fills the same fields: its transaction id is the Call-ID, and the status is SIP's for its result.
struct Cdr {
    std::string_view received;
    std::string_view queryTime;
    std::string_view callId;
    std::string_view status;
    std::string_view trunkGroup;
    std::string_view tier;
    std::string_view calling;
    std::string_view called;
    std::string_view lrn;
    std::string_view jurisdiction;
    std::string_view carriers;
    std::string_view country;
    std::string_view code;
    std::string_view skipped;
    std::string_view filters;

    // Empty unless the line is extended.
    std::string_view version;
    std::string_view result;
    std::string_view source;
    std::string_view customer;
    std::string_view inheritedTier;
    std::string_view costs;
    std::string_view skipReasons;
    std::string_view revision;

    // From version 2 on. An SS7 line has the first five among its facts.
    std::string_view callType;
    std::string_view destination;
    std::string_view route;
    std::string_view cause;
    std::string_view carrierCode;
    std::string_view signalled;

    // Empty unless the line is SS7's.
    std::string_view answered;
    std::string_view receivedData;
    std::string_view responseData;

    /// `line` has no line end. Empty if it is damaged: no time first, an open quote, or fields missing.
    static std::optional<Cdr> parse(std::string_view line);

    bool isSs7() const { return !answered.empty(); }
    std::optional<Timestamp> time() const;
    Outcome outcome() const;
    QJsonObject toJson() const;

    std::string_view field(CdrColumn column) const;
    bool listHas(CdrColumn column, std::string_view item) const;
};

// The rules below are shared with the search, which reads a line's fields without making a Cdr of it.

constexpr std::string_view withoutOuterQuotes(std::string_view field)
{
    const bool isQuoted = field.size() >= 2 && field.front() == '"' && field.back() == '"';
    return isQuoted ? std::string_view(field.data() + 1, field.size() - 2) : field;
}

/// The version tells an extended line from half a line that runs into the next.
template <typename Record>
bool hasCdrColumns(const Record &record, std::size_t columns)
{
    if (columns < extendedCdrColumns)
        return columns == basicCdrColumns;
    const std::size_t versionLength = record.field(CdrColumn::Version).size();
    return versionLength == 1 || versionLength == 2;
}

/// An SS7 message that was answered without routing, such as networkBusy, is neither routed nor failed.
inline bool hasOutcome(const Cdr &cdr)
{
    return !cdr.isSs7() || !cdr.result.empty();
}

/// Other kinds of record hold only SIP lines.
template <typename Record>
constexpr bool hasOutcome(const Record & /*record*/)
{
    return true;
}

/// Without the extended result, an undefined tier reads as no route, and a failed emergency call as an unknown trunk
/// group.
template <typename Record>
Outcome outcomeOf(const Record &record)
{
    if (const std::string_view result = record.field(CdrColumn::Result); !result.empty()) {
#pragma GCC unroll 16 // makes each comparison one with a constant
        for (std::size_t i = 0; i < outcomeNames.size(); ++i) {
            if (result == outcomeNames[i])
                return enumerators<Outcome>[i];
        }
    }
    const std::string_view status = record.field(CdrColumn::Status);
    if (status.starts_with('3'))
        return Outcome::Routed;
    if (status == "403")
        return record.field(CdrColumn::Jurisdiction).empty() ? Outcome::SourceRefused : Outcome::Blocked;
    if (status == "484")
        return Outcome::IncompleteNumber;
    if (status == "487")
        return Outcome::Cancelled;
    if (status != "503" ||
        (ascii::toNumber<unsigned>(record.field(CdrColumn::Filters)).value_or(0) & releasedWith503) != 0)
        return Outcome::Released;
    if (record.field(CdrColumn::Tier).empty() && record.field(CdrColumn::Jurisdiction).empty())
        return Outcome::UnknownTrunkGroup;
    return record.field(CdrColumn::Skipped).empty() ? Outcome::NoRoute : Outcome::AllFiltered;
}

} // namespace slcr
