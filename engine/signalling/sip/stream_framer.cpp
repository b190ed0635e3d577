#include "engine/signalling/sip/stream_framer.h"

#include "common/values/ascii.h"
#include "engine/signalling/sip/sip_settings.h"

#include <utility>

namespace slcr {

void StreamFramer::append(std::string_view bytes)
{
    m_bytes.erase(0, std::exchange(m_start, 0));
    m_bytes += bytes;
}

StreamFramer::Frame StreamFramer::next()
{
    constexpr std::string_view ping = "\r\n\r\n";
    for (; m_start < m_bytes.size() && ascii::isSpace(m_bytes[m_start]); ++m_start) {
        const std::string_view rest = std::string_view(m_bytes).substr(m_start);
        if (rest.starts_with(ping)) {
            m_start += ping.size();
            return {Kind::KeepAlive};
        }
        if (ping.starts_with(rest))
            return {Kind::Incomplete};
    }
    const std::span<char> waiting = std::span(m_bytes).subspan(m_start);
    if (m_expected == 0) {
        const std::size_t headerBytes = findEndOfHeaders();
        if (headerBytes == 0 && waiting.size() <= maxSipMessageBytes)
            return {Kind::Incomplete};
        if (headerBytes == 0 || headerBytes > maxSipMessageBytes)
            return {Kind::TooLarge, waiting.first(maxSipMessageBytes)};
        m_lines.scan(waiting.first(headerBytes));
        const auto bodyBytes = m_lines.contentLength.empty() ? 0 : ascii::toNumber<std::size_t>(m_lines.contentLength);
        if (!bodyBytes)
            return {Kind::BadLength, waiting.first(headerBytes)};
        if (*bodyBytes > maxSipMessageBytes - headerBytes)
            return {Kind::TooLarge, waiting.first(headerBytes)};
        m_expected = headerBytes + *bodyBytes;
    }
    if (waiting.size() < m_expected)
        return {Kind::Incomplete};
    m_start += m_expected;
    m_searched = 0;
    return {Kind::Message, waiting.first(std::exchange(m_expected, 0))};
}

/// The size of the headers with their blank line; 0 if that has not come yet.
std::size_t StreamFramer::findEndOfHeaders()
{
    const std::string_view waiting = std::string_view(m_bytes).substr(m_start);
    for (std::size_t newline = waiting.find('\n', m_searched); newline != std::string_view::npos;
         newline = waiting.find('\n', newline + 1)) {
        const std::string_view before = waiting.substr(0, newline);
        if (before.ends_with('\n') || before.ends_with("\n\r"))
            return newline + 1;
    }
    m_searched = waiting.size();
    return 0;
}

} // namespace slcr
