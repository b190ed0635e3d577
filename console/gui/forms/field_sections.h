#pragma once

#include "common/schema/table.h"

#include <QCoreApplication>

namespace slcr {

/// Fields of a long table that many networks leave empty. Forms fold them, and lists hide them, while they are.
struct FieldSection {
    Q_DECLARE_TR_FUNCTIONS(FieldSection)

public:
    /// The first has no title, and holds the fields that are always shown.
    static QList<FieldSection> of(const Table &table);

    QString title;
    QList<const Field *> fields;
};

} // namespace slcr
