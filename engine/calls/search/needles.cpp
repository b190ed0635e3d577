#include "engine/calls/search/needles.h"

namespace slcr {

namespace {

using Needles = std::vector<std::string>;

/// Each needle is a pass over the text; more of them cost more than reading every line.
constexpr std::size_t mostNeedles = 4;

/// The statuses from which outcomeOf() derives a result, beside the names of the extended field.
Needles resultNeedles(const CdrTerm &term)
{
    if (term.outcomes &
        (CdrTerm::bitOf(Outcome::Routed) | CdrTerm::bitOf(Outcome::NoRoute) | CdrTerm::bitOf(Outcome::Released)))
        return {};
    Needles needles = term.values;
    for (const Outcome outcome : enumerators<Outcome>) {
        if (!(term.outcomes & CdrTerm::bitOf(outcome)))
            continue;
        needles.emplace_back(nameOf(outcome));
        if (outcome == Outcome::SourceRefused || outcome == Outcome::Blocked)
            needles.emplace_back("403");
        else if (outcome == Outcome::IncompleteNumber)
            needles.emplace_back("484");
        else if (outcome == Outcome::Cancelled)
            needles.emplace_back("487");
        else if (outcome == Outcome::UnknownTrunkGroup || outcome == Outcome::AllFiltered)
            needles.emplace_back("503");
    }
    return needles;
}

Needles termNeedles(const CdrTerm &term, const CdrNumbering &numbering)
{
    using enum CdrTerm::Test;
    if (term.isNegated)
        return {};
    if (term.test == Result)
        return resultNeedles(term);
    Needles needles = term.values;
    if (term.test == AnyNumberPrefix || (term.test == NumberPrefix && term.column != CdrColumn::Calling)) {
        for (std::string &prefix : needles)
            prefix = std::string(numbering.alwaysWrittenPartOf(prefix));
        // A line that holds the longer of two holds the shorter too.
        const Needles all = needles;
        std::erase_if(needles, [&](const std::string &needle) {
            return std::ranges::any_of(all, [&](const std::string &other) {
                return other != needle && needle.find(other) != std::string::npos;
            });
        });
    }
    return needles;
}

std::size_t selectivity(const Needles &needles)
{
    if (needles.empty() || needles.size() > mostNeedles)
        return 0;
    return std::ranges::min(needles, {}, &std::string::size).size();
}

} // namespace

std::vector<std::string> needlesFor(const CdrFilter &filter)
{
    Needles best;
    for (const CdrTerm &term : filter.terms()) {
        Needles needles = termNeedles(term, filter.numbering());
        if (selectivity(needles) > selectivity(best))
            best = std::move(needles);
    }
    return best;
}

} // namespace slcr
