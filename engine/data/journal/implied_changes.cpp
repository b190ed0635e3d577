#include "engine/data/journal/implied_changes.h"

#include "common/schema/qt_strings.h"
#include "engine/data/tables/compile_dialling.h"

namespace slcr {

namespace {

class DirectoryNumberEdits
{
public:
    DirectoryNumberEdits(const Dataset &data, std::vector<Change> &changes) : m_data(data), m_changes(changes) {}

    void assign(const std::string &national, const QString &subscriber)
    {
        constexpr std::size_t lineDigits = 4;
        std::optional<Record> key = keyOf(national);
        if (!key && national.size() > lineDigits) {
            const std::size_t codeDigits = national.size() - lineDigits;
            const QString index = unusedIndex();
            m_changes.push_back(
                {&tables::officeCode(), std::nullopt,
                 Record({{"office-code-index", index}, {"digit-string", toQString(national.substr(0, codeDigits))}})});
            key = Record({{"office-code-index", index}, {"dn", toQString(national.substr(codeDigits))}});
        }
        if (!key)
            return;
        const std::optional<Record> before = m_data.find(tables::directoryNumber(), *key);
        Record after = before.value_or(*key);
        after.set("status", QJsonValue::Undefined);
        after.set("sub-id", subscriber);
        m_changes.push_back({&tables::directoryNumber(), before, after});
    }

    void disconnect(const std::string &national, const QString &subscriber)
    {
        const std::optional<Record> key = keyOf(national);
        const std::optional<Record> before = key ? m_data.find(tables::directoryNumber(), *key) : std::nullopt;
        if (!before || before->text("sub-id") != subscriber)
            return;
        Record after = *before;
        after.set("sub-id", QJsonValue::Undefined);
        if (after.text("status") != u"PORTED-OUT")
            after.set("status", "DISC");
        m_changes.push_back({&tables::directoryNumber(), before, after});
    }

private:
    std::optional<Record> keyOf(const std::string &national) const
    {
        const auto &tables = m_data.snapshot().dialling;
        if (!tables)
            return std::nullopt;
        const auto code = longestPrefix(Prefix(national), tables->officeCodes);
        if (!code.key || code.key->size() >= national.size())
            return std::nullopt;
        return Record({{"office-code-index", toQString(code.value->index)},
                       {"dn", toQString(national.substr(code.key->size()))}});
    }

    QString unusedIndex() const
    {
        std::size_t index = m_data.count(tables::officeCode()) + 1;
        while (m_data.contains(tables::officeCode(), QString::number(index)))
            ++index;
        return QString::number(index);
    }

    const Dataset &m_data;
    std::vector<Change> &m_changes;
};

Record withNextVersion(const Record &before, Record script)
{
    script.set("version", before.integer("version") + (before.value("source") == script.value("source") ? 0 : 1));
    return script;
}

} // namespace

std::vector<Change> withImpliedChanges(const Dataset &data, const Change &edit)
{
    if (edit.table == &tables::script() && edit.after)
        return {{edit.table, edit.before, withNextVersion(edit.before.value_or(Record()), *edit.after)}};
    std::vector<Change> changes;
    const Record key = edit.key();
    if (edit.after && (edit.table == &tables::dialPlan() || edit.table == &tables::noaRoute())) {
        const Table &profiles = *tables::find(edit.table->idField().references);
        if (!data.contains(profiles, key.text("id")))
            changes.push_back({&profiles, std::nullopt, Record({{"id", key.value("id")}})});
    }
    const auto numberIn = [&](const std::optional<Record> &subscriber) {
        return edit.table == &tables::subscriber() && subscriber
                   ? nationalNumberOf(data.snapshot(), subscriber->bytes("dn1"))
                   : "";
    };
    const std::string oldNumber = numberIn(edit.before);
    const std::string newNumber = numberIn(edit.after);
    DirectoryNumberEdits book(data, changes);
    if (oldNumber != newNumber && !oldNumber.empty())
        book.disconnect(oldNumber, key.text("id"));
    changes.push_back(edit);
    if (oldNumber != newNumber && !newNumber.empty())
        book.assign(newNumber, key.text("id"));
    return changes;
}

} // namespace slcr
