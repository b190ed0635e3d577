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

tcap::Message treat(Exchange &exchange, const Service &service, Announcements &announcements, Treatment treatment,
                    Cause cause)
{
    if (treatment == Treatment::Announce)
        return announcements.start(exchange, service);
    return endInapWith(exchange, treatment == Treatment::Release ? inap::releaseCall(cause)
                                                                 : inap::withoutArguments(inap::Operation::Continue));
}

tcap::Message answerInitialDp(Exchange &exchange, const Service &service, Announcements &announcements,
                              const PartyNumber &called, const Decision &decision)
{
    const NumberingPlan &plan = exchange.senderNumbering();
    if (decision.outcome != Outcome::Routed)
        return treat(exchange, service, announcements, treatmentOfUnrouted(decision, service),
                     decision.cause == Cause::None ? Cause::NoRoute : decision.cause);
    exchange.response.add("carriers", decision.carriers.begin()->carrier->name);
    if (isLeftToSwitch(plan, decision, called))
        return treat(exchange, service, announcements, Treatment::Continue, Cause::None);
    const OnwardCall onward = onwardCallByNumber(exchange.data, plan, decision);
    exchange.response.add("destination", onward.called.digits);
    return endInapWith(exchange, inap::connect(onward, exchange.settings.ituProtocolOn(exchange.ssn())));
}

Reaction readInitialDp(Exchange &exchange, const tcap::Component &invoke, const Service *keyed,
                       Announcements &announcements)
{
    const inap::InitialDp call = inap::InitialDp::read(invoke);
    const Service *given = exchange.serviceAllowingEmergency(keyed, call.called, call.calling);
    if (!given)
        return refuseUnknownKey(exchange, invoke);
    const Service &service = *given;
    if (service.treatment != Treatment::Route && service.treatment != Treatment::Portability)
        return treat(exchange, service, announcements, service.treatment, Cause::Rejected);
    if (!call.called || call.called->isMissing())
        return exchange.refuse("no-called-number", inap::returnError(inap::Error::MissingParameter, invoke.id));
    const NumberingPlan &plan = exchange.senderNumbering();
    Query &query = exchange.query;
    query.lineInformation = call.lineInformation;
    query.carrierCode = Digits(call.carrierCode);
    query.circuitCode = call.circuitCode;
    query.releaseCause = call.releaseCause;
    query.portabilityChecked = call.isTranslated && plan.isNorthAmerican(); // Elsewhere the bit has national uses.
    if (!exchange.readNumbers(*call.called, call.calling))
        return exchange.refuse("bad-called-number", inap::returnError(inap::Error::UnexpectedDataValue, invoke.id));
    return [&exchange, &service, &announcements, called = *call.called](Decision &decision) {
        return answerInitialDp(exchange, service, announcements, called, decision);
    };
}

} // namespace

Reaction beginInap(Exchange &exchange, const tcap::Component &invoke, Announcements &announcements)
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
        return readInitialDp(exchange, invoke, service, announcements);
    if (!service && (is(InitialDpSms) || is(InitialDpGprs)))
        return refuseUnknownKey(exchange, invoke);
    return exchange.reject(tcap::Problem::UnrecognizedOperation, invoke.id);
}

tcap::Message proceedInap(Exchange &exchange, const tcap::Component &invoke)
{
    if (static_cast<inap::Operation>(invoke.code) == inap::Operation::SpecializedResourceReport)
        return exchange.endWith("end", {});
    return exchange.reject(tcap::Problem::UnrecognizedOperation, invoke.id);
}

} // namespace slcr
