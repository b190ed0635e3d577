#pragma once

#include "common/values/octets.h"

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

/// The framing that SUA (RFC 3868) and M3UA (RFC 4666) share.
namespace slcr::xua {

constexpr std::size_t longestMessage = 8192;

/// The Message Class, then the Message Type: RFC 4666 section 3.1.2, and RFC 3868 sections 3.1.2 and 3.1.3.
/// Beside each is its section in RFC 4666 and then, where that differs, in RFC 3868.
enum class MessageType : std::uint16_t {
    // Management (MGMT)
    Error = 0x0000,  ///< 3.8.1; 3.7.1
    Notify = 0x0001, ///< 3.8.2; 3.7.2
    // Transfer, in M3UA only
    Data = 0x0101, ///< 3.3.1, Payload Data
    // SS7 Signalling Network Management (SSNM)
    Duna = 0x0201, ///< 3.4.1, Destination Unavailable
    Dava = 0x0202, ///< 3.4.2, Destination Available
    Daud = 0x0203, ///< 3.4.3, Destination State Audit
    Scon = 0x0204, ///< 3.4.4, Signalling Congestion
    Dupu = 0x0205, ///< 3.4.5, Destination User Part Unavailable
    Drst = 0x0206, ///< 3.4.6, Destination Restricted
    // ASP State Maintenance (ASPSM)
    AspUp = 0x0301,      ///< 3.5.1
    AspDown = 0x0302,    ///< 3.5.3
    Beat = 0x0303,       ///< 3.5.5
    AspUpAck = 0x0304,   ///< 3.5.2
    AspDownAck = 0x0305, ///< 3.5.4
    BeatAck = 0x0306,    ///< 3.5.6
    // ASP Traffic Maintenance (ASPTM)
    AspActive = 0x0401,      ///< 3.7.1; 3.6.1
    AspInactive = 0x0402,    ///< 3.7.3; 3.6.3
    AspActiveAck = 0x0403,   ///< 3.7.2; 3.6.2
    AspInactiveAck = 0x0404, ///< 3.7.4; 3.6.4
    // Connectionless, in SUA only
    Cldt = 0x0701, ///< RFC 3868 section 3.2.1, Connectionless Data Transfer
    Cldr = 0x0702, ///< RFC 3868 section 3.2.2, Connectionless Data Response
    // Routing Key Management (RKM)
    RegReq = 0x0901,   ///< 3.6.1; 3.8.1
    RegRsp = 0x0902,   ///< 3.6.2; 3.8.2
    DeregReq = 0x0903, ///< 3.6.3; 3.8.3
    DeregRsp = 0x0904, ///< 3.6.4; 3.8.4
};

/// The Parameter Tag.
enum class Tag : std::uint16_t {
    // Both protocols. RFC 4666 lists them in section 3.2, and these are the sections of RFC 3868.
    RoutingContext = 0x0006,        ///< 3.9.6
    DiagnosticInformation = 0x0007, ///< 3.9.7
    HeartbeatData = 0x0009,         ///< 3.9.9
    TrafficModeType = 0x000B,       ///< 3.9.11
    ErrorCode = 0x000C,             ///< 3.9.12
    Status = 0x000D,                ///< 3.9.13
    AspIdentifier = 0x0011,         ///< 3.9.17
    AffectedPointCode = 0x0012,     ///< 3.9.18
    // SUA, with the sections of RFC 3868.
    SuaRegistrationResult = 0x0014,        ///< 3.9.20
    SuaDeregistrationResult = 0x0015,      ///< 3.9.21
    SuaRegistrationStatus = 0x0016,        ///< 3.9.22
    SuaDeregistrationStatus = 0x0017,      ///< 3.9.23
    SuaLocalRoutingKeyIdentifier = 0x0018, ///< 3.9.24
    SourceAddress = 0x0102,                ///< 3.10.2
    DestinationAddress = 0x0103,           ///< 3.10.3
    SccpCause = 0x0106,                    ///< 3.10.6
    Data = 0x010B,                         ///< 3.10.11
    SuaRoutingKey = 0x010E,                ///< 3.10.14
    ProtocolClass = 0x0115,                ///< 3.10.21
    SequenceControl = 0x0116,              ///< 3.10.22
    Segmentation = 0x0117,                 ///< 3.10.23
    GlobalTitle = 0x8001,                  ///< 3.10.2.3
    PointCode = 0x8002,                    ///< 3.10.2.4
    SubsystemNumber = 0x8003,              ///< 3.10.2.5
    // M3UA, with the sections of RFC 4666.
    M3uaRoutingKey = 0x0207,                ///< 3.6.1
    M3uaRegistrationResult = 0x0208,        ///< 3.6.2
    M3uaDeregistrationResult = 0x0209,      ///< 3.6.4
    M3uaLocalRoutingKeyIdentifier = 0x020A, ///< 3.6.1
    DestinationPointCode = 0x020B,          ///< 3.6.1
    ProtocolData = 0x0210,                  ///< 3.3.1
    M3uaRegistrationStatus = 0x0212,        ///< 3.6.2
    M3uaDeregistrationStatus = 0x0213,      ///< 3.6.4
};

/// RFC 4666 section 3.8.1 and RFC 3868 section 3.9.12.
enum class ErrorCode : std::uint32_t {
    InvalidVersion = 0x01,
    UnsupportedMessageClass = 0x03,
    UnsupportedMessageType = 0x04,
    UnsupportedTrafficModeType = 0x05,
    UnexpectedMessage = 0x06,
    ProtocolError = 0x07,
    InvalidStreamIdentifier = 0x09,
    RefusedManagementBlocking = 0x0D,
    AspIdentifierRequired = 0x0E,
    InvalidAspIdentifier = 0x0F,
    InvalidParameterValue = 0x11,
    ParameterFieldError = 0x12,
    UnexpectedParameter = 0x13,
    MissingParameter = 0x16,
    InvalidRoutingContext = 0x19,
    NoConfiguredAsForAsp = 0x1A,
};

std::string describe(ErrorCode code);

/// A message that is answered with ERR.
class Fault : public std::runtime_error
{
public:
    explicit Fault(ErrorCode code) : std::runtime_error(describe(code)), m_code(code) {}

    ErrorCode code() const { return m_code; }

private:
    ErrorCode m_code;
};

/// Throws Fault if `octets` ends before the number does.
std::uint32_t readNumber(std::string_view octets, std::size_t offset, std::size_t size = 4);

/// A view of a list of parameters (RFC 4666 section 3.2 and RFC 3868 section 3.1.5).
/// Whatever is malformed, or required and absent, throws Fault.
class Parameters
{
public:
    explicit Parameters(std::string_view octets);

    std::optional<std::string_view> find(Tag tag) const;
    std::string_view require(Tag tag) const;
    /// The first, where the parameter is a list of numbers.
    std::optional<std::uint32_t> findNumber(Tag tag) const;
    std::uint32_t requireNumber(Tag tag) const { return readNumber(require(tag), 0); }

private:
    std::string_view m_octets;
};

struct Message {
    MessageType type;
    Parameters parameters;
};

/// Reads the Common Message Header, section 3.1 of both RFCs. The result points into `octets`. Throws Fault.
Message decode(std::string_view octets);

/// Builds a list of parameters.
class Writer
{
public:
    Writer &add(Tag tag, std::string_view value);
    Writer &add(Tag tag, std::uint32_t number) { return add(tag, bigEndian(number)); }
    Writer &addIfGiven(Tag tag, std::optional<std::uint32_t> number) { return number ? add(tag, *number) : *this; }

    const std::string &octets() const { return m_octets; }
    /// A whole message with these parameters.
    std::string message(MessageType type) const;

private:
    std::string m_octets;
};

} // namespace slcr::xua
