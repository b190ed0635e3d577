#include "common/files/line_file.h"

namespace slcr {

LineFile::LineFile(const QString &path, Problems &problems, qsizetype maxLineBytes, TextFile::Pipes pipes)
    : m_file(path, problems, pipes), m_problems(problems), m_maxLineBytes(maxLineBytes), m_place{path, 0}
{}

bool LineFile::next()
{
    qsizetype end = m_text.indexOf('\n', m_position);
    while (end < 0 && m_text.size() - m_position <= m_maxLineBytes) {
        const QByteArray more = m_file.read();
        if (more.isEmpty())
            break;
        m_text = m_text.mid(m_position) + more;
        m_position = 0;
        end = m_text.indexOf('\n');
    }
    if (hasFailed() || m_position >= m_text.size())
        return false;
    ++m_place.line;
    const qsizetype length = (end < 0 ? m_text.size() : end) - m_position;
    if (length > m_maxLineBytes) {
        m_tooLong = true;
        m_problems.error(m_place, QString("the line is longer than the limit of %1 bytes").arg(m_maxLineBytes));
        return false;
    }
    m_line = {m_text.constData() + m_position, static_cast<std::size_t>(length)};
    m_position += length + 1;
    return true;
}

} // namespace slcr
