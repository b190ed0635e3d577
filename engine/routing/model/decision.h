#pragma once

#include "common/values/dialling_terms.h"
#include "engine/routing/index/inline_list.h"
#include "engine/routing/model/snapshot.h"

namespace slcr {

struct ScriptRecord;

struct ChosenCarrier {
    const Carrier *carrier;
    const Money *listedCost; ///< A pointer, so that a call that needs no cost does not fetch it from memory.
    std::int64_t otherCostTicks;

    static ChosenCarrier listed(const Carrier &carrier, const Money *cost) { return {&carrier, cost, noCost.ticks}; }
    static ChosenCarrier costing(const Carrier &carrier, Money cost) { return {&carrier, nullptr, cost.ticks}; }
    Money cost() const { return listedCost ? *listedCost : Money{otherCostTicks}; }
};

struct SkippedCarrier {
    const Carrier *carrier;
    SkipReason reason;
};

/// What is known of the called number's porting.
struct PortabilityResult {
    Number lrn;
    bool isDipped = false; ///< By this engine or before it, so that the answer has npdi.
    bool wasDippedHere = false;
    bool hidesDip = false;          ///< The carrier is not to see its result.
    bool ignoresInboundDip = false; ///< The query's rn and npdi count for nothing.
    bool isWholeAnswer = false;     ///< The routing number is all that was asked for.
    Digits wantedDip;               ///< A number for the outside server. With its answer in the query, ask again.
};

/// What a dial plan made of the call. All of it is empty without one.
struct DialPlanResult {
    std::optional<CallType> callType;
    std::string_view operatorAccess;
    /// Set if the plan's digits say more than the called number does, such as a prefix, and go out as they are.
    std::optional<Digits> rewritten;
    std::string_view destination;
    std::string_view route;
    std::string_view carrierCode;
    std::string_view subscriber; ///< The one that is called.
};

struct ScriptResult {
    bool wereSelected = false;
    bool haveRewritten = false; ///< The called number or its routing number.
    std::shared_ptr<ScriptRecord> record;
};

/// Where the search of the tiers looked, and the code that it found.
struct TierSearchResult {
    std::string_view tier;          ///< The one that the trunk group chose.
    std::string_view inheritedTier; ///< Set if the search went on to it.
    std::optional<Prefix> country;
    std::optional<Prefix> code;
};

/// What decided among the carriers that the search found.
struct SelectionResult {
    std::string_view rule;
    Money sellPrice = noCost;
    /// Set if the first carrier is to be counted as having had its turn, once the answer is given.
    LoadShare *loadShare = nullptr;
    bool skipOutIsUndefined = false;
};

/// The answer to a Query, with a part for each stage of routing. It points into the snapshot and the query, and lives
/// no longer than they do.
struct Decision {
    Outcome outcome = Outcome::NoRoute;
    Cause cause = Cause::None;
    bool isEmergency = false;
    bool passesOnCarrierCode = false;  ///< The query's, which no dial plan has acted on.
    std::uint8_t techPrefixDigits = 0; ///< How many at the start of the query's called number are no part of it.
    bool keepsUnconfirmed = false;     ///< It is routed again, with the carriers of LiveQuality::unconfirmed.
    std::string_view trunkGroup;
    const Customer *customer = nullptr;
    Number called;
    Number calling;
    std::optional<Jurisdiction> jurisdiction;

    PortabilityResult portability;
    DialPlanResult dialPlan;
    ScriptResult scripts;
    TierSearchResult search;
    SelectionResult selection;

    InlineList<ChosenCarrier> carriers;
    /// A whole list can be skipped, and then the skip-out carrier too, by a script.
    InlineList<SkippedCarrier, maxListCarriers + 1> skipped;

    DialledNumber withoutTechPrefix(const DialledNumber &signalled) const
    {
        return techPrefixDigits == 0 ? signalled
                                     : DialledNumber{signalled.digits.view().substr(techPrefixDigits), signalled.plus};
    }
    /// The number that the call is priced on, unless a route or a rate is made for its routing number.
    const Number &searchedNumber() const { return portability.lrn.isWhole() ? portability.lrn : called; }
    /// Null unless the called number goes out as it is, in no carrier's format.
    const Digits *calledAsDialled() const
    {
        if (dialPlan.rewritten)
            return &*dialPlan.rewritten;
        return called.isWhole() ? nullptr : &called.digits;
    }
    std::string_view calledDigits() const { return dialPlan.rewritten ? dialPlan.rewritten->view() : called.view(); }

    void addListed(const Snapshot &data, const CarrierList &list)
    {
        for (std::size_t i = 0; i < list.carriers.size(); ++i)
            carriers.add(ChosenCarrier::listed(data.carrier(list.carriers[i]), list.costs ? &list.costs[i] : nullptr));
    }

    /// Moves each carrier for which `reasonToDrop` gives a SkipReason to the skipped ones.
    template <typename ReasonToDrop>
    void dropCarriers(ReasonToDrop reasonToDrop)
    {
        std::size_t kept = 0;
        for (const ChosenCarrier &chosen : carriers) {
            if (const std::optional<SkipReason> reason = reasonToDrop(chosen))
                skipped.add({chosen.carrier, *reason});
            else
                carriers[kept++] = chosen;
        }
        carriers.truncate(kept);
    }

    /// For a trace.
    std::string carrierNames() const
    {
        std::string names;
        for (const ChosenCarrier &chosen : carriers)
            names += (names.empty() ? "" : ", ") + chosen.carrier->name;
        return names;
    }
};

} // namespace slcr
