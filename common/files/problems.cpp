#include "common/files/problems.h"

namespace slcr {

QString Place::toString() const
{
    return line > 0 ? file + ':' + QString::number(line) : file;
}

QString Problem::toString() const
{
    return place.toString() + (isError ? ": error: " : ": warning: ") + text;
}

void Problems::error(const Place &place, const QString &text)
{
    if (++m_errors <= maxListed)
        m_listed.append({true, place, text});
}

void Problems::warning(const Place &place, const QString &text)
{
    if (++m_warnings <= maxListed)
        m_listed.append({false, place, text});
}

QStringList Problems::lines() const
{
    QStringList lines;
    for (const Problem &problem : m_listed)
        lines << problem.toString();
    if (const qsizetype unlisted = m_errors + m_warnings - m_listed.size(); unlisted > 0)
        lines << QString("%1 more problems are not listed").arg(unlisted);
    return lines;
}

} // namespace slcr
