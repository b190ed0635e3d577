#include "engine/rates/import/column_role.h"

#include "common/schema/choices.h"
#include "common/schema/in_quotes.h"
#include "common/schema/nearest_name.h"
#include "common/schema/refusal.h"

namespace slcr {

namespace {

QString squeezed(const QString &word)
{
    return word.toLower().remove(' ').remove('-').remove('_');
}

ColumnRole columnRoleNamed(const QString &word)
{
    using enum ColumnRole;
    constexpr std::pair<ColumnRole, const char *> synonyms[] = {
        {Skip, " ignore none unused"},
        {Name, "destination description"},
        {Prefix, "code dialcode countrycode areacode area npa nxx npanxx"},
        {Rate, "price cost tariff"},
        {Interstate, "inter interarea"},
        {Intrastate, "intra intraarea"},
        {Indeterminate, "indet ij unknown"},
        {Effective, "date effectivedate from start validfrom"},
        {Until, "end enddate expires expiry validuntil"},
        {Increment, "increments billing interval pulse"},
        {Minimum, "min initial first"},
        {ConnectFee, "connect connectionfee setup setupfee fee"},
        {Blocked, "block"},
        {Status, "change"}};
    const QString wanted = squeezed(word);
    for (const ColumnRole role : enumerators<ColumnRole>) {
        if (squeezed(nameOf(role)) == wanted)
            return role;
    }
    for (const auto &[role, words] : synonyms) {
        if (QString(words).split(' ').contains(wanted))
            return role;
    }
    throw Refusal(
        QString("columns: %1 is not a role%2").arg(inQuotes(word), nearestHint(word, choicesOf<ColumnRole>())),
        "columns");
}

} // namespace

QString nameOf(ColumnRole role)
{
    return spellingOf(role);
}

QStringList namesOf(const ColumnRoles &roles)
{
    QStringList names;
    for (const ColumnRole role : roles)
        names << nameOf(role);
    return names;
}

std::vector<std::size_t> columnsWith(const ColumnRoles &roles, ColumnRole role)
{
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < roles.size(); ++column) {
        if (roles[column] == role)
            columns.push_back(column);
    }
    return columns;
}

ColumnRoles parseColumnRoles(const QString &text)
{
    ColumnRoles roles;
    for (const QString &word : text.split(','))
        roles.push_back(columnRoleNamed(word.trimmed()));
    if (roles.size() > maxDeckColumns)
        throw Refusal(QString("columns: at most %1 roles may be given").arg(maxDeckColumns), "columns");
    return roles;
}

} // namespace slcr
