#pragma once

#include "engine/signalling/ss7/tcap/bcd.h"
#include "engine/signalling/ss7/tcap/tcap.h"

#include <array>
#include <span>

/// The operations of GR-1299 that routing needs, under the names of its ASN.1 modules AIN-Operations, AIN-Parameters
/// and AIN-Errors. The readers throw ber::Malformed.
namespace slcr::ain {

enum class Operation : std::uint32_t {
    InfoAnalyzed = 0x6403,
    NetworkBusy = 0x6417,
    AnalyzeRoute = 0x6501,
    Disconnect = 0x6503,
    Continue = 0x650D,
    RequestReportBcmEvent = 0x6D01,
    Close = 0x6E01,
};
/// The ASN.1 name, or the code in hex.
std::string nameOf(Operation operation);

/// Of an applicationError.
enum class ErrorCause : std::uint8_t {
    ErroneousDataValue = 0,
    MissingConditionalParameter = 1,
    UnexpectedCommunication = 3,
    UnexpectedMessage = 4,
};

constexpr std::size_t trunkGroupsPerAnswer = 3;

/// What a switch says of a call, in infoAnalyzed or networkBusy.
struct CallData {
    bool hasUserId = true;
    std::optional<std::uint32_t> trunkGroup = {};     ///< The trunkGroupID of the UserID.
    std::optional<PartyNumber> called = {};           ///< CalledPartyID
    std::optional<PartyNumber> calling = {};          ///< CallingPartyID
    std::optional<PartyNumber> ported = {};           ///< GenericAddress: the dialled number, if `called` is an LRN.
    bool isNotification = false;                      ///< NotificationIndicator
    std::optional<std::uint8_t> lineInformation = {}; ///< ChargePartyStationType
    std::string carrierCode = {};                     ///< Carrier
    /// The TriggerCriteriaType is numberPortability. It is only sent: the service key says what a query is for.
    bool hasPortabilityTrigger = false;

    static CallData read(const tcap::Component &invoke);
    tcap::Component toInvoke(Operation operation) const;

    bool operator==(const CallData &) const = default;
};

/// A switch id and a trunk group id, of four decimal digits each. The ASN.1 gives a trunk group parameter only a size,
/// five octets. The layout used here, an octet of flags and then these digits in BCD, is not checked against GR-1299.
struct RouteIndex {
    std::uint16_t swid = 0;
    std::uint16_t tgid = 0;

    /// Empty if they do not fit. No swid is 0.
    static std::optional<RouteIndex> from(std::string_view swid, std::string_view tgid);
    std::string toString() const;

    bool operator==(const RouteIndex &) const = default;
};

/// The octets on which switches may differ.
struct Dialect {
    std::array<std::uint8_t, trunkGroupsPerAnswer> trunkGroupFlags = {};
    bool firstDigitIsHigh = false;
    std::string amaSlpId = {};
    bool correlates = true;
};

tcap::Component analyzeRoute(const OnwardCall &call, std::span<const RouteIndex> routes, const Dialect &dialect);
std::vector<RouteIndex> routesOf(const tcap::Component &analyzeRoute, const Dialect &dialect);
OnwardCall onwardCallOf(const tcap::Component &analyzeRoute);
/// A requestReportBCMEvent.
tcap::Component armNetworkBusy();
tcap::Component withoutArguments(Operation operation);
tcap::Component applicationError(ErrorCause cause, std::optional<std::uint8_t> correlationId);

} // namespace slcr::ain
