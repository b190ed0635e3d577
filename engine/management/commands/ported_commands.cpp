#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/editing.h"
#include "engine/management/commands/paging.h"
#include "engine/management/session.h"
#include "engine/portability/ported_import.h"
#include "engine/portability/ported_query.h"
#include "engine/portability/ported_reader.h"

namespace slcr {

namespace {

Reply portedImportReply(const PortedReading &reading, const PortedImport::Counts &counts)
{
    QJsonArray rows;
    for (const PortedReading::RefusedRow &row : reading.refusedRows)
        rows << QJsonObject{{"line", row.line}, {"reason", row.reason}};
    return {{"read", reading.read},       {"kept", reading.read - reading.refused},
            {"refused", reading.refused}, {"rows", rows},
            {"columns", reading.columns}, {"added", counts.added},
            {"changed", counts.changed},  {"removed", counts.removed}};
}

Result importPortedNumbers(const Call &call)
{
    return TwoPartWork([upload = call.session.files().takeUpload(call.arguments.text("file")),
                        arguments = call.arguments,
                        data = call.session.data()](const Progress &progress) -> Conclusion {
        using enum PortedImport::Mode;
        const PortedReading reading =
            readPortedNumbers(upload.source, arguments.text("columns"), data.snapshot().settings.numbering, progress);
        const auto import = std::make_shared<PortedImport>(
            data, reading.runs, arguments.text("mode") == u"replace" ? Replace : Merge, progress);
        Reply reply = portedImportReply(reading, import->counts());
        if (arguments.flag("dry-run")) {
            reply["dry-run"] = true;
            return [reply](const Call &) { return reply; };
        }
        import->store(upload.source.name);
        return [reply, import](const Call &concluding) {
            const Reply outcome = edit(concluding, [&](Transaction &edits) { import->applyTo(edits); });
            // Here "changed" counts numbers, and not the journal's records.
            return overlaid(outcome, reply);
        };
    });
}

Result showPortedNumbers(const Call &call)
{
    const PortedQuery query(call.session.data(), call.arguments);
    const auto revision = static_cast<qint64>(call.session.data().snapshot().revision);
    const Work work = [query, revision, paging = Paging(call)](const Progress &progress) {
        const RowPage page = query.run(paging.offset, paging.limit, progress);
        Reply reply = paging.reply(page.rows, page.total);
        reply["revision"] = revision;
        return reply;
    };
    return query.isDirect() ? Result(work({})) : work;
}

Result refuseToDeletePortedFile(const Call & /*call*/)
{
    throw Refusal("the files belong to the ported numbers; undo the import, or import with mode=replace");
}

} // namespace

Handler handlerOf(PortedCommand command)
{
    switch (command) {
    case PortedCommand::Import:
        return importPortedNumbers;
    case PortedCommand::ShowNumbers:
        return showPortedNumbers;
    case PortedCommand::DeleteFile:
        return refuseToDeletePortedFile;
    }
    return nullptr;
}

} // namespace slcr
