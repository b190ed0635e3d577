#pragma once

#include "engine/data/journal/change.h"

#include <QJsonArray>

#include <ranges>

namespace slcr {

struct JournalEntry {
    Revision revision = 0;
    qint64 position = 0;
    Change change;
};

/// One revision, whole.
struct RevisionEntry {
    static RevisionEntry now(Revision revision, QString user, QString action, std::vector<Change> changes = {});

    Revision revision = 0;
    QString time;
    QString user;
    QString action;
    std::vector<Change> changes = {};
    /// In a fleet, what it does besides changing records: the `files` that it publishes, and the changes that are then
    /// `settled`.
    QJsonObject event = {};
};

/// A view of all their changes, in order.
inline auto changesIn(const std::vector<RevisionEntry> &entries)
{
    return entries | std::views::transform(&RevisionEntry::changes) | std::views::join;
}

/// As [revision, first position, last position] for each run of neighbours.
QJsonArray runsOf(const std::vector<JournalEntry> &entries);

} // namespace slcr
