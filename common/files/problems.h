#pragma once

#include <QList>
#include <QString>

namespace slcr {

/// A line of a file; line 0 means the file as a whole.
struct Place {
    QString file;
    qint64 line = 0;

    QString toString() const;
};

struct Problem {
    bool isError = false;
    Place place;
    QString text;

    /// "file:line: error: text", which editors can jump to.
    QString toString() const;
};

/// Everything wrong with a set of files, gathered so that one run reports it all.
class Problems
{
public:
    /// Of each severity. Those beyond are only counted.
    static constexpr qsizetype maxListed = 10'000;

    void error(const Place &place, const QString &text);
    void warning(const Place &place, const QString &text);

    qsizetype errorCount() const { return m_errors; }
    qsizetype warningCount() const { return m_warnings; }
    const QList<Problem> &listed() const { return m_listed; }
    QStringList lines() const;

private:
    QList<Problem> m_listed;
    qsizetype m_errors = 0;
    qsizetype m_warnings = 0;
};

} // namespace slcr
