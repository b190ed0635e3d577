#pragma once

#include "query_file.h"

#include <cstdint>
#include <string>
#include <string_view>

namespace slcr::bench {

/// Writes requests as a switch would send them.
class RequestWriter
{
public:
    RequestWriter(std::uint16_t localPort, std::uint16_t serverPort);

    /// `callId` also makes the branch, so it must be a token.
    void writeInvite(std::string &out, const Query &query, std::string_view callId) const;
    void writeAck(std::string &out, const Query &query, std::string_view callId, std::string_view reply) const;

private:
    void writeThroughFrom(std::string &out, std::string_view method, const Query &query, std::string_view callId) const;

    std::string m_local;
    std::string m_server;
    std::string m_inviteEnd;
};

/// Returns 0 if `reply` is not a response.
int statusCode(std::string_view reply);
std::string_view callIdOf(std::string_view reply);
/// Whether the first contacts of `reply` name `hosts` (separated by spaces), in that order.
bool contactsBeginWith(std::string_view reply, std::string_view hosts);

} // namespace slcr::bench
