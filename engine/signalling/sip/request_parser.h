#pragma once

#include "engine/signalling/sip/plain_reader.h"
#include "engine/signalling/sip/sofia_reader.h"

#include <array>
#include <bitset>

namespace slcr {

/// Turns messages into Requests, from the request line and each header whose meaning matters.
class RequestParser final : private CallerIdentities
{
public:
    /// Of the request line, and of one value of Via, From, To, CSeq, Contact or an identity header.
    static constexpr std::size_t maxValueBytes = 4096;

    RequestParser();

    /// Null if no reply is due or possible: an ACK, a response, a keep-alive, or a message with no Via.
    /// `message` is unfolded in place.
    Request *parse(std::span<char> message);

private:
    template <typename Value>
    bool read(std::string_view text, Value &value);
    bool readCSeq(std::string_view &methodName);
    void require(bool holds, std::string_view text, SipStatus status = SipStatus::BadRequest);

    void readHeaders(std::size_t bodyBytes);
    bool readVia();
    void readTargetUri(const SipUri &uri);
    void readParties(const AddressValue &from);
    DialledNumber numberFrom(CallerSource source) override;
    DialledNumber decodeNumberFrom(CallerSource source);
    DialledNumber firstNumberIn(std::span<const std::string_view> headers);

    HeaderLines m_lines;
    Request m_request;
    /// By CallerSource. A call may be routed many times, and the readers have room to decode each header only once.
    std::array<DialledNumber, enumerators<CallerSource>.size()> m_callers;
    std::bitset<enumerators<CallerSource>.size()> m_decodedCallers;
    SofiaReader m_sofia;
    PlainReader m_plain;
};

} // namespace slcr
