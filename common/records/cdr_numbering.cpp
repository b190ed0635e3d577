#include "common/records/cdr_numbering.h"

#include <algorithm>

namespace slcr {

NumberingPlan::Reading CdrNumbering::read(std::string_view digits, std::string_view trunkGroup) const
{
    const auto sender = senders.find(trunkGroup);
    if (sender == senders.end())
        return site.split(digits, false, SenderForm::AsDialled);
    return (sender->second.plan ? *sender->second.plan : site).split(digits, false, sender->second.form);
}

std::vector<std::string> CdrNumbering::prefixesFor(const DialledNumber &typed) const
{
    const std::string prefix = site.readPrefix(typed);
    std::vector prefixes{prefix};
    const auto add = [&](std::string_view other) {
        if (std::ranges::none_of(prefixes, [&](const std::string &known) { return other.starts_with(known); }))
            prefixes.emplace_back(other);
    };
    if (const Number number = site.read(typed); number.isWhole() && site.hasPossibleLength(number))
        add(number.view());
    // A short code may begin with what is otherwise a trunk prefix.
    if (!typed.plus && prefix.size() >= typed.digits.size())
        add(typed.digits.view());
    return prefixes;
}

std::string_view CdrNumbering::alwaysWrittenPartOf(std::string_view prefix) const
{
    std::size_t unwritten = 0;
    const auto allowFor = [&](const NumberingPlan &plan) {
        const std::string &code = plan.countryCode();
        if (prefix.starts_with(code) || code.starts_with(prefix))
            unwritten = std::max(unwritten, plan.rearrangesDigits() ? prefix.size() : code.size());
    };
    allowFor(site);
    for (const auto &[trunkGroup, sender] : senders)
        allowFor(sender.plan ? *sender.plan : site);
    return prefix.substr(std::min(unwritten, prefix.size()));
}

std::string CdrNumbering::identity() const
{
    std::string text = site.identity();
    for (const auto &[trunkGroup, sender] : senders) {
        text += ',' + trunkGroup + (sender.form == SenderForm::E164 ? '+' : '=');
        text += sender.plan ? sender.plan->countryCode() : "";
    }
    return text;
}

} // namespace slcr
