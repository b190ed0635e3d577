#include "engine/sip/request_parser.h"

#include "common/values/ascii.h"
#include "engine/sip/call_facts.h"
#include "engine/sip/sip_settings.h"
#include "engine/sip/user_part.h"

#include <sofia-sip/msg_header.h>
#include <sofia-sip/sip_header.h>
#include <sofia-sip/sip_protos.h>
#include <sofia-sip/su_alloc.h>

#include <cstring>

namespace slcr {

namespace {

std::string_view viewOrEmpty(const char *text)
{
    return text ? text : "";
}

/// Undoes %XX in place. sofia-sip's strings lie in our own scratch text, so they can be written.
std::string_view unescaped(const char *text)
{
    const std::string_view view = viewOrEmpty(text);
    if (view.find('%') == std::string_view::npos)
        return view;
    return {text, url_unescape_to(const_cast<char *>(text), text, view.size())};
}

/// sofia-sip takes a bare # only before a URI's first escape, so any later one is escaped too. Returns the size.
std::size_t copyForSofia(std::string_view value, char *copy)
{
    const std::size_t firstEscape = value.find('%');
    if (firstEscape == std::string_view::npos)
        return value.copy(copy, value.size());
    std::size_t size = 0;
    for (std::size_t i = 0; i < value.size(); ++i)
        size += (value[i] == '#' && i > firstEscape ? "%23" : value.substr(i, 1)).copy(copy + size, 3);
    return size;
}

bool carriesNumbers(const url_t &url)
{
    return url.url_type == url_sip || url.url_type == url_sips || url.url_type == url_tel;
}

SipMethod methodOf(sip_method_t method)
{
    switch (method) {
    case sip_method_invite:
        return SipMethod::Invite;
    case sip_method_options:
        return SipMethod::Options;
    case sip_method_cancel:
        return SipMethod::Cancel;
    default:
        return method > sip_method_unknown ? SipMethod::OtherKnown : SipMethod::Unknown;
    }
}

/// The user part of a From, Contact or identity header, split at its parameters.
struct Party {
    DialledNumber number;
    std::string_view userParameters;
    std::string_view uriParameters;

    explicit Party(const url_t &url) : userParameters(unescaped(url.url_user)), uriParameters(unescaped(url.url_params))
    {
        const std::string_view user = ascii::takeUntil(userParameters, ';');
        if (carriesNumbers(url))
            number = DialledNumber::parse(user);
    }

    std::string_view parameter(std::string_view name) const
    {
        const std::string_view value = parameterValue(userParameters, name);
        return value.empty() ? parameterValue(uriParameters, name) : value;
    }
};

/// One parse. sofia-sip cuts up the text that it is given, so it gets copies, and the reply can copy the originals.
class Parsing
{
public:
    Parsing(std::span<char> scratch, std::span<std::byte> heap, const HeaderLines &lines, Request &request)
        : m_scratch(scratch),
          m_home(su_home_auto(heap.data(), static_cast<isize_t>(heap.size()))),
          m_lines(lines),
          m_request(request)
    {}
    ~Parsing() { su_home_deinit(m_home); }
    Parsing(const Parsing &) = delete;
    Parsing &operator=(const Parsing &) = delete;

    void run(std::size_t bodyBytes)
    {
        sip_request_t line;
        sip_from_t from;
        sip_cseq_t cseq;
        sip_to_t to;
        require(readVia(), "Bad Via");
        require(decode(sip_request_init(&line), sip_request_d, m_lines.startLine), "Bad Request Line");
        require(decode(sip_from_init(&from), sip_from_d, m_lines.from), "Missing or Bad From");
        require(decode(sip_to_init(&to), sip_to_d, m_lines.to), "Missing or Bad To");
        require(!m_lines.callId.empty(), "Missing Call-ID");
        require(decode(sip_cseq_init(&cseq), sip_cseq_d, m_lines.cseq), "Missing or Bad CSeq");
        require(!m_lines.isMalformed, "Bad or Repeated Header");
        require(m_lines.contentLength.empty() ||
                    ascii::toNumber<std::size_t>(m_lines.contentLength).value_or(bodyBytes + 1) <= bodyBytes,
                "Bad Content-Length");
        m_request.toHasTag = to.a_tag != nullptr;
        if (m_request.fault)
            return;
        const std::string_view version = viewOrEmpty(line.rq_version);
        require(viewOrEmpty(cseq.cs_method_name) == viewOrEmpty(line.rq_method_name), "CSeq Method Differs");
        require(version.size() > 4 && ascii::equalsIgnoringCase(version.substr(0, 4), "SIP/"), "Bad Request Line");
        require(ascii::equalsIgnoringCase(version, "SIP/2.0"), {}, SipStatus::VersionNotSupported);
        m_request.method = methodOf(line.rq_method);
        if (m_request.method != SipMethod::Invite)
            return;
        require(carriesNumbers(*line.rq_url), {}, SipStatus::UnsupportedUriScheme);
        if (!m_request.fault) {
            readTargetUri(*line.rq_url);
            readParties(from);
            readHeaderFacts(m_lines, m_request.query);
        }
    }

private:
    using Decoder = issize_t (*)(su_home_t *, msg_header_t *, char *, isize_t);

    void require(bool holds, std::string_view text, SipStatus status = SipStatus::BadRequest)
    {
        if (!holds && !m_request.fault) {
            m_request.fault = status;
            m_request.faultText = text;
        }
    }

    bool decode(void *header, Decoder decoder, std::string_view value)
    {
        // Two more NULs, because a decoder may look past the end of a cut-off %XX escape.
        constexpr std::size_t terminators = 3;
        if (value.empty() || value.size() > RequestParser::maxValueBytes ||
            3 * value.size() + terminators > m_scratch.size())
            return false;
        char *copy = m_scratch.data();
        const std::size_t size = copyForSofia(value, copy);
        std::memset(copy + size, 0, terminators);
        m_scratch = m_scratch.subspan(size + terminators);
        return decoder(m_home, static_cast<msg_header_t *>(header), copy, static_cast<isize_t>(size)) >= 0;
    }

    bool readVia()
    {
        std::string_view values = m_lines.vias.front();
        m_request.topVia = takeItem(values, ',');
        sip_via_t via;
        if (!decode(sip_via_init(&via), sip_via_d, m_request.topVia))
            return false;
        const auto port = via.v_port ? ascii::toNumber<std::uint16_t>(via.v_port).value_or(0) : std::uint16_t{5060};
        m_request.sentBy = IpAddress::parse(viewOrEmpty(via.v_host));
        m_request.asksForRport = via.v_rport != nullptr;
        m_request.viaHasReceived = via.v_received != nullptr;
        m_request.replyPort = via.v_rport ? 0 : port;
        return port != 0;
    }

    void readTargetUri(const url_t &url)
    {
        Query &query = m_request.query;
        std::string_view options;
        if (url.url_type == url_tel && url.url_fragment) {
            options = readTarget(unescaped(url.url_fragment), query);
            query.trunkGroup = unescaped(url.url_user);
        } else {
            options = readTarget(unescaped(url.url_user), query);
        }
        m_request.asksForTrace = readOptions(options, unescaped(url.url_params), query);
    }

    void readParties(const sip_from_t &from)
    {
        Query &query = m_request.query;
        const Party caller(*from.a_url);
        query.calling = caller.number;
        if (query.calling.empty())
            query.calling = firstNumberIn(m_lines.assertedIdentities);
        if (query.calling.empty())
            query.calling = firstNumberIn(m_lines.remotePartyIds);

        if (query.trunkGroup.empty()) {
            std::string_view contacts = m_lines.contact;
            if (sip_from_t contact; decode(sip_from_init(&contact), sip_from_d, takeItem(contacts, ',')))
                query.trunkGroup = parameterOf(Party(*contact.a_url), contact, "tgrp");
        }
        if (query.trunkGroup.empty())
            query.trunkGroup = parameterOf(caller, from, "otg");
    }

    // Without angle brackets, a URI's parameters are parsed as the header's.
    static std::string_view parameterOf(const Party &party, const sip_from_t &header, const char *name)
    {
        const std::string_view value = party.parameter(name);
        return value.empty() ? viewOrEmpty(msg_params_find(header.a_params, name)) : value;
    }

    DialledNumber firstNumberIn(const std::vector<std::string_view> &headers)
    {
        for (std::string_view values : headers) {
            while (!values.empty()) {
                sip_from_t identity;
                if (!decode(sip_from_init(&identity), sip_from_d, takeItem(values, ',')))
                    continue;
                const bool isCalledParty =
                    ascii::equalsIgnoringCase(viewOrEmpty(msg_params_find(identity.a_params, "party")), "called");
                if (const Party party(*identity.a_url); !party.number.empty() && !isCalledParty)
                    return party.number;
            }
        }
        return {};
    }

    std::span<char> m_scratch;
    su_home_t *m_home;
    const HeaderLines &m_lines;
    Request &m_request;
};

bool startsWithIgnoringCase(std::string_view text, std::string_view start)
{
    return ascii::equalsIgnoringCase(text.substr(0, start.size()), start);
}

} // namespace

struct RequestParser::Workspace {
    alignas(16) std::array<std::byte, 4096> heap;
    std::array<char, 2 * maxSipMessageBytes> scratch;
};

RequestParser::RequestParser() : m_workspace(std::make_unique_for_overwrite<Workspace>())
{
    constexpr std::size_t usualMost = 70;
    m_lines.vias.reserve(usualMost);
    m_lines.assertedIdentities.reserve(usualMost);
    m_lines.remotePartyIds.reserve(usualMost);
    m_lines.reasons.reserve(usualMost);
}

RequestParser::~RequestParser() = default;

std::optional<Request> RequestParser::parse(std::span<char> message)
{
    while (!message.empty() && ascii::isSpace(message.front()))
        message = message.subspan(1);
    const std::string_view text(message.data(), message.size());
    std::optional<Request> request;
    if (startsWithIgnoringCase(text, "ACK ") || startsWithIgnoringCase(text, "SIP/"))
        return request;
    m_lines.scan(message);
    if (m_lines.vias.empty() || m_lines.vias.front().empty())
        return request;
    request.emplace().lines = &m_lines;
    request->query.sipMessage = text;
    Parsing(m_workspace->scratch, m_workspace->heap, m_lines, *request).run(message.size() - m_lines.bodyStart);
    if (request->fault && m_lines.cseq.ends_with(" ACK"))
        request.reset();
    return request;
}

} // namespace slcr
