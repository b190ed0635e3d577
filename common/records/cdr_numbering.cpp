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
    for (const std::string &whole : std::vector(prefixes)) {
        const std::size_t codeLength = countryCodeLength(whole);
        if (const std::string_view zero = strayTrunkPrefixFor(whole); !zero.empty() && whole.size() > codeLength)
            add(std::string(whole).insert(codeLength, zero));
    }
    // A short code may begin with what is otherwise a trunk prefix.
    if (!typed.plus && prefix.size() >= typed.digits.size())
        add(typed.digits.view());
    return prefixes;
}

std::string_view CdrNumbering::alwaysWrittenPartOf(std::string_view prefix) const
{
    std::size_t unwritten = site.undialledDigitsOf(prefix);
    for (const auto &[trunkGroup, sender] : senders)
        unwritten = std::max(unwritten, sender.plan ? sender.plan->undialledDigitsOf(prefix) : 0);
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
