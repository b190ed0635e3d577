#include "engine/fleet/shared_bulk.h"

namespace slcr {

namespace {

constexpr std::size_t bulkChunkBytes = std::size_t{1} << 20;

QByteArray downloadBulkFile(FleetDatabase &database, const QString &name)
{
    const qint64 chunks = database.run("SELECT chunks FROM files WHERE name = $1", {name}).integer();
    if (chunks == 0)
        throw Refusal("neither this engine nor the fleet's database has the file " + name);
    QByteArray bytes;
    bytes.reserve(chunks * static_cast<qint64>(bulkChunkBytes));
    for (qint64 position = 0; position < chunks; ++position) {
        const SqlRows chunk = database.run("SELECT checksum, bytes FROM chunks WHERE name = $1 AND position = $2",
                                           {name, position}, true);
        if (chunk.text() != checksumOf(chunk.bytes(0, 1)))
            throw Refusal(QString("chunk %1 of the fleet's file %2 is damaged").arg(position).arg(name));
        bytes += QByteArrayView(chunk.bytes(0, 1));
    }
    return bytes;
}

} // namespace

// The count of chunks comes last, and says that the file is whole.
void uploadBulkFile(FleetDatabase &database, const BulkFile &file)
{
    if (database
            .run("INSERT INTO files VALUES ($1, NULL, now()) ON CONFLICT (name) DO UPDATE SET wanted = now() "
                 "RETURNING chunks",
                 {file.name()})
            .integer() > 0)
        return;
    int position = 0;
    for (std::size_t offset = 0; offset < file.bytes().size(); offset += bulkChunkBytes) {
        const std::string_view chunk = file.bytes().substr(offset, bulkChunkBytes);
        database.run("INSERT INTO chunks VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING",
                     {file.name(), position++, checksumOf(chunk),
                      QByteArray::fromRawData(chunk.data(), static_cast<qsizetype>(chunk.size()))});
    }
    database.run("UPDATE files SET chunks = $2 WHERE name = $1", {file.name(), position});
}

void shareBulkFiles(BulkFiles &bulk, const FleetSettings &settings)
{
    const auto share = [settings](const BulkFile &file) {
        try {
            FleetDatabase database(settings);
            uploadBulkFile(database, file);
        } catch (const FleetError &) { // NOLINT(bugprone-empty-catch): the commit tries again, and reports it.
        }
    };
    const auto fetch = [settings](const QString &name) {
        FleetDatabase database(settings);
        return downloadBulkFile(database, name);
    };
    bulk.setRemote({share, fetch});
}

void keepOnlySharedFiles(FleetDatabase &database, const QSet<QString> &names)
{
    database.within(FleetDatabase::longTimeout, [&](Journal &) {
        database.run("DELETE FROM files WHERE wanted < now() - interval '1 day' AND "
                     "name <> ALL (string_to_array($1, ','))",
                     {names.values().join(',')});
    });
}

} // namespace slcr
