#include "engine/fleet/fleet_files.h"

#include "engine/data/files/file_stamps.h"
#include "engine/data/files/load.h"
#include "engine/fleet/checkpoint.h"

namespace slcr {

void noteOwnFiles(Journal &journal, const FileSet &set, const FileStamps &stamps)
{
    journal.setFact(ownFilesFact, set.digest());
    journal.setFact(ownStampsFact, digestOf(stamps));
}

FileSet captureFiles(const Configuration &configuration, const FileStamps &loaded, BulkFiles &bulk)
{
    FileSet set = FileSet::of(configuration, &bulk);
    if (stampsOf(configuration) != loaded)
        throw Refusal("a data file was edited while it was being read; try again");
    return set;
}

FilesInStep FilesInStep::of(const Journal &journal)
{
    return {journal.filesRevision(), baseFilesIn(journal), journal.fact(ownFilesFact)};
}

bool shouldPublish(const FileSet &own, const FilesInStep &step, bool isForced, const Configuration &configuration,
                   Problems &problems)
{
    if (own.digest() == step.base.digest())
        return false;
    const bool wasInStep = step.ownDigest == step.base.digest();
    if (!wasInStep && !isForced && (own.files.isEmpty() || own.digest() == step.ownDigest)) {
        problems.warning({configuration.file(), 0}, "the fleet has other files than this engine, and keeps them; save "
                                                    "writes them here");
        return false;
    }
    if (!wasInStep && !isForced)
        throw Refusal(QString("this engine's files were edited from an older version than the fleet's of revision %1, "
                              "whose changes would be lost. Move them away, save, and edit again; or reload force=y")
                          .arg(step.revision));
    return true;
}

std::optional<NewFiles> prepareFleetReload(const Membership &member, const Configuration &configuration,
                                           const FilesInStep &step, Problems &problems)
{
    if (!configuration.has("tgCarFile") || !configuration.has("tierDir"))
        throw Refusal("publishing files needs <main><tgCarFile> and <tierDir>");
    DataFiles files = loadDataFiles(configuration, member.resources, problems);
    if (problems.errorCount() > 0)
        return std::nullopt;
    return NewFiles{step.revision, captureFiles(configuration, files.stamps, *member.files), files};
}

NewFiles prepareFleetSave(const Membership &member, const Configuration &configuration, const FilesInStep &step,
                          SavePlan &plan)
{
    const FileSet own = FileSet::of(configuration);
    if (own.files != step.base.files) {
        if (!own.files.isEmpty() && own.digest() != step.ownDigest)
            throw Refusal("a data file was edited after it was published; reload first, so that the edit is not lost");
        step.base.copyOver(configuration, *member.files);
    }
    FileSet set = step.base;
    plan.files = loadWithoutErrors(set.configured(configuration), member.resources);
    Drafts drafts = draftFiles(plan);
    set.take(drafts.replacements, configuration, *member.files);
    return {step.revision, set, std::move(drafts.saved), std::move(drafts.replacements)};
}

} // namespace slcr
