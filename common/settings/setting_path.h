#pragma once

#include "common/schema/listed_key.h"

#include <array>

namespace slcr {

/// The path of every setting, sorted. A new one needs its place here.
// clang-format off
inline constexpr auto settingPaths = std::to_array<std::string_view>({
    "ain/alternateFlags", "ain/amaSlpId", "ain/correlate", "ain/firstDigit", "ain/primaryFlags",
    "ain/secondAlternateFlags",
    "area/digits", "area/file", "area/inferFromAreaCode", "area/intlTier",
    "baseDir", "captureDir",
    "cdr/buffer", "cdr/directory", "cdr/extended", "cdr/size", "cdr/time",
    "currency", "defaultTrunkGroup",
    "emergency/carriers", "emergency/numbers",
    "exitCodes",
    "fleet/address", "fleet/cdrDays", "fleet/checkpointChanges", "fleet/database", "fleet/node",
    "gateway/direct/host", "gateway/direct/opc", "gateway/direct/port", "gateway/direct/protocol", "gateway/direct/ssn",
    "gateway/direct/variant",
    "gateway/primary/aspId", "gateway/primary/host", "gateway/primary/localPort", "gateway/primary/opc",
    "gateway/primary/port", "gateway/primary/protocol", "gateway/primary/routingContext", "gateway/primary/ssn",
    "gateway/primary/trafficMode", "gateway/primary/udpPort", "gateway/primary/variant",
    "gateway/secondary/aspId", "gateway/secondary/host", "gateway/secondary/localPort", "gateway/secondary/opc",
    "gateway/secondary/port", "gateway/secondary/protocol", "gateway/secondary/routingContext", "gateway/secondary/ssn",
    "gateway/secondary/trafficMode", "gateway/secondary/udpPort", "gateway/secondary/variant",
    "http/address", "http/port",
    "lnp/address", "lnp/cacheSize", "lnp/domain", "lnp/failures", "lnp/maxWaiting", "lnp/notPortedTime",
    "lnp/numberFormat", "lnp/portedTime", "lnp/prefix", "lnp/protocol", "lnp/retryTime", "lnp/servers", "lnp/timeout",
    "localArea/clustersFile", "localArea/lcaFile",
    "localCountryCode",
    "log/filename", "log/level",
    "management/address", "management/certificate", "management/idleTime", "management/key", "management/port",
    "normalizedLength",
    "probe/address", "probe/failures", "probe/interval", "probe/recoveries", "probe/timeout",
    "quality/digits", "quality/minSample", "quality/trickle", "quality/window",
    "qualityFile",
    "refuseImpossibleNumbers",
    "sctp/udpPort",
    "sip/address", "sip/allow", "sip/maxContacts", "sip/port", "sip/redirectCode", "sip/replyMemory",
    "sip/responseType", "sip/threads",
    "skipOutCarrier",
    "snmp/community", "snmp/targets",
    "stateDir",
    "tcap/baseKey", "tcap/capSsns", "tcap/dialogueTime", "tcap/mapSsns", "tcap/maxDialogues", "tcap/messageLog",
    "tgCarFile", "tgidFromJurisdiction", "tierDir", "trunkPrefix", "useConversation", "useSip", "useSua",
});
// clang-format on

/// The elements below <main>, such as "sip/port".
using SettingPath = ListedKey<settingPaths>;

} // namespace slcr
