#include "common/files/xml_source.h"

namespace slcr {

XmlSource::XmlSource(const QString &path, Problems &problems) : m_file(path, problems), m_text(m_file.read())
{
    blankDeclaration();
    QIODevice::open(ReadOnly | Unbuffered);
}

qint64 XmlSource::readData(char *data, qint64 room)
{
    if (m_position == m_text.size()) {
        m_text = m_file.read();
        m_position = 0;
    }
    if (m_text.isEmpty() || tokenIsTooLarge())
        return -1;
    const QByteArrayView part = QByteArrayView(m_text).sliced(m_position, std::min(room, m_text.size() - m_position));
    std::ranges::copy(part, data);
    m_position += part.size();
    m_bytesRead += part.size();
    m_tokenBytes += part.size();
    if (part.contains('&'))
        m_tokenReferences += part.count('&');
    return part.size();
}

// The text is UTF-8 by now, whatever the declaration says. Blanking it also allows empty lines above it.
void XmlSource::blankDeclaration()
{
    const qsizetype start = m_text.indexOf("<?xml ");
    const qsizetype end = m_text.indexOf("?>", start);
    if (start < 0 || end < 0 || m_text.first(start).contains("<LCR"))
        return;
    std::replace_if(m_text.begin() + start, m_text.begin() + end + 2, [](char c) { return c != '\n'; }, ' ');
}

} // namespace slcr
