#include "engine/sip/contacts.h"

#include "engine/routing/route.h"

#include <utility>

namespace slcr {

namespace {

class ContactWriter
{
public:
    ContactWriter(const Snapshot &data, const Query &query, const Decision &decision, ResponseType type,
                  TextBuffer &out)
        : m_data(data), m_query(query), m_decision(decision), m_type(type), m_out(out)
    {}

    void write(const Carrier &carrier, std::uint32_t hundredthsOfQ)
    {
        const std::string_view host = carrier.host.empty() ? defaultCarrierHost : carrier.host;
        const std::string_view tgid =
            m_type == ResponseType::Rfc3261 ? "" : std::string_view(tgidFor(m_data, m_decision, carrier));
        m_out << "<sip:";
        writeNumber(carrier);
        writePortability(carrier);
        if (m_type == ResponseType::Rfc4904 && !tgid.empty()) {
            m_out << ";tgrp=" << tgid << ";trunk-context=";
            writeContext(carrier.trunkContext.empty() ? host : carrier.trunkContext);
        }
        m_out << '@' << host;
        if (m_type == ResponseType::Sonus && !tgid.empty())
            m_out << ";dtg=" << tgid;
        (m_out << ">;q=0.").padded(hundredthsOfQ, 2);
    }

private:
    /// A user part may hold neither a port's colon nor an IPv6 address unescaped.
    void writeContext(std::string_view host)
    {
        if (!host.starts_with('[')) {
            m_out << host.substr(0, host.find(':'));
            return;
        }
        m_out << "%5B";
        for (const char c : host.substr(1, host.find(']') - 1))
            c == ':' ? m_out << "%3A" : m_out << c;
        m_out << "%5D";
    }

    void writeNumber(const Carrier &carrier)
    {
        for (const char c : carrier.prefix)
            c == '#' ? m_out << "%23" : m_out << c;
        const OutgoingNumber number = outgoingNumber(m_data, m_decision, carrier);
        m_out << number.access << number.digits;
    }

    void writePortability(const Carrier &carrier)
    {
        const std::string_view lrn = m_decision.lrn.view();
        if (lrn.empty()) {
            if (m_query.portabilityChecked)
                m_out << ";npdi";
            return;
        }
        const std::string_view national = m_data.settings.numbering.nationalPart(lrn);
        if (national.empty() || carrier.numberFormat == NumberFormat::Plus)
            m_out << ";npdi;rn=+" << lrn;
        else
            m_out << ";npdi;rn=" << national;
    }

    const Snapshot &m_data;
    const Query &m_query;
    const Decision &m_decision;
    ResponseType m_type;
    TextBuffer &m_out;
};

} // namespace

Answer answerFor(const Snapshot &data, const Query &query, const Decision &decision, const SipSettings &settings,
                 TextBuffer &headers)
{
    if (decision.outcome == Outcome::SourceRefused || decision.outcome == Outcome::Blocked)
        return {SipStatus::Forbidden};
    if (decision.outcome == Outcome::IncompleteNumber)
        return {SipStatus::AddressIncomplete};
    if (decision.outcome != Outcome::Routed)
        return {SipStatus::NoRoute};

    const Customer *customer = decision.customer;
    const ResponseType type = customer ? customer->responseType.value_or(settings.responseType) : settings.responseType;
    const int code = customer ? customer->redirectCode.value_or(settings.redirectCode) : settings.redirectCode;
    ContactWriter writer(data, query, decision, type, headers);
    headers.clear();
    std::string_view separator = "Contact: ";
    std::uint32_t hundredthsOfQ = 99;
    for (const ChosenCarrier &chosen : decision.carriers.first(maxContacts)) {
        headers << std::exchange(separator, ",");
        writer.write(*chosen.carrier, hundredthsOfQ--);
    }
    return {static_cast<SipStatus>(code), (headers << "\r\n").view()};
}

} // namespace slcr
