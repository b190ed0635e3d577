#pragma once

#include <QString>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>

namespace slcr {

/// One of `Keys`, a sorted array of ASCII texts. A literal converts to it, and does not compile unless it is listed.
/// It only points into that array, so pass it by value.
template <const auto &Keys>
class ListedKey
{
public:
    consteval ListedKey(const char *literal) : m_text(listed(literal)) {}

    /// For a key that is put together from parts. Throws std::logic_error if it is not listed.
    static constexpr ListedKey fromText(std::string_view text) { return ListedKey(listed(text)); }
    static constexpr bool isListed(std::string_view text) { return std::binary_search(Keys.begin(), Keys.end(), text); }

    QLatin1String latin1() const { return QLatin1String(m_text.data(), static_cast<qsizetype>(m_text.size())); }
    QString toString() const { return latin1(); }
    bool operator==(const ListedKey &other) const = default;

private:
    constexpr explicit ListedKey(std::string_view text) : m_text(text) {}

    static constexpr std::string_view listed(std::string_view text)
    {
        if (!isListed(text))
            keyIsMistypedOrNotListed(text);
        return *std::lower_bound(Keys.begin(), Keys.end(), text);
    }

    /// The compiler's error quotes this name.
    [[noreturn]] static void keyIsMistypedOrNotListed(std::string_view text)
    {
        throw std::logic_error("unlisted key " + std::string(text));
    }

    std::string_view m_text;
};

} // namespace slcr
