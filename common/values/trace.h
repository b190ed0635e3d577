#pragma once

#include <string>
#include <vector>

namespace slcr {

/// What routing can report. records/trace_text.cpp has each event's sentence and the meaning of its facts.
enum class TraceEvent {
    Emergency,
    TrunkGroupSignalled,
    TrunkGroupBySource,
    TrunkGroupDefault,
    TrunkGroupMissing,
    TrunkGroupUnknown,
    SourceRefused,
    Customer,
    CustomerUndefined,
    CalledNumber,
    CalledMissing,
    CalledTooShort,
    CallingNumber,
    CallingMissing,
    Lrn,
    LrnIgnored,
    InternationalCaller,
    LocalCall,
    NotLocal,
    CallerInNoArea,
    SameArea,
    OtherArea,
    NoAreaCheck,
    TierChosen,
    MainTierChosen,
    TierMissing,
    TierUndefined,
    RuleMatched,
    NoRuleMatched,
    DeckTier,
    NoDeck,
    NoRate,
    Rate,
    BlockedRate,
    NoExchangeRate,
    CodeMatched,
    NoCodeMatched,
    InheritTier,
    TrunkGroupSkip,
    CustomerSkip,
    BelowQuality,
    TierExclusion,
    UnknownCarrier,
    OutOfService,
    Unreachable,
    SellRate,
    NoSellRate,
    SellRateBlocked,
    BelowMargin,
    NotInRule,
    OutOfBounds,
    TestCall,
    SkipOut,
    SkipOutUnusable,
    SkipOutUndefined,
    Routed,
    NotRouted,
};

struct TraceStep {
    TraceEvent event;
    std::vector<std::string> facts;
};

/// Facts only: the log and the consoles turn them into sentences.
struct Trace {
    std::vector<TraceStep> steps;
};

} // namespace slcr
