#pragma once

#include "common/values/enum_names.h"

#include <QStringList>

#include <cstdint>
#include <vector>

namespace slcr {

/// A remembered layout holds these by their values.
enum class ColumnRole : std::uint8_t {
    Skip = 0,
    Name = 1,
    Prefix = 2,
    Rate = 3,
    Interstate = 4,
    Intrastate = 5,
    Indeterminate = 6,
    Local = 7,
    Effective = 8,
    Until = 9,
    Increment = 10,
    Minimum = 11,
    ConnectFee = 12,
    Currency = 13,
    Blocked = 14,
    Status = 15,
};

constexpr const char *spellingOf(ColumnRole value)
{
    // clang-format off
    switch (value) {
    case ColumnRole::Skip: return "skip";
    case ColumnRole::Name: return "name";
    case ColumnRole::Prefix: return "prefix";
    case ColumnRole::Rate: return "rate";
    case ColumnRole::Interstate: return "interstate";
    case ColumnRole::Intrastate: return "intrastate";
    case ColumnRole::Indeterminate: return "indeterminate";
    case ColumnRole::Local: return "local";
    case ColumnRole::Effective: return "effective";
    case ColumnRole::Until: return "until";
    case ColumnRole::Increment: return "increment";
    case ColumnRole::Minimum: return "minimum";
    case ColumnRole::ConnectFee: return "connect-fee";
    case ColumnRole::Currency: return "currency";
    case ColumnRole::Blocked: return "blocked";
    case ColumnRole::Status: return "status";
    }
    // clang-format on
    return nullptr;
}
inline constexpr auto columnRoleNames = enumNames<ColumnRole>;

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
