#pragma once

#include "engine/signalling/ss7/tcap/bcd.h"
#include "engine/signalling/ss7/tcap/tcap.h"

/// The operations that INAP and CAP share and routing needs. The names are those of the ASN.1 in Q.1248 (INAP) and in
/// 3GPP TS 29.078 version 11 (CAP), whose sections are cited. The readers throw ber::Malformed.
namespace slcr::inap {

/// TS 29.078 section 5.3. The last two are only in CAP.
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

/// TS 29.078 section 5.4.
enum class Error : std::uint8_t { MissingCustomerRecord = 6, MissingParameter = 7, UnexpectedDataValue = 15 };
enum class Protocol : std::uint8_t { Inap, Cap, Map };

/// InitialDPArg: Q.1248.2, and TS 29.078 section 6.1.1.
struct InitialDp {
    std::uint32_t serviceKey = 0;
    std::optional<PartyNumber> called = {};           ///< calledPartyNumber, or else CAP's calledPartyBCDNumber.
    std::optional<PartyNumber> calling = {};          ///< callingPartyNumber
    std::optional<std::uint8_t> lineInformation = {}; ///< As far as callingPartysCategory tells it.
    std::string carrierCode = {};                     ///< Of carrier.
    std::optional<std::uint8_t> circuitCode = {};     ///< Of carrier.
    Cause releaseCause = Cause::None;                 ///< cause
    bool isTranslated = false;                        ///< Of forwardCallIndicators.

    static InitialDp read(const tcap::Component &invoke);
    tcap::Component toInvoke() const;

    bool operator==(const InitialDp &) const = default;
};

/// The low 32 bits of a service key, for the protocols and operations that have none of their own.
constexpr std::uint32_t otherKeyValue = 0xFFFFFFFF;
std::uint32_t keyValueOf(Protocol protocol, const tcap::Message &begin, const tcap::Component &invoke);

/// ConnectArg, as Q.1248.2 has it whatever the dialogue's application context is. Core INAP CS-1 lacks its
/// forwardCallIndicators and genericNumbers, and CAP means genericNumbers for an additional calling number.
tcap::Component connect(const OnwardCall &call, Protocol protocol);
OnwardCall onwardCallOf(const tcap::Component &connect);
tcap::Component releaseCall(Cause cause);
tcap::Component withoutArguments(Operation operation);
tcap::Component returnError(Error error, std::optional<std::uint8_t> correlationId);

/// It has no scfID.
tcap::Component establishTemporaryConnection(const PartyNumber &device, std::string_view correlationId);
/// Devices send the id as ISUP's generic number or as its generic digits, so this gives both readings.
std::vector<std::string> correlationIdsOf(const tcap::Component &assistRequest);
/// PlayAnnouncementArg: Q.1248.3, and TS 29.078 section 6.2.1.
tcap::Component playAnnouncement(std::uint32_t elementaryMessageId);

} // namespace slcr::inap
