#pragma once

#include "common/values/country.h"
#include "common/values/number.h"

#include <optional>
#include <vector>

namespace slcr {

/// How a sender writes a number that has no +.
enum class SenderForm : std::uint8_t {
    AsDialled,
    E164, ///< It begins with its country code, unless it is too short to, or begins with 0.
};

/// The only code that reads telephone numbers: it turns what was signalled, typed or imported in one country into a
/// Number. docs/numbers.md gives its rules. Reading allocates nothing.
class NumberingPlan
{
public:
    /// What settings put in place of the country's own facts.
    struct Overrides {
        std::optional<std::size_t> nationalLength = {};
        std::optional<std::vector<std::string>> exitCodes = {};
        std::optional<std::string> trunkPrefix = {}; ///< Empty for none.
    };

    /// A number's digits in pieces, for a reader that would rather not copy them.
    struct Reading {
        NumberKind kind;
        std::string_view added;     ///< A country code that was not dialled.
        std::string_view digits;    ///< Less any exit code or trunk prefix.
        std::string_view rest = {}; ///< What follows a mobile prefix that was dropped from the middle.
        bool hadPrefix = false;

        Number number() const;
    };

    /// A code that E.164 has not given out gets 00, 0 and ten digits.
    explicit NumberingPlan(std::string_view countryCode = "1") : NumberingPlan(countryCode, Overrides{{}, {}, {}}) {}
    NumberingPlan(std::string_view countryCode, const Overrides &overrides);
    /// With no overrides. Null if there is no such country code.
    static const NumberingPlan *ofCountry(std::string_view countryCode);

    const std::string &countryCode() const { return m_countryCode; }
    bool isNorthAmerican() const { return m_isNorthAmerican; }
    const std::string &exitCode() const { return m_usualExitCode; }
    /// What is dialled before this national number within the country.
    std::string_view trunkPrefixFor(std::string_view national) const;
    /// False if these digits would be taken for an exit code or a trunk prefix. Only a country that has no trunk
    /// prefix, such as Italy, has national numbers that begin with 0.
    bool canBeginNational(std::string_view digits) const;
    /// Whether any reader in the country takes this national number for one when it has no prefix.
    bool isUnmistakable(std::string_view national) const;
    /// How many of these first digits of a whole number may be missing or out of place when it is dialled here.
    std::size_t undialledDigitsOf(std::string_view start) const;
    const std::vector<std::string> &emergencyNumbers() const { return m_emergencyNumbers; }
    /// Differs between plans that read numbers differently.
    std::string identity() const;

    Number read(const DialledNumber &dialled, SenderForm form = SenderForm::AsDialled) const;
    Reading split(std::string_view digits, bool plus, SenderForm form) const;
    /// Digits that are known to lack only the country code, as after a trunk prefix.
    Number readNational(std::string_view digits) const;
    /// The same for digits that may be a short code instead, as a dial plan's are when no prefix was dialled.
    Number readNationalOrShort(std::string_view digits) const;
    /// For provisioning, where digits with no prefix are the country's own whenever they can be, however short.
    Digits withCountry(const DialledNumber &number) const;
    /// The same for a routing number, which may be hexadecimal.
    Digits routingWithCountry(const DialledNumber &number) const;
    /// The first digits of numbers, with their country code if they were written with a prefix.
    std::string readPrefix(const DialledNumber &start) const;
    /// The same, or a whole number as it is dialled.
    std::string readNumberOrPrefix(const DialledNumber &written) const;

    /// A Whole number if it is a telephone number, and otherwise a Routing one. `called` may follow it in the digits.
    Number readRoutingNumber(const DialledNumber &written, const Number &called) const;
    /// The same for one that has its country code.
    Number routingNumber(const Digits &digits) const;

    bool isDomestic(const Number &number) const
    {
        return number.kind != NumberKind::Short && ascii::startsWithShort(number.view(), m_countryCode);
    }
    bool isForeign(const Number &number) const
    {
        return number.kind != NumberKind::Short && !number.empty() && !isDomestic(number);
    }
    bool hasPossibleLength(const Number &number) const;
    /// The national part of a whole domestic number of a possible length; otherwise empty.
    std::string_view nationalPart(const Number &number) const
    {
        const bool fits = number.isWhole() && isDomestic(number) && m_lengths.has(number.size() - m_countryCode.size());
        return fits ? number.view().substr(m_countryCode.size()) : std::string_view();
    }
    std::string_view withoutOwnCountry(std::string_view digits) const;

private:
    bool isInBareRange(std::string_view digits) const;
    bool isBareNational(std::string_view digits) const
    {
        return m_bareLengths.has(digits.size()) || isInBareRange(digits);
    }
    Reading national(std::string_view digits, bool hadPrefix) const;
    std::optional<Reading> afterPrefix(std::string_view digits) const;

    std::string m_countryCode;
    bool m_isNorthAmerican;
    Lengths m_lengths;
    Lengths m_bareLengths;
    std::size_t m_shortestForeign = 0;    ///< From this length on, digits with no prefix begin with a country code.
    bool m_hasFixedLength = false;        ///< By a setting.
    std::vector<std::string> m_exitCodes; ///< The longest first.
    std::string m_usualExitCode;
    bool m_takesRecommendedExitCode = false;
    std::vector<std::string> m_trunkPrefixes;
    bool m_dialsTrunkPrefix = false;
    std::string_view m_otherPrefixes;
    unsigned m_prefixStarts = 0; ///< A bit for each digit that begins an exit code or a trunk prefix.
    std::vector<std::pair<std::string, std::size_t>> m_bareRanges;
    std::vector<std::string> m_emergencyNumbers;
};

/// RFC 3966 section 5.1.5 and RFC 4694 section 4: a local number is completed by a context of digits. One that is a
/// domain name adds nothing, and a short code stays one.
DialledNumber inPhoneContext(const DialledNumber &local, std::string_view context);
DialledNumber inRoutingContext(const DialledNumber &local, std::string_view context);

} // namespace slcr
