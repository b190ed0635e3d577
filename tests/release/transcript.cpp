#include "tests/release/transcript.h"

#include <QDir>
#include <QJsonDocument>

namespace slcr::test {

namespace {

constexpr QStringView questionMark = u"> ";

QStringList meaningfulLinesOf(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("cannot read " + path.toStdString());
    QStringList lines = QString(file.readAll()).split('\n', Qt::SkipEmptyParts);
    lines.removeIf([](const QString &line) { return line.startsWith('#'); });
    return lines;
}

} // namespace

QStringList readScene(const QString &path)
{
    QStringList questions;
    for (const QString &line : meaningfulLinesOf(path)) {
        if (line.startsWith("include "))
            questions << readScene(QFileInfo(path).dir().filePath(line.section(' ', 1)));
        else
            questions << line;
    }
    return questions;
}

Transcript readTranscript(const QString &path)
{
    Transcript transcript;
    for (const QString &line : meaningfulLinesOf(path)) {
        if (line.startsWith(questionMark)) {
            transcript.append({line.mid(questionMark.size())});
            continue;
        }
        const QJsonObject answer = QJsonDocument::fromJson(line.toUtf8()).object();
        if (answer.isEmpty() || transcript.isEmpty() || !transcript.last().answer.isEmpty())
            throw std::runtime_error((path + " has a line that is no question and no answer: " + line).toStdString());
        transcript.last().answer = answer;
    }
    return transcript;
}

void writeTranscript(const QString &path, const Transcript &transcript)
{
    QByteArray text;
    for (const auto &[question, answer] : transcript) {
        text += questionMark.toUtf8() + question.toUtf8() + '\n';
        if (!answer.isEmpty())
            text += QJsonDocument(answer).toJson(QJsonDocument::Compact) + '\n';
    }
    QFileInfo(path).dir().mkpath(".");
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size())
        throw std::runtime_error("cannot write " + path.toStdString());
}

} // namespace slcr::test
