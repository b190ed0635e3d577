#include "engine/signalling/sip/request_parser.h"

#include "common/values/ascii.h"
#include "common/values/numbering_plan.h"
#include "engine/signalling/sip/call_facts.h"
#include "engine/signalling/sip/user_part.h"

namespace slcr {

namespace {

DialledNumber numberOf(const SipUri &uri)
{
    if (!uri.carriesNumbers)
        return {};
    std::string_view userParameters = uri.user;
    const DialledNumber number = DialledNumber::parse(ascii::takeUntil(userParameters, ';'));
    if (number.plus || (userParameters.empty() && uri.parameters.empty())) [[likely]]
        return number;
    const std::string_view context = parameterValue(userParameters, "phone-context");
    return inPhoneContext(number, context.empty() ? parameterValue(uri.parameters, "phone-context") : context);
}

/// Looks in the user part, then after the host. Without angle brackets, those after it are parsed as the header's.
std::string_view parameterOf(const SipUri &uri, std::string_view name, std::string_view ofHeader)
{
    std::string_view userParameters = uri.user;
    ascii::takeUntil(userParameters, ';');
    for (const std::string_view parameters : {userParameters, uri.parameters}) {
        if (const std::string_view value = parameterValue(parameters, name); !value.empty())
            return value;
    }
    return ofHeader;
}

bool startsWithIgnoringCase(std::string_view text, std::string_view start)
{
    return ascii::equalsIgnoringCase(text.substr(0, start.size()), start);
}

/// RFC 5031: urn:service:sos, or one of its kinds such as urn:service:sos.police.
bool isEmergencyUrn(std::string_view startLine)
{
    constexpr std::string_view urn = "urn:service:sos";
    ascii::takeUntil(startLine, ' ');
    const std::string_view uri = ascii::takeUntil(startLine, ' ');
    return startsWithIgnoringCase(uri, urn) && (uri.size() == urn.size() || uri[urn.size()] == '.');
}

} // namespace

RequestParser::RequestParser()
{
    constexpr std::size_t usualMost = 70;
    m_lines.vias.reserve(usualMost);
    m_lines.assertedIdentities.reserve(usualMost);
    m_lines.remotePartyIds.reserve(usualMost);
    m_lines.diversions.reserve(usualMost);
    m_lines.chargeInfos.reserve(usualMost);
    m_lines.reasons.reserve(usualMost);
}

Request *RequestParser::parse(std::span<char> message)
{
    while (!message.empty() && ascii::isSpace(message.front()))
        message = message.subspan(1);
    const std::string_view text(message.data(), message.size());
    if (startsWithIgnoringCase(text, "ACK ") || startsWithIgnoringCase(text, "SIP/"))
        return nullptr;
    m_lines.scan(message);
    if (m_lines.vias.empty() || m_lines.vias.front().empty())
        return nullptr;
    m_plain.clear();
    m_sofia.clear();
    std::construct_at(&m_request)->lines = &m_lines;
    m_request.query.sipMessage = text;
    readHeaders(message.size() - m_lines.bodyStart);
    return m_request.fault && m_lines.cseq.ends_with(" ACK") ? nullptr : &m_request;
}

template <typename Value>
bool RequestParser::read(std::string_view text, Value &value)
{
    return text.size() <= maxValueBytes && (m_plain.read(text, value) || m_sofia.read(text, value));
}

bool RequestParser::readCSeq(std::string_view &methodName)
{
    const std::string_view text = m_lines.cseq;
    return text.size() <= maxValueBytes &&
           (PlainReader::readCSeq(text, methodName) || m_sofia.readCSeq(text, methodName));
}

void RequestParser::require(bool holds, std::string_view text, SipStatus status)
{
    if (!holds && !m_request.fault) {
        m_request.fault = status;
        m_request.faultText = text;
    }
}

void RequestParser::readHeaders(std::size_t bodyBytes)
{
    RequestLine line;
    AddressValue from;
    AddressValue to;
    std::string_view cseqMethod;
    require(readVia(), "Bad Via");
    require(read(m_lines.startLine, line), "Bad Request Line");
    require(read(m_lines.from, from), "Missing or Bad From");
    const bool hasTo = read(m_lines.to, to);
    require(hasTo, "Missing or Bad To");
    require(!m_lines.callId.empty(), "Missing Call-ID");
    require(readCSeq(cseqMethod), "Missing or Bad CSeq");
    require(!m_lines.isMalformed, "Bad or Repeated Header");
    // RFC 3261 section 18.3: a body that is cut short is an error, and bytes past its end are ignored.
    require(m_lines.contentLength.empty() ||
                ascii::toNumber<std::size_t>(m_lines.contentLength).value_or(bodyBytes + 1) <= bodyBytes,
            "Bad Content-Length");
    m_request.toHasTag = hasTo && to.hasTag;
    if (m_request.fault)
        return;
    require(cseqMethod == line.methodName, "CSeq Method Differs"); // RFC 3261 section 8.1.1.5.
    if (line.version != "SIP/2.0") {
        require(line.version.size() > 4 && startsWithIgnoringCase(line.version, "SIP/"), "Bad Request Line");
        require(ascii::equalsIgnoringCase(line.version, "SIP/2.0"), {}, SipStatus::VersionNotSupported);
    }
    m_request.method = line.method;
    if (line.method != SipMethod::Invite)
        return;
    const bool isEmergency = !line.uri.carriesNumbers && isEmergencyUrn(m_lines.startLine);
    m_request.query.asksForEmergency = isEmergency;
    require(line.uri.carriesNumbers || isEmergency, {}, SipStatus::UnsupportedUriScheme); // RFC 3261 section 8.2.2.1.
    if (!m_request.fault) {
        if (!isEmergency)
            readTargetUri(line.uri);
        readParties(from);
        readHeaderFacts(m_lines, m_request.query);
    }
}

bool RequestParser::readVia()
{
    std::string_view values = m_lines.vias.front();
    m_request.topVia = takeItem(values, ',');
    ViaValue via;
    if (!read(m_request.topVia, via))
        return false;
    m_request.sentBy = IpAddress::parse(via.host);
    m_request.asksForRport = via.hasRport;
    m_request.viaHasReceived = via.hasReceived;
    m_request.sentByPort = via.port;
    return via.port != 0;
}

void RequestParser::readTargetUri(const SipUri &uri)
{
    Query &query = m_request.query;
    const std::string_view options = readTarget(uri.telFragment.value_or(uri.user), query);
    if (uri.telFragment) {
        query.trunkGroup = uri.user;
        query.naming = TrunkGroupNaming::BeforeNumber;
    }
    m_request.asksForTrace = readOptions(options, uri.parameters, query);
}

void RequestParser::readParties(const AddressValue &from)
{
    Query &query = m_request.query;
    m_decodedCallers.reset();
    query.identities = this;
    query.calling = numberOf(from.uri);
    if (query.calling.empty())
        query.calling = numberFrom(CallerSource::AssertedIdentity);
    if (query.calling.empty())
        query.calling = numberFrom(CallerSource::RemotePartyId);

    if (query.trunkGroup.empty()) {
        query.naming = TrunkGroupNaming::AsLabel;
        // RFC 4904 section 6.1 puts the originating trunk group in the Contact.
        std::string_view contacts = m_lines.contact;
        if (AddressValue contact; read(takeItem(contacts, ','), contact))
            query.trunkGroup = parameterOf(contact.uri, "tgrp", contact.tgrp);
    }
    if (query.trunkGroup.empty())
        query.trunkGroup = parameterOf(from.uri, "otg", from.otg);
}

DialledNumber RequestParser::numberFrom(CallerSource source)
{
    const std::size_t index = indexOf(source);
    if (!m_decodedCallers[index]) {
        m_callers[index] = decodeNumberFrom(source);
        m_decodedCallers[index] = true;
    }
    return m_callers[index];
}

DialledNumber RequestParser::decodeNumberFrom(CallerSource source)
{
    switch (source) {
    case CallerSource::From: {
        AddressValue from;
        return read(m_lines.from, from) ? numberOf(from.uri) : DialledNumber();
    }
    case CallerSource::AssertedIdentity: // RFC 3325 section 9.1.
        return firstNumberIn(m_lines.assertedIdentities);
    case CallerSource::RemotePartyId:
        return firstNumberIn(m_lines.remotePartyIds);
    case CallerSource::Diversion: // RFC 5806: the top-most is of the last party that diverted the call.
        return firstNumberIn(m_lines.diversions);
    case CallerSource::ChargeInfo: // RFC 8496.
        return firstNumberIn(m_lines.chargeInfos);
    }
    return {};
}

DialledNumber RequestParser::firstNumberIn(std::span<const std::string_view> headers)
{
    for (std::string_view values : headers) {
        while (!values.empty()) {
            AddressValue identity;
            if (!read(takeItem(values, ','), identity) || ascii::equalsIgnoringCase(identity.party, "called"))
                continue;
            if (const DialledNumber number = numberOf(identity.uri); !number.empty())
                return number;
        }
    }
    return {};
}

} // namespace slcr
