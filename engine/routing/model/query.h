#pragma once

#include "common/values/dialling_terms.h"
#include "common/values/ip_address.h"
#include "common/values/number.h"
#include "common/values/routing_choices.h"
#include "common/values/timestamp.h"
#include "engine/routing/index/ported_format.h"
#include "engine/routing/model/script_choice.h"

#include <span>

namespace slcr {

/// What an outside portability server said of a number. Both have their country code.
struct Dip {
    Digits number;
    Digits lrn; ///< Empty if it is not ported.
    bool hasFailed = false;
};

/// The numbers that a message gives for its caller. Each is decoded only if a trunk group asks for it.
class CallerIdentities
{
public:
    virtual ~CallerIdentities() = default;

    /// Empty if the message has no number there.
    virtual DialledNumber numberFrom(CallerSource source) = 0;
};

/// How a query came to name its trunk group.
enum class TrunkGroupNaming : std::uint8_t {
    Outright,
    BeforeNumber, ///< With a separator after it, so it may be a tech prefix instead.
    AsLabel,      ///< In a parameter, which may hold the sender's own name for the trunk group.
};

/// What a switch asks, whatever protocol it used.
struct Query {
    std::string_view trunkGroup;
    CallerIdentities *identities = nullptr; ///< Null if `calling` is the caller on any trunk group.
    std::optional<IpAddress> source;
    std::uint16_t sourcePort = 0; ///< Where that switch listens, if it is known.
    bool sourceUsesTcp = false;
    DialledNumber called;
    DialledNumber calling;
    DialledNumber lrn;
    TrunkGroupNaming naming = TrunkGroupNaming::Outright;
    bool mayHaveTechPrefix = false;   ///< Not over SS7, nor in a replayed CDR, whose number has lost it.
    bool callingIsNormalised = false; ///< As in a replayed CDR.
    bool asksForEmergency = false;    ///< By a service URN, with no number.
    bool portabilityChecked = false;
    bool asksOnlyForPortability = false; ///< As its service key says; a trunk group can say so too.

    // Only dial plans read these.
    std::optional<Nature> nature; ///< Of the called number.
    std::optional<std::uint8_t> lineInformation;
    std::optional<std::uint8_t> circuitCode;
    Cause releaseCause = Cause::None; ///< With which an earlier attempt at this call came back.

    Digits carrierCode;
    std::uint16_t carrierCountry = 0; ///< The country code that came with it, if any.

    // Only scripts read these.
    std::optional<std::uint64_t> serviceKey;
    const ScriptChoice *script = nullptr; ///< One that a trace wants run before any other.
    std::string_view sipMessage;

    /// The answers so far to the dips that earlier decisions on this query wanted.
    std::span<const Dip> dips;
    /// What the imported base of the current snapshot has for one number, if that was found ahead with others.
    PortedEntry foundInBase;

    Timestamp time;
    /// The rates and rules are those in force at this time, if it is set, and not at the call's.
    std::optional<Timestamp> pricedAt;
    /// A random number, the same for a retransmission. A multiple of LiveQuality::allCalls makes no test call.
    std::uint64_t chance = 0;
    /// Stands in for the chance in percent policies, from 1 to 100.
    std::optional<int> percentile;
};

} // namespace slcr
