#include "engine/management/commands/row_query.h"

#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/values/ascii.h"
#include "engine/data/tables/route_code_rows.h"

#include <limits>

namespace slcr {

namespace {

/// Marks, by id, the carriers whose names pass.
std::vector<char> carriersWhere(const Snapshot &data, const std::function<bool(const QString &)> &passes)
{
    std::vector<char> marks;
    for (const auto &carrier : *data.carriers)
        marks.push_back(carrier && passes(toQString(carrier->name)) ? 1 : 0);
    return marks;
}

bool listsAny(const Code &code, const std::vector<char> &marks)
{
    return std::ranges::any_of(code.list.carriers, [&](CarrierId id) { return marks[indexOf(id)] != 0; });
}

} // namespace

RowQuery::RowQuery(const Table &table, const Record &arguments) : m_table(table), m_search(arguments.text("search"))
{
    for (const Field &field : table.fields) {
        if (arguments.has(field))
            addCondition(field, arguments.text(field));
    }
    QString sort = arguments.text("sort").toLower();
    if (sort.isEmpty())
        return;
    m_isDescending = sort.startsWith('-');
    sort.remove(0, m_isDescending ? 1 : 0);
    m_sortField = table.findField(sort);
    if (!m_sortField || m_sortField->type == FieldType::Secret)
        throw Refusal(QString("sort: %1 has no field %2").arg(table.noun, inQuotes(sort)), "sort");
}

void RowQuery::addCondition(const Field &field, const QString &text)
{
    if (text.endsWith('*')) {
        m_conditions.push_back({&field, {text.chopped(1)}, true});
        return;
    }
    Record value;
    try {
        value.set(field, field.parse(text));
    } catch (const Refusal &refusal) {
        throw Refusal(field.key + ": " + refusal.message(), field.key);
    }
    if (field.isKey)
        m_scope.set(field, value.value(field));
    else
        m_conditions.push_back(
            {&field, field.type == FieldType::RouteList ? referencedIds(field, value) : value.list(field), false});
}

bool RowQuery::Condition::holds(const Record &record) const
{
    const QStringList values = record.list(*field);
    return std::ranges::all_of(items, [&](const QString &item) {
        return std::ranges::any_of(
            values, [&](const QString &value) { return isPrefix ? value.startsWith(item) : value == item; });
    });
}

/// With its defaults, and without its secrets.
Record RowQuery::shown(Record record) const
{
    for (const Field &field : m_table.fields) {
        if (field.type == FieldType::Secret)
            record.set(field, QJsonValue::Undefined);
        else if (!field.defaultText.isEmpty() && !record.has(field))
            record.set(field, field.defaultValue());
    }
    return record;
}

bool RowQuery::matches(const Record &record) const
{
    const auto hasText = [&](const Field &field) { return record.text(field).contains(m_search, Qt::CaseInsensitive); };
    return std::ranges::all_of(m_conditions, [&](const Condition &condition) { return condition.holds(record); }) &&
           (m_search.isEmpty() || std::ranges::any_of(m_table.fields, hasText));
}

RowPage RowQuery::run(const Dataset &data, std::size_t offset, std::size_t limit) const
{
    if (!isDirect())
        return &m_table == &tables::routeCode() && !m_sortField ? scanRouteCodes(data, offset, limit)
                                                                : scanRecords(data, offset, limit);
    RowPage page{{}, data.count(m_table, m_scope)};
    const auto take = [&](const Record &record) {
        page.rows << shown(record).json();
        return static_cast<std::size_t>(page.rows.size()) < limit;
    };
    if (limit > 0)
        data.scan(m_table, m_scope, take, offset);
    return page;
}

RowPage RowQuery::scanRecords(const Dataset &data, std::size_t offset, std::size_t limit) const
{
    if (m_sortField && data.count(m_table, m_scope) > maxSortedRows)
        throw Refusal(QString("sort: at most %1 rows can be sorted; give a tier or a country").arg(maxSortedRows),
                      "sort");
    RowPage page;
    std::vector<Record> kept;
    data.scan(m_table, m_scope, [&](const Record &stored) {
        Record record = shown(stored);
        if (!matches(record))
            return true;
        if (m_sortField || (page.total >= offset && kept.size() < limit))
            kept.push_back(std::move(record));
        ++page.total;
        return true;
    });
    if (m_sortField)
        sort(kept, offset + limit);
    for (std::size_t i = m_sortField ? offset : 0; i < kept.size(); ++i)
        page.rows << kept[i].json();
    return page;
}

/// Leaves only the first `needed`. Numbers go by value, and rows that lack the field come first.
void RowQuery::sort(std::vector<Record> &records, std::size_t needed) const
{
    constexpr std::array numericTypes{FieldType::Digits, FieldType::SmallCode, FieldType::Integer, FieldType::Decimal,
                                      FieldType::Percent};
    const bool isNumeric = std::ranges::count(numericTypes, m_sortField->type) > 0;
    // A trunk group's id is a number or a name. The names follow the numbers.
    const bool isTrunkGroup = m_sortField->references == tables::trunkGroup().noun ||
                              (&m_table == &tables::trunkGroup() && m_sortField->isKey);
    const auto valueOf = [&](const QString &text) {
        if (text.isEmpty() || !(isNumeric || isTrunkGroup))
            return -1.0;
        return isNumeric || ascii::allDigits(text.toStdString()) ? text.toDouble() : std::numeric_limits<double>::max();
    };
    std::vector<std::tuple<double, QString, std::size_t>> order;
    for (const Record &record : records) {
        const QString text = record.text(*m_sortField).toLower();
        order.emplace_back(valueOf(text), text, order.size());
    }
    m_isDescending ? std::ranges::sort(order, std::greater<>()) : std::ranges::sort(order);
    std::vector<Record> sorted;
    for (const auto &key : std::span(order).first(std::min(needed, order.size())))
        sorted.push_back(records[std::get<2>(key)]);
    records = std::move(sorted);
}

/// Millions of codes are tested as they lie in the snapshot; only those of the page become records.
RowPage RowQuery::scanRouteCodes(const Dataset &data, std::size_t offset, std::size_t limit) const
{
    const Snapshot &snapshot = data.snapshot();
    std::vector<std::vector<char>> wantedCarriers;
    std::string codeStart;
    std::vector<Condition> countryConditions;
    for (const Condition &condition : m_conditions) {
        if (condition.field->is("code")) {
            codeStart = condition.items.first().toStdString();
        } else if (!condition.field->is("list")) {
            countryConditions.push_back(condition);
        } else {
            for (const QString &item : condition.items)
                wantedCarriers.push_back(carriersWhere(snapshot, [&](const QString &name) {
                    return condition.isPrefix ? name.startsWith(item) : name == item;
                }));
        }
    }
    const std::string onlyCode = m_scope.bytes("code");
    const std::string searched = m_search.toLower().toStdString();
    const auto searchedCarriers =
        carriersWhere(snapshot, [&](const QString &name) { return name.contains(m_search, Qt::CaseInsensitive); });

    RowPage page;
    TextBuffer number;
    visitCountries(snapshot, m_scope, [&](const std::string &tier, Prefix country, const CodeTable &codes) {
        const Record place({{"tier", toQString(tier)}, {"country", toQString(country.toString())}});
        if (!std::ranges::all_of(countryConditions, [&](const Condition &condition) { return condition.holds(place); }))
            return true;
        const bool tierIsSearched = place.text("tier").contains(m_search, Qt::CaseInsensitive);
        number.clear();
        country.appendTo(number);
        const std::size_t countrySize = number.size();
        return codes.visit([&](const Code &code) {
            number.truncate(countrySize);
            code.prefix.appendTo(number);
            const std::string_view codeText = number.view(countrySize);
            const bool passes =
                codeText.starts_with(codeStart) && (onlyCode.empty() || codeText == onlyCode) &&
                std::ranges::all_of(wantedCarriers, [&](const auto &marks) { return listsAny(code, marks); }) &&
                (tierIsSearched || number.view().find(searched) != std::string_view::npos ||
                 listsAny(code, searchedCarriers));
            if (passes && page.total++ >= offset && static_cast<std::size_t>(page.rows.size()) < limit)
                page.rows << routeCodeRecord(snapshot, tier, country, code).json();
            return true;
        });
    });
    return page;
}

} // namespace slcr
