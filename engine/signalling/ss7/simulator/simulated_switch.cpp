#include "engine/signalling/ss7/simulator/simulated_switch.h"

#include "common/values/octets.h"
#include "engine/signalling/ss7/tcap/inap.h"

namespace slcr {

namespace {

std::optional<PartyNumber> partyFrom(const QString &text)
{
    if (text.isEmpty())
        return std::nullopt;
    if (text.startsWith('+'))
        return PartyNumber{text.mid(1).toStdString(), PartyNumber::Nature::International};
    return PartyNumber{text.toStdString(), PartyNumber::Nature::National};
}

std::string describeAdditions(const OnwardCall &call)
{
    return (call.ported ? " ported=" + call.ported->digits : "") + (call.isTranslated ? " translated" : "") +
           (call.carrierCode.empty() ? "" : " cic=" + call.carrierCode);
}

std::string describeComponent(tcap::Standard standard, const tcap::Component &component, const QString &called)
{
    if (component.kind == tcap::Component::Kind::ReturnError)
        return "error " + std::to_string(component.code);
    if (component.kind != tcap::Component::Kind::Invoke)
        return component.kind == tcap::Component::Kind::Reject ? "reject" : "result";
    if (standard == tcap::Standard::Itu) {
        const auto operation = static_cast<inap::Operation>(component.code);
        if (operation != inap::Operation::Connect)
            return nameOf(operation);
        const OnwardCall call = inap::onwardCallOf(component);
        return nameOf(operation) + ' ' + call.called.digits + describeAdditions(call);
    }
    std::string text = nameOf(static_cast<ain::Operation>(component.code));
    if (static_cast<ain::Operation>(component.code) != ain::Operation::AnalyzeRoute)
        return text;
    const std::vector<ain::RouteIndex> routes = ain::routesOf(component, {});
    for (const ain::RouteIndex &route : routes)
        text += ' ' + route.toString();
    const OnwardCall call = ain::onwardCallOf(component);
    if (routes.empty() || call.ported || partyFrom(called).value_or(call.called).digits != call.called.digits)
        text += " called=" + call.called.digits;
    return text + describeAdditions(call);
}

} // namespace

tcap::Message SimulatedSwitch::query(const Call &call, std::uint32_t transaction) const
{
    auto called = partyFrom(call.called);
    if (call.nature)
        called = PartyNumber{called.value_or(PartyNumber()).digits, *call.nature};
    const auto calling = partyFrom(call.calling);
    if (link.variant == Ss7Variant::Ansi) {
        const ain::CallData data{.trunkGroup = call.trunkGroup,
                                 .called = called,
                                 .calling = calling,
                                 .lineInformation = call.lineInformation,
                                 .carrierCode = call.carrierCode,
                                 .hasPortabilityTrigger = call.asksForPortability};
        return {tcap::Standard::Ansi,
                tcap::Package::Query,
                bigEndian(transaction),
                {},
                {data.toInvoke(ain::Operation::InfoAnalyzed)}};
    }
    const inap::InitialDp initialDp{call.serviceKey,      called,           calling,
                                    call.lineInformation, call.carrierCode, call.circuitCode};
    return {tcap::Standard::Itu, tcap::Package::Begin, bigEndian(transaction), {}, {initialDp.toInvoke()}};
}

tcap::Message SimulatedSwitch::networkBusy(const tcap::Message &answer)
{
    return answer.answer(tcap::Package::Conversation, {ain::CallData().toInvoke(ain::Operation::NetworkBusy)},
                         answer.destinationId);
}

tcap::Message SimulatedSwitch::close(const tcap::Message &answer)
{
    if (answer.standard == tcap::Standard::Itu)
        return answer.answer(tcap::Package::End);
    return answer.answer(tcap::Package::Response, {ain::CallData().toInvoke(ain::Operation::Close)});
}

Unitdata SimulatedSwitch::addressed(const tcap::Message &message) const
{
    const std::uint32_t ownPointCode = link.variant == Ss7Variant::Ansi ? 0x040506 : 200;
    return {.called = {true, link.pointCode, link.ssn},
            .calling = {true, ownPointCode, link.ssn},
            .data = tcap::encode(message),
            .originatingPointCode = ownPointCode,
            .destinationPointCode = link.pointCode,
            .routingContext = 1};
}

QString describeAnswer(const tcap::Message &answer, const QString &called)
{
    QStringList parts;
    for (const tcap::Component &component : answer.components)
        parts << QString::fromStdString(describeComponent(answer.standard, component, called));
    if (parts.isEmpty())
        return answer.package == tcap::Package::Abort ? "abort" : "end";
    return parts.join(", ");
}

} // namespace slcr
