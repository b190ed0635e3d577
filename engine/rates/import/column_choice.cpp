#include "engine/rates/import/column_choice.h"

namespace slcr {

namespace {

bool hasRole(const ColumnChoice &choice, ColumnRole role)
{
    return std::ranges::count(choice.roles, role) > 0;
}

ColumnRole roleFromHeading(const SampleColumn &column)
{
    const Heading &heading = column.heading;
    const bool isEmpty = column.shape == ColumnShape::Empty;
    if (heading.role == ColumnRole::Prefix)
        return column.mayBeCodes || isEmpty ? ColumnRole::Skip : heading.roleOfWords;
    if (isRate(heading.role) && !column.hasAmounts && (heading.isWeak || !(isEmpty || column.hasStatus)))
        return heading.roleOfWords;
    if (heading.role == ColumnRole::Effective && heading.isWeak && isEmpty)
        return ColumnRole::Skip;
    return heading.role;
}

ColumnRole roleFromShape(const SampleColumn &column)
{
    switch (column.shape) {
    case ColumnShape::Decimals:
        return ColumnRole::Rate;
    case ColumnShape::Dates:
        return ColumnRole::Effective;
    case ColumnShape::Increments:
        return ColumnRole::Increment;
    case ColumnShape::Currencies:
        return ColumnRole::Currency;
    case ColumnShape::Words:
        return column.hasStatus ? ColumnRole::Status : ColumnRole::Name;
    case ColumnShape::Empty:
    case ColumnShape::Codes:
        break;
    }
    return ColumnRole::Skip;
}

/// Columns with no known heading fill the roles that no heading took.
void chooseByShape(const DeckSample &sample, ColumnChoice &choice)
{
    const ColumnChoice headed = choice;
    for (std::size_t at = 0; at < sample.columns.size(); ++at) {
        const SampleColumn &column = sample.columns[at];
        if (column.heading.isKnown || choice.roles[at] != ColumnRole::Skip)
            continue;
        const ColumnRole role = roleFromShape(column);
        const bool isTaken = hasRole(headed, role);
        // Prices under any heading are a rival to the rate, as "New" is beside "Current rate".
        if (!isTaken || role == ColumnRole::Status || role == ColumnRole::Rate)
            choice.roles[at] = role;
        if (!isTaken && sample.headerLine > 0 && (role == ColumnRole::Rate || role == ColumnRole::Effective))
            choice.warnings << sample.columnName(at) + " was taken as " + nameOf(role) + ", from its cells alone";
    }
}

void keepBestName(const DeckSample &sample, ColumnChoice &choice)
{
    std::vector<std::size_t> names = columnsWith(choice.roles, ColumnRole::Name);
    // "Country" says less than "Destination" or "Description".
    std::ranges::stable_sort(names, {},
                             [&](std::size_t at) { return sample.columns[at].heading.part != PrefixPart::Whole; });
    for (std::size_t rank = 1; rank < names.size(); ++rank)
        choice.roles[names[rank]] = ColumnRole::Skip;
}

void dropWeakDates(const DeckSample &sample, ColumnChoice &choice)
{
    const std::vector<std::size_t> dates = columnsWith(choice.roles, ColumnRole::Effective);
    const auto isWeak = [&](std::size_t at) { return sample.columns[at].heading.isWeak; };
    for (const std::size_t at : dates) {
        if (isWeak(at) && !std::ranges::all_of(dates, isWeak)) {
            choice.roles[at] = ColumnRole::Skip;
            choice.warnings << sample.columnName(at) + " was passed over";
        }
    }
}

void checkMoneyHeadings(const DeckSample &sample, ColumnChoice &choice)
{
    for (std::size_t at = 0; at < sample.columns.size(); ++at) {
        const Heading &heading = sample.columns[at].heading;
        const ColumnRole role = choice.roles[at];
        const auto isWeak = [&](std::size_t other) { return sample.columns[other].heading.isWeak; };
        if (isMoney(role) && heading.hasOtherUnit)
            choice.object(
                sample,
                sample.columnName(at) +
                    " does not seem to be in whole currency units a minute; convert it, or take it as it stands");
        else if (isRate(role) && std::ranges::all_of(columnsWith(choice.roles, role), isWeak))
            choice.object(sample, sample.columnName(at) + " may not be the rate to route on; name the one that is");
    }
}

void pairDuplicates(ColumnChoice &choice)
{
    for (std::size_t at = 0; at < choice.roles.size(); ++at) {
        using enum ColumnRole;
        const ColumnRole role = choice.roles[at];
        const std::size_t first = columnsWith(choice.roles, role).front();
        if (first != at && role != Skip && role != Name && role != Prefix && role != Status)
            choice.twins.push_back({role, first, at});
    }
}

void requirePrefixAndRate(const DeckSample &sample, ColumnChoice &choice)
{
    if (!hasRole(choice, ColumnRole::Prefix))
        choice.object(sample, "no column holds dial codes, so there is no prefix to route on; if one does, name it");
    if (!hasRole(choice, ColumnRole::Rate) && !hasRole(choice, ColumnRole::Interstate))
        choice.object(sample, "no column holds the rate or the interstate rate; if one does, name it");
}

} // namespace

void ColumnChoice::object(const DeckSample &sample, const QString &cause)
{
    if (!problem)
        problem =
            sample.refusal(sample.headerLine, cause + " with columns=, as in columns=name,prefix,rate", "columns");
}

ColumnChoice chooseColumns(const DeckSample &sample)
{
    ColumnChoice choice;
    for (const SampleColumn &column : sample.columns)
        choice.roles.push_back(roleFromHeading(column));
    choosePrefixColumns(sample, choice);
    chooseByShape(sample, choice);
    keepBestName(sample, choice);
    dropWeakDates(sample, choice);
    requirePrefixAndRate(sample, choice);
    checkMoneyHeadings(sample, choice);
    pairDuplicates(choice);
    const std::vector<std::size_t> plain = columnsWith(choice.roles, ColumnRole::Rate);
    const std::vector<std::size_t> interstate = columnsWith(choice.roles, ColumnRole::Interstate);
    if (!plain.empty() && !interstate.empty())
        choice.twins.push_back({ColumnRole::Rate, plain.front(), interstate.front()});
    return choice;
}

ColumnChoice takeColumns(const DeckSample &sample, ColumnRoles roles)
{
    ColumnChoice choice;
    choice.roles = std::move(roles);
    for (std::size_t at = sample.columns.size(); at < choice.roles.size(); ++at) {
        if (choice.roles[at] == ColumnRole::Prefix || isRate(choice.roles[at]))
            choice.object(sample, QString("the file has %1 columns, but column %2 is named as %3; give each its role")
                                      .arg(sample.columns.size())
                                      .arg(at + 1)
                                      .arg(nameOf(choice.roles[at])));
    }
    choice.roles.resize(std::max(choice.roles.size(), sample.columns.size()));
    if (!hasRole(choice, ColumnRole::Prefix) ||
        !(hasRole(choice, ColumnRole::Rate) || hasRole(choice, ColumnRole::Interstate)))
        choice.object(sample, "the roles must include prefix, and rate or interstate; give them");
    pairDuplicates(choice);
    return choice;
}

} // namespace slcr
