#include "engine/signalling/ss7/tcap/standards.h"

namespace slcr::tcap {

namespace {

std::optional<Problem> readComponents(std::string_view octets, Message &message)
{
    try {
        while (!octets.empty()) {
            if (message.components.size() == maxComponents)
                return Problem::BadlyStructuredComponent;
            const ber::Element element = ber::take(octets);
            auto component =
                message.standard == Standard::Ansi ? readAnsiComponent(element) : readItuComponent(element);
            if (!component)
                return Problem::UnrecognizedComponent;
            message.components.push_back(std::move(*component));
        }
        return std::nullopt;
    } catch (const ber::Malformed &) {
        return Problem::BadlyStructuredComponent;
    }
}

/// Of a package whose length is wrong: what follows its tag and length, where the ids may still be found.
ber::Element unverifiedPackage(std::string_view octets)
{
    const auto length = static_cast<std::uint8_t>(octets[1]);
    const std::size_t header = 2 + (length > 0x80 ? length & 0x7FU : 0U);
    return {static_cast<std::uint8_t>(octets[0]), octets.substr(std::min(header, octets.size()))};
}

} // namespace

Component Component::reject(Problem problem, std::optional<std::uint8_t> correlationId)
{
    return {.kind = Kind::Reject, .correlationId = correlationId, .problem = problem};
}

std::string_view Component::arguments() const
{
    std::string_view rest = parameter;
    if (rest.empty())
        return rest;
    const ber::Element set = ber::take(rest);
    constexpr ber::Tag ansiParamSequence = 0xF0;
    constexpr ber::Tag ansiParamSet = 0xF2;
    if (set.tag != ber::sequence && set.tag != ansiParamSequence && set.tag != ansiParamSet)
        throw ber::Malformed();
    return set.value;
}

Message Message::answer(Package kind, std::vector<Component> contents, std::string ownId) const
{
    Message reply{standard, kind, std::move(ownId), originatingId, std::move(contents)};
    if (package == Package::Begin && kind != Package::Abort)
        reply.applicationContext = applicationContext;
    return reply;
}

Message Message::abort(PAbortCause cause) const
{
    Message reply = answer(Package::Abort);
    reply.abortCause = cause;
    return reply;
}

Decoded decode(std::string_view octets)
{
    Decoded decoded;
    Message &message = decoded.message;
    if (octets.size() < 2)
        return {message, PAbortCause::BadlyFormattedTransactionPortion};
    // T1.114's packages have PRIVATE tags, and Q.773's messages have APPLICATION tags.
    constexpr std::uint8_t privateClass = 0xC0;
    message.standard = static_cast<std::uint8_t>(octets[0]) >= privateClass ? Standard::Ansi : Standard::Itu;
    ber::Element package = unverifiedPackage(octets);
    try {
        if (octets.size() > maxMessageOctets)
            throw ber::Malformed();
        package = ber::take(octets);
    } catch (const ber::Malformed &) {
        decoded.transactionFault = PAbortCause::BadlyFormattedTransactionPortion;
    }
    try {
        const std::string_view components =
            message.standard == Standard::Ansi ? readAnsiPackage(package, message) : readItuPackage(package, message);
        if (!decoded.transactionFault)
            decoded.componentFault = readComponents(components, message);
    } catch (const ber::Malformed &) {
        decoded.transactionFault = PAbortCause::BadlyFormattedTransactionPortion;
    }
    if (message.package == Package::Unknown)
        decoded.transactionFault = PAbortCause::UnrecognizedMessageType;
    return decoded;
}

std::string encode(const Message &message)
{
    return message.standard == Standard::Ansi ? writeAnsi(message) : writeItu(message);
}

} // namespace slcr::tcap
