#pragma once

#include "common/schema/record.h"

namespace slcr {

/// The carriers, metrics or shares in a rule's parameters, which have ; or , between them.
QStringList parameterWords(const QString &parameters);
/// "A" of "A:3".
QString nameInShare(const QString &share);
/// The carriers that a rule's parameters name. Words that cannot be carrier ids are left out.
QStringList carriersInRule(const Record &rule);

} // namespace slcr
