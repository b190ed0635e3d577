#pragma once

#include "common/files/text_file.h"

namespace slcr {

/// A text file, line by line.
class LineFile
{
public:
    LineFile(const QString &path, Problems &problems, qsizetype maxLineBytes = 64 * 1024,
             TextFile::Pipes pipes = TextFile::Pipes::Refused);

    /// Moves to the next line; false at the end, or once the file has proved unreadable.
    bool next();
    /// UTF-8, without the line end. Valid until next().
    std::string_view line() const { return m_line; }
    const Place &place() const { return m_place; }
    bool hasFailed() const { return m_tooLong || m_file.hasFailed(); }

private:
    TextFile m_file;
    Problems &m_problems;
    qsizetype m_maxLineBytes;
    Place m_place;
    QByteArray m_text;
    qsizetype m_position = 0;
    std::string_view m_line;
    bool m_tooLong = false;
};

} // namespace slcr
