#include "tests/release/program_runner.h"

#include "tests/support/running_engine.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace slcr::test {

namespace {

QJsonObject flagsIn(const QString &help)
{
    static const QRegularExpression option(R"(^  (-[\w-]+(?:, -[\w-]+)*)( <)?)", QRegularExpression::MultilineOption);
    QJsonObject flags;
    for (const QRegularExpressionMatch &match : option.globalMatch(help)) {
        for (const QString &flag : match.captured(1).split(", "))
            flags[flag] = match.hasCaptured(2) ? "takes a value" : "stands alone";
    }
    return flags;
}

QJsonArray repliesIn(const QStringList &lines)
{
    QJsonArray replies;
    for (const QString &line : lines)
        replies << QJsonDocument::fromJson(line.toUtf8()).object();
    return replies;
}

QJsonArray rowsIn(const QStringList &lines)
{
    const QStringList headings = csvFields(lines.value(0));
    QJsonArray rows;
    for (const QString &line : lines.mid(1)) {
        QJsonObject row;
        for (qsizetype column = 0; const QString &cell : csvFields(line))
            row[headings.value(column++)] = cell;
        rows << row;
    }
    return rows;
}

/// A setting that is no longer known draws only a warning, so the exit code would not tell.
QJsonArray configurationProblemsIn(const QString &report)
{
    static const QRegularExpression problem(R"([\w-]+\.xml:\d+: (error|warning)(?=: .*(unknown|not valid)))");
    QJsonArray problems;
    for (const QRegularExpressionMatch &match : problem.globalMatch(report))
        problems << match.captured();
    return problems;
}

} // namespace

QJsonObject runCommandLine(const QString &commandLine)
{
    const QStringList words = QProcess::splitCommand(commandLine);
    const Finished run = runProgram(programPath(words.first()), words.mid(1));
    const QStringList lines = run.output.split(QRegularExpression("[\r\n]"), Qt::SkipEmptyParts);
    QJsonObject answer{{"exit-code", run.exitCode}};
    if (words.contains("--help"))
        answer["flags"] = flagsIn(run.output);
    else if (words.contains("--json"))
        answer["replies"] = repliesIn(lines);
    else if (words.contains("--csv"))
        answer["rows"] = rowsIn(lines);
    else if (words.contains("--check"))
        answer["problems"] = configurationProblemsIn(run.output + run.errors);
    return answer;
}

} // namespace slcr::test
