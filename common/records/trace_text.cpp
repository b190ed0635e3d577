#include "common/records/trace_text.h"

#include "common/schema/qt_strings.h"

#include <algorithm>
#include <array>

namespace slcr {

namespace {

// clang-format off
constexpr auto traceWordings = std::to_array<TraceWording>({
    {TraceEvent::Emergency, "number", "emergency", QT_TRANSLATE_NOOP("Trace", "%1 is an emergency number, so no filter applies")},
    {TraceEvent::TrunkGroupSignalled, "trunk-group", "signalled", QT_TRANSLATE_NOOP("Trace", "The query names trunk group %1")},
    {TraceEvent::TrunkGroupBySource, "trunk-group", "by-source", QT_TRANSLATE_NOOP("Trace", "Trunk group %1 lists the source %2")},
    {TraceEvent::TrunkGroupDefault, "trunk-group", "default", QT_TRANSLATE_NOOP("Trace", "The default trunk group %1 applies")},
    {TraceEvent::TrunkGroupMissing, "trunk-group", "no-trunk-group", QT_TRANSLATE_NOOP("Trace", "The query identifies no trunk group, and there is no default")},
    {TraceEvent::TrunkGroupUnknown, "trunk-group", "unknown-trunk-group", QT_TRANSLATE_NOOP("Trace", "Trunk group %1 is not defined")},
    {TraceEvent::TrunkGroupPassedOver, "trunk-group", "passed-over", QT_TRANSLATE_NOOP("Trace", "The query names trunk group %1, which is not defined, so its source decides")},
    {TraceEvent::TrunkGroupByTechPrefix, "trunk-group", "by-tech-prefix", QT_TRANSLATE_NOOP("Trace", "Trunk group %1 lists the source %2 and has the tech prefix %3")},
    {TraceEvent::TechPrefix, "number", "tech-prefix", QT_TRANSLATE_NOOP("Trace", "The tech prefix %1 is removed from the called number")},
    {TraceEvent::SourceRefused, "trunk-group", "source-refused", QT_TRANSLATE_NOOP("Trace", "Trunk group %1 does not list the source %2")},
    {TraceEvent::Customer, "trunk-group", "customer", QT_TRANSLATE_NOOP("Trace", "It belongs to customer %1")},
    {TraceEvent::CustomerUndefined, "trunk-group", "undefined-customer", QT_TRANSLATE_NOOP("Trace", "Customer %1 is not defined, so no customer rules apply")},
    {TraceEvent::CalledNumber, "number", "called", QT_TRANSLATE_NOOP("Trace", "The called number %1 is read as +%2")},
    {TraceEvent::CalledMissing, "number", "no-called", QT_TRANSLATE_NOOP("Trace", "There is no called number")},
    {TraceEvent::CalledTooShort, "number", "too-short", QT_TRANSLATE_NOOP("Trace", "The called number %1 is too short")},
    {TraceEvent::CalledImpossible, "number", "impossible", QT_TRANSLATE_NOOP("Trace", "No number of that country has the length of +%1")},
    {TraceEvent::CallingNumber, "number", "calling", QT_TRANSLATE_NOOP("Trace", "The calling number %1 is read as %2")},
    {TraceEvent::CallingMissing, "number", "no-calling", QT_TRANSLATE_NOOP("Trace", "There is no calling number")},
    {TraceEvent::CallerSource, "number", "caller-from", QT_TRANSLATE_NOOP("Trace", "The trunk group takes the caller from %1")},
    {TraceEvent::Lrn, "number", "lrn", QT_TRANSLATE_NOOP("Trace", "The number is ported, so the search uses the LRN +%1")},
    {TraceEvent::RoutingCode, "number", "routing-code", QT_TRANSLATE_NOOP("Trace", "The routing number +%1 is no telephone number, so it matches only routes and rates made for it")},
    {TraceEvent::LrnIgnored, "number", "lrn-ignored", QT_TRANSLATE_NOOP("Trace", "The LRN %1 is ignored, with its npdi, since the called number is of another country or is premium-rate")},
    {TraceEvent::InternationalCaller, "jurisdiction", "international-caller", QT_TRANSLATE_NOOP("Trace", "The caller is international, which counts as %1")},
    {TraceEvent::LocalCall, "jurisdiction", "local", QT_TRANSLATE_NOOP("Trace", "The numbers' clusters are related, so the call is local")},
    {TraceEvent::NotLocal, "jurisdiction", "not-local", QT_TRANSLATE_NOOP("Trace", "No calling plan makes the call local")},
    {TraceEvent::CallerInNoArea, "jurisdiction", "caller-in-no-area", QT_TRANSLATE_NOOP("Trace", "The caller is absent, of the wrong length or in no area, so the jurisdiction is unknown")},
    {TraceEvent::CalledInNoArea, "jurisdiction", "called-in-no-area", QT_TRANSLATE_NOOP("Trace", "Neither the called number's exchange nor its area code is in one area, so the jurisdiction is unknown")},
    {TraceEvent::AreaOfAreaCode, "jurisdiction", "area-of-area-code", QT_TRANSLATE_NOOP("Trace", "The area file lacks the exchange of %1, but all of its area code is in %2")},
    {TraceEvent::SameArea, "jurisdiction", "same-area", QT_TRANSLATE_NOOP("Trace", "Both numbers are in %1, so the call is intra-area")},
    {TraceEvent::OtherArea, "jurisdiction", "other-area", QT_TRANSLATE_NOOP("Trace", "The caller is in %1 and the called number is not, so the call is inter-area")},
    {TraceEvent::NoAreaCheck, "jurisdiction", "no-area-check", QT_TRANSLATE_NOOP("Trace", "No area check is set up for this trunk group, so the call is inter-area")},
    {TraceEvent::Dialled, "number", "dialled", QT_TRANSLATE_NOOP("Trace", "%1 is dialled as %2, with the prefix %3")},
    {TraceEvent::CallingSubscriber, "dial-plan", "calling-subscriber", QT_TRANSLATE_NOOP("Trace", "The call is from subscriber %1")},
    {TraceEvent::SubscriberDisconnected, "dial-plan", "disconnected", QT_TRANSLATE_NOOP("Trace", "The subscriber is disconnected, and may call only customer support")},
    {TraceEvent::NatureRoute, "dial-plan", "noa-route", QT_TRANSLATE_NOOP("Trace", "Dial plan %1 sends this nature of address to destination %2")},
    {TraceEvent::DialPlanEntry, "dial-plan", "dial-plan", QT_TRANSLATE_NOOP("Trace", "Dial plan %1, entry %2 matches %3")},
    {TraceEvent::InternationalPlanEntry, "dial-plan", "intl-dial-plan", QT_TRANSLATE_NOOP("Trace", "International dial plan %1, entry %2 matches %3")},
    {TraceEvent::NoDialPlanEntry, "dial-plan", "no-entry", QT_TRANSLATE_NOOP("Trace", "Dial plan %1 has no entry for %2")},
    {TraceEvent::WrongLength, "dial-plan", "wrong-length", QT_TRANSLATE_NOOP("Trace", "Dial plan %1 takes no number that begins like %2 and has its length")},
    {TraceEvent::DigitsChanged, "dial-plan", "digits-changed", QT_TRANSLATE_NOOP("Trace", "The called number becomes %1")},
    {TraceEvent::Destination, "dial-plan", "destination", QT_TRANSLATE_NOOP("Trace", "Destination %1 has call type %2")},
    {TraceEvent::Undefined, "dial-plan", "undefined", QT_TRANSLATE_NOOP("Trace", "The %1 %2 is not defined")},
    {TraceEvent::TranslationLoop, "dial-plan", "translation-loop", QT_TRANSLATE_NOOP("Trace", "The call keeps being translated, and is given up")},
    {TraceEvent::ZeroPlusRefused, "dial-plan", "no-zero-plus", QT_TRANSLATE_NOOP("Trace", "Destination %1 takes no calls through an operator")},
    {TraceEvent::CarrierSelected, "carrier", "carrier-selected", QT_TRANSLATE_NOOP("Trace", "Carrier %1 is selected (%2)")},
    {TraceEvent::CarrierUnusable, "carrier", "carrier-unusable", QT_TRANSLATE_NOOP("Trace", "Carrier %1 is not defined or is out of service")},
    {TraceEvent::CarrierRefusesType, "carrier", "carrier-refuses", QT_TRANSLATE_NOOP("Trace", "Carrier %1 does not take this %2 call")},
    {TraceEvent::CarrierHasNoOperators, "carrier", "no-operators", QT_TRANSLATE_NOOP("Trace", "Carrier %1 has no operator services")},
    {TraceEvent::NoPic, "carrier", "no-pic", QT_TRANSLATE_NOOP("Trace", "The subscriber has no carrier for this call type")},
    {TraceEvent::NoPicBlocked, "carrier", "no-pic-blocked", QT_TRANSLATE_NOOP("Trace", "The subscriber has no carrier, and the point of presence blocks such calls")},
    {TraceEvent::LocalOperator, "carrier", "lecoss", QT_TRANSLATE_NOOP("Trace", "The call goes to the local operator of %1")},
    {TraceEvent::NoLocalOperator, "carrier", "no-lecoss", QT_TRANSLATE_NOOP("Trace", "There is no local operator to take the call")},
    {TraceEvent::ServiceProvider, "carrier", "service-provider", QT_TRANSLATE_NOOP("Trace", "Service provider %1 routes the call")},
    {TraceEvent::CarrierBypassed, "carrier", "bypass", QT_TRANSLATE_NOOP("Trace", "The call stays on the own network, and does not go to carrier %1")},
    {TraceEvent::InboundDipIgnored, "portability", "inbound-ignored", QT_TRANSLATE_NOOP("Trace", "The trunk group ignores the query's portability data")},
    {TraceEvent::DipRule, "portability", "dip-rule", QT_TRANSLATE_NOOP("Trace", "A dip is due, by %1")},
    {TraceEvent::Ported, "portability", "ported", QT_TRANSLATE_NOOP("Trace", "+%1 is ported to +%2 (%3)")},
    {TraceEvent::NotPorted, "portability", "not-ported", QT_TRANSLATE_NOOP("Trace", "+%1 is not ported (%2)")},
    {TraceEvent::DipFailed, "portability", "dip-failed", QT_TRANSLATE_NOOP("Trace", "The portability server gave no answer for +%1")},
    {TraceEvent::OwnLrn, "portability", "own-lrn", QT_TRANSLATE_NOOP("Trace", "+%1 is this switch's own routing number")},
    {TraceEvent::ClusterLrn, "portability", "cluster-lrn", QT_TRANSLATE_NOOP("Trace", "+%1 is the cluster's routing number")},
    {TraceEvent::DipHidden, "portability", "dip-removed", QT_TRANSLATE_NOOP("Trace", "Carrier %1 does its own dips, so the result is left out")},
    {TraceEvent::RouteGuide, "policy", "route-guide", QT_TRANSLATE_NOOP("Trace", "Route guide %1 applies")},
    {TraceEvent::Policy, "policy", "policy", QT_TRANSLATE_NOOP("Trace", "The %1 policy %2 takes the branch %3")},
    {TraceEvent::NoBranch, "policy", "no-branch", QT_TRANSLATE_NOOP("Trace", "The %1 policy %2 has no branch for the call")},
    {TraceEvent::Route, "policy", "route", QT_TRANSLATE_NOOP("Trace", "Route %1 lists %2")},
    {TraceEvent::RouteToTier, "policy", "route-tier", QT_TRANSLATE_NOOP("Trace", "Route %1 leads to tier %2")},
    {TraceEvent::Subscriber, "policy", "subscriber", QT_TRANSLATE_NOOP("Trace", "%1 is a subscriber, served by %2")},
    {TraceEvent::NoSubscriber, "policy", "no-subscriber", QT_TRANSLATE_NOOP("Trace", "%1 is not assigned to a subscriber here")},
    {TraceEvent::TierChosen, "tier", "tier", QT_TRANSLATE_NOOP("Trace", "The trunk group's tier for %1 calls is %2")},
    {TraceEvent::MainTierChosen, "tier", "main-tier", QT_TRANSLATE_NOOP("Trace", "The trunk group has no tier for %1 calls, so its main tier %2 applies")},
    {TraceEvent::TierMissing, "tier", "no-tier", QT_TRANSLATE_NOOP("Trace", "The trunk group has no main tier")},
    {TraceEvent::TierUndefined, "tier", "undefined-tier", QT_TRANSLATE_NOOP("Trace", "Tier %1 is not defined")},
    {TraceEvent::RuleMatched, "tier", "rule", QT_TRANSLATE_NOOP("Trace", "Rule %1 applies, with the strategy %2")},
    {TraceEvent::NoRuleMatched, "tier", "no-rule", QT_TRANSLATE_NOOP("Trace", "No rule applies")},
    {TraceEvent::DeckTier, "code", "decks", QT_TRANSLATE_NOOP("Trace", "Tier %1 prices +%2 from its carriers' decks")},
    {TraceEvent::NoDeck, "code", "no-deck", QT_TRANSLATE_NOOP("Trace", "%1 has no deck to price the call from")},
    {TraceEvent::NoRate, "code", "no-rate", QT_TRANSLATE_NOOP("Trace", "%1 has no rate for the number")},
    {TraceEvent::Rate, "code", "rate", QT_TRANSLATE_NOOP("Trace", "%1 prices prefix %2 at %3 %4 a minute")},
    {TraceEvent::BlockedRate, "code", "blocked-rate", QT_TRANSLATE_NOOP("Trace", "%1 blocks prefix %2")},
    {TraceEvent::NoExchangeRate, "code", "no-exchange-rate", QT_TRANSLATE_NOOP("Trace", "%1 charges in %2, which has no exchange rate")},
    {TraceEvent::CodeMatched, "code", "matched", QT_TRANSLATE_NOOP("Trace", "Tier %1, country %2, code %3 lists %4")},
    {TraceEvent::NoCodeMatched, "code", "no-match", QT_TRANSLATE_NOOP("Trace", "Tier %1 has no list for +%2")},
    {TraceEvent::InheritTier, "code", "inherit", QT_TRANSLATE_NOOP("Trace", "Tier %1 inherits from %2")},
    {TraceEvent::TrunkGroupSkip, "filter", "trunk-group-skip", QT_TRANSLATE_NOOP("Trace", "%1 is skipped by trunk group %2")},
    {TraceEvent::CustomerSkip, "filter", "customer-skip", QT_TRANSLATE_NOOP("Trace", "%1 is skipped by customer %2")},
    {TraceEvent::BelowQuality, "filter", "quality", QT_TRANSLATE_NOOP("Trace", "%1 has quality %2, below the customer's minimum of %3")},
    {TraceEvent::TierExclusion, "filter", "tier-exclusion", QT_TRANSLATE_NOOP("Trace", "%1 excludes tier %2")},
    {TraceEvent::UnknownCarrier, "filter", "unknown-carrier", QT_TRANSLATE_NOOP("Trace", "%1 is not a defined carrier")},
    {TraceEvent::OutOfService, "filter", "out-of-service", QT_TRANSLATE_NOOP("Trace", "%1 is out of service")},
    {TraceEvent::Unreachable, "filter", "unreachable", QT_TRANSLATE_NOOP("Trace", "%1 does not answer probes")},
    {TraceEvent::UnreachableKept, "filter", "unreachable-kept", QT_TRANSLATE_NOOP("Trace", "%1 does not answer probes, but is kept: the call has no other carrier, and every probe has been failing, so the fault may be here")},
    {TraceEvent::GatewayDown, "filter", "gateway-down", QT_TRANSLATE_NOOP("Trace", "Gateway %2 of %1 does not answer probes")},
    {TraceEvent::SellRate, "filter", "sell-rate", QT_TRANSLATE_NOOP("Trace", "Deck %1 sells at %2 a minute, so a carrier may cost up to %3")},
    {TraceEvent::NoSellRate, "filter", "no-sell-rate", QT_TRANSLATE_NOOP("Trace", "Deck %1 has no price for the call, so no margin applies")},
    {TraceEvent::SellRateBlocked, "filter", "sell-rate-blocked", QT_TRANSLATE_NOOP("Trace", "The customer's deck %1 blocks prefix %2")},
    {TraceEvent::BelowMargin, "filter", "margin", QT_TRANSLATE_NOOP("Trace", "%1 costs %2, and the margin allows %3")},
    {TraceEvent::NotInRule, "filter", "not-in-rule", QT_TRANSLATE_NOOP("Trace", "%1 is left out by rule %2")},
    {TraceEvent::OutOfBounds, "filter", "live-quality", QT_TRANSLATE_NOOP("Trace", "%1 has %2 %3, outside the bounds of rule %4")},
    {TraceEvent::TestCall, "filter", "test-call", QT_TRANSLATE_NOOP("Trace", "%1 is outside the bounds, and gets this call as a test")},
    {TraceEvent::SkipOut, "filter", "skip-out", QT_TRANSLATE_NOOP("Trace", "No carrier is left, so the skip-out carrier %1 is used")},
    {TraceEvent::SkipOutUnusable, "filter", "skip-out-unusable", QT_TRANSLATE_NOOP("Trace", "The skip-out carrier %1 is itself skipped, out of service or too dear")},
    {TraceEvent::SkipOutUndefined, "filter", "skip-out-undefined", QT_TRANSLATE_NOOP("Trace", "The skip-out carrier %1 is not defined")},
    {TraceEvent::ScriptInactive, "script", "script-inactive", QT_TRANSLATE_NOOP("Trace", "Script %1 is not active, so it is passed over")},
    {TraceEvent::ScriptRuns, "script", "script-runs", QT_TRANSLATE_NOOP("Trace", "Script %1, version %2, runs %3()")},
    {TraceEvent::ScriptStep, "script", "script-step", QT_TRANSLATE_NOOP("Trace", "%1: %2")},
    {TraceEvent::ScriptFailed, "script", "script-failed", QT_TRANSLATE_NOOP("Trace", "Script %1 fails, so the call starts again without it: %2")},
    {TraceEvent::ScriptFailedAndRejects, "script", "script-failed-rejects", QT_TRANSLATE_NOOP("Trace", "Script %1 fails, and is marked to reject the call: %2")},
    {TraceEvent::ScriptRejects, "script", "script-rejects", QT_TRANSLATE_NOOP("Trace", "Script %1 rejects the call with cause %2")},
    {TraceEvent::ScriptChooses, "script", "script-chooses", QT_TRANSLATE_NOOP("Trace", "Script %1 makes the list: %2")},
    {TraceEvent::ScriptTier, "tier", "script-tier", QT_TRANSLATE_NOOP("Trace", "A script has chosen tier %1")},
    {TraceEvent::Routed, "result", "routed", QT_TRANSLATE_NOOP("Trace", "The carriers to try are %1")},
    {TraceEvent::Released, "result", "released", QT_TRANSLATE_NOOP("Trace", "The call is not routed: %1, with cause %2")},
    {TraceEvent::NotRouted, "result", "not-routed", QT_TRANSLATE_NOOP("Trace", "The call is not routed: %1")},
});
// clang-format on

static_assert(traceWordings.size() == static_cast<std::size_t>(TraceEvent::NotRouted) + 1 &&
                  std::ranges::is_sorted(traceWordings, std::less<>(), &TraceWording::event),
              "wordingOf() indexes by TraceEvent");

} // namespace

std::span<const TraceWording> allTraceWordings()
{
    return traceWordings;
}

const TraceWording &wordingOf(TraceEvent event)
{
    return traceWordings[static_cast<std::size_t>(event)];
}

QString fillSentence(const QString &sentence, const QStringList &facts)
{
    QString text;
    for (qsizetype i = 0; i < sentence.size(); ++i) {
        if (sentence[i] == u'%' && i + 1 < sentence.size() && sentence[i + 1].isDigit())
            text += facts.value(sentence[++i].digitValue() - 1);
        else
            text += sentence[i];
    }
    return text;
}

QString sentenceOf(const TraceStep &step)
{
    return fillSentence(wordingOf(step.event).sentence, toQStringList(step.facts));
}

} // namespace slcr
