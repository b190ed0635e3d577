#pragma once

#include "console/gui/link/alarm_feed.h"
#include "console/gui/link/pending_edits.h"

#include <QJsonArray>

namespace slcr {

/// What the pages share. They know nothing of each other; the window carries out these requests.
class Workspace : public QObject
{
    Q_OBJECT

public:
    EngineLink link;
    PendingEdits edits{link};
    AlarmFeed alarms{link};

Q_SIGNALS:
    void cdrsWanted(const QString &filter);
    void traceWanted(const QJsonObject &call);
    /// `steps` are those of a trace that passed the guide.
    void guideWanted(const QString &id, const QJsonArray &steps);
    void alarmWanted(qint64 id);
    void recordWanted(const QString &table, const QString &key);
    /// `deck` is the record of the deck to import into, or empty.
    void rateImportWanted(const QJsonObject &deck);
    /// For the status bar.
    void notice(const QString &text);
};

} // namespace slcr
