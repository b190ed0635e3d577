#pragma once

#include "common/schema/listed_key.h"

#include <array>

namespace slcr {

/// The key of every column of a table and every argument of a command, sorted. A new one needs its place here.
// clang-format off
inline constexpr auto fieldKeys = std::to_array<std::string_view>({
    "account", "acq-lnp-query", "activation-time", "active", "all-call-query", "allow-zero", "ani-based-routing",
    "announcement", "answered", "as", "at",
    "begin-range", "block-eawopic", "buckets", "bypass-carrier-routing",
    "call-agent-id", "call-direction", "call-id", "call-length", "call-type", "called", "caller-from", "calling",
    "calling-lnp-query",
    "carrier", "carrier-id", "carriers", "cascade", "casual", "category", "cause", "cc", "cic", "circuit-code", "code",
    "columns", "comment", "cost", "count", "country", "country-code", "cp-block", "currencies", "currency",
    "customer", "customer-support-dn", "cut-thru",
    "datatype", "date-order", "decimal", "deck", "default-dest-id", "del-digits", "description", "dest-id",
    "destination", "device", "dial-plan-id", "digit-string", "direction", "dn", "dn1", "domain", "doy", "dry-run",
    "duration",
    "ea-use-pic1", "effective", "end-range", "events", "examples", "exclude-tiers",
    "file", "files", "first-carrier", "folder", "force", "format", "from",
    "glare",
    "host",
    "id", "ignore-inbound-lnp", "in-service", "inherit-tier", "inter", "intl", "intl-dial-plan-id", "intra",
    "intra-area-tgid", "intra-area-tier", "intra-cluster", "itp",
    "jurisdiction",
    "key",
    "layout", "lcr", "lecoss-route-guide-id", "level", "limit", "list", "lnp-profile-id", "lnp-queries-only",
    "lnp-query", "lnp-trigger", "local-tgid", "local-tier", "lrn",
    "main-sub-id", "max-digits", "message", "min-digits", "min-margin", "min-quality", "mode", "my-lrn",
    "name", "nanp-lnp-query", "no-route", "noa", "noa-route-profile-id", "noa-routing", "npdi", "number",
    "number-format",
    "office-code-index", "offset", "oli", "on-failure", "onward-call-routing", "op-services", "order",
    "parameters", "password", "pdd", "percentile", "perform-lnp-query", "pfx-digits", "pic1", "pic2", "pic3",
    "policy-id", "policy-type", "pop-id", "prefix", "prefixes", "probe", "protocol",
    "quality", "query-on-release",
    "rate", "rates", "rating-category", "redirect-code", "region", "region-profile-id", "release-cause", "replay",
    "reqd-digits", "response-type", "result", "revision", "role", "route-guide-id", "route-id", "route-type",
    "script", "script-parameter", "search", "sel-policy", "sell-deck", "server", "service", "set", "sheet",
    "signal-ported-number", "size", "skipped", "skips", "sort", "source", "sources", "sp-based-routing", "sp-id",
    "start-dow", "start-time", "state", "status", "stop-dow", "stop-time", "strategy", "strip", "sub-id",
    "sub-profile-id", "subject", "swid", "switch-id",
    "table", "tech-prefix",
    "tenant", "text", "tg-profile-id", "tg-type", "tgid", "tgn1-id", "tgn10-id", "tgn2-id", "tgn3-id",
    "tgn4-id", "tgn5-id", "tgn6-id", "tgn7-id", "tgn8-id", "tgn9-id", "tier", "time-zone", "to", "token", "trace",
    "translated-dn", "trunk-context", "trunk-group", "type",
    "unknown-tgid", "unknown-tier", "update", "use-dial-plan", "use-lecoss", "user",
    "value", "version",
    "weight",
    "zero-plus",
});
// clang-format on

/// What a Record is read by: a literal such as "min-quality", or a Field.
using FieldKey = ListedKey<fieldKeys>;

/// How a Field is declared: a literal such as "minQuality", which does not compile unless its key is listed.
struct FieldName {
    consteval FieldName(const char *literal) : camelCase(literal), key(keyOf(literal)) {}

    const char *camelCase;
    FieldKey key;

private:
    static constexpr FieldKey keyOf(std::string_view name)
    {
        std::array<char, 64> text{};
        std::size_t length = 0;
        for (const char c : name) {
            const bool beginsWord = c >= 'A' && c <= 'Z';
            if (beginsWord)
                text.at(length++) = '-';
            text.at(length++) = beginsWord ? static_cast<char>(c - 'A' + 'a') : c;
        }
        return FieldKey::fromText({text.data(), length});
    }
};

} // namespace slcr
