#include "engine/data/files/load.h"

#include "common/schema/refusal.h"
#include "common/settings/site_numbering.h"
#include "common/values/route_list.h"
#include "engine/data/files/file_stamps.h"
#include "engine/data/files/readers.h"
#include "engine/data/tables/compile.h"

#include <malloc.h>

namespace slcr {

namespace {

RoutingSettings routingSettings(const Configuration &configuration, LoadContext &context)
{
    RoutingSettings settings;
    settings.numbering = numberingPlanOf(configuration, context.problems);
    settings.refusesImpossibleNumbers = configuration.flag("refuseImpossibleNumbers");
    settings.currency = Currency::parse(configuration.text("currency").toStdString()).value_or(Currency());
    settings.internationalIsUnknown = configuration.text("area/intlTier") == u"Unknown";
    settings.infersFromAreaCode = configuration.flag("area/inferFromAreaCode");
    settings.tgidFromJurisdiction = configuration.flag("tgidFromJurisdiction");
    if (configuration.has("skipOutCarrier"))
        settings.skipOutCarrier = context.data.carrierId(configuration.text("skipOutCarrier").toStdString());
    settings.defaultTrunkGroup = configuration.text("defaultTrunkGroup").toStdString();
    settings.hasDipServer = !configuration.list("lnp/servers").isEmpty();
    settings.emergencyNumbers = emergencyNumbersOf(configuration, settings.numbering, context.problems);
    settings.emergencyCarriers = carrierIds(context.data, configuration.list("emergency/carriers"));
    if (settings.emergencyCarriers.size() > maxListCarriers) {
        context.problems.error(configuration.placeOf("emergency/carriers"),
                               QString("a list may have at most %1 carriers").arg(maxListCarriers));
    }
    return settings;
}

void readJurisdictionFiles(const Configuration &configuration, Snapshot &snapshot, Problems &problems)
{
    if (configuration.has("area/file")) {
        snapshot.areas = readAreaFile(configuration.path("area/file"),
                                      static_cast<std::size_t>(configuration.integer("area/digits")), problems);
    }
    const bool hasLca = configuration.has("localArea/lcaFile");
    const bool hasClusters = configuration.has("localArea/clustersFile");
    if (hasLca && hasClusters) {
        snapshot.localAreas = readLocalAreaFiles(configuration.path("localArea/lcaFile"),
                                                 configuration.path("localArea/clustersFile"), problems);
    } else if (hasLca || hasClusters) {
        problems.warning(hasLca ? configuration.placeOf("localArea/lcaFile")
                                : configuration.placeOf("localArea/clustersFile"),
                         "the local check needs both <lcaFile> and <clustersFile>, so no call will be local");
    }
}

} // namespace

FileStamps stampsOf(const Configuration &configuration)
{
    QStringList paths = configuration.has("tierDir") ? tierFilesIn(configuration.path("tierDir")) : QStringList();
    for (const SettingPath setting : dataFileSettings) {
        if (configuration.has(setting))
            paths << configuration.path(setting);
    }
    FileStamps stamps;
    for (const QString &path : paths)
        stamps[path] = stampOf(path);
    return stamps;
}

DataFiles loadDataFiles(const Configuration &configuration, std::shared_ptr<SharedResources> resources,
                        Problems &problems)
{
    // Taken first, so that an edit made during the load counts as one made after it.
    const FileStamps stamps = stampsOf(configuration);
    Dataset data(std::move(resources));
    LoadContext context{data, problems};
    try {
        data.snapshot().settings = routingSettings(configuration, context);
        if (configuration.has("tgCarFile"))
            readTgCarFile(configuration.path("tgCarFile"), context);
        if (configuration.has("qualityFile"))
            readQualityFile(configuration.path("qualityFile"), context);
        if (configuration.has("tierDir"))
            readTierDirectory(configuration.path("tierDir"), context);
        readJurisdictionFiles(configuration, data.snapshot(), problems);
        crossCheck(configuration, context);
    } catch (const Refusal &refusal) {
        problems.error({configuration.file(), 0}, refusal.message());
    }
    malloc_trim(0);
    return {data,
            configuration.path("tgCarFile"),
            configuration.path("qualityFile"),
            configuration.path("tierDir"),
            context.filesOfTier,
            stamps};
}

} // namespace slcr
