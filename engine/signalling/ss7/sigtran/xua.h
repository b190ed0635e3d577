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

/// The message class, then the type.
enum class MessageType : std::uint16_t {
    Error = 0x0000,
    Notify = 0x0001,
    Data = 0x0101,
    Duna = 0x0201,
    Dava = 0x0202,
    Daud = 0x0203,
    Scon = 0x0204,
    Dupu = 0x0205,
    Drst = 0x0206,
    AspUp = 0x0301,
    AspDown = 0x0302,
    Beat = 0x0303,
    AspUpAck = 0x0304,
    AspDownAck = 0x0305,
    BeatAck = 0x0306,
    AspActive = 0x0401,
    AspInactive = 0x0402,
    AspActiveAck = 0x0403,
    AspInactiveAck = 0x0404,
    Cldt = 0x0701,
    Cldr = 0x0702,
    RegReq = 0x0901,
    RegRsp = 0x0902,
    DeregReq = 0x0903,
    DeregRsp = 0x0904,
};

enum class Tag : std::uint16_t {
    RoutingContext = 0x0006,
    DiagnosticInformation = 0x0007,
    HeartbeatData = 0x0009,
    TrafficModeType = 0x000B,
    ErrorCode = 0x000C,
    Status = 0x000D,
    AspIdentifier = 0x0011,
    AffectedPointCode = 0x0012,
    SuaRegistrationResult = 0x0014,
    SuaDeregistrationResult = 0x0015,
    SuaRegistrationStatus = 0x0016,
    SuaDeregistrationStatus = 0x0017,
    SuaLocalRoutingKeyIdentifier = 0x0018,
    SourceAddress = 0x0102,
    DestinationAddress = 0x0103,
    SccpCause = 0x0106,
    Data = 0x010B,
    SuaRoutingKey = 0x010E,
    ProtocolClass = 0x0115,
    SequenceControl = 0x0116,
    Segmentation = 0x0117,
    M3uaRoutingKey = 0x0207,
    M3uaRegistrationResult = 0x0208,
    M3uaDeregistrationResult = 0x0209,
    M3uaLocalRoutingKeyIdentifier = 0x020A,
    DestinationPointCode = 0x020B,
    ProtocolData = 0x0210,
    M3uaRegistrationStatus = 0x0212,
    M3uaDeregistrationStatus = 0x0213,
    GlobalTitle = 0x8001,
    PointCode = 0x8002,
    SubsystemNumber = 0x8003,
};

enum class ErrorCode : std::uint32_t {
    InvalidVersion = 1,
    UnsupportedMessageClass = 3,
    UnsupportedMessageType = 4,
    UnsupportedTrafficModeType = 5,
    UnexpectedMessage = 6,
    ProtocolError = 7,
    InvalidParameterValue = 17,
    ParameterFieldError = 18,
    MissingParameter = 22,
    InvalidRoutingContext = 25,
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

/// A view of a list of parameters. Whatever is malformed, or required and absent, throws Fault.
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

/// The result points into `octets`. Throws Fault.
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
