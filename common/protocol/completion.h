#pragma once

#include "common/schema/field.h"

#include <functional>

namespace slcr {

/// The ids of a table that begin with a text.
using IdLookup = std::function<QStringList(const QString &tableNoun, const QString &start)>;

/// Whole words that could replace the last word of `line`: a verb, a noun, `key=`, or `key=value`.
QStringList completeCommand(const QString &line, const IdLookup &ids = {});
/// The same where the line is only pairs of these fields.
QStringList completePair(const QString &line, const std::vector<Field> &fields, const IdLookup &ids = {});

} // namespace slcr
