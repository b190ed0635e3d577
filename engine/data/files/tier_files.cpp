#include "common/files/xml_file.h"
#include "common/schema/qt_strings.h"
#include "common/values/ascii.h"
#include "common/values/route_list.h"
#include "engine/data/files/code_collector.h"
#include "engine/data/files/file_stamps.h"
#include "engine/data/files/readers.h"
#include "engine/data/files/xml_records.h"

#include <QFileInfo>

#include <unordered_map>

namespace slcr {

namespace {

struct TransparentHash {
    using is_transparent = void;
    std::size_t operator()(std::string_view text) const { return std::hash<std::string_view>()(text); }
};

/// Millions of codes pass through here, so their path reuses its buffers and makes no Record.
class TierReader
{
public:
    TierReader(QStringList files, LoadContext &context) : m_files(std::move(files)), m_context(context) {}

    void readAll()
    {
        for (m_fileIndex = 0; m_fileIndex < m_files.size(); ++m_fileIndex) {
            XmlFile xml(m_files[m_fileIndex], m_context.problems);
            while (xml.nextChild()) {
                if (xml.is(u"tier"))
                    readTier(xml);
                else
                    xml.skipUnknown({"tier"});
            }
        }
        for (auto &[key, collector] : m_countries) {
            const auto &[tier, country] = key;
            const QString owner = QString("tier %1, country %2").arg(tier, country);
            CodeTable codes = std::move(collector).pack(owner, m_files, m_context.problems);
            if (!tier.isEmpty() && !country.isEmpty()) {
                auto &countries = m_context.data.snapshot().tiers.edit(tier.toStdString()).countries;
                countries.edit(Prefix::fromText(country.toStdString())) = std::move(codes);
            }
        }
    }

private:
    void readTier(XmlFile &xml)
    {
        const Table &table = tables::tier();
        const Place place = xml.place();
        const QString id = xml.id(table.field("id"));
        Record record({{"id", id}});
        if (const auto earlier = m_context.data.find(table, record))
            record = *earlier;
        else
            m_context.definitions.insert(table.describe(record), place);
        while (xml.nextChild()) {
            if (xml.is(u"country"))
                readCountry(xml, id);
            else if (!readField(xml, table, record, m_context.problems))
                xml.skipUnknown(table.xmlFieldNames() << "country");
        }
        if (id.isEmpty())
            return;
        putRecord(table, record, place, m_context);
        if (QStringList &files = m_context.filesOfTier[id]; !files.endsWith(place.file))
            files << place.file;
    }

    void readCountry(XmlFile &xml, const QString &tier)
    {
        CodeCollector &codes = m_countries[{tier, xml.id(tables::routeCode().field("country"))}];
        while (xml.nextChild()) {
            if (xml.is(u"code"))
                readCode(xml, codes);
            else
                xml.skipUnknown({"code"});
        }
    }

    std::optional<Prefix> readCodeId(XmlFile &xml)
    {
        const std::string_view digits = narrow(xml.id());
        if (ascii::allDigits(digits) && digits.size() <= maxPrefixDigits)
            return Prefix(digits);
        const QString id = xml.id(tables::routeCode().field("code"));
        return id.isEmpty() ? std::nullopt : std::optional(Prefix::fromText(id.toStdString()));
    }

    void readCode(XmlFile &xml, CodeCollector &codes)
    {
        const CodeCollector::Origin origin{static_cast<std::uint32_t>(m_fileIndex),
                                           static_cast<std::uint32_t>(xml.line())};
        const std::optional<Prefix> code = readCodeId(xml);
        int lists = 0;
        while (xml.nextChild()) {
            if (!xml.is(u"list")) {
                xml.skipUnknown({"list"});
                continue;
            }
            ++lists;
            if (readList(xml) && code && lists == 1)
                codes.add(*code, m_carriers, m_costs, origin);
        }
        if (lists != 1 && !xml.hasFailed()) {
            m_context.problems.error({m_files[m_fileIndex], origin.line},
                                     QString("<code> has %1 lists; expected one <list> of carriers").arg(lists));
        }
    }

    bool readList(XmlFile &xml)
    {
        if (!m_list.parse(narrow(xml.text()))) {
            m_context.problems.error(xml.place(), toQString(m_list.error));
            return false;
        }
        m_carriers.clear();
        m_costs.clear();
        bool hasCosts = false;
        for (const RouteList::Entry &entry : m_list.entries) {
            const CarrierId id = idOf(entry.carrier, xml);
            if (std::ranges::find(m_carriers, id) != m_carriers.end()) {
                m_context.problems.warning(
                    xml.place(),
                    QString("carrier %1 is listed twice; its first place stands").arg(toQString(entry.carrier)));
                continue;
            }
            m_carriers.push_back(id);
            m_costs.push_back(entry.cost.value_or(noCost));
            hasCosts = hasCosts || entry.cost;
        }
        if (!hasCosts)
            m_costs.clear();
        if (m_carriers.empty() && !xml.hasFailed())
            m_context.problems.warning(xml.place(), "the list is empty, so calls to this code get no route");
        return true;
    }

    CarrierId idOf(std::string_view carrier, const XmlFile &xml)
    {
        if (const auto known = m_carrierIds.find(carrier); known != m_carrierIds.end())
            return known->second;
        const CarrierId id = m_context.data.carrierId(carrier);
        m_context.firstUses.try_emplace(id, xml.place());
        m_carrierIds.emplace(carrier, id);
        return id;
    }

    /// Valid ids and lists are ASCII. Valid until the next call.
    std::string_view narrow(QStringView text)
    {
        m_narrow.resize(static_cast<std::size_t>(text.size()));
        std::ranges::transform(text, m_narrow.begin(), [](QChar c) { return c.unicode() < 0x80 ? c.toLatin1() : '?'; });
        return m_narrow;
    }

    QStringList m_files;
    LoadContext &m_context;
    qsizetype m_fileIndex = 0;
    std::map<std::pair<QString, QString>, CodeCollector> m_countries;
    std::unordered_map<std::string, CarrierId, TransparentHash, std::equal_to<>> m_carrierIds;
    std::string m_narrow;
    RouteList m_list;
    std::vector<CarrierId> m_carriers;
    std::vector<Money> m_costs;
};

} // namespace

void readTierDirectory(const QString &path, LoadContext &context)
{
    if (const QFileInfo directory(path); !directory.isDir() || !directory.isReadable()) {
        context.problems.error({path, 0}, "cannot be read; expected the directory of tier files");
        return;
    }
    const QStringList files = tierFilesIn(path);
    if (files.isEmpty())
        context.problems.warning({path, 0}, "the directory has no .xml files");
    TierReader(files, context).readAll();
}

} // namespace slcr
