#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// ANSI T1.114 and ITU Q.773 messages in one shape, under the ITU names unless a comment gives another.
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

/// Q.773's P-AbortCause. ansi_tcap.cpp pairs these, and the problems, with those of T1.114.
enum class PAbortCause : std::uint8_t {
    UnrecognizedMessageType,
    BadlyFormattedTransactionPortion,
    UnrecognizedTransactionId,
    ResourceLimitation,
};

/// Why a component is rejected.
enum class Problem : std::uint8_t {
    UnrecognizedComponent,    ///< A GeneralProblem.
    BadlyStructuredComponent, ///< A GeneralProblem.
    UnrecognizedOperation,    ///< An InvokeProblem.
    MistypedParameter,        ///< An InvokeProblem.
    UnrecognizedInvokeId,     ///< A ReturnResultProblem.
};

struct Component {
    /// The "last" and "not last" forms are not told apart.
    enum class Kind : std::uint8_t { Invoke, ReturnResult, ReturnError, Reject };

    Kind kind = Kind::Invoke;
    std::optional<std::uint8_t> id = {}; ///< The invoke ID of an Invoke.
    /// T1.114's name for the Invoke that this one refers to. In Q.773 it is the linked ID of an Invoke, and the invoke
    /// ID of any other component.
    std::optional<std::uint8_t> correlationId = {};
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
    std::string originatingId = {}; ///< The sender's transaction ID.
    std::string destinationId = {}; ///< The receiver's, which T1.114 calls the responding ID.
    std::vector<Component> components = {};
    bool hasPermission = true;                                     ///< ANSI: the receiver may end the transaction.
    std::string applicationContext = {};                           ///< ITU: the one asked for, or else accepted.
    std::string userInformation = {};                              ///< ITU: of a dialogue request.
    PAbortCause abortCause = PAbortCause::UnrecognizedMessageType; ///< Of an Abort that is sent.

    /// A message back to the sender, which accepts whatever application context this one asked for.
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
