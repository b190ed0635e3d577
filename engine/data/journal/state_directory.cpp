#include "engine/data/journal/state_directory.h"

#include "common/schema/refusal.h"

#include <QDir>

#include <sys/file.h>

namespace slcr {

StateDirectory::StateDirectory(QString path) : m_path(std::move(path)), m_lock(file("lock"))
{
    QDir().mkpath(m_path);
    if (!m_lock.open(QIODevice::ReadWrite))
        throw Refusal(QString("cannot write in %1 (<main><stateDir>): %2").arg(m_path, m_lock.errorString()));
    // The kernel drops this lock with the process, so a crash never leaves a stale one.
    if (::flock(m_lock.handle(), LOCK_EX | LOCK_NB) != 0)
        throw Refusal(QString("another engine is using %1; give each engine its own <main><stateDir>").arg(m_path));
}

} // namespace slcr
