#include "engine/signalling/dips/routing_number.h"

#include "common/values/ascii.h"
#include "engine/signalling/dips/dip_settings.h"
#include "engine/signalling/sip/user_part.h"

namespace slcr {

namespace {

std::optional<Digits> readRoutingNumber(std::string_view text, std::string_view context, const Digits &number,
                                        const NumberingPlan &numbering)
{
    const DialledNumber written = inRoutingContext(DialledNumber::parseRouting(text), context);
    const Digits lrn = numbering.readRoutingNumber(written, {number, NumberKind::Whole}).digits;
    if (written.empty() || lrn.size() > DipSettings::maxDigits)
        return std::nullopt;
    // Many services give a number that is not ported as its own routing number.
    return lrn.view() == number.view() ? Digits() : lrn;
}

} // namespace

std::optional<Digits> routingNumberIn(std::string_view uri, const Digits &number, const NumberingPlan &numbering)
{
    const QByteArray scheme = QByteArray::fromStdString(std::string(ascii::takeUntil(uri, ':'))).toLower();
    if (scheme != "sip" && scheme != "sips" && scheme != "tel")
        return std::nullopt;
    // The parameters come before the host or after it.
    const std::string text =
        QByteArray::fromPercentEncoding(QByteArray::fromStdString(std::string(ascii::takeUntil(uri, '?'))))
            .replace('@', ';')
            .toStdString();
    std::string_view parameters = text;
    const std::string_view user = ascii::takeUntil(parameters, ';');
    if (const std::string_view rn = parameterValue(parameters, "rn"); !rn.empty())
        return readRoutingNumber(rn, parameterValue(parameters, "rn-context"), number, numbering);

    Query flags;
    readOptions(parameters, {}, flags);
    const DialledNumber target = DialledNumber::parse(user.substr(user.find('#') + 1));
    if (flags.portabilityChecked || target.digits.view().ends_with(numbering.withoutOwnCountry(number.view())))
        return Digits();
    // With neither parameter, the routing number stands in the place of the number.
    if (!numbering.read(target).isWhole())
        return std::nullopt;
    return readRoutingNumber(target.toString(), {}, number, numbering);
}

} // namespace slcr
