#pragma once

#include "engine/data/tables/data_files.h"

#include <QFile>

namespace slcr {

/// The next version of an operator's file, written beside it. Unless it is finished, it is removed.
/// Failures are thrown as Refusals.
class DraftFile
{
public:
    explicit DraftFile(const QString &path);
    ~DraftFile();
    Q_DISABLE_COPY_MOVE(DraftFile)

    QIODevice &device() { return m_file; }
    /// Syncs the draft, and keeps the old version as NAME.bak.
    Replacement finish();

private:
    [[noreturn]] void fail(const QFile &file) const;

    QString m_target;
    QFile m_file;
    bool m_isFinished = false;
};

} // namespace slcr
