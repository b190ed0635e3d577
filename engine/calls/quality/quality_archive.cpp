#include "engine/calls/quality/quality_archive.h"

#include <QFile>

namespace slcr {

QualityArchive::QualityArchive(QString path, QualityWindow &window, ImportedCalls &imported, Alarms &alarms)
    : m_path(std::move(path)), m_window(window), m_imported(imported), m_alarms(alarms)
{
    guarded([&] {
        m_file = std::make_unique<QualityFile>(m_path);
        if (!m_file->load(window, imported))
            rewrite();
    });
    retryIfDue();
}

void QualityArchive::write(const std::function<void(QualityFile &)> &writes)
{
    if (m_file)
        guarded([&] { m_file->atomically([&] { writes(*m_file); }); });
}

void QualityArchive::retryIfDue()
{
    if (m_file || std::chrono::steady_clock::now() < m_nextTry)
        return;
    guarded([&] {
        m_file = std::make_unique<QualityFile>(m_path);
        rewrite();
        m_fault.clear();
        m_alarms.clear(Alarm::QualityWriteFailed);
    });
}

void QualityArchive::rewrite()
{
    m_file->atomically([&] { m_file->replaceAll(m_window, m_imported); });
}

void QualityArchive::guarded(const std::function<void()> &work)
{
    try {
        work();
    } catch (const Refusal &fault) {
        m_file.reset();
        const QString aside = m_path + ".damaged-" + toQString(fileNameTime(currentTime()));
        if (dynamic_cast<const DamagedQualityFile *>(&fault) && QFile::rename(m_path, aside)) {
            for (const char *suffix : {"-wal", "-shm"})
                QFile::remove(m_path + suffix);
            // Its own subject keeps this open, for the operator to see, after a new file has been made.
            m_alarms.raise(Alarm::QualityWriteFailed, fault.message() + "; it is now " + aside, "damaged");
            return;
        }
        m_nextTry = std::chrono::steady_clock::now() + retryInterval;
        if (std::exchange(m_fault, fault.message()) != fault.message())
            m_alarms.raise(Alarm::QualityWriteFailed, m_fault);
    }
}

} // namespace slcr
