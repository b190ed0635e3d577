#include "engine/signalling/sip/sofia_reader.h"

#include "common/values/ascii.h"
#include "engine/signalling/sip/sip_settings.h"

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

/// Undoes %XX in place. sofia-sip's strings lie in our own copy, so they can be written.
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

SipUri uriOf(const url_t &url)
{
    const bool isTel = url.url_type == url_tel;
    return {isTel || url.url_type == url_sip || url.url_type == url_sips, unescaped(url.url_user),
            unescaped(url.url_params),
            isTel && url.url_fragment ? std::optional(unescaped(url.url_fragment)) : std::nullopt};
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

/// An extension-method of RFC 3261 section 25.1. sofia-sip refuses those with some of a token's characters, and short
/// ones that begin as a method that it knows does, such as PING.
bool isExtensionMethod(std::string_view name)
{
    constexpr std::string_view tokenCharacters =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-.!%*_+`'~";
    for (int known = sip_method_invite; known <= sip_method_publish; ++known) {
        if (name == sip_method_name(static_cast<sip_method_t>(known), ""))
            return false;
    }
    return !name.empty() && name.find_first_not_of(tokenCharacters) == std::string_view::npos;
}

/// The URI needs only a scheme, since RFC 3261 section 8.2.1 has the method inspected before it.
bool readExtensionRequestLine(std::string_view text, RequestLine &line)
{
    const std::string_view method = ascii::takeUntil(text, ' ');
    const std::string_view uri = ascii::takeUntil(text, ' ');
    line = {SipMethod::Unknown, method, {}, text};
    return isExtensionMethod(method) && uri.find(':') != std::string_view::npos &&
           text.find(' ') == std::string_view::npos;
}

bool readExtensionCSeq(std::string_view text, std::string_view &methodName)
{
    const std::string_view number = text.substr(0, text.find_first_of(" \t"));
    methodName = ascii::trimmed(text.substr(number.size()));
    return ascii::toNumber<std::uint32_t>(number) && isExtensionMethod(methodName);
}

} // namespace

struct SofiaReader::Workspace {
    alignas(16) std::array<std::byte, 4096> heap;
    std::array<char, 2 * maxSipMessageBytes> copies;
};

/// Holds the lists of parameters that sofia-sip makes for one value.
class SofiaReader::Decoding
{
public:
    using Decoder = issize_t (*)(su_home_t *, msg_header_t *, char *, isize_t);

    explicit Decoding(SofiaReader &reader)
        : m_reader(reader), m_home(su_home_auto(reader.m_workspace->heap.data(), sizeof reader.m_workspace->heap))
    {}
    ~Decoding() { su_home_deinit(m_home); }
    Decoding(const Decoding &) = delete;
    Decoding &operator=(const Decoding &) = delete;

    bool run(Decoder decoder, std::string_view value, void *header)
    {
        // Two more NULs, because a decoder may look past the end of a cut-off %XX escape.
        constexpr std::size_t terminators = 3;
        const std::span<char> room = std::span(m_reader.m_workspace->copies).subspan(m_reader.m_used);
        if (value.empty() || 3 * value.size() + terminators > room.size())
            return false;
        const std::size_t size = copyForSofia(value, room.data());
        std::memset(room.data() + size, 0, terminators);
        m_reader.m_used += size + terminators;
        return decoder(m_home, static_cast<msg_header_t *>(header), room.data(), static_cast<isize_t>(size)) >= 0;
    }

private:
    SofiaReader &m_reader;
    su_home_t *m_home;
};

SofiaReader::SofiaReader() : m_workspace(std::make_unique_for_overwrite<Workspace>()) {}

SofiaReader::~SofiaReader() = default;

bool SofiaReader::read(std::string_view text, RequestLine &line)
{
    sip_request_t decoded;
    if (!Decoding(*this).run(sip_request_d, text, sip_request_init(&decoded)))
        return readExtensionRequestLine(text, line);
    line = {methodOf(decoded.rq_method), viewOrEmpty(decoded.rq_method_name), uriOf(*decoded.rq_url),
            viewOrEmpty(decoded.rq_version)};
    return true;
}

bool SofiaReader::read(std::string_view text, AddressValue &address)
{
    Decoding decoding(*this);
    sip_from_t decoded;
    if (!decoding.run(sip_from_d, text, sip_from_init(&decoded)))
        return false;
    const auto parameter = [&](const char *name) { return viewOrEmpty(msg_params_find(decoded.a_params, name)); };
    address = {uriOf(*decoded.a_url), decoded.a_tag != nullptr, parameter("tgrp"), parameter("otg"),
               parameter("party")};
    return true;
}

bool SofiaReader::read(std::string_view text, ViaValue &via)
{
    sip_via_t decoded;
    if (!Decoding(*this).run(sip_via_d, text, sip_via_init(&decoded)))
        return false;
    via = {viewOrEmpty(decoded.v_host),
           decoded.v_port ? ascii::toNumber<std::uint16_t>(decoded.v_port).value_or(0) : ViaValue::usualPort,
           decoded.v_rport != nullptr, decoded.v_received != nullptr};
    return true;
}

bool SofiaReader::readCSeq(std::string_view text, std::string_view &methodName)
{
    sip_cseq_t decoded;
    if (!Decoding(*this).run(sip_cseq_d, text, sip_cseq_init(&decoded)))
        return readExtensionCSeq(text, methodName);
    methodName = viewOrEmpty(decoded.cs_method_name);
    return true;
}

} // namespace slcr
