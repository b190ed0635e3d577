#pragma once

#include <QStringList>

#include <array>
#include <string_view>
#include <vector>

namespace slcr {

/// A remembered layout holds these by their order, so a new one goes last.
enum class ColumnRole : std::uint8_t {
    Skip,
    Name,
    Prefix,
    Rate,
    Interstate,
    Intrastate,
    Indeterminate,
    Local,
    Effective,
    Until,
    Increment,
    Minimum,
    ConnectFee,
    Currency,
    Blocked,
    Status,
};

constexpr std::array<std::string_view, 16> columnRoleNames{
    "skip",      "name",  "prefix",    "rate",    "interstate",  "intrastate", "indeterminate", "local",
    "effective", "until", "increment", "minimum", "connect-fee", "currency",   "blocked",       "status"};

/// Later columns of a file are passed over.
constexpr std::size_t maxDeckColumns = 256;

using ColumnRoles = std::vector<ColumnRole>;

constexpr bool isRate(ColumnRole role)
{
    return role >= ColumnRole::Rate && role <= ColumnRole::Local;
}

constexpr bool isMoney(ColumnRole role)
{
    return isRate(role) || role == ColumnRole::ConnectFee;
}

QString nameOf(ColumnRole role);
QStringList namesOf(const ColumnRoles &roles);
std::vector<std::size_t> columnsWith(const ColumnRoles &roles, ColumnRole role);

/// Reads the argument `columns`. Throws a Refusal at a word that is no role.
ColumnRoles parseColumnRoles(const QString &text);

} // namespace slcr
