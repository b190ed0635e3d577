#include "engine/data/files/draft_file.h"

#include "common/schema/refusal.h"

#include <QFileInfo>

#include <sys/stat.h>
#include <unistd.h>

namespace slcr {

// A symbolic link stays one; the file that it leads to is replaced.
DraftFile::DraftFile(const QString &path)
    : m_target(QFile::exists(path) ? QFileInfo(path).canonicalFilePath() : path), m_file(m_target + ".saving")
{
    m_file.remove();
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
        fail(m_file);
    if (struct stat old{}; ::stat(QFile::encodeName(m_target), &old) == 0) {
        // Only root can keep the owner; anyone in the group can keep that.
        if (::fchown(m_file.handle(), old.st_uid, old.st_gid) != 0)
            std::ignore = ::fchown(m_file.handle(), static_cast<uid_t>(-1), old.st_gid);
        ::fchmod(m_file.handle(), old.st_mode);
    }
}

DraftFile::~DraftFile()
{
    if (!m_isFinished)
        m_file.remove();
}

Replacement DraftFile::finish()
{
    if (m_file.error() != QFile::NoError || !m_file.flush() || ::fsync(m_file.handle()) != 0)
        fail(m_file);
    m_file.close();
    if (QFile old(m_target); old.exists()) {
        const QString backup = m_target + ".bak";
        QFile::remove(backup);
        if (!old.copy(backup))
            fail(old);
    }
    m_isFinished = true;
    return {m_file.fileName(), m_target};
}

void DraftFile::fail(const QFile &file) const
{
    throw Refusal(QString("cannot save %1: %2").arg(m_target, file.errorString()));
}

} // namespace slcr
