#pragma once

#include "common/values/assertion.h"
#include "common/values/call_terms.h"
#include "common/values/numbering_plan.h"
#include "common/values/routing_choices.h"
#include "engine/routing/index/area_table.h"
#include "engine/routing/index/code_table.h"
#include "engine/routing/index/local_areas.h"
#include "engine/routing/index/source_index.h"
#include "engine/routing/model/rule.h"
#include "engine/routing/model/script_choice.h"
#include "engine/routing/prices/deck.h"
#include "engine/routing/prices/rate_index.h"

#include <optional>

namespace slcr {

/// Hundredths of a percent.
enum class Quality : std::uint16_t {};

template <typename Value>
using ByJurisdiction = std::array<Value, jurisdictionNames.size()>;

struct DiallingTables;
class PortedNumbers;
class Script;
struct TrunkDialling;

/// Somewhere to send a call.
struct Carrier {
    /// The other two are not in the table of carriers. They have the id of their owner, or noCarrierId; and with no
    /// host, they are at the switch that asks.
    enum class Kind : std::uint8_t { Carrier, TrunkGroup, AskingSwitch };

    static Carrier outgoingTrunkGroup(const std::string &id);
    static const Carrier &askingSwitch();

    // What is read of every candidate comes first, to share a cache line.
    CarrierId id{};
    bool isDefined = false; ///< False for a name that only lists use.
    bool inService = true;
    Kind kind = Kind::Carrier;
    bool getsNoDips = false;
    bool hasSeveralGateways = false;
    std::shared_ptr<const Deck> deck;
    std::vector<std::string> excludedTiers;
    std::string name;
    NumberFormat numberFormat = NumberFormat::E164;
    const NumberingPlan *numbering = nullptr; ///< Null unless it is in another country than the site.
    std::size_t strip = 0;
    std::string host; ///< Its gateways, with commas between.
    std::string prefix;
    SharedMap<Prefix, Quality> quality;
    std::string swid;
    ByJurisdiction<std::string> tgids; ///< The inter-area one is the plain tgid.
    std::string trunkContext;
    SharedMap<std::string, std::shared_ptr<const Deck>> decksByCategory;

    void setHost(std::string gateways)
    {
        host = std::move(gateways);
        hasSeveralGateways = host.find(',') != std::string::npos;
    }

    /// Null if it has none. Its own deck is that of the empty category.
    const Deck *deckFor(std::string_view ratingCategory) const
    {
        const auto *found = ratingCategory.empty() ? &deck : decksByCategory.find(ratingCategory);
        return found ? found->get() : nullptr;
    }
};

struct DeckEntry {
    std::shared_ptr<const Deck> deck;
    std::string carrier;
    std::string ratingCategory;
};

struct Customer {
    CustomerId id{};
    std::string name;
    std::vector<CarrierId> skips; ///< Sorted.
    Quality minQuality{};
    std::optional<ResponseType> responseType;
    std::optional<int> redirectCode;
    std::string sellDeck;
    Margin minMargin;
    ScriptChoice script;
};

struct TrunkGroup {
    ByJurisdiction<std::string> tiers; ///< The inter-area one is the main tier.
    std::vector<CarrierId> skips;      ///< Sorted.
    std::string customer;
    std::vector<IpNetwork> sources;
    std::string techPrefix;
    std::vector<CallerSource> callerFrom; ///< Empty for the caller that the protocol chose.
    SenderForm form = SenderForm::AsDialled;
    const NumberingPlan *numbering = nullptr;      ///< Null unless it is in another country than the site.
    RuleKeys<std::string> ruleKeys;                ///< With no subject, the calling number is the subject.
    std::shared_ptr<const TrunkDialling> dialling; ///< Null if it is only for least-cost routing.
    ScriptChoice script;
};

struct Tier {
    std::string inheritTier;
    SharedMap<Prefix, CodeTable> countries;
    std::vector<CarrierId> deckCarriers;
    std::uint32_t callSeconds = Deck::minute;
};

struct TierMatch {
    Prefix country;
    Prefix code;
    CarrierList list;
};

/// The longest country, then the longest code, of one tier alone, for digits that begin with a country code.
std::optional<TierMatch> longestMatchIn(const Tier &tier, std::string_view number);
/// The same for a whole number. A routing number takes only a code that is all of it. A short code never matches a
/// country: it takes the default country's code that is all of it, or else that one's default.
std::optional<TierMatch> searchTier(const Tier &tier, const Number &number);

/// What is done with the SS7 queries of one service key.
struct Service {
    Treatment treatment = Treatment::Route;
    Treatment noRoute = Treatment::Continue;
    std::string trunkGroup;
    std::string device;
    std::uint32_t announcement = 0;
    ScriptChoice script = {};
};

struct RoutingSettings {
    NumberingPlan numbering;
    Currency currency;
    bool internationalIsUnknown = false;
    bool infersFromAreaCode = false;
    bool tgidFromJurisdiction = false;
    bool hasDipServer = false;
    bool refusesImpossibleNumbers = false;
    std::optional<CarrierId> skipOutCarrier;
    std::string defaultTrunkGroup;
    std::vector<std::string> emergencyNumbers; ///< The first stands for a call that names none.
    std::vector<CarrierId> emergencyCarriers;
};

/// Everything that route() reads. A published snapshot never changes; copies share what they have in common.
/// References between tables are by name, so one that dangles is found, and handled, by the query that needs it.
struct Snapshot {
    std::int64_t revision = 0;
    RoutingSettings settings;
    SharedMap<std::string, std::shared_ptr<const TrunkGroup>> trunkGroups;
    SharedMap<std::string, std::shared_ptr<const Customer>> customers;
    SharedMap<std::string, Tier> tiers;
    SharedMap<std::uint64_t, Service> services;
    /// By CarrierId. Every id that the snapshot uses has an entry.
    std::shared_ptr<std::vector<std::shared_ptr<Carrier>>> carriers;
    SharedMap<std::string, DeckEntry> decks;
    SharedMap<Currency, double> exchangeRates;
    SharedMap<std::string, PrefixList> prefixLists;
    SharedMap<std::string, std::shared_ptr<const Script>> scripts;
    RuleIndex rules;
    std::shared_ptr<const LiveQuality> live; ///< May be null, as may the next.
    std::shared_ptr<const RateIndex> rateIndex;
    std::shared_ptr<DiallingTables> dialling; ///< Not null if any trunk group's is not.
    std::shared_ptr<PortedNumbers> ported;    ///< May be null.
    SourceIndex sources;
    std::shared_ptr<const AreaTable> areas;
    std::shared_ptr<const LocalAreas> localAreas;

    const Carrier &carrier(CarrierId id) const
    {
        SLCR_ASSERT(indexOf(id) < carriers->size());
        return *(*carriers)[indexOf(id)];
    }
    /// The plan by which a trunk group's numbers are read. `trunkGroup` may be null.
    const NumberingPlan &numberingOf(const TrunkGroup *trunkGroup) const
    {
        return trunkGroup && trunkGroup->numbering ? *trunkGroup->numbering : settings.numbering;
    }
    const NumberingPlan &numberingOf(const Carrier &carrier) const
    {
        return carrier.numbering ? *carrier.numbering : settings.numbering;
    }
    /// Whose rules and rates apply to it.
    const Carrier &ownerOf(const Carrier &target) const
    {
        return target.kind == Carrier::Kind::Carrier || target.id == noCarrierId ? target : carrier(target.id);
    }
};

} // namespace slcr
