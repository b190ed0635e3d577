#pragma once

#include "engine/data/files/save.h"
#include "engine/fleet/membership.h"

// How the data files on one engine's disk become the fleet's, and the reverse. None of it needs the main thread.
namespace slcr {

/// The engine's own facts: what its files were when they were last in step with the fleet's.
constexpr const char *ownFilesFact = "own-files";
constexpr const char *ownStampsFact = "own-stamps";
void noteOwnFiles(Journal &journal, const FileSet &set, const FileStamps &stamps);

/// Keeps a copy of each file. Throws a Refusal if they are no longer as they were when loaded.
FileSet captureFiles(const Configuration &configuration, const FileStamps &loaded, BulkFiles &bulk);

/// The files that the fleet has, and those that this engine last knew to be the fleet's.
struct FilesInStep {
    static FilesInStep of(const Journal &journal);

    Revision revision = 0;
    FileSet base;
    QString ownDigest;
};

/// Files that are ready to become the fleet's, unless it has had others since `basedOn`.
struct NewFiles {
    Revision basedOn = 0;
    FileSet set;
    DataFiles files;
    std::vector<Replacement> drafts = {};
};

/// Throws a Refusal if the engine's files were edited from a version that is out of date, unless it is forced.
bool shouldPublish(const FileSet &own, const FilesInStep &step, bool isForced, const Configuration &configuration,
                   Problems &problems);
/// Nothing if the files have errors.
std::optional<NewFiles> prepareFleetReload(const Membership &member, const Configuration &configuration,
                                           const FilesInStep &step, Problems &problems);
/// First brings files that are out of date or missing up to date. Throws a Refusal if they were edited.
NewFiles prepareFleetSave(const Membership &member, const Configuration &configuration, const FilesInStep &step,
                          SavePlan &plan);

} // namespace slcr
