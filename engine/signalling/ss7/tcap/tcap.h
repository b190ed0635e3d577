#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// ANSI T1.114 and ITU Q.773 messages in one shape, under the ITU names.
namespace slcr::tcap {

constexpr std::size_t maxMessageOctets = 4096;
constexpr std::size_t maxComponents = 16;

enum class Standard : std::uint8_t { Ansi, Itu };
/// Q.773's TCMessage and T1.114's PackageType. Code that serves only ANSI uses the last three names.
enum class Package : std::uint8_t {
    Unidirectional = 0,
    Begin = 1,
    Continue = 2,
    End = 3,
    Abort = 4,
    Unknown = 5,
    Query = Begin,
    Conversation = Continue,
    Response = End,
};

enum class PAbortCause : std::uint8_t {
    UnrecognizedMessageType,
    BadlyFormattedTransactionPortion,
    UnrecognizedTransactionId,
    ResourceLimitation
};
enum class Problem : std::uint8_t {
    UnrecognizedComponent,
    BadlyStructuredComponent,
    UnrecognizedOperation,
    MistypedParameter,
    UnrecognizedInvokeId
};

struct Component {
    enum class Kind : std::uint8_t { Invoke, ReturnResult, ReturnError, Reject };

    Kind kind = Kind::Invoke;
    std::optional<std::uint8_t> id = {};            ///< Of an Invoke.
    std::optional<std::uint8_t> correlationId = {}; ///< The Invoke that this one refers to.
    /// The operation or error. Under ANSI it is a private code; national ones have `nationalCode` added.
    std::uint32_t code = 0;
    std::string parameter = {};                       ///< A whole element, or nothing.
    Problem problem = Problem::UnrecognizedComponent; ///< Of a Reject that is sent.

    static constexpr std::uint32_t nationalCode = 0x10000;

    static Component reject(Problem problem, std::optional<std::uint8_t> correlationId = {});
    /// The contents of the parameter set. Throws ber::Malformed.
    std::string_view arguments() const;

    bool operator==(const Component &) const = default;
};

struct Message {
    Standard standard = Standard::Ansi;
    Package package = Package::Unknown;
    std::string originatingId = {};
    std::string destinationId = {};
    std::vector<Component> components = {};
    bool hasPermission = true;           ///< ANSI only.
    std::string applicationContext = {}; ///< ITU: the application context asked for, or else accepted.
    std::string userInformation = {};    ///< ITU: of a dialogue request.
    PAbortCause abortCause = PAbortCause::UnrecognizedMessageType; ///< Of an Abort that is sent.

    /// A message back to the sender, which accepts the application context if this one asked for any.
    Message answer(Package kind, std::vector<Component> contents = {}, std::string ownId = {}) const;
    Message abort(PAbortCause cause) const;

    bool operator==(const Message &) const = default;
};

/// As much of a message as could be read, and what was wrong with the rest.
struct Decoded {
    Message message = {};
    std::optional<PAbortCause> transactionFault = {};
    std::optional<Problem> componentFault = {};
};

Decoded decode(std::string_view octets);
std::string encode(const Message &message);

} // namespace slcr::tcap
