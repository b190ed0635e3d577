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

/// The answer to a Query. It points into the snapshot and the query, and lives no longer than they do.
struct Decision {
    Outcome outcome = Outcome::NoRoute;
    bool isEmergency = false;
    bool skipOutIsUndefined = false;
    std::string_view trunkGroup;
    const Customer *customer = nullptr;
    Digits called;
    Digits calling;
    Digits lrn;
    bool isDipped = false; ///< By this engine or before it, so that the answer has npdi.
    bool wasDippedHere = false;
    bool hidesDip = false; ///< The carrier is not to see its result.
    bool ignoresInboundDip = false;
    bool answersPortability = false; ///< The routing number is all that was asked for.
    Digits wantedDip;                ///< A number for the outside server. With its answer in the query, ask again.

    // Set by dial plans.
    Cause cause = Cause::None;
    std::optional<CallType> callType;
    bool calledIsAsDialled = false; ///< It has no country code, and goes out as it is.
    std::string_view operatorAccess;
    std::string_view destination;
    std::string_view route;
    std::string_view carrierCode;
    std::string_view subscriber; ///< The one that is called.

    // Set by scripts.
    bool hasScripts = false;
    bool isRewritten = false; ///< Its called number or its routing number.
    std::shared_ptr<ScriptRecord> scripts;

    std::optional<Jurisdiction> jurisdiction;
    std::string_view tier;          ///< The one that the trunk group chose.
    std::string_view inheritedTier; ///< Set if the search went on to it.
    std::optional<Prefix> country;
    std::optional<Prefix> code;
    std::string_view rule;
    Money sellPrice = noCost;
    /// Set if the first carrier is to be counted as having had its turn, once the answer is given.
    LoadShare *loadShare = nullptr;
    InlineList<ChosenCarrier> carriers;
    /// A whole list can be skipped, and then the skip-out carrier too, by a script.
    InlineList<SkippedCarrier, maxListCarriers + 1> skipped;

    std::string_view searchedNumber() const { return lrn.empty() ? called.view() : lrn.view(); }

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
