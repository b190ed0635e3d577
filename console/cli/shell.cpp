#include "console/cli/shell.h"

#include "common/protocol/completion.h"
#include "common/protocol/file_transfer.h"
#include "common/schema/tables.h"

#include <QDir>

#include <editline/readline.h>

#include <csignal>
#include <cstring>

namespace slcr {

namespace {

constexpr int historyLines = 1000;

// libedit's callbacks take no context.
Connection *shellConnection = nullptr;
QStringList shellCandidates;

char *nextCandidate(const char * /*word*/, int index)
{
    return index < shellCandidates.size() ? ::strdup(shellCandidates[index].toUtf8()) : nullptr;
}

QStringList completeFileName(const QString &word)
{
    const qsizetype pathStart = word.indexOf('=') + 1;
    const qsizetype nameStart = std::max(pathStart, word.lastIndexOf('/') + 1);
    const QString folder = FileTransfer::localPath(word.sliced(pathStart, nameStart - pathStart));
    QStringList candidates;
    for (const QFileInfo &file : QDir(folder).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)) {
        if (file.fileName().startsWith(word.sliced(nameStart)))
            candidates << word.first(nameStart) + file.fileName() + (file.isDir() ? "/" : "");
    }
    return candidates;
}

char **completeWord(const char *word, int /*start*/, int end)
{
    shellCandidates = completeWithIds(*shellConnection, QString::fromUtf8(rl_line_buffer, end));
    rl_attempted_completion_over = 1;
    const QString first = shellCandidates.value(0);
    rl_completion_append_character = first.endsWith('=') || first.endsWith('/') ? 0 : int{' '};
    return rl_completion_matches(word, nextCandidate);
}

volatile std::sig_atomic_t lineWasAbandoned = 0;

/// Nothing at the end of input. Ctrl-C gives an empty line.
std::optional<QString> readLine(const char *prompt)
{
    struct sigaction action{};
    action.sa_handler = [](int) { lineWasAbandoned = 1; };
    ::sigaction(SIGINT, &action, nullptr);
    lineWasAbandoned = 0;
    const std::unique_ptr<char, void (*)(void *)> line(readline(prompt), std::free);
    if (line)
        return QString::fromUtf8(line.get()).trimmed();
    std::puts("");
    return lineWasAbandoned ? std::optional(QString()) : std::nullopt;
}

} // namespace

QStringList completeWithIds(Connection &connection, const QString &line)
{
    if (const QString word = line.section(' ', -1); word.startsWith("file=", Qt::CaseInsensitive))
        return completeFileName(word);
    return completeCommand(line, [&](const QString &table, const QString &start) {
        const QString &idKey = tables::find(table)->idField().key;
        QStringList ids;
        try {
            for (const auto &row :
                 connection.ask({"show", table, {{idKey, start + '*'}, {"limit", "200"}}})["rows"].toArray())
                ids << row[idKey].toString();
        } catch (const Refusal &) {
            ids.clear(); // With no engine, there are still the words of the grammar.
        }
        return ids;
    });
}

ExitCode runShell(Runner &runner)
{
    if (const ExitCode code = runner.run("ping", {}, true); code != ExitCode::Done)
        return code;
    static char wordBreaks[] = " ";
    shellConnection = &runner.connection();
    rl_attempted_completion_function = completeWord;
    rl_basic_word_break_characters = rl_completer_word_break_characters = wordBreaks;
    const QByteArray historyFile = QFile::encodeName(QDir::home().filePath(".slcrmgr_history"));
    using_history();
    stifle_history(historyLines);
    read_history(historyFile);
    runner.printer().remark("Type help for the commands, Tab to complete, and quit to leave.");

    bool wasWarned = false;
    for (;;) {
        const QString line = readLine(runner.isInTransaction() ? "slcr (transaction)> " : "slcr> ").value_or("quit");
        const bool quits = line == u"quit" || line == u"exit";
        if (quits && (!runner.isInTransaction() || wasWarned))
            return ExitCode::Done;
        wasWarned = quits;
        if (quits) {
            runner.printer().remark("A transaction is open. Commit it, or quit again to discard it.");
        } else if (!line.isEmpty() && !line.startsWith('#')) {
            if (!line.contains("password", Qt::CaseInsensitive)) {
                add_history(line.toUtf8());
                write_history(historyFile);
            }
            runner.connection().isOpen(); // After the idle time, this makes the command connect again.
            runner.run(line);
        }
    }
}

} // namespace slcr
