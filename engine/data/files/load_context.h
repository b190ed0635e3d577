#pragma once

#include "common/files/problems.h"
#include "engine/data/tables/dataset.h"

#include <QHash>
#include <QMap>

namespace slcr {

/// What the readers of one load share.
struct LoadContext {
    Dataset &data;
    Problems &problems;
    /// Where each record with an id was defined, by Table::describe().
    QHash<QString, Place> definitions = {};
    /// Where each carrier was first named by a list or a quality entry.
    std::map<CarrierId, Place> firstUses = {};
    QMap<QString, QStringList> filesOfTier = {};
};

} // namespace slcr
