#pragma once

#include "common/values/digit_pattern.h"
#include "engine/routing/index/prefix.h"

namespace slcr {

/// Values under digit patterns, which may overlap. Copies share storage.
template <typename Value>
class PatternMap
{
public:
    struct Entry {
        std::shared_ptr<const Value> value;
        std::size_t breadth;
        std::string key;
    };

    bool empty() const { return m_byPrefix.empty(); }

    /// `key` names the record. A null value removes what it put under the same pattern.
    void put(const std::string &key, const DigitPattern &pattern, const std::shared_ptr<const Value> &value)
    {
        for (const std::string &digits : pattern.prefixes) {
            const Prefix prefix(digits);
            std::vector<Entry> &entries = m_byPrefix.edit(prefix);
            std::erase_if(entries, [&](const Entry &entry) { return entry.key == key; });
            if (value)
                entries.push_back({value, pattern.prefixes.size(), key});
            std::ranges::sort(entries, {}, [](const Entry &entry) { return std::tie(entry.breadth, entry.key); });
            if (entries.empty())
                m_byPrefix.erase(prefix);
        }
    }

    /// The first value that `fits`: longer prefixes first, and of one prefix the narrowest pattern first.
    template <typename Fits>
    const Value *find(std::string_view digits, Fits fits) const
    {
        for (;;) {
            const auto match = longestPrefix(Prefix(digits), m_byPrefix);
            if (!match.key)
                return nullptr;
            for (const Entry &entry : *match.value) {
                if (fits(*entry.value))
                    return entry.value.get();
            }
            if (match.key->size() == 0)
                return nullptr;
            digits = digits.substr(0, match.key->size() - 1);
        }
    }

    const Value *find(std::string_view digits) const
    {
        return find(digits, [](const Value &) { return true; });
    }

    /// Those that find() tries first; null if there are none.
    const std::vector<Entry> *entriesFor(Prefix digits) const { return longestPrefix(digits, m_byPrefix).value; }

private:
    SharedMap<Prefix, std::vector<Entry>> m_byPrefix;
};

} // namespace slcr
