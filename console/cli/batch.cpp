#include "console/cli/batch.h"

#include "common/files/line_file.h"
#include "common/schema/qt_strings.h"

#include <QRegularExpression>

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
        } catch (const Refusal &) {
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

/// More pairs, or the rest of a value up to its semicolon. A mistyped command is neither, and is refused as one.
bool continues(const QString &command, const QString &line)
{
    static const QRegularExpression startsWithKey(R"(^[\w-]+\s*=)");
    static const QRegularExpression endsValue(R"(^[^=;#]+;)");
    if (command.isEmpty())
        return false;
    const QString verb = line.section(QRegularExpression("[ ;]"), 0, 0).toLower();
    const bool isCommand = std::ranges::count(allCommands(), verb, &Command::verb) > 0;
    return line.contains(startsWithKey) || (!command.endsWith(';') && !isCommand && line.contains(endsValue));
}

} // namespace

ExitCode runBatch(Runner &runner, const QString &path, bool asTransaction)
{
    Problems problems;
    LineFile file(path == u"-" ? TextFile::standardInput : path, problems, maxCommandBytes, TextFile::Pipes::Allowed);
    Batch batch(runner, asTransaction);
    ExitCode code = ExitCode::Done;
    // A command with semicolons may go on in the next line, so it waits for that.
    QString held;
    Place heldPlace;
    while (code == ExitCode::Done && file.next()) {
        const QString text = toQString(file.line()).trimmed();
        if (continues(held, text) && held.size() <= maxCommandBytes) {
            held += ' ' + text;
            continue;
        }
        code = batch.runLine(std::exchange(held, {}), heldPlace);
        if (text.contains(';') && !text.startsWith('#')) {
            held = text;
            heldPlace = file.place();
        } else if (code == ExitCode::Done) {
            code = batch.runLine(text, file.place());
        }
    }
    if (code == ExitCode::Done && !file.hasFailed())
        code = batch.runLine(held, heldPlace);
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
