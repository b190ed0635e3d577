#pragma once

#include "common/schema/field.h"
#include "common/schema/record.h"

#include <vector>

namespace slcr {

/// The operator's file that a table is read from and saved to, if it has one.
enum class TableHome { TgCarFile, TierDirectory, QualityFile, Journal };

/// Each may do all that those before it may.
enum class Role { Anyone = 0, Viewer = 1, Operator = 2, Admin = 3 };

constexpr const char *spellingOf(Role value)
{
    // clang-format off
    switch (value) {
    case Role::Anyone: return "anyone";
    case Role::Viewer: return "viewer";
    case Role::Operator: return "operator";
    case Role::Admin: return "admin";
    }
    // clang-format on
    return nullptr;
}

QString nameOf(Role role);
/// A name that is not known gives no rights.
Role roleNamed(const QString &name);

/// The declaration of one provisioned table. Its identifying fields come first.
struct Table {
    QString xmlName;
    QString noun;
    const char *title; ///< With `help`, a QT_TRANSLATE_NOOP text in the context "Help".
    const char *help;
    TableHome home;
    std::vector<Field> fields;
    Role editor = Role::Operator;

    /// What other records refer to it by. Where more fields identify a record, several share one id.
    const Field &idField() const { return fields.front(); }
    std::vector<const Field *> keyFields() const;
    /// For a key that a person typed. Null if there is none.
    const Field *findField(QStringView key) const;
    bool has(FieldKey key) const;
    const Field &field(FieldKey key) const;
    QStringList xmlFieldNames() const;
    /// The field that names a file of the bulk directory. A table with one is filled only by imports.
    const Field *bulkField() const;

    /// Only the identifying values of `record`.
    Record keyOf(const Record &record) const;
    /// The identifying values, separated by spaces.
    QString keyText(const Record &record) const;
    /// The reverse, where values at the end may be left to their defaults. Throws a Refusal.
    Record keyFrom(const QString &text) const;
    /// "trunk-group 5678", for messages.
    QString describe(const Record &record) const { return noun + ' ' + keyText(record); }
};

/// The table that `field` of `record` refers to, or null; and the ids there that it names.
const Table *referencedTable(const Field &field, const Record &record);
QStringList referencedIds(const Field &field, const Record &record);

} // namespace slcr
