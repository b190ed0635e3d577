#pragma once

#include <QJsonObject>
#include <QStringList>

namespace slcr::test {

/// A line of a scene, and what came back. A line that only sets something up has an empty answer.
struct Exchange {
    QString question;
    QJsonObject answer = {};
};
using Transcript = QList<Exchange>;

/// The lines of a scene, less blanks and comments, with each `include FILE` replaced by that file's.
QStringList readScene(const QString &path);

/// A transcript holds its questions, so that editing a scene leaves earlier releases as they were pinned.
Transcript readTranscript(const QString &path);
void writeTranscript(const QString &path, const Transcript &transcript);

} // namespace slcr::test
