#include "console/cli/batch.h"

#include "common/files/line_file.h"
#include "common/schema/spelling.h"

namespace slcr {

namespace {

class Batch
{
public:
    Batch(Runner &runner, bool asTransaction) : m_runner(runner), m_asTransaction(asTransaction) {}

    ExitCode runLine(const QString &text, const Place &place)
    {
        if (text.isEmpty() || text.startsWith('#'))
            return ExitCode::Done;
        const Command *command = commandOf(text);
        const Effect effect = command ? command->effect : Effect::Reads;
        if (m_asTransaction && !m_runner.isInTransaction() && (effect == Effect::Edits || effect == Effect::Previews)) {
            if (const ExitCode code = m_runner.run("begin", place, true); code != ExitCode::Done)
                return code;
            m_isImplicit = true;
        }
        // A save, say, is meant for the edits before it, and must not happen if a later line fails.
        if (m_runner.isInTransaction() && m_isImplicit && effect == Effect::Acts) {
            m_deferred.append({text, place});
            return ExitCode::Done;
        }
        const ExitCode code = m_runner.run(text, place);
        m_isImplicit = m_isImplicit && m_runner.isInTransaction();
        if (code != ExitCode::Done || effect != Effect::Frames)
            return code;
        if (command->verb == u"abort")
            m_deferred.clear();
        return runDeferred();
    }

    ExitCode finish()
    {
        if (!m_runner.isInTransaction())
            return ExitCode::Done;
        if (!m_isImplicit) {
            m_runner.printer().printRefusal({{"ok", false}, {"error", "the batch ends with no commit for its begin"}});
            return ExitCode::Refused;
        }
        const ExitCode code = m_runner.run("commit");
        return code == ExitCode::Done ? runDeferred() : code;
    }

private:
    /// Null for help, and for what the runner will refuse with its own words.
    static const Command *commandOf(const QString &text)
    {
        try {
            return &findCommand(CommandLine::parse(text));
        } catch (const UsageError &) {
            return nullptr;
        }
    }

    ExitCode runDeferred()
    {
        for (const auto &[text, place] : std::exchange(m_deferred, {})) {
            if (const ExitCode code = m_runner.run(text, place); code != ExitCode::Done)
                return code;
        }
        return ExitCode::Done;
    }

    Runner &m_runner;
    bool m_asTransaction;
    bool m_isImplicit = false;
    QList<std::pair<QString, Place>> m_deferred;
};

} // namespace

ExitCode runBatch(Runner &runner, const QString &path, bool asTransaction)
{
    Problems problems;
    LineFile file(path == u"-" ? TextFile::standardInput : path, problems, maxCommandBytes, TextFile::Pipes::Allowed);
    Batch batch(runner, asTransaction);
    ExitCode code = ExitCode::Done;
    while (code == ExitCode::Done && file.next())
        code = batch.runLine(toQString(file.line()).trimmed(), file.place());
    if (file.hasFailed()) {
        runner.printer().printRefusal({{"ok", false}, {"error", problems.lines().join('\n')}});
        code = ExitCode::Usage;
    }
    if (code == ExitCode::Done)
        code = batch.finish();
    if (runner.isInTransaction() && runner.printer().format() != OutputFormat::Json)
        runner.printer().remark("slcrmgr: the transaction is discarded");
    return code;
}

} // namespace slcr
