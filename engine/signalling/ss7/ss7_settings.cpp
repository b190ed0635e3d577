#include "engine/signalling/ss7/ss7_settings.h"

#include <QUrl>

#include <stdexcept>

namespace slcr {

namespace {

/// Three parts are 8-8-8 bits under ANSI and 3-8-3 under ITU. Empty if it does not fit.
std::optional<std::uint32_t> pointCodeFrom(const QString &text, Ss7Variant variant)
{
    const unsigned outerBits = variant == Ss7Variant::Ansi ? 8 : 3;
    const QStringList parts = text.split('-');
    if (parts.size() == 3 && parts[2].toUInt() >> outerBits != 0)
        return std::nullopt;
    const std::uint32_t code = parts.size() == 3
                                   ? (parts[0].toUInt() << 8 | parts[1].toUInt()) << outerBits | parts[2].toUInt()
                                   : text.toUInt();
    return code >> (8 + 2 * outerBits) == 0 ? std::optional(code) : std::nullopt;
}

/// A setting of a link, such as "port". A literal does not compile unless the primary gateway has such a setting.
class LinkSetting
{
public:
    consteval LinkSetting(const char *literal) : m_name(literal)
    {
        constexpr std::string_view section = "gateway/primary/";
        for (const std::string_view path : settingPaths) {
            if (path.starts_with(section) && path.substr(section.size()) == literal)
                return;
        }
        throw std::logic_error("no link has this setting");
    }

    SettingPath of(const QString &link) const
    {
        return SettingPath::fromText("gateway/" + link.toStdString() + '/' + m_name);
    }

private:
    const char *m_name;
};

LinkSettings linkFrom(const Configuration &configuration, const QString &name, Problems &problems)
{
    const auto own = [&](LinkSetting setting) { return setting.of(name); };
    const auto port = [&](LinkSetting key) { return static_cast<std::uint16_t>(configuration.integer(own(key))); };
    LinkSettings link{name};
    link.accepts = name == u"direct";
    link.adaptation = configuration.text(own("protocol")) == u"m3ua" ? Adaptation::M3ua : Adaptation::Sua;
    link.variant = configuration.text(own("variant")) == u"itu" ? Ss7Variant::Itu : Ss7Variant::Ansi;
    const QString host = configuration.text(own("host"));
    const QUrl authority("//" + host);
    link.host = link.accepts ? host : authority.host();
    const int usualPort = link.adaptation == Adaptation::Sua ? 14001 : 2905;
    link.port = configuration.has(own("port")) ? port("port") : static_cast<std::uint16_t>(authority.port(usualPort));
    link.ssn = static_cast<std::uint8_t>(configuration.integer(own("ssn")));

    for (const SettingPath needed : {own("host"), own("opc"), own("ssn")}) {
        if (!configuration.has(needed))
            problems.error(configuration.placeOf(own("host")),
                           Configuration::elementsOf(needed) + " is missing; expected host, opc and ssn");
    }
    const auto pointCode = pointCodeFrom(configuration.text(own("opc")), link.variant);
    if (!pointCode)
        problems.error(configuration.placeOf(own("opc")),
                       "this is no ITU point code; expected at most 7-255-7, or 16383");
    link.pointCode = pointCode.value_or(0);
    if (link.accepts)
        return link;

    link.aspId = static_cast<std::uint32_t>(configuration.integer(own("aspId")));
    link.trafficMode = static_cast<TrafficMode>(configuration.integer(own("trafficMode")));
    link.udpPort = port("udpPort");
    link.localPort = port("localPort");
    if (configuration.has(own("routingContext")))
        link.routingContext = static_cast<std::uint32_t>(configuration.integer(own("routingContext")));
    return link;
}

ain::Dialect dialectFrom(const Configuration &configuration)
{
    const auto flags = [&](SettingPath key) { return static_cast<std::uint8_t>(configuration.integer(key)); };
    return {{flags("ain/primaryFlags"), flags("ain/alternateFlags"), flags("ain/secondAlternateFlags")},
            configuration.text("ain/firstDigit") == u"high",
            configuration.text("ain/amaSlpId").toStdString(),
            configuration.flag("ain/correlate")};
}

std::bitset<256> ssnsFrom(const Configuration &configuration, SettingPath setting)
{
    std::bitset<256> ssns;
    for (const QString &ssn : configuration.text(setting).split(',', Qt::SkipEmptyParts))
        ssns.set(ssn.toUInt());
    return ssns;
}

} // namespace

Ss7Settings Ss7Settings::from(const Configuration &configuration, Problems &problems)
{
    Ss7Settings settings;
    for (const QString name : {"primary", "secondary", "direct"}) {
        const auto has = [&](LinkSetting setting) { return configuration.has(setting.of(name)); };
        if (has("host") || has("opc") || has("ssn"))
            settings.links.push_back(linkFrom(configuration, name, problems));
    }
    if (settings.links.empty())
        problems.error(configuration.placeOf("useSua"),
                       "<useSua> is on with no gateway; expected <gateway><primary> or <gateway><direct>");
    constexpr std::uint16_t registeredUdpPort = 9899;
    if (configuration.has("sctp/udpPort"))
        settings.localUdpPort = static_cast<std::uint16_t>(configuration.integer("sctp/udpPort"));
    else if (std::ranges::any_of(settings.links, [](const LinkSettings &link) { return link.udpPort != 0; }))
        settings.localUdpPort = registeredUdpPort;
    settings.useConversation = configuration.flag("useConversation");
    settings.extendedCdrs = configuration.flag("cdr/extended");
    settings.maxDialogues = static_cast<std::size_t>(configuration.integer("tcap/maxDialogues"));
    settings.dialogueTime = std::chrono::seconds(configuration.integer("tcap/dialogueTime"));
    settings.baseKey = static_cast<std::uint32_t>(configuration.integer("tcap/baseKey"));
    settings.capSsns = ssnsFrom(configuration, "tcap/capSsns");
    settings.mapSsns = ssnsFrom(configuration, "tcap/mapSsns");
    settings.ain = dialectFrom(configuration);
    settings.messageLogDirectory = configuration.path("tcap/messageLog");
    return settings;
}

inap::Protocol Ss7Settings::ituProtocolOn(std::uint8_t ssn) const
{
    if (mapSsns[ssn])
        return inap::Protocol::Map;
    return capSsns[ssn] ? inap::Protocol::Cap : inap::Protocol::Inap;
}

std::string pointCodeText(std::uint32_t pointCode, Ss7Variant variant)
{
    if (variant == Ss7Variant::Itu)
        return std::to_string(pointCode);
    return std::to_string(pointCode >> 16) + '-' + std::to_string(pointCode >> 8 & 0xFF) + '-' +
           std::to_string(pointCode & 0xFF);
}

} // namespace slcr
