#pragma once

#include "engine/calls/quality/quality_file.h"
#include "engine/monitoring/alarms.h"

namespace slcr {

/// Keeps the file in step with the window, and turns the file's faults into alarms. After a fault, changes stay in
/// memory until the whole window can be written again.
class QualityArchive
{
public:
    static constexpr std::chrono::seconds retryInterval{5};

    /// Fills `window` and `imported` from the file.
    QualityArchive(QString path, QualityWindow &window, ImportedCalls &imported, Alarms &alarms);

    void write(const std::function<void(QualityFile &)> &writes);
    void retryIfDue();

private:
    void rewrite();
    void guarded(const std::function<void()> &work);

    QString m_path;
    const QualityWindow &m_window;
    const ImportedCalls &m_imported;
    Alarms &m_alarms;
    std::unique_ptr<QualityFile> m_file; ///< Null while it is behind.
    QString m_fault;
    std::chrono::steady_clock::time_point m_nextTry;
};

} // namespace slcr
