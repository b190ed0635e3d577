#pragma once

#include "engine/signalling/ss7/tcap/bcd.h"
#include "engine/signalling/ss7/tcap/tcap.h"

/// The operations that INAP and CAP share and routing needs. The readers throw ber::Malformed.
namespace slcr::inap {

enum class Operation : std::uint32_t {
    InitialDp = 0,
    AssistRequestInstructions = 16,
    EstablishTemporaryConnection = 17,
    DisconnectForwardConnection = 18,
    Connect = 20,
    ReleaseCall = 22,
    Continue = 31,
    InitiateCallAttempt = 32,
    PlayAnnouncement = 47,
    SpecializedResourceReport = 49,
    InitialDpSms = 60,
    InitialDpGprs = 78,
};
/// The ASN.1 name, or the code.
std::string nameOf(Operation operation);

enum class Error : std::uint8_t { MissingCustomerRecord = 6, MissingParameter = 7, UnexpectedDataValue = 15 };
enum class Protocol : std::uint8_t { Inap, Cap, Map };

struct InitialDp {
    std::uint32_t serviceKey = 0;
    std::optional<PartyNumber> called = {};
    std::optional<PartyNumber> calling = {};
    std::optional<std::uint8_t> lineInformation = {}; ///< As far as the calling party's category tells it.
    std::string carrierCode = {};
    std::optional<std::uint8_t> circuitCode = {};
    Cause releaseCause = Cause::None;
    bool isTranslated = false;

    static InitialDp read(const tcap::Component &invoke);
    tcap::Component toInvoke() const;

    bool operator==(const InitialDp &) const = default;
};

/// The low 32 bits of a service key, for the protocols and operations that have none of their own.
constexpr std::uint32_t otherKeyValue = 0xFFFFFFFF;
std::uint32_t keyValueOf(Protocol protocol, const tcap::Message &begin, const tcap::Component &invoke);

tcap::Component connect(const OnwardCall &call, Protocol protocol);
OnwardCall onwardCallOf(const tcap::Component &connect);
tcap::Component releaseCall(Cause cause);
tcap::Component withoutArguments(Operation operation);
tcap::Component returnError(Error error, std::optional<std::uint8_t> correlationId);

tcap::Component establishTemporaryConnection(const PartyNumber &device, std::string_view correlationId);
/// Devices send the id as ISUP's generic number or as its generic digits, so this gives both readings.
std::vector<std::string> correlationIdsOf(const tcap::Component &assistRequest);
tcap::Component playAnnouncement(std::uint32_t messageId);

} // namespace slcr::inap
