#include "engine/signalling/dips/routing_number.h"

#include "common/values/ascii.h"
#include "engine/signalling/sip/user_part.h"

#include <algorithm>

namespace slcr {

namespace {

enum class Npdi { Absent, Yes, No };

/// RFC 4694 section 4 gives npdi no value, but some servers add "=yes" or "=no".
Npdi npdiIn(std::string_view parameters)
{
    while (!parameters.empty()) {
        std::string_view value = ascii::takeUntil(parameters, ';');
        if (ascii::equalsIgnoringCase(ascii::takeUntil(value, '='), "npdi")) {
            const auto isValue = [&](std::string_view yes) { return ascii::equalsIgnoringCase(value, yes); };
            return std::ranges::any_of(std::array{"", "yes", "true", "1"}, isValue) ? Npdi::Yes : Npdi::No;
        }
    }
    return Npdi::Absent;
}

/// Reads what a server has written about one number. Its results are as routingNumberIn()'s.
class RoutingNumberReader
{
public:
    RoutingNumberReader(const Digits &number, const DipSettings &settings)
        : m_number(number.view()),
          m_country(m_number.substr(0, countryCodeLength(m_number))),
          m_national(m_number.substr(m_country.size())),
          m_settings(settings),
          m_plan(settings.numbering)
    {}

    std::optional<Digits> readParameter(std::string_view rn, std::string_view context) const
    {
        const DialledNumber written = inRoutingContext(DialledNumber::parseRouting(rn), context);
        const std::optional<Digits> whole = wholeNumberBeforeDialled(written);
        return checked(whole ? *whole : read(written), context.starts_with('+'));
    }

    /// With no rn, the routing number stands in the place of the number, or before it.
    std::optional<Digits> readUser(std::string_view user, std::string_view context, Npdi npdi) const
    {
        const DialledNumber written = inPhoneContext(DialledNumber::parseRouting(withoutPrefix(user)), context);
        if (written.empty() || npdi == Npdi::No)
            return std::nullopt;
        if (isTheNumber(written))
            return Digits();
        if (const std::optional<Digits> whole = wholeNumberBeforeDialled(written))
            return checked(*whole);
        if (written.digits.view().ends_with(m_national))
            return checked(readBeforeDialled(written));
        // A short one could as well be an announcement's number, or a name such as "cafe". North America has none.
        const bool mayBeShort = npdi == Npdi::Yes && !m_plan.isNorthAmerican() &&
                                written.digits.view().find_first_of("0123456789") != std::string_view::npos;
        const Digits lrn = read(written);
        return mayBeShort || m_plan.routingNumber(lrn).isWhole() ? checked(lrn) : std::nullopt;
    }

private:
    bool isTheNumber(const DialledNumber &written) const
    {
        const std::string_view digits = written.digits.view();
        return digits == m_number || (!written.plus && digits == m_national) ||
               (ascii::allDigits(digits) && m_plan.read(written).view() == m_number);
    }

    /// A server may repeat the prefix of the request. One of digits could also be the start of a routing number.
    std::string_view withoutPrefix(std::string_view user) const
    {
        const std::string &prefix = m_settings.sipPrefix;
        if (user.starts_with(prefix) &&
            (!ascii::allDigits(prefix) || isTheNumber(DialledNumber::parse(user.substr(prefix.size())))))
            user.remove_prefix(prefix.size());
        return user.substr(user.find('#') + 1);
    }

    static DialledNumber less(const DialledNumber &written, std::string_view end)
    {
        const std::string_view digits = written.digits.view();
        return {digits.substr(0, digits.size() - (digits.ends_with(end) ? end.size() : 0)), written.plus};
    }

    /// A telephone number of the same country, and then the dialled one in either form.
    std::optional<Digits> wholeNumberBeforeDialled(const DialledNumber &written) const
    {
        for (const std::string_view dialled : {m_national, m_number}) {
            if (!written.digits.view().ends_with(dialled) || !ascii::allDigits(written.digits.view()))
                continue;
            const Number head = m_plan.read(less(written, dialled));
            if (head.isWhole() && head.view().starts_with(m_country) && m_plan.routingNumber(head.digits).isWhole())
                return head.digits;
        }
        return std::nullopt;
    }

    /// A server that was asked with the country code is taken to keep it, after the routing number or before it.
    Digits readBeforeDialled(const DialledNumber &written) const
    {
        const bool keepsCountry = m_settings.sipNumberForm != DipSettings::NumberForm::National;
        const std::string_view digits = written.digits.view();
        const bool endsWithCountry = keepsCountry && digits.ends_with(m_number);
        std::string_view head = digits.substr(0, digits.size() - (endsWithCountry ? m_number : m_national).size());
        if ((written.plus || (keepsCountry && !endsWithCountry)) && head.starts_with(m_country))
            head.remove_prefix(m_country.size());
        return head.find_first_not_of('0') == std::string_view::npos ? Digits() : Digits(m_country, head);
    }

    Digits read(const DialledNumber &written) const
    {
        // The plan takes the dialled number off the end of decimal digits only.
        const bool isDecimal = ascii::allDigits(written.digits.view());
        return m_plan.readRoutingNumber(isDecimal ? written : less(written, m_national), {m_number, NumberKind::Whole})
            .digits;
    }

    /// A number is ported within its country, so another country's routing number has been misread or is wrong.
    std::optional<Digits> checked(const Digits &lrn, bool hasOwnContext = false) const
    {
        if (lrn.size() <= m_country.size() || lrn.size() > DipSettings::maxDigits ||
            (!hasOwnContext && !lrn.view().starts_with(m_country)))
            return std::nullopt;
        // Many services give a number that is not ported as its own routing number.
        return lrn.view() == m_number ? Digits() : lrn;
    }

    std::string_view m_number;
    std::string_view m_country;
    std::string_view m_national;
    const DipSettings &m_settings;
    const NumberingPlan &m_plan;
};

} // namespace

std::optional<Digits> routingNumberIn(std::string_view uri, const Digits &number, const DipSettings &settings)
{
    const QByteArray scheme = QByteArray::fromStdString(std::string(ascii::takeUntil(uri, ':'))).toLower();
    if (scheme != "sip" && scheme != "sips" && scheme != "tel")
        return std::nullopt;
    QByteArray text =
        QByteArray::fromPercentEncoding(QByteArray::fromStdString(std::string(ascii::takeUntil(uri, '?'))));
    const bool hasUser = scheme == "tel" || text.contains('@');
    // The parameters come before the host or after it.
    const std::string items = text.replace('@', ';').replace("; ", ";").toStdString();
    std::string_view parameters = items;
    const std::string_view user = ascii::takeUntil(parameters, ';');
    const RoutingNumberReader reader(number, settings);
    if (const std::string_view rn = parameterValue(parameters, "rn"); !rn.empty())
        return reader.readParameter(rn, parameterValue(parameters, "rn-context"));
    return hasUser ? reader.readUser(user, parameterValue(parameters, "phone-context"), npdiIn(parameters))
                   : std::nullopt;
}

} // namespace slcr
