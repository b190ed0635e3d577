#pragma once

#include "common/values/dialling_terms.h"
#include "common/values/number.h"

namespace slcr {

/// A called number, taken apart for a dial plan.
struct Dialled {
    /// `isE164` says that a number of some length begins with its country code even if it has no +.
    static Dialled read(const DialledNumber &number, std::optional<Nature> nature, const NumberingPlan &plan,
                        bool isE164);

    bool isInternational() const
    {
        return prefix == DialledPrefix::International || prefix == DialledPrefix::InternationalOperator;
    }
    bool wantsOperator() const
    {
        return prefix == DialledPrefix::Operator || prefix == DialledPrefix::InternationalOperator;
    }
    /// 0 or 00, with no number after it.
    bool isOperatorAlone() const { return prefix == DialledPrefix::Operator && digits.view().starts_with('0'); }

    /// National or as dialled, less any prefix; from the country code on if it is international.
    Digits digits;
    DialledPrefix prefix = DialledPrefix::None;
    Digits casualCarrier; ///< The XXXX of 101XXXX.
};

} // namespace slcr
