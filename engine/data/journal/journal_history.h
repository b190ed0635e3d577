#pragma once

#include "common/schema/row_page.h"
#include "engine/data/journal/journal.h"

// Questions about the past, answered from the journal.
namespace slcr {

constexpr const char *editedFilesAction = "load edited files";

/// `filter` may have revision, table, key and user, and has offset and limit. Newest first.
RowPage changeHistory(const Journal &journal, const Record &filter);
RowPage revisionHistory(const Journal &journal, qint64 offset, qint64 limit);

/// How many of a record's changes keep their bulk files, and so can still be undone.
constexpr int undoableImports = 10;
QSet<QString> recentBulkFiles(const Journal &journal);

/// The changes that are no longer pending, in the form of runsOf().
QJsonArray settledRunsIn(const Journal &journal);

/// 0 if there is none.
Revision lastRevisionWithChanges(const Journal &journal);

/// Throws a StaleEdit if the record, or the files, changed after revision `seen`.
void requireUnchangedSince(const Journal &journal, Revision seen, const Table &table, const Record &key);

} // namespace slcr
