#include "engine/data/journal/revision_entry.h"

#include "common/schema/qt_strings.h"
#include "common/values/timestamp.h"

namespace slcr {

RevisionEntry RevisionEntry::now(Revision revision, QString user, QString action, std::vector<Change> changes)
{
    return {revision, toQString(isoTime(currentTime())), std::move(user), std::move(action), std::move(changes)};
}

QJsonArray runsOf(const std::vector<JournalEntry> &entries)
{
    QJsonArray runs;
    for (auto first = entries.begin(); first != entries.end();) {
        auto last = first;
        while (last + 1 != entries.end() && last[1].revision == last->revision &&
               last[1].position == last->position + 1)
            ++last;
        runs.append(QJsonArray{first->revision, first->position, last->position});
        first = last + 1;
    }
    return runs;
}

} // namespace slcr
