#include "engine/signalling/sip/header_lines.h"

#include "common/values/ascii.h"

#include <endian.h>

#include <array>
#include <bit>
#include <cstring>

namespace slcr {

namespace {

enum class HeaderKind {
    Via,
    From,
    To,
    CallId,
    CSeq,
    Contact,
    ContentLength,
    AssertedIdentity,
    RemotePartyId,
    Diversion,
    ChargeInfo,
    Reason,
    Other
};

struct HeaderName {
    HeaderKind kind;
    std::size_t colon; ///< npos if there is none.
};

/// Names are in either case, and some have a compact form: RFC 3261 sections 7.3.1 and 7.3.3.
HeaderKind kindOf(std::string_view name)
{
    using enum HeaderKind;
    const auto either = [&](std::string_view full, HeaderKind kind) {
        return ascii::equalsIgnoringCase(name, full) ? kind : Other;
    };
    const bool isCompact = name.size() == 1;
    switch (name.empty() ? '\0' : ascii::lower(name.front())) {
    case 'v':
        return isCompact ? Via : either("via", Via);
    case 'f':
        return isCompact ? From : either("from", From);
    case 't':
        return isCompact ? To : either("to", To);
    case 'i':
        return isCompact ? CallId : Other;
    case 'm':
        return isCompact ? Contact : Other;
    case 'l':
        return isCompact ? ContentLength : Other;
    case 'p':
        return std::min(either("p-asserted-identity", AssertedIdentity), either("p-charge-info", ChargeInfo));
    case 'd':
        return either("diversion", Diversion);
    case 'r':
        return std::min(either("remote-party-id", RemotePartyId), either("reason", Reason));
    case 'c':
        return std::min({either("call-id", CallId), either("cseq", CSeq), either("contact", Contact),
                         either("content-length", ContentLength)});
    default:
        return Other;
    }
}

/// The usual spellings come first, since each takes only a comparison or two.
HeaderName nameOfHeader(std::string_view line)
{
    using enum HeaderKind;
    HeaderName found{};
    const auto is = [&]<std::size_t size>(const char(&name)[size], HeaderKind kind) {
        found = {kind, size - 2};
        return line.size() >= size - 1 && std::equal(name, name + size - 1, line.begin());
    };
    if (is("Via:", Via) || is("From:", From) || is("To:", To) || is("Call-ID:", CallId) || is("CSeq:", CSeq) ||
        is("Contact:", Contact) || is("Content-Length:", ContentLength) || is("Content-Type:", Other) ||
        is("Max-Forwards:", Other))
        return found;
    const std::size_t colon = line.find(':');
    return {kindOf(ascii::trimmed(line.substr(0, colon))), colon};
}

/// The position of the first byte from NUL to CR, or else the size. It tests sixteen at once.
std::size_t findLowByte(std::string_view text, std::size_t at)
{
    using Bytes = unsigned char __attribute__((vector_size(16)));
    for (Bytes bytes{}; at + sizeof bytes <= text.size(); at += sizeof bytes) {
        std::memcpy(&bytes, text.data() + at, sizeof bytes);
        const auto [first, second] = std::bit_cast<std::array<std::uint64_t, 2>>(bytes <= '\r');
        if ((first | second) != 0) {
            const int bit = first != 0 ? std::countr_zero(le64toh(first)) : 64 + std::countr_zero(le64toh(second));
            return at + static_cast<std::size_t>(bit) / 8;
        }
    }
    while (at < text.size() && static_cast<unsigned char>(text[at]) > '\r')
        ++at;
    return at;
}

} // namespace

void HeaderLines::scan(std::span<char> message)
{
    vias.clear();
    assertedIdentities.clear();
    remotePartyIds.clear();
    diversions.clear();
    chargeInfos.clear();
    reasons.clear();
    startLine = from = to = callId = cseq = contact = contentLength = {};
    isMalformed = false;

    const std::string_view text(message.data(), message.size());
    std::size_t start = 0;
    bool mayHaveStrayBytes = false;
    for (std::size_t searchFrom = 0; searchFrom < text.size();) {
        std::size_t newline = findLowByte(text, searchFrom) + 1;
        if (newline >= text.size() || text[newline - 1] != '\r' || text[newline] != '\n') {
            mayHaveStrayBytes = true;
            newline = text.find('\n', searchFrom);
        }
        if (newline == std::string_view::npos)
            break;
        searchFrom = newline + 1;
        const std::size_t end = newline > start && text[newline - 1] == '\r' ? newline - 1 : newline;
        if (end == start) {
            bodyStart = searchFrom;
            return;
        }
        if (start == 0) {
            startLine = text.substr(0, end);
        } else if (searchFrom < text.size() && (text[searchFrom] == ' ' || text[searchFrom] == '\t')) {
            message[end] = message[newline] = ' ';
            continue;
        } else {
            take(message.subspan(start, end - start), mayHaveStrayBytes);
        }
        start = searchFrom;
    }
    bodyStart = text.size();
    isMalformed = isMalformed || start != text.size();
}

void HeaderLines::take(std::span<char> line, bool mayHaveStrayBytes)
{
    const std::string_view text(line.data(), line.size());
    const auto [kind, colon] = nameOfHeader(text);
    if (colon == std::string_view::npos) {
        isMalformed = true;
        return;
    }
    if (kind == HeaderKind::Other)
        return;
    // Values are copied into the reply, where a stray CR or NUL could end a line early.
    if (mayHaveStrayBytes)
        std::ranges::replace_if(line, [](char c) { return c == '\r' || c == '\0'; }, ' ');
    const std::string_view value = ascii::trimmed(text.substr(colon + 1));
    const auto setOnce = [&](std::string_view &header) {
        if (header.empty())
            header = value;
        else
            isMalformed = isMalformed || header != value;
    };
    switch (kind) {
    case HeaderKind::Via:
        vias.push_back(value);
        break;
    case HeaderKind::From:
        setOnce(from);
        break;
    case HeaderKind::To:
        setOnce(to);
        break;
    case HeaderKind::CallId:
        setOnce(callId);
        break;
    case HeaderKind::CSeq:
        setOnce(cseq);
        break;
    case HeaderKind::ContentLength:
        setOnce(contentLength);
        break;
    case HeaderKind::Contact:
        contact = contact.empty() ? value : contact;
        break;
    case HeaderKind::AssertedIdentity:
        assertedIdentities.push_back(value);
        break;
    case HeaderKind::RemotePartyId:
        remotePartyIds.push_back(value);
        break;
    case HeaderKind::Diversion:
        diversions.push_back(value);
        break;
    case HeaderKind::ChargeInfo:
        chargeInfos.push_back(value);
        break;
    case HeaderKind::Reason:
        reasons.push_back(value);
        break;
    case HeaderKind::Other:
        break;
    }
}

std::string_view takeItem(std::string_view &value, char separator)
{
    std::size_t end = value.find(separator);
    if (end != std::string_view::npos) {
        char closer = '\0';
        for (end = 0; end < value.size() && (closer || value[end] != separator); ++end) {
            if (closer == '"' && value[end] == '\\')
                ++end;
            else if (closer)
                closer = value[end] == closer ? '\0' : closer;
            else if (value[end] == '"' || value[end] == '<')
                closer = value[end] == '"' ? '"' : '>';
        }
    }
    const std::string_view item = value.substr(0, end);
    value.remove_prefix(end >= value.size() ? value.size() : end + 1);
    return ascii::trimmed(item);
}

} // namespace slcr
