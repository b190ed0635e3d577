#include "engine/data/files/save.h"

#include "common/schema/dialling_tables.h"
#include "engine/data/files/draft_file.h"
#include "engine/data/files/file_stamps.h"
#include "engine/data/files/xml_edit.h"

#include <QSet>

namespace slcr {

namespace {

class DraftWriter
{
public:
    explicit DraftWriter(const SavePlan &plan) : m_plan(plan), m_drafts{{}, plan.files}
    {
        m_drafts.saved.data = plan.data;
    }

    ~DraftWriter()
    {
        for (const Replacement &abandoned : m_drafts.replacements)
            QFile::remove(abandoned.draft);
    }
    Q_DISABLE_COPY_MOVE(DraftWriter)

    Drafts run()
    {
        requireUnedited();
        for (const JournalEntry &entry : m_plan.entries)
            noteEdit(*entry.change.table, entry.change.key());
        if (!m_tgCar.children.empty())
            draftXml(m_plan.files.tgCarFile, m_plan.files.tgCarFile, m_tgCar);
        draftTiers();
        if (m_touchesQuality)
            draftQuality();
        requireUnedited();
        return {std::exchange(m_drafts.replacements, {}), m_drafts.saved};
    }

private:
    void requireUnedited() const
    {
        const DataFiles &files = m_plan.files;
        QStringList paths = tierFilesIn(files.tierDirectory) + QStringList{files.tgCarFile, files.qualityFile};
        for (const QStringList &parts : files.filesOfTier)
            paths += parts;
        paths.removeDuplicates();
        for (const QString &path : paths) {
            if (stampOf(path) != files.stamps.value(path))
                throw Refusal(path + " was edited after it was loaded; reload first, so that the edit is not lost");
        }
    }

    XmlEdit &editFor(const Table &table, const Record &key)
    {
        if (&table != &tables::routeCode())
            return (table.home == TableHome::TgCarFile ? m_tgCar : m_tiers).child(table.xmlName, table.keyText(key));
        XmlEdit &country = m_tiers.child("tier", key.text("tier")).child("country", key.text("country"));
        Record scope = key;
        scope.set("code", QJsonValue::Undefined);
        country.action = actionFor(m_plan.files.data.count(table, scope) > 0, m_plan.data.count(table, scope) > 0);
        // The files can hold a country with no codes, which stops its numbers from falling to the default country.
        if (country.action == XmlEdit::Action::Add && hasCountry(m_plan.files.data, key))
            country.action = XmlEdit::Action::Keep;
        return country.child("code", key.text("code"));
    }

    static bool hasCountry(const Dataset &data, const Record &key)
    {
        const Tier *tier = data.snapshot().tiers.find(key.bytes("tier"));
        return tier && tier->countries.find(Prefix::fromText(key.bytes("country")));
    }

    static XmlEdit::Action actionFor(bool wasThere, bool isThere)
    {
        if (!isThere)
            return XmlEdit::Action::Remove;
        return wasThere ? XmlEdit::Action::Keep : XmlEdit::Action::Add;
    }

    void noteEdit(const Table &table, const Record &key)
    {
        if (table.home == TableHome::QualityFile) {
            m_touchesQuality = true;
            return;
        }
        const std::optional<Record> stored = m_plan.files.data.find(table, key);
        const std::optional<Record> live = m_plan.data.find(table, key);
        XmlEdit &edit = editFor(table, key);
        // A profile that only its entries imply is in no file, though the files' data has it.
        const bool mayBeImplied = &table == &tables::dialPlanProfile() || &table == &tables::noaRouteProfile();
        edit.action = actionFor(stored.has_value() && !mayBeImplied, live.has_value());
        edit.values.clear();
        for (const Field &field : table.fields) {
            if (live && !field.isKey && (!stored || stored->value(field) != live->value(field)))
                edit.values.append({field.xmlName, live->text(field), field.type == FieldType::RouteList});
        }
    }

    void draftXml(const QString &source, const QString &path, XmlEdit &edits)
    {
        DraftFile draft(path);
        if (rewriteXml(source, edits, draft.device()))
            finish(draft, path);
    }

    void finish(DraftFile &draft, const QString &path)
    {
        m_drafts.replacements.push_back(draft.finish());
        m_drafts.saved.stamps[path] = stampOf(m_drafts.replacements.back().draft);
    }

    /// A new tier gets a file of its own.
    void draftTiers()
    {
        QStringList paths;
        for (auto &[key, tier] : m_tiers.children) {
            if (tier.action != XmlEdit::Action::Add) {
                paths += m_plan.files.filesOfTier.value(tier.id);
                if (tier.action == XmlEdit::Action::Remove)
                    m_drafts.saved.filesOfTier.remove(tier.id);
                continue;
            }
            XmlEdit root;
            root.children.emplace(key, tier);
            const QString path = unusedTierPath(tier.id);
            draftXml({}, path, root);
            tier.isPlaced = true;
            m_drafts.saved.filesOfTier[tier.id] = QStringList{path};
        }
        paths.sort();
        paths.removeDuplicates();
        for (const QString &path : paths)
            draftXml(path, path, m_tiers);
    }

    QString unusedTierPath(const QString &tier) const
    {
        constexpr qsizetype longestStem = 100;
        const QString stem = m_plan.files.tierDirectory + '/' + tier.left(longestStem).replace('.', '_');
        QString path = stem + ".xml";
        for (int copy = 2; m_drafts.saved.stamps.contains(path) || QFile::exists(path); ++copy)
            path = QString("%1-%2.xml").arg(stem, QString::number(copy));
        return path;
    }

    /// The quality file comes in too many layouts to edit in place, so it is written afresh.
    void draftQuality()
    {
        const QString &path = m_plan.files.qualityFile;
        DraftFile draft(path);
        const bool asXml = looksLikeXml(path);
        XmlEdit root;
        const auto added = [](XmlEdit &parent, const char *element, const QString &id) -> XmlEdit & {
            XmlEdit &child = parent.child(element, id);
            child.action = XmlEdit::Action::Add;
            return child;
        };
        if (!asXml)
            draft.device().write("carrier,prefix,quality\n");
        m_plan.data.scan(tables::quality(), {}, [&](const Record &row) {
            if (asXml)
                added(added(added(root, "carrier", row.text("carrier")), "country", "default"), "code",
                      row.text("prefix"))
                    .values = {{"quality", row.text("quality")}};
            else
                draft.device().write(
                    QString("%1,%2,%3\n").arg(row.text("carrier"), row.text("prefix"), row.text("quality")).toUtf8());
            return true;
        });
        if (asXml)
            rewriteXml({}, root, draft.device());
        finish(draft, path);
    }

    const SavePlan &m_plan;
    Drafts m_drafts;
    XmlEdit m_tgCar;
    XmlEdit m_tiers;
    bool m_touchesQuality = false;
};

} // namespace

Drafts draftFiles(const SavePlan &plan)
{
    return DraftWriter(plan).run();
}

} // namespace slcr
