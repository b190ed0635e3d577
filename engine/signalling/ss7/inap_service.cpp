#include "engine/signalling/ss7/inap_service.h"

#include "engine/signalling/ss7/onward_call.h"

namespace slcr {

namespace {

tcap::Message endInapWith(Exchange &exchange, const tcap::Component &component)
{
    return exchange.endWith(nameOf(static_cast<inap::Operation>(component.code)), {component});
}

tcap::Message refuseUnknownKey(Exchange &exchange, const tcap::Component &invoke)
{
    return exchange.refuse("no-service", inap::returnError(inap::Error::MissingCustomerRecord, invoke.id));
}

tcap::Message answerInitialDp(Exchange &exchange, const tcap::Component &invoke, const Service *keyed,
                              Announcements &announcements)
{
    const inap::InitialDp call = inap::InitialDp::read(invoke);
    const Service *given = exchange.serviceAllowingEmergency(keyed, call.called, call.calling);
    if (!given)
        return refuseUnknownKey(exchange, invoke);
    const Service &service = *given;
    const auto treat = [&](Treatment treatment, Cause cause) {
        if (treatment == Treatment::Announce)
            return announcements.start(exchange, service);
        return endInapWith(exchange, treatment == Treatment::Release
                                         ? inap::releaseCall(cause)
                                         : inap::withoutArguments(inap::Operation::Continue));
    };
    if (service.treatment != Treatment::Route && service.treatment != Treatment::Portability)
        return treat(service.treatment, Cause::Rejected);
    if (!call.called || call.called->isMissing())
        return exchange.refuse("no-called-number", inap::returnError(inap::Error::MissingParameter, invoke.id));
    const NumberingPlan &plan = exchange.data.settings.numbering;
    Query &query = exchange.query;
    query.lineInformation = call.lineInformation;
    query.carrierCode = Digits(call.carrierCode);
    query.circuitCode = call.circuitCode;
    query.releaseCause = call.releaseCause;
    query.portabilityChecked = call.isTranslated && plan.countryCode == "1"; // Elsewhere the bit has national uses.
    const Decision *decision = exchange.route(*call.called, call.calling);
    if (!decision)
        return exchange.refuse("bad-called-number", inap::returnError(inap::Error::UnexpectedDataValue, invoke.id));
    if (decision->outcome != Outcome::Routed)
        return treat(treatmentOfUnrouted(*decision, service),
                     decision->cause == Cause::None ? Cause::NoRoute : decision->cause);
    exchange.response.add("carriers", decision->carriers.begin()->carrier->name);
    if (isLeftToSwitch(plan, *decision, *call.called))
        return treat(Treatment::Continue, Cause::None);
    const OnwardCall onward = onwardCallByNumber(exchange.data, *decision);
    exchange.response.add("destination", onward.called.digits);
    return endInapWith(exchange, inap::connect(onward, exchange.settings.ituProtocolOn(exchange.ssn())));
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
    if (is(InitialDp))
        return answerInitialDp(exchange, invoke, service, announcements);
    if (!service && (is(InitialDpSms) || is(InitialDpGprs)))
        return refuseUnknownKey(exchange, invoke);
    return exchange.reject(tcap::Problem::UnknownOperation, invoke.id);
}

tcap::Message proceedInap(Exchange &exchange, const tcap::Component &invoke)
{
    if (static_cast<inap::Operation>(invoke.code) == inap::Operation::SpecializedResourceReport)
        return exchange.endWith("end", {});
    return exchange.reject(tcap::Problem::UnknownOperation, invoke.id);
}

} // namespace slcr
