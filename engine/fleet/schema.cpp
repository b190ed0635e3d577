#include "engine/fleet/schema.h"

namespace slcr {

namespace {

bool hasFleetTables(FleetDatabase &database)
{
    return !database.run("SELECT to_regclass('slcr.facts')").text().isEmpty();
}

} // namespace

bool holdsFleet(FleetDatabase &database)
{
    if (!hasFleetTables(database))
        return false;
    const qint64 version = database.run("SELECT value FROM facts WHERE name = 'fleet-version'").integer();
    if (version < 1 || version > fleetFormatVersion)
        throw Refusal(QString("the fleet's database has format version %1; this slcr reads 1 to %2")
                          .arg(version)
                          .arg(fleetFormatVersion));
    return database.run("SELECT 1 FROM revisions LIMIT 1").size() > 0;
}

void createFleetTables(FleetDatabase &database)
{
    if (hasFleetTables(database))
        return;
    database.atomically(FleetDatabase::longTimeout, [&](Journal &journal) {
        // CREATE SCHEMA IF NOT EXISTS would need a right that the owner of a ready-made schema may lack.
        if (database.run("SELECT to_regnamespace('slcr')").text().isEmpty())
            database.run("CREATE SCHEMA slcr");
        journal.createTables();
        journal.setFact("fleet-version", QString::number(fleetFormatVersion));
        for (const char *sql : {
                 "CREATE TABLE files (name text PRIMARY KEY, chunks integer, wanted timestamptz NOT NULL)",
                 "CREATE TABLE chunks (name text REFERENCES files ON DELETE CASCADE, position integer, "
                 "checksum text NOT NULL, bytes bytea NOT NULL, PRIMARY KEY (name, position))",
                 "ALTER TABLE chunks ALTER bytes SET STORAGE EXTERNAL",
                 "CREATE TABLE nodes (name text PRIMARY KEY, instance text NOT NULL, seen timestamptz NOT NULL, "
                 "report text NOT NULL)",
                 "CREATE TABLE cdrs (time timestamptz NOT NULL, node text NOT NULL, line text NOT NULL) "
                 "PARTITION BY RANGE (time)",
                 "CREATE INDEX ON cdrs (time)",
                 "CREATE TABLE shipped (file text PRIMARY KEY, bytes bigint NOT NULL, time timestamptz NOT NULL)",
                 "CREATE TABLE quality (id bigserial PRIMARY KEY, run text NOT NULL, serial bigint NOT NULL, "
                 "time timestamptz NOT NULL, news text NOT NULL, UNIQUE (run, serial))",
                 "CREATE INDEX ON quality (time)",
             })
            database.run(sql);
    });
}

} // namespace slcr
