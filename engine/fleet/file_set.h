#pragma once

#include "common/settings/configuration.h"
#include "engine/data/tables/data_files.h"

namespace slcr {

/// One version of the operator's data files, with the settings that decide how they route.
struct FileSet {
    static constexpr int formatVersion = 1;

    /// The files that the configuration names, as far as they exist. With `bulk`, it keeps a copy of each.
    static FileSet of(const Configuration &configuration, BulkFiles *bulk = nullptr);
    static FileSet fromJson(const QJsonObject &json);
    QJsonObject toJson() const;
    QString digest() const;
    QSet<QString> bulkNames() const;

    /// Puts each draft in the place of the file that it is to replace.
    void take(const std::vector<Replacement> &drafts, const Configuration &configuration, BulkFiles &bulk);
    /// With this set's settings in place of its own.
    Configuration configured(Configuration configuration) const;
    /// The same, with its files linked into `directory`.
    Configuration unpack(const Configuration &own, const QString &directory, BulkFiles &bulk);
    /// Throws a Refusal if they have errors.
    DataFiles load(const Configuration &own, BulkFiles &bulk, std::shared_ptr<SharedResources> resources);
    /// Makes the files that the configuration names the same as these.
    void copyOver(const Configuration &configuration, BulkFiles &bulk) const;

    QJsonObject settings;
    /// Bulk names by role: a setting's path, or tierDir/NAME. An empty file has an empty one.
    QMap<QString, QString> files;
    /// Keeps the copies from being pruned.
    std::vector<std::shared_ptr<const BulkFile>> held = {};
};

/// Throws a Refusal with the first error.
DataFiles loadWithoutErrors(const Configuration &configuration, std::shared_ptr<SharedResources> resources);

} // namespace slcr
