#pragma once

#include <QDataStream>

#include <zlib.h>

namespace slcr::test {

/// A workbook of `tabs` sheets that are all one part, which unpacks to `mebibytes` of `filler`, over and over.
/// Every mebibyte packs to the same bytes, so it takes no time to make.
class SwollenWorkbook
{
public:
    SwollenWorkbook(const QByteArray &filler, quint32 mebibytes, int tabs = 1)
    {
        add("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" +
                                   QByteArray("<sheet name='S' r:id='s'/>").repeated(tabs) + "</sheets></workbook>");
        add("xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='s' Type='x/worksheet' Target='s.xml'/></Relationships>");
        const QByteArray start = "<worksheet><sheetData>";
        const QByteArray block = filler.repeated(std::max<qsizetype>((1 << 20) / filler.size(), 1));
        addEntry("xl/s.xml", packed(start) + packed(block).repeated(mebibytes), Z_DEFLATED, 0,
                 static_cast<quint32>(start.size() + mebibytes * block.size()));
    }

    QByteArray bytes() const
    {
        return m_entries + m_directory +
               fields(quint32{0x06054b50}, quint32{0}, m_count, m_count, sizeOf(m_directory), sizeOf(m_entries),
                      quint16{0});
    }

private:
    static quint32 sizeOf(const QByteArray &bytes) { return static_cast<quint32>(bytes.size()); }

    static QByteArray fields(auto... values)
    {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream.setByteOrder(QDataStream::LittleEndian);
        (stream << ... << values);
        return bytes;
    }

    static QByteArray packed(QByteArray text)
    {
        QByteArray out(text.size() + 64, 0);
        z_stream stream{};
        deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, -MAX_WBITS, MAX_MEM_LEVEL, Z_DEFAULT_STRATEGY);
        stream.next_in = reinterpret_cast<Bytef *>(text.data());
        stream.avail_in = sizeOf(text);
        stream.next_out = reinterpret_cast<Bytef *>(out.data());
        stream.avail_out = sizeOf(out);
        deflate(&stream, Z_FULL_FLUSH);
        out.chop(stream.avail_out);
        deflateEnd(&stream);
        return out;
    }

    void add(const QByteArray &name, const QByteArray &text)
    {
        const auto checksum = crc32(0, reinterpret_cast<const Bytef *>(text.data()), sizeOf(text));
        addEntry(name, text, 0, static_cast<quint32>(checksum), sizeOf(text));
    }

    void addEntry(const QByteArray &name, const QByteArray &stored, quint16 method, quint32 checksum, quint32 size)
    {
        const QByteArray head = fields(quint16{20}, quint16{0}, method, quint32{0}, checksum, sizeOf(stored), size,
                                       static_cast<quint16>(name.size()), quint16{0});
        m_directory +=
            fields(quint32{0x02014b50}, quint16{20}) + head + QByteArray(10, 0) + fields(sizeOf(m_entries)) + name;
        m_entries += fields(quint32{0x04034b50}) + head + name + stored;
        ++m_count;
    }

    QByteArray m_entries;
    QByteArray m_directory;
    quint16 m_count = 0;
};

} // namespace slcr::test
