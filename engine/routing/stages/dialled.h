#pragma once

#include "common/values/dialling_terms.h"
#include "common/values/numbering_plan.h"

namespace slcr {

/// A called number, taken apart for a dial plan.
struct Dialled {
    /// The digits are read by the sender's plan, and are national if they are the site's.
    static Dialled read(const DialledNumber &number, std::optional<Nature> nature, const NumberingPlan &site,
                        const NumberingPlan &sender, SenderForm form);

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
    /// What the digits stand for, whether they are as dialled or a plan has rewritten them.
    Number number(const NumberingPlan &site) const;

    /// National or as dialled, less any prefix; from the country code on if it is international.
    Digits digits;
    DialledPrefix prefix = DialledPrefix::None;
    Digits casualCarrier;     ///< The XXXX of 101XXXX.
    bool isRewritten = false; ///< By a plan, so that the digits may have a prefix of their own again.
};

} // namespace slcr
