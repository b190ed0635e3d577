#include "engine/app/protocols.h"

#include "common/schema/choices.h"
#include "engine/data/tables/compile.h"
#include "engine/signalling/sip/sip_server.h"
#include "engine/signalling/ss7/ss7_server.h"

#include <QDir>
#include <QSysInfo>

namespace slcr {

namespace {

CdrFileSettings cdrFileSettings(const Configuration &configuration)
{
    CdrFileSettings files;
    files.directory = configuration.path("cdr/directory");
    files.host = QSysInfo::machineHostName().toStdString();
    files.maxBytes = static_cast<std::uint64_t>(configuration.integer("cdr/size"));
    files.maxAge = std::chrono::seconds(configuration.integer("cdr/time"));
    return files;
}

std::size_t cdrRingBytes(const Configuration &configuration)
{
    return static_cast<std::size_t>(configuration.integer("cdr/buffer"));
}

// It is made with SIP off too, for the lines that an earlier run may have left in its rings.
std::unique_ptr<CdrWriter> makeSipCdrWriter(const Configuration &configuration, const StateDirectory &state,
                                            Alarms &alarms)
{
    return std::make_unique<CdrWriter>(cdrFileSettings(configuration), state.path(), cdrRingBytes(configuration),
                                       alarms);
}

std::unique_ptr<CdrWriter> makeSs7CdrWriter(const Configuration &configuration, const StateDirectory &state,
                                            Alarms &alarms)
{
    if (!configuration.flag("useSua"))
        return nullptr;
    CdrFileSettings files = cdrFileSettings(configuration);
    files.aspId = static_cast<std::uint32_t>(configuration.integer("gateway/primary/aspId"));
    if (configuration.flag("useSip"))
        files.directory += "/ss7";
    QDir().mkpath(state.file("ss7"));
    return std::make_unique<CdrWriter>(files, state.file("ss7"), cdrRingBytes(configuration), alarms, "ss7");
}

std::unique_ptr<SignallingServer> makeSipServer(const Configuration &configuration, Services &services)
{
    return std::make_unique<SipServer>(sipSettings(configuration), services);
}

std::unique_ptr<SignallingServer> makeSs7Server(const Configuration &configuration, Services &services)
{
    Problems reportedAtLoad;
    return std::make_unique<Ss7Server>(Ss7Settings::from(configuration, reportedAtLoad), services);
}

constexpr ByProtocol<ProtocolSetup> protocolSetups{{
    {.protocol = SignallingProtocol::Sip,
     .isOn = [](const Configuration &configuration) { return configuration.flag("useSip"); },
     .check = [](const Configuration &, Problems &) {},
     .makeCdrWriter = makeSipCdrWriter,
     .makeServer = makeSipServer},
    {.protocol = SignallingProtocol::Ss7,
     .isOn = [](const Configuration &configuration) { return configuration.flag("useSua"); },
     .check = [](const Configuration &configuration,
                 Problems &problems) { Ss7Settings::from(configuration, problems); },
     .makeCdrWriter = makeSs7CdrWriter,
     .makeServer = makeSs7Server},
}};
static_assert(protocolSetups.back().protocol != SignallingProtocol{}, "every protocol needs its row");

} // namespace

std::span<const ProtocolSetup> allProtocols()
{
    return protocolSetups;
}

std::vector<ProtocolSetup> protocolsOf(const Configuration &configuration)
{
    std::vector<ProtocolSetup> protocols;
    std::ranges::copy_if(protocolSetups, std::back_inserter(protocols),
                         [&](const ProtocolSetup &setup) { return setup.isOn(configuration); });
    return protocols;
}

SipSettings sipSettings(const Configuration &configuration)
{
    SipSettings settings;
    if (configuration.flag("useSip")) {
        for (const IpNetwork &host : networksFrom(configuration.list("sip/address")))
            settings.addresses.push_back(host.address);
    }
    settings.port = static_cast<std::uint16_t>(configuration.integer("sip/port"));
    settings.threads = static_cast<int>(configuration.integer("sip/threads"));
    settings.allowed = networksFrom(configuration.list("sip/allow"));
    settings.responseType = choiceNamed<ResponseType>(configuration.text("sip/responseType"));
    settings.redirectCode = configuration.text("sip/redirectCode").toInt();
    settings.maxContacts = static_cast<std::size_t>(configuration.integer("sip/maxContacts"));
    settings.replyMemoryBytes = static_cast<std::size_t>(configuration.integer("sip/replyMemory"));
    settings.extendedCdrs = configuration.flag("cdr/extended");
    return settings;
}

} // namespace slcr
