#include "engine/signalling/sip/contacts.h"

#include "common/records/call_status.h"
#include "engine/routing/model/script.h"
#include "engine/routing/route.h"
#include "engine/signalling/sip/call_facts.h"

#include <algorithm>
#include <cstring>

namespace slcr {

namespace {

class ContactWriter
{
public:
    ContactWriter(const Snapshot &data, const Query &query, const Decision &decision, ResponseType type,
                  std::size_t maxContacts, TextBuffer &out)
        : m_data(data), m_query(query), m_decision(decision), m_type(type), m_maxContacts(maxContacts), m_out(out)
    {}

    bool isFull() const { return m_written == m_maxContacts; }

    /// At least one contact, so it must not be full.
    void write(const Carrier &carrier, std::size_t carriersAfter)
    {
        if (carrier.hasSeveralGateways) [[unlikely]]
            writeGateways(carrier, m_decision.isEmergency ? carriersAfter : 0);
        else
            writeContact(carrier, hostOf(carrier));
    }

private:
    /// Those that are down come last in an emergency call, and otherwise only if the carrier has no other.
    void writeGateways(const Carrier &carrier, std::size_t keptForOthers)
    {
        const std::size_t before = m_written;
        const auto hasRoom = [&] { return m_written == before || m_written + keptForOthers < m_maxContacts; };
        const auto writeThose = [&](bool areDown) {
            for (std::string_view rest = carrier.host; !rest.empty() && hasRoom();) {
                const std::string_view gateway = ascii::takeUntil(rest, ',');
                if ((m_data.live && m_data.live->isDown(carrier.id, gateway)) == areDown)
                    writeContact(carrier, gateway);
            }
        };
        writeThose(false);
        if (m_written == before || m_decision.isEmergency)
            writeThose(true);
    }

    /// `host` may have URI parameters.
    void writeContact(const Carrier &carrier, std::string_view host)
    {
        constexpr std::size_t highestQ = 99;
        if (m_written > 0)
            m_out << ',';
        // An outgoing trunk group is nothing without its name.
        const bool needsTgid = carrier.kind == Carrier::Kind::TrunkGroup && m_type == ResponseType::Rfc3261;
        const ResponseType type = needsTgid ? ResponseType::Rfc4904 : m_type;
        const std::string_view tgid =
            type == ResponseType::Rfc3261 ? "" : std::string_view(tgidFor(m_data, m_decision, carrier));
        writeUser(carrier);
        if (type == ResponseType::Rfc4904 && !tgid.empty()) { // RFC 4904 section 5.
            m_out << ";tgrp=" << tgid << ";trunk-context=";
            writeContext(carrier.trunkContext.empty() ? host : carrier.trunkContext);
        }
        m_out << '@' << host;
        if (type == ResponseType::Sonus && !tgid.empty())
            m_out << ";dtg=" << tgid;
        (m_out << ">;q=0.").padded(static_cast<std::uint32_t>(highestQ - m_written++), 2);
    }

    static bool wantSameUser(const Carrier &a, const Carrier &b)
    {
        return a.numberFormat == b.numberFormat && a.numbering == b.numbering && a.strip == b.strip &&
               a.getsNoDips == b.getsNoDips && a.prefix == b.prefix;
    }

    /// Most carriers of a reply get the same one, which is then copied.
    void writeUser(const Carrier &carrier)
    {
        if (m_lastUser.carrier && wantSameUser(*m_lastUser.carrier, carrier)) {
            char *copy = m_out.extend(m_lastUser.size);
            std::memcpy(copy, m_out.data() + m_lastUser.start, m_lastUser.size);
            return;
        }
        const std::size_t start = m_out.size();
        m_out << "<sip:";
        writeNumber(carrier);
        writePortability(carrier);
        if (ascii::allDigits(m_decision.dialPlan.carrierCode))
            m_out << ";cic=+" << m_data.settings.numbering.countryCode() << m_decision.dialPlan.carrierCode;
        else if (m_decision.passesOnCarrierCode) [[unlikely]]
            writeReceivedCarrierCode(m_query, m_data.settings.numbering.countryCode(), m_out);
        m_lastUser = {&carrier, start, m_out.size() - start};
    }

    std::string_view hostOf(const Carrier &carrier)
    {
        if (!carrier.host.empty()) [[likely]]
            return carrier.host;
        if (carrier.kind == Carrier::Kind::Carrier)
            return defaultCarrierHost;
        if (!m_query.source)
            return "switch.invalid";
        thread_local TextBuffer host;
        host.clear();
        m_query.source->appendTo(host << (m_query.source->isV4() ? "" : "["));
        host << (m_query.source->isV4() ? "" : "]");
        if (m_query.sourcePort != 0)
            (host << ':').number(m_query.sourcePort);
        if (m_query.sourceUsesTcp) // RFC 3263 section 4.1: an address with no transport means UDP.
            host << ";transport=tcp";
        return host.view();
    }

    /// A user part may hold neither a port's colon nor an IPv6 address unescaped: RFC 3261 section 25.1.
    void writeContext(std::string_view host)
    {
        if (!host.starts_with('[')) {
            m_out << std::string_view(host.begin(),
                                      std::ranges::find_if(host, [](char c) { return c == ':' || c == ';'; }));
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
        // A cut-through call has no number, and a URI needs a user.
        if (number.digits.empty()) [[unlikely]]
            m_out << (m_decision.dialPlan.carrierCode.empty() ? "" : "101") << m_decision.dialPlan.carrierCode << "%23";
    }

    /// RFC 4694 section 4. It wants an rn-context with every local-rn, but a whole national number is sent without.
    void writePortability(const Carrier &carrier)
    {
        const Number &lrn = m_decision.portability.lrn;
        // Routing reads no npdi of an emergency call, so it goes back as it came, unless it came with a routing number.
        const bool isChecked = m_decision.portability.isDipped ||
                               (m_decision.isEmergency && m_query.portabilityChecked && m_query.lrn.empty());
        if (!isChecked || m_decision.portability.hidesDip || carrier.getsNoDips)
            return;
        m_out << ";npdi";
        if (lrn.empty())
            return;
        const NumberingPlan &numbering = m_data.numberingOf(carrier);
        const std::string_view national = numbering.nationalPart(lrn);
        const std::string_view country = lrn.view().substr(0, countryCodeLength(lrn.view()));
        // RFC 4694 section 4: one that is too short to pass for a global number is local, and names its context.
        if (lrn.size() < Number::shortestWhole && lrn.size() > country.size())
            m_out << ";rn=" << lrn.view().substr(country.size()) << ";rn-context=+" << country;
        else if (!numbering.isUnmistakable(national) || carrier.numberFormat == NumberFormat::Plus)
            m_out << ";rn=+" << lrn.view();
        else
            m_out << ";rn=" << national;
    }

    const Snapshot &m_data;
    const Query &m_query;
    const Decision &m_decision;
    ResponseType m_type;
    std::size_t m_maxContacts;
    std::size_t m_written = 0;
    TextBuffer &m_out;
    struct {
        const Carrier *carrier = nullptr;
        std::size_t start = 0;
        std::size_t size = 0;
    } m_lastUser;
};

} // namespace

Answer answerFor(const Snapshot &data, const Query &query, const Decision &decision, const SipSettings &settings,
                 TextBuffer &headers)
{
    headers.clear();
    const std::string_view added =
        decision.scripts.record ? std::string_view(decision.scripts.record->effects.replyHeaders) : "";
    if (decision.outcome != Outcome::Routed) {
        // Only the answers of dial plans, which give calls their types, and of scripts name a cause
        // (RFC 3326 section 2).
        if (decision.cause != Cause::None && (decision.dialPlan.callType || decision.scripts.wereSelected))
            (headers << "Reason: Q.850;cause=").number(indexOf(decision.cause)) << "\r\n";
        return {static_cast<SipStatus>(statusOfUnrouted(decision.outcome, decision.cause)), (headers << added).view()};
    }

    const Customer *customer = decision.customer;
    const ResponseType type = customer ? customer->responseType.value_or(settings.responseType) : settings.responseType;
    const int usualCode =
        decision.portability.isWholeAnswer ? static_cast<int>(SipStatus::MovedTemporarily) : settings.redirectCode;
    const int code = customer ? customer->redirectCode.value_or(usualCode) : usualCode;
    ContactWriter writer(data, query, decision, type, settings.maxContacts, headers << "Contact: ");
    std::size_t carriers = 0;
    for (; carriers < decision.carriers.size() && !writer.isFull(); ++carriers)
        writer.write(*decision.carriers[carriers].carrier, decision.carriers.size() - carriers - 1);
    return {.status = static_cast<SipStatus>(code),
            .headers = (headers << "\r\n"
                                << added)
                           .view(),
            .carriers = carriers};
}

} // namespace slcr
