#include "engine/ss7/inap_service.h"

namespace slcr {

namespace {

PartyNumber destinationFor(const Snapshot &data, const Decision &decision, const Carrier &carrier)
{
    using enum PartyNumber::Nature;
    const OutgoingNumber number = outgoingNumber(data, decision, carrier);
    std::string digits = carrier.prefix;
    digits.append(number.access).append(number.digits);
    std::erase_if(digits, [](char sign) { return packDigits({&sign, 1}).empty(); });
    if (!decision.calledIsAsDialled && digits == decision.called.view())
        return {digits, International};
    return {digits, data.settings.numbering.countryCode + digits == decision.called.view() ? National : Unknown};
}

tcap::Message endInapWith(Exchange &exchange, const tcap::Component &component)
{
    return exchange.endWith(nameOf(static_cast<inap::Operation>(component.code)), {component});
}

tcap::Message answerInitialDp(Exchange &exchange, const tcap::Component &invoke, const Service &service,
                              Announcements &announcements)
{
    const auto treat = [&](Treatment treatment, inap::Cause cause) {
        if (treatment == Treatment::Announce)
            return announcements.start(exchange, service);
        return endInapWith(exchange, treatment == Treatment::Release
                                         ? inap::releaseCall(cause)
                                         : inap::withoutArguments(inap::Operation::Continue));
    };
    const inap::InitialDp call = inap::InitialDp::read(invoke);
    if (service.treatment != Treatment::Route)
        return treat(service.treatment, inap::Cause::Rejected);
    if (!call.called || call.called->digits.empty())
        return exchange.refuse("no-called-number", inap::returnError(inap::Error::MissingParameter, invoke.id));
    const Decision *decision = exchange.route(*call.called, call.calling);
    if (!decision)
        return exchange.refuse("bad-called-number", inap::returnError(inap::Error::UnexpectedDataValue, invoke.id));
    if (decision->outcome != Outcome::Routed)
        return treat(treatmentOfUnrouted(*decision, service),
                     decision->outcome == Outcome::Blocked ? inap::Cause::Rejected : inap::Cause::NoRoute);
    const Carrier &carrier = *decision->carriers.begin()->carrier;
    const PartyNumber destination = destinationFor(exchange.data, *decision, carrier);
    exchange.response.add("carriers", carrier.name);
    exchange.response.add("destination", destination.digits);
    return endInapWith(exchange, inap::connect(destination));
}

} // namespace

tcap::Message beginInap(Exchange &exchange, const tcap::Component &invoke, Announcements &announcements)
{
    using enum inap::Operation;
    const inap::Protocol protocol = exchange.settings.ituProtocolOn(exchange.ssn());
    const auto is = [&](inap::Operation operation) {
        return protocol != inap::Protocol::Map && invoke.code == static_cast<std::uint32_t>(operation);
    };
    if (is(AssistRequestInstructions))
        return announcements.assist(exchange, invoke);
    const Service *service = exchange.serviceFor(inap::keyValueOf(protocol, exchange.message, invoke));
    if (!service && (is(InitialDp) || is(InitialDpSms) || is(InitialDpGprs)))
        return exchange.refuse("no-service", inap::returnError(inap::Error::MissingCustomerRecord, invoke.id));
    if (service && is(InitialDp))
        return answerInitialDp(exchange, invoke, *service, announcements);
    return exchange.reject(tcap::Problem::UnknownOperation, invoke.id);
}

tcap::Message proceedInap(Exchange &exchange, const tcap::Component &invoke)
{
    if (static_cast<inap::Operation>(invoke.code) == inap::Operation::SpecializedResourceReport)
        return exchange.endWith("end", {});
    return exchange.reject(tcap::Problem::UnknownOperation, invoke.id);
}

} // namespace slcr
