#include "engine/sip/header_lines.h"

#include "common/values/ascii.h"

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
    Reason,
    Other
};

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
        return either("p-asserted-identity", AssertedIdentity);
    case 'r':
        return std::min(either("remote-party-id", RemotePartyId), either("reason", Reason));
    case 'c':
        return std::min({either("call-id", CallId), either("cseq", CSeq), either("contact", Contact),
                         either("content-length", ContentLength)});
    default:
        return Other;
    }
}

/// Values are copied into the reply, where a stray CR or NUL could end a line early.
void blankStrayBytes(std::span<char> text)
{
    if (std::memchr(text.data(), '\r', text.size()) || std::memchr(text.data(), '\0', text.size())) [[unlikely]]
        std::ranges::replace_if(text, [](char c) { return c == '\r' || c == '\0'; }, ' ');
}

} // namespace

void HeaderLines::scan(std::span<char> message)
{
    vias.clear();
    assertedIdentities.clear();
    remotePartyIds.clear();
    reasons.clear();
    startLine = from = to = callId = cseq = contact = contentLength = {};
    isMalformed = false;

    const std::string_view text(message.data(), message.size());
    std::size_t start = 0;
    for (std::size_t searchFrom = 0; searchFrom < text.size();) {
        const std::size_t newline = text.find('\n', searchFrom);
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
            take(message.subspan(start, end - start));
        }
        start = searchFrom;
    }
    bodyStart = text.size();
    isMalformed = isMalformed || start != text.size();
}

void HeaderLines::take(std::span<char> line)
{
    const std::string_view text(line.data(), line.size());
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos) {
        isMalformed = true;
        return;
    }
    const HeaderKind kind = kindOf(ascii::trimmed(text.substr(0, colon)));
    if (kind == HeaderKind::Other)
        return;
    blankStrayBytes(line);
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
