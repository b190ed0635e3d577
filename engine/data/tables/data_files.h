#pragma once

#include "engine/data/tables/dataset.h"

#include <QMap>

namespace slcr {

/// The size and time of each file, by path: enough to tell whether somebody has edited one.
using FileStamps = QMap<QString, QString>;
QString digestOf(const FileStamps &stamps);

/// What the operator's files hold, and where.
struct DataFiles {
    Dataset data;
    QString tgCarFile = {};
    QString qualityFile = {};
    QString tierDirectory = {};
    /// The files in which each tier has a part, in the order that they are read.
    QMap<QString, QStringList> filesOfTier = {};
    FileStamps stamps = {};
    /// A fleet's files come by a revision, and their paths mean nothing.
    bool areTheFleets = false;
    /// Of a checkpoint: the changes up to this revision are in the files, though they are not saved.
    qint64 includedRevision = 0;

    bool hasFileFor(const Table &table) const
    {
        return table.home != TableHome::Journal && (table.home != TableHome::QualityFile || !qualityFile.isEmpty());
    }
};

/// A file that is ready to take another's place.
struct Replacement {
    QString draft;
    QString target;
};

/// Durably. A draft that is gone has been moved already. Throws a Refusal.
void moveIntoPlace(const Replacement &replacement);

} // namespace slcr
