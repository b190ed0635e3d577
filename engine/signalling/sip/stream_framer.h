#pragma once

#include "engine/signalling/sip/header_lines.h"

#include <string>

namespace slcr {

/// Cuts a TCP stream into SIP messages by their Content-Length: RFC 3261 section 18.3. A message that lacks one, which
/// the RFC does not allow, is taken to have no body.
class StreamFramer
{
public:
    enum class Kind {
        Incomplete,
        Message,
        KeepAlive, ///< The double CRLF of RFC 5626 section 3.5.1.
        TooLarge,  ///< With the next one: the stream cannot be followed past it.
        BadLength,
    };
    struct Frame {
        Kind kind;
        std::span<char> bytes = {}; ///< Valid until the next call.
    };

    void append(std::string_view bytes);
    Frame next();
    bool holdsPartOfMessage() const { return m_start < m_bytes.size() && m_bytes[m_start] != '\r'; }

private:
    std::size_t findEndOfHeaders();

    std::string m_bytes;
    std::size_t m_start = 0;
    /// Both count from `m_start`. They keep a message that trickles in from being searched again and again.
    std::size_t m_searched = 0;
    std::size_t m_expected = 0;
    HeaderLines m_lines;
};

} // namespace slcr
