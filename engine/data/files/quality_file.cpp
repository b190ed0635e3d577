#include "common/files/xml_file.h"
#include "common/schema/refusal.h"
#include "common/sheets/data_rows.h"
#include "engine/data/files/file_stamps.h"
#include "engine/data/files/readers.h"

namespace slcr {

namespace {

void addQuality(const QStringList &cells, const Place &place, LoadContext &context)
{
    const Table &table = tables::quality();
    Record record;
    for (qsizetype column = 0; const Field &field : table.fields) {
        try {
            record.set(field, field.parse(cells.value(column++)));
        } catch (const Refusal &refusal) {
            throw Refusal(field.key + ": " + refusal.message());
        }
        if (!record.has(field))
            throw Refusal(QString("the %1 is missing; expected %2").arg(field.key, field.expectation()));
    }
    if (const auto earlier = context.data.find(table, record); earlier && *earlier != record) {
        throw Refusal(QString("%1 is %2 on an earlier line; expected one value")
                          .arg(table.describe(record), earlier->text("quality")));
    }
    context.data.put(table, record);
    context.firstUses.try_emplace(context.data.carrierId(record.bytes("carrier")), place);
}

/// The XML form: <carrier id> (or <tier id>), <country id>, <code id>, and the value.
class QualityXmlReader
{
public:
    QualityXmlReader(const QString &path, LoadContext &context) : m_xml(path, context.problems), m_context(context) {}

    void read()
    {
        while (m_xml.nextChild()) {
            if (!m_xml.is(u"carrier") && !m_xml.is(u"tier")) {
                m_xml.skipUnknown({"carrier"});
                continue;
            }
            m_carrier = m_xml.id().toString();
            readChildren(u"country", [&] { readCountry(); });
        }
    }

private:
    void readChildren(QStringView name, const std::function<void()> &readChild)
    {
        while (m_xml.nextChild()) {
            if (m_xml.is(name))
                readChild();
            else
                m_xml.skipUnknown({name.toString()});
        }
    }

    QString readDigits() { return m_xml.id(tables::quality().field("prefix")).remove("default"); }

    void readCountry()
    {
        const QString country = readDigits();
        readChildren(u"code", [&] { readCode(country); });
    }

    void readCode(const QString &country)
    {
        const Place place = m_xml.place();
        const QString digits = country + readDigits();
        QStringList values;
        while (m_xml.nextChild()) {
            if (m_xml.is(u"quality") || m_xml.is(u"list"))
                values << m_xml.text().toString().split(',', Qt::SkipEmptyParts);
            else
                m_xml.skipUnknown({"quality"});
        }
        if (values.isEmpty())
            values << m_xml.takeLooseText();
        if (values.size() == 1)
            values.prepend(m_carrier);
        for (qsizetype i = 0; i < values.size() && !m_xml.hasFailed(); i += 2) {
            try {
                addQuality({values[i], digits.isEmpty() ? "default" : digits, values.value(i + 1)}, place, m_context);
            } catch (const Refusal &refusal) {
                m_context.problems.error(place, refusal.message());
            }
        }
    }

    XmlFile m_xml;
    LoadContext &m_context;
    QString m_carrier;
};

} // namespace

void readQualityFile(const QString &path, LoadContext &context)
{
    if (looksLikeXml(path)) {
        QualityXmlReader(path, context).read();
        return;
    }
    const RowLayout layout{{{"carrier", "(carrier|vendor|supplier)(id)?"},
                            {"prefix", ".*(prefix|code|destination).*|e"},
                            {"quality", "(quality|score).*"}},
                           3};
    readRows(path, layout, context.problems,
             [&](const QStringList &cells, const Place &place) { addQuality(cells, place, context); });
}

} // namespace slcr
