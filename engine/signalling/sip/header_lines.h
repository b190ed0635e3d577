#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace slcr {

/// Where a message's start line and the headers that slcr uses are, as the sender wrote them.
/// Other headers are only stepped over, so one that is malformed costs the call nothing.
struct HeaderLines {
    std::string_view startLine;
    std::vector<std::string_view> vias;
    std::vector<std::string_view> assertedIdentities;
    std::vector<std::string_view> remotePartyIds;
    std::vector<std::string_view> diversions;
    std::vector<std::string_view> chargeInfos;
    std::vector<std::string_view> reasons;
    std::string_view from;
    std::string_view to;
    std::string_view callId;
    std::string_view cseq;
    std::string_view contact;
    std::string_view contentLength;
    std::size_t bodyStart = 0;
    /// A line is no header or is cut short, or a header that must be single is repeated.
    bool isMalformed = false;

    /// Unfolds `message` in place (RFC 3261 section 7.3.1), and points into it.
    void scan(std::span<char> message);

private:
    void take(std::span<char> line, bool mayHaveStrayBytes);
};

/// Removes and returns the text before the first `separator` that is outside quotes and angle brackets.
std::string_view takeItem(std::string_view &value, char separator);

} // namespace slcr
