#include "console/gui/scripts/script_files.h"

#include "common/files/text_file.h"
#include "common/schema/field.h"
#include "common/schema/refusal.h"

#include <QSaveFile>

namespace slcr {

QString ScriptFiles::read(const QString &path)
{
    Problems problems;
    TextFile file(path, problems);
    QByteArray source;
    for (QByteArray part; source.size() <= maxSourceBytes && !(part = file.read()).isEmpty();)
        source += part;
    if (file.hasFailed())
        throw Refusal(tr("Cannot read %1: %2").arg(path, problems.listed().last().text));
    if (source.size() > maxSourceBytes)
        throw Refusal(tr("%1 is too large: a script may have %2 bytes.").arg(path, QString::number(maxSourceBytes)));
    if (source.trimmed().isEmpty())
        throw Refusal(tr("%1 is empty.").arg(path));
    return QString::fromUtf8(source);
}

void ScriptFiles::write(const QString &path, const QString &source)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(source.toUtf8()) < 0 || !file.commit())
        throw Refusal(tr("Cannot write %1: %2").arg(path, file.errorString()));
}

} // namespace slcr
