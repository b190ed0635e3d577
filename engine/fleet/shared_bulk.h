#pragma once

#include "engine/fleet/database.h"

// Bulk files in the fleet's database, as checksummed chunks.
namespace slcr {

/// Does little if the database has it already.
void uploadBulkFile(FleetDatabase &database, const BulkFile &file);

/// The files that `changes` bring into use.
template <typename Changes>
QStringList bulkFilesOf(const Changes &changes)
{
    QStringList names;
    for (const Change &change : netBulkChanges(changes))
        names += change.after.value_or(Record()).list(*change.table->bulkField());
    return names;
}

/// Makes `bulk` upload what it stores, and fetch what it lacks.
void shareBulkFiles(BulkFiles &bulk, const FleetSettings &settings);
/// Deletes the other files, once nothing has wanted them for a day.
void keepOnlySharedFiles(FleetDatabase &database, const QSet<QString> &names);

} // namespace slcr
