#include "engine/data/tables/data_files.h"

#include "common/schema/refusal.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace slcr {

QString digestOf(const FileStamps &stamps)
{
    return QCryptographicHash::hash((stamps.keys() + stamps.values()).join('\n').toUtf8(), QCryptographicHash::Sha256)
        .toHex();
}

void moveIntoPlace(const Replacement &replacement)
{
    const auto &[draft, target] = replacement;
    if (::rename(QFile::encodeName(draft), QFile::encodeName(target)) != 0 && errno != ENOENT)
        throw Refusal(QString("cannot move %1 to %2: %3").arg(draft, target, qt_error_string()));
    syncDirectory(QFileInfo(target).path());
}

} // namespace slcr
