#include "engine/signalling/dips/dip_settings.h"

#include "common/settings/site_numbering.h"
#include "common/values/host_port.h"

#include <QRegularExpression>

namespace slcr {

DipSettings DipSettings::from(const Configuration &configuration, Problems &problems)
{
    const auto size = [&](SettingPath setting) { return static_cast<std::size_t>(configuration.integer(setting)); };
    const auto seconds = [&](SettingPath setting) { return std::chrono::seconds(configuration.integer(setting)); };
    const auto expect = [&](bool isMet, SettingPath setting, const QString &what) {
        if (!isMet)
            problems.error(configuration.placeOf(setting), Configuration::elementsOf(setting) + ": expected " + what);
    };
    const QString form = configuration.text("lnp/numberFormat");
    const QString domain = configuration.text("lnp/domain").toLower();
    DipSettings settings;
    settings.usesEnum = configuration.text("lnp/protocol") == u"enum";
    settings.servers = configuration.list("lnp/servers");
    if (const auto source = IpAddress::parse(configuration.text("lnp/address").toStdString());
        source && !source->isWildcard())
        settings.source = source;
    settings.timeout = std::chrono::milliseconds(configuration.integer("lnp/timeout"));
    settings.failures = static_cast<int>(configuration.integer("lnp/failures"));
    settings.retryTime = seconds("lnp/retryTime");
    settings.maxWaiting = size("lnp/maxWaiting");
    settings.cacheSize = size("lnp/cacheSize");
    settings.portedTime = seconds("lnp/portedTime");
    settings.notPortedTime = seconds("lnp/notPortedTime");
    settings.enumDomain = domain.chopped(domain.endsWith('.') ? 1 : 0).toStdString();
    settings.sipPrefix = configuration.text("lnp/prefix").toStdString();
    if (form != u"e164")
        settings.sipNumberForm = form == u"plus" ? NumberForm::Plus : NumberForm::National;
    Problems reportedWithTheData;
    settings.numbering = numberingPlanOf(configuration, reportedWithTheData);

    static const QRegularExpression domainName(R"(\A(?=.{1,220}\z)([a-z0-9_-]{1,63}(\.|\z))+\z)");
    constexpr std::size_t longestPrefix = 32;
    expect(settings.servers.size() <= maxServers, "lnp/servers", QString("at most %1 servers").arg(maxServers));
    expect(domainName.match(domain).hasMatch(), "lnp/domain", "a domain name of at most 220 characters");
    expect(settings.sipPrefix.size() <= longestPrefix, "lnp/prefix", QString("at most %1 bytes").arg(longestPrefix));
    for (const QString &server : settings.servers) {
        const auto address = IpAddress::parse(HostPort(server.toStdString()).host);
        expect(!address || !settings.source || address->isV4() == settings.source->isV4(), "lnp/address",
               "an address of the same family as the server " + server);
    }
    return settings;
}

} // namespace slcr
