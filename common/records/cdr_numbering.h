#pragma once

#include "common/values/numbering_plan.h"

#include <map>

namespace slcr {

/// How to read the numbers that a CDR holds as they were received: as the call's trunk group wrote them.
struct CdrNumbering {
    struct Sender {
        const NumberingPlan *plan; ///< Null for the site's.
        SenderForm form;
    };

    NumberingPlan site = NumberingPlan();
    /// Only the trunk groups that do not write numbers as the site dials them.
    std::map<std::string, Sender, std::less<>> senders = {};

    /// `digits` have no +.
    NumberingPlan::Reading read(std::string_view digits, std::string_view trunkGroup) const;
    /// Each start that typed digits can stand for: with their country code, and as they are.
    std::vector<std::string> prefixesFor(const DialledNumber &typed) const;
    /// The part of a prefix that a line must hold, however the number was written.
    std::string_view alwaysWrittenPartOf(std::string_view prefix) const;
    /// Differs between two that read numbers differently.
    std::string identity() const;
};

} // namespace slcr
