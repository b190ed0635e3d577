#pragma once

#include "engine/tables/dataset.h"

#include <QMap>

namespace slcr {

/// The size and time of each file, by path: enough to tell whether somebody has edited one.
using FileStamps = QMap<QString, QString>;

/// What the operator's files hold, and where.
struct DataFiles {
    Dataset data;
    QString tgCarFile = {};
    QString qualityFile = {};
    QString tierDirectory = {};
    /// The files in which each tier has a part, in the order that they are read.
    QMap<QString, QStringList> filesOfTier = {};
    FileStamps stamps = {};
};

/// A file that is ready to take another's place.
struct Replacement {
    QString draft;
    QString target;
};

} // namespace slcr
