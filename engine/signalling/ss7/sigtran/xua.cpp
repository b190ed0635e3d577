#include "engine/signalling/ss7/sigtran/xua.h"

#include "common/values/assertion.h"

#include <algorithm>
#include <limits>

namespace slcr::xua {

namespace {

constexpr std::size_t commonHeaderSize = 8;
constexpr std::size_t parameterHeaderSize = 4;
constexpr std::size_t longestParameter = std::numeric_limits<std::uint16_t>::max();
static_assert(longestMessage <= longestParameter, "any parameter that was received can be sent back");

constexpr std::size_t padded(std::size_t size)
{
    return (size + 3) / 4 * 4;
}

/// Takes the first parameter off `rest`. Some peers leave the last one unpadded.
std::pair<Tag, std::string_view> takeParameter(std::string_view &rest)
{
    const std::size_t length = readNumber(rest, 2, 2);
    if (length < parameterHeaderSize || length > rest.size())
        throw Fault(ErrorCode::ParameterFieldError);
    const std::pair parameter{static_cast<Tag>(readNumber(rest, 0, 2)),
                              rest.substr(parameterHeaderSize, length - parameterHeaderSize)};
    rest.remove_prefix(std::min(padded(length), rest.size()));
    return parameter;
}

} // namespace

std::string describe(ErrorCode code)
{
    using enum ErrorCode;
    static constexpr std::pair<ErrorCode, const char *> names[] = {
        {InvalidVersion, "invalid version"},
        {UnsupportedMessageClass, "unsupported message class"},
        {UnsupportedMessageType, "unsupported message type"},
        {UnsupportedTrafficModeType, "unsupported traffic mode"},
        {UnexpectedMessage, "unexpected message"},
        {ProtocolError, "protocol error"},
        {InvalidStreamIdentifier, "invalid stream"},
        {RefusedManagementBlocking, "blocked by management"},
        {AspIdentifierRequired, "ASP id required"},
        {InvalidAspIdentifier, "invalid ASP id"},
        {InvalidParameterValue, "invalid parameter value"},
        {ParameterFieldError, "parameter field error"},
        {UnexpectedParameter, "unexpected parameter"},
        {MissingParameter, "missing parameter"},
        {InvalidRoutingContext, "invalid routing context"},
        {NoConfiguredAsForAsp, "no application server for this ASP"},
    };
    const std::string text = "ERR " + std::to_string(static_cast<std::uint32_t>(code));
    const auto *known = std::ranges::find(names, code, [](const auto &entry) { return entry.first; });
    return known == std::end(names) ? text : text + " (" + known->second + ')';
}

std::uint32_t readNumber(std::string_view octets, std::size_t offset, std::size_t size)
{
    if (offset + size > octets.size())
        throw Fault(ErrorCode::ParameterFieldError);
    std::uint32_t number = 0;
    for (const char octet : octets.substr(offset, size))
        number = number << 8 | static_cast<std::uint8_t>(octet);
    return number;
}

Parameters::Parameters(std::string_view octets) : m_octets(octets)
{
    while (!octets.empty())
        takeParameter(octets);
}

std::optional<std::string_view> Parameters::find(Tag tag) const
{
    for (std::string_view rest = m_octets; !rest.empty();) {
        if (const auto [found, value] = takeParameter(rest); found == tag)
            return value;
    }
    return {};
}

std::string_view Parameters::require(Tag tag) const
{
    if (const auto value = find(tag))
        return *value;
    throw Fault(ErrorCode::MissingParameter);
}

std::optional<std::uint32_t> Parameters::findNumber(Tag tag) const
{
    if (const auto value = find(tag))
        return readNumber(*value, 0);
    return {};
}

Message decode(std::string_view octets)
{
    if (octets.size() < commonHeaderSize || octets.size() > longestMessage)
        throw Fault(ErrorCode::ProtocolError);
    if (octets.front() != 1)
        throw Fault(ErrorCode::InvalidVersion);
    // The length may leave out the final padding (RFC 4666 section 3.1.4).
    const std::size_t length = readNumber(octets, 4);
    if (length < commonHeaderSize || (length != octets.size() && padded(length) != octets.size()))
        throw Fault(ErrorCode::ProtocolError);
    return {static_cast<MessageType>(readNumber(octets, 2, 2)),
            Parameters(octets.substr(commonHeaderSize, length - commonHeaderSize))};
}

Writer &Writer::add(Tag tag, std::string_view value)
{
    SLCR_ASSERT(parameterHeaderSize + value.size() <= longestParameter);
    const auto length = static_cast<std::uint32_t>(parameterHeaderSize + value.size());
    m_octets += bigEndian(static_cast<std::uint32_t>(tag) << 16 | length);
    m_octets += value;
    m_octets.resize(padded(m_octets.size()));
    return *this;
}

std::string Writer::message(MessageType type) const
{
    constexpr std::uint32_t versionOne = 0x01000000;
    return bigEndian(versionOne | static_cast<std::uint32_t>(type)) +
           bigEndian(static_cast<std::uint32_t>(commonHeaderSize + m_octets.size())) + m_octets;
}

} // namespace slcr::xua
