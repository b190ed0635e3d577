#include "engine/fleet/file_set.h"

#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/settings/settings.h"
#include "engine/data/files/draft_file.h"
#include "engine/data/files/file_stamps.h"
#include "engine/data/files/load.h"

#include <QDir>
#include <QJsonDocument>
#include <QTemporaryDir>

#include <unistd.h>

namespace slcr {

namespace {

constexpr QStringView tierRolePrefix = u"tierDir/";

QMap<QString, QString> pathsByRole(const Configuration &configuration)
{
    QMap<QString, QString> paths;
    for (const SettingPath setting : dataFileSettings) {
        if (configuration.has(setting) && QFile::exists(configuration.path(setting)))
            paths[setting.toString()] = configuration.path(setting);
    }
    for (const QString &path :
         configuration.has("tierDir") ? tierFilesIn(configuration.path("tierDir")) : QStringList())
        paths[tierRolePrefix.toString() + QFileInfo(path).fileName()] = path;
    return paths;
}

QString pathOfRole(const Configuration &configuration, const QString &role)
{
    const bool isTier = role.startsWith(tierRolePrefix);
    const SettingPath setting = SettingPath::fromText(isTier ? "tierDir" : role.toStdString());
    if (!configuration.has(setting))
        throw Refusal("the fleet has a file for " + Configuration::elementsOf(setting) +
                      ", which this engine's configuration lacks");
    return isTier ? configuration.path(setting) + '/' + role.mid(tierRolePrefix.size()) : configuration.path(setting);
}

bool isValidRole(const QString &role)
{
    return role.startsWith(tierRolePrefix) ? role.count('/') == 1 && role.endsWith(".xml")
                                           : std::ranges::count(dataFileSettings, role, &SettingPath::toString) > 0;
}

void addFile(FileSet &set, const QString &role, const QString &path, BulkFiles *bulk)
{
    QFile file(path);
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError)
        throw Refusal(QString("cannot read %1: %2").arg(path, file.errorString()));
    set.files[role] = bytes.isEmpty() ? "" : checksumOf(viewOf(bytes)) + ".file";
    if (bulk && !bytes.isEmpty())
        set.held.push_back(bulk->store(viewOf(bytes), "file"));
}

// A set's digest says whether an engine's files are the fleet's, so it must not change with the release. Version 1
// therefore always names these settings, with these values if they are not set, and names others only when they are.
const QMap<QString, QString> &unsetValues()
{
    static const QMap<QString, QString> values{{"localCountryCode", "1"},
                                               {"normalizedLength", "10"},
                                               {"currency", "USD"},
                                               {"tgidFromJurisdiction", "false"},
                                               {"area/digits", "6"},
                                               {"area/intlTier", "Main"},
                                               {"emergency/numbers", "911,112,933,988"}};
    return values;
}

/// Lists those that are set to such a value although it is not their default, which is the country's.
constexpr QLatin1String givenKey("given");

QJsonObject routingSettingsOf(const Configuration &configuration)
{
    QJsonObject settings;
    QStringList given;
    for (const Setting &setting : allSettings()) {
        if (!setting.decidesRouting())
            continue;
        const QString path = setting.path.toString();
        const QString text = configuration.text(setting.path);
        const bool isSet = text != setting.field.defaultText && configuration.has(setting.path);
        if (isSet || unsetValues().contains(path))
            settings[path] = isSet ? text : unsetValues()[path];
        if (isSet && text == unsetValues().value(path) && configuration.text("localCountryCode") != u"1")
            given << path;
    }
    if (!given.isEmpty())
        settings[givenKey] = given.join(',');
    return settings;
}

} // namespace

FileSet FileSet::of(const Configuration &configuration, BulkFiles *bulk)
{
    FileSet set;
    set.settings = routingSettingsOf(configuration);
    const QMap<QString, QString> paths = pathsByRole(configuration);
    for (auto path = paths.begin(); path != paths.end(); ++path)
        addFile(set, path.key(), *path, bulk);
    return set;
}

FileSet FileSet::fromJson(const QJsonObject &json)
{
    if (json.value("version").toInt() != formatVersion)
        throw Refusal("the fleet's files were published by a later slcr");
    FileSet set{json.value("settings").toObject(), {}};
    const QJsonObject files = json.value("files").toObject();
    for (auto file = files.begin(); file != files.end(); ++file) {
        if (!isValidRole(file.key()))
            throw Refusal("the list of the fleet's files is damaged: it has " + inQuotes(file.key()));
        set.files[file.key()] = file->toString();
    }
    return set;
}

QJsonObject FileSet::toJson() const
{
    QJsonObject names;
    for (auto file = files.begin(); file != files.end(); ++file)
        names[file.key()] = *file;
    return {{"version", formatVersion}, {"settings", settings}, {"files", names}};
}

QString FileSet::digest() const
{
    return checksumOf(viewOf(QJsonDocument(toJson()).toJson(QJsonDocument::Compact)));
}

QSet<QString> FileSet::bulkNames() const
{
    return QSet<QString>(files.begin(), files.end()) - QSet<QString>{""};
}

void FileSet::take(const std::vector<Replacement> &drafts, const Configuration &configuration, BulkFiles &bulk)
{
    const QMap<QString, QString> paths = pathsByRole(configuration);
    for (const Replacement &replacement : drafts) {
        QString role = tierRolePrefix.toString() + QFileInfo(replacement.target).fileName();
        for (auto path = paths.begin(); path != paths.end(); ++path) {
            if (QFileInfo(*path).canonicalFilePath() == replacement.target)
                role = path.key();
        }
        addFile(*this, role, replacement.draft, &bulk);
    }
}

Configuration FileSet::configured(Configuration configuration) const
{
    const QStringList given = settings.value(givenKey).toString().split(',');
    for (const Setting &setting : allSettings()) {
        if (!setting.decidesRouting())
            continue;
        const QString path = setting.path.toString();
        const QString text = settings.value(path).toString();
        const bool isSet = !text.isEmpty() && (text != unsetValues().value(path) || given.contains(path));
        configuration.set(setting.path, setting.field.parse(isSet ? text : setting.field.defaultText));
    }
    return configuration;
}

Configuration FileSet::unpack(const Configuration &own, const QString &directory, BulkFiles &bulk)
{
    Configuration configuration = configured(own);
    for (const SettingPath setting : dataFileSettings)
        configuration.set(setting, files.contains(setting.toString())
                                       ? QJsonValue(directory + '/' + setting.toString().replace('/', '-'))
                                       : QJsonValue::Undefined);
    configuration.set("tierDir", directory + "/tiers");
    QDir(directory).mkdir("tiers");
    for (auto file = files.begin(); file != files.end(); ++file) {
        const QString path = pathOfRole(configuration, file.key());
        if (!file->isEmpty())
            held.push_back(bulk.open(*file));
        // Hard links, since a save follows symbolic ones.
        if (file->isEmpty() ? !QFile(path).open(QIODevice::WriteOnly)
                            : ::link(QFile::encodeName(bulk.pathOf(*file)), QFile::encodeName(path)) != 0)
            throw Refusal(QString("cannot make %1: %2").arg(path, qt_error_string()));
    }
    return configuration;
}

DataFiles FileSet::load(const Configuration &own, BulkFiles &bulk, std::shared_ptr<SharedResources> resources)
{
    const QTemporaryDir directory = bulk.makeScratchDirectory();
    DataFiles loaded = loadWithoutErrors(unpack(own, directory.path(), bulk), std::move(resources));
    loaded.areTheFleets = true;
    return loaded;
}

void FileSet::copyOver(const Configuration &configuration, BulkFiles &bulk) const
{
    const FileSet present = of(configuration);
    for (const QString &role : files.keys())
        QFileInfo(pathOfRole(configuration, role)).dir().mkpath(".");
    for (auto file = files.begin(); file != files.end(); ++file) {
        if (present.files.value(file.key(), "none") == *file)
            continue;
        DraftFile draft(pathOfRole(configuration, file.key()));
        if (const auto copy = file->isEmpty() ? nullptr : bulk.open(*file))
            draft.device().write(copy->bytes().data(), static_cast<qint64>(copy->bytes().size()));
        moveIntoPlace(draft.finish());
    }
    for (const QString &role : present.files.keys()) {
        if (const QString path = pathOfRole(configuration, role); !files.contains(role))
            moveIntoPlace({path, path + ".bak"});
    }
}

DataFiles loadWithoutErrors(const Configuration &configuration, std::shared_ptr<SharedResources> resources)
{
    Problems problems;
    DataFiles files = loadDataFiles(configuration, std::move(resources), problems);
    if (problems.errorCount() > 0)
        throw Refusal(std::ranges::find_if(problems.listed(), &Problem::isError)->toString());
    return files;
}

} // namespace slcr
