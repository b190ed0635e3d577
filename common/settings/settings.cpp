#include "common/settings/settings.h"

#include "common/schema/choices.h"
#include "common/values/routing_choices.h"

#include <algorithm>

namespace slcr {

static_assert(std::ranges::is_sorted(settingPaths));

namespace {

std::vector<Setting> declareSettings()
{
    using enum FieldType;
    std::vector<Setting> settings;
    const auto section = [&](const QString &prefix, const std::vector<Field> &fields) {
        for (const Field &field : fields)
            settings.push_back({SettingPath::fromText((prefix + field.xmlName).toStdString()), field});
    };
    constexpr auto setting = Field::standalone;
    constexpr qint64 mebibyte = 1024 * 1024;

    // clang-format off
    section("", {
        setting("baseDir", Path, "Directory that other paths start from; itself relative to the configuration file").required(),
        setting("stateDir", Path, "Directory for the engine's own files. Each engine needs its own").byDefault("state"),
        setting("captureDir", Path, "Directory for the files of start capture").byDefault("captures"),
        setting("useSip", Boolean, "Answer SIP queries").byDefault("false"),
        setting("useSua", Boolean, "Answer SS7 queries, over SUA or M3UA").byDefault("false"),
        setting("useConversation", Boolean, "Offer an AIN switch three more trunk groups after each NetworkBusy").byDefault("false"),
        setting("tgCarFile", Path, "Customers, trunk groups and carriers").required(),
        setting("tierDir", Path, "Directory of tier files. Also spelled tiersDir").required(),
        setting("qualityFile", Path, "Quality of each carrier by destination"),
        setting("localCountryCode", Digits, "The site's country code. It decides how numbers are read, and which are emergency numbers").between(1, 3).byDefault("1"),
        setting("normalizedLength", Integer, "Digits in a national number that has no prefix, if not the country's own lengths").between(4, 14),
        setting("exitCodes", Digits, "What is dialled before a country code, if not the country's own. The first is sent to carriers").between(1, 8).list(),
        setting("trunkPrefix", Text, "What is dialled before a national number, or none, if not the country's own"),
        setting("refuseImpossibleNumbers", Boolean, "Refuse a called number of a length that its country does not have").byDefault("false"),
        setting("currency", CurrencyCode, "The home currency: that of costs, margins and decks that name no other").byDefault("USD"),
        setting("defaultTrunkGroup", Name, "Trunk group for queries that identify none"),
        setting("tgidFromJurisdiction", Boolean, "Use a carrier's localTgid, intraAreaTgid and unknownTgid").byDefault("false"),
        setting("skipOutCarrier", CarrierName, "Returned alone when the filters remove every carrier of a list"),
    });
    section("area/", {
        setting("file", Path, "Area file in the LERG 6 layout"),
        setting("digits", Integer, "Leading digits of a national number that decide its area").between(1, 6).byDefault("6"),
        setting("inferFromAreaCode", Boolean, "An exchange that the file lacks is in the area of its area code, if that has only one. If not, the jurisdiction is unknown").byDefault("false"),
        setting("intlTier", Choice, "Tier for calls from international numbers").oneOf({"Main", "Unknown"}).byDefault("Main"),
    });
    section("localArea/", {
        setting("lcaFile", Path, "Cluster and calling plans of each NPA-NXX"),
        setting("clustersFile", Path, "Which clusters are local to which, by plan"),
    });
    section("emergency/", {
        setting("numbers", Digits, "Numbers that go unfiltered to the emergency carriers, if not the country's own with 911, 112, 933 and 988").list(),
        setting("carriers", CarrierName, "Carriers for emergency calls, in order").list(),
    });
    section("quality/", {
        setting("digits", Integer, "Leading digits of the E.164 number that make a destination; 0 for one figure per carrier").between(0, 15).byDefault("4"),
        setting("window", Integer, "Seconds for which a call's outcome counts").between(1, 31 * 86400).byDefault("3600"),
        setting("minSample", Integer, "Fewest calls on which a carrier is judged for a destination").between(1, 1'000'000).byDefault("20"),
        setting("trickle", Percent, "Percent of calls that first try a carrier that was dropped for quality").byDefault("2"),
    });
    section("probe/", {
        setting("interval", Integer, "Seconds between OPTIONS to each gateway of a carrier that has probe set").between(1, 86400).byDefault("30"),
        setting("timeout", Integer, "Seconds to wait for the answer").between(1, 32).byDefault("4"),
        setting("failures", Integer, "Failed probes in a row that take a gateway out").between(1, 100).byDefault("3"),
        setting("recoveries", Integer, "Answered probes in a row that put it back").between(1, 100).byDefault("2"),
        setting("address", Address, "Address to send from. Without one, the system chooses"),
    });
    section("lnp/", {
        setting("servers", Host, "Outside portability servers, in the order to try them. Without any, only the local table is dipped").list(),
        setting("protocol", Choice, "How they are asked: by SIP redirect or by ENUM").oneOf({"sip", "enum"}).byDefault("sip"),
        setting("address", Address, "Address to send from. Without one, the system chooses"),
        setting("timeout", Integer, "Milliseconds after which a dip has failed, over all the servers").between(10, 30'000).byDefault("500"),
        setting("failures", Integer, "Unanswered dips in a row after which a server is down").between(1, 1000).byDefault("3"),
        setting("retryTime", Integer, "Seconds between tries of a server that is down").between(1, 3600).byDefault("5"),
        setting("maxWaiting", Integer, "Most calls that wait for a dip; more are routed without one").between(1, 1'000'000).byDefault("10000"),
        setting("cacheSize", Integer, "Answers that the cache holds, at 32 bytes each").between(0, 100'000'000).byDefault("1000000"),
        setting("portedTime", Integer, "Most seconds for which a routing number is cached").between(0, 31 * 86400).byDefault("3600"),
        setting("notPortedTime", Integer, "The same for a number that is not ported").between(0, 31 * 86400).byDefault("900"),
        setting("domain", Text, "ENUM: the domain that the numbers are under").byDefault("e164.arpa"),
        setting("prefix", Text, "SIP: what goes before the number, such as an account code"),
        setting("numberFormat", Choice, "SIP: form of the number").oneOf(choicesOf<NumberFormat>()).byDefault("e164"),
    });
    section("log/", {
        setting("filename", Path, "Log file. Without one, the log goes to standard error"),
        setting("level", Integer, "0 errors, 1 changes, 2 commands that read, 3 routing steps, 4 messages").between(0, 4).byDefault("1"),
    });
    section("cdr/", {
        setting("directory", Path, "Directory for CDR files. Without one, no CDRs are written"),
        setting("size", Integer, "Largest CDR file, in bytes").between(1, mebibyte * mebibyte).byDefault("33554432"),
        setting("time", Integer, "Oldest CDR file still written to, in seconds").between(1, 366 * 86400).byDefault("3600"),
        setting("extended", Boolean, "Append slcr's own fields to each CDR").byDefault("false"),
        setting("buffer", Integer, "Bytes of CDRs that each worker can hold while the disk is full or slow")
            .between(mebibyte / 16, 4096 * mebibyte).byDefault("16777216"),
    });
    section("management/", {
        setting("port", Integer, "Port for the consoles. Without one, the engine cannot be managed").between(1, 65535),
        setting("address", Address, "Address to listen on").byDefault("127.0.0.1"),
        setting("certificate", Path, "PEM certificate chain for TLS, which remote consoles need"),
        setting("key", Path, "PEM private key of that certificate"),
        setting("idleTime", Integer, "Seconds after which a silent console is disconnected").between(1, 86400).byDefault("1800"),
    });
    section("fleet/", {
        setting("database", Text, "libpq URI of the fleet's PostgreSQL, which may list several hosts. Without one, the engine stands alone"),
        setting("node", Name, "This engine's name in the fleet; by default the host's"),
        setting("address", Address, "Where switches and consoles reach this engine, if not its only SIP address or the one that the database sees"),
        setting("cdrDays", Integer, "Days for which the database keeps CDRs; 0 is for ever").between(0, 36'500).byDefault("90"),
        setting("checkpointChanges", Integer, "Changed records after which a checkpoint is made").between(1, 1'000'000'000).byDefault("10000"),
    });
    section("http/", {
        setting("port", Integer, "Port for Prometheus metrics and the health check. Without one, they are off").between(1, 65535),
        setting("address", Address, "Address to listen on").byDefault("127.0.0.1"),
    });
    section("snmp/", {
        setting("targets", Host, "Receivers of SNMPv2c traps; the port is 162 unless given. Without any, none are sent").list(),
        setting("community", Text, "Community of the traps").byDefault("public"),
    });
    section("sip/", {
        setting("port", Integer, "UDP and TCP port").between(1, 65535).byDefault("5060"),
        setting("address", Address, "Addresses to listen on; :: is every IPv4 and IPv6 address").list().byDefault("::"),
        setting("allow", Network, "Sources that may send queries; others get 403").list()
            .byDefault("127.0.0.0/8,10.0.0.0/8,172.16.0.0/12,192.168.0.0/16,::1,fc00::/7,fe80::/10"),
        setting("threads", Integer, "UDP workers for each address").between(1, 64).byDefault("1"),
        setting("responseType", Choice, "Form of the contacts").oneOf(choicesOf<ResponseType>()).byDefault("rfc3261"),
        setting("maxContacts", Integer, "Most contacts in a redirect").between(1, 50).byDefault("10"),
        setting("redirectCode", Choice, "Status of a redirect").oneOf({"300", "302"}).byDefault("300"),
        setting("replyMemory", Integer, "Bytes of recent answers kept for retransmitted INVITEs")
            .between(mebibyte, 4096 * mebibyte).byDefault("16777216"),
    });
    const std::vector<Field> everyLink{
        setting("port", Integer, "SCTP port; 14001 for SUA and 2905 for M3UA unless given").between(1, 65535),
        setting("protocol", Choice, "Adaptation layer").oneOf({"sua", "m3ua"}).byDefault("sua"),
        setting("variant", Choice, "Form of point codes and SCCP addresses").oneOf({"ansi", "itu"}).byDefault("ansi"),
        setting("opc", PointCode, "The engine's own point code"),
        setting("ssn", Integer, "The engine's own subsystem number").between(1, 255),
    };
    for (const char *gateway : {"gateway/primary/", "gateway/secondary/"}) {
        section(gateway, {setting("host", Host, "Signalling gateway to connect to")});
        section(gateway, everyLink);
        section(gateway, {
            setting("aspId", Integer, "ASP identifier").between(0, 0xffffffff).byDefault("100"),
            setting("trafficMode", Integer, "1 override, 2 loadshare").between(1, 2).byDefault("2"),
            setting("routingContext", Integer, "Routing context. With one, the engine does not register").between(0, 0xffffffff),
            setting("udpPort", Integer, "The gateway's port for SCTP over UDP. Without one, SCTP runs over raw IP").between(1, 65535),
            setting("localPort", Integer, "The engine's SCTP port, for a gateway that checks it").between(1, 65535),
        });
    }
    section("gateway/direct/", {setting("host", Address, "Local address on which switches may open associations")});
    section("gateway/direct/", everyLink);
    section("sctp/", {
        setting("udpPort", Integer, "Local port for SCTP over UDP; 9899 if only a gateway has one").between(1, 65535),
    });
    section("tcap/", {
        setting("baseKey", Integer, "Top 24 bits of every service key").between(0, 0xffffff).byDefault("1"),
        setting("capSsns", Integer, "Subsystems on which ITU TCAP carries CAP").between(1, 255).list().byDefault("146"),
        setting("mapSsns", Integer, "Subsystems on which it carries MAP. On all others it carries INAP").between(1, 255).list(),
        setting("maxDialogues", Integer, "Most open conversations, and most waiting announcements").between(1, 10'000'000).byDefault("200000"),
        setting("dialogueTime", Integer, "Seconds after which a silent dialogue ends").between(1, 3600).byDefault("60"),
        setting("messageLog", Path, "Directory for the SCCP message log. Without one, it is off"),
    });
    section("ain/", {
        setting("primaryFlags", Integer, "First octet of the primary trunk group").between(0, 255).byDefault("0"),
        setting("alternateFlags", Integer, "First octet of the alternate trunk group").between(0, 255).byDefault("0"),
        setting("secondAlternateFlags", Integer, "First octet of the second alternate trunk group").between(0, 255).byDefault("0"),
        setting("firstDigit", Choice, "Nibble of each octet that takes the first digit of a trunk group").oneOf({"low", "high"}).byDefault("low"),
        setting("amaSlpId", Digits, "AMAslpID for each AnalyzeRoute. Without one, it is left out").between(1, 9),
        setting("correlate", Boolean, "Give the query's invoke id as the answer's correlation id").byDefault("true"),
    });
    // clang-format on
    return settings;
}

} // namespace

bool Setting::needsRestart() const
{
    static const QStringList fixed{"stateDir", "useSip",     "useSua",  "useConversation", "cdr",  "management",
                                   "http",     "snmp",       "sip",     "gateway",         "sctp", "tcap",
                                   "ain",      "captureDir", "quality", "probe",           "lnp",  "fleet"};
    return path == "log/filename" || fixed.contains(path.toString().section('/', 0, 0));
}

bool Setting::decidesRouting() const
{
    static const std::vector<SettingPath> deciding{"localCountryCode",  "normalizedLength",       "currency",
                                                   "defaultTrunkGroup", "tgidFromJurisdiction",   "skipOutCarrier",
                                                   "area/digits",       "area/inferFromAreaCode", "area/intlTier",
                                                   "emergency/numbers", "emergency/carriers",     "exitCodes",
                                                   "trunkPrefix",       "refuseImpossibleNumbers"};
    return std::ranges::count(deciding, path) > 0;
}

const std::vector<Setting> &allSettings()
{
    static const std::vector<Setting> settings = declareSettings();
    return settings;
}

} // namespace slcr
