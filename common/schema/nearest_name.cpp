#include "common/schema/nearest_name.h"

#include <QCoreApplication>

#include <limits>
#include <numeric>
#include <vector>

namespace slcr {

namespace {

constexpr qsizetype longestCompared = 60;

/// Swapping two neighbours counts as one edit, as it is one slip of the fingers.
qsizetype editDistance(const QString &a, const QString &b)
{
    QList<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    QList<qsizetype> above = row;
    QList<qsizetype> twoAbove = row;
    for (qsizetype i = 1; i <= a.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (qsizetype j = 1; j <= b.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row.last();
}

} // namespace

QString nearestName(const QString &word, const QStringList &candidates)
{
    const QString wanted = word.left(longestCompared).toLower();
    QString nearest;
    qsizetype fewest = std::numeric_limits<qsizetype>::max();
    for (const QString &candidate : candidates) {
        const qsizetype edits = editDistance(wanted, candidate.toLower());
        if (edits < fewest) {
            fewest = edits;
            nearest = candidate;
        }
    }
    return nearest;
}

QString nearestHint(const QString &word, const QStringList &candidates)
{
    return candidates.isEmpty()
               ? QString()
               : QCoreApplication::translate("FieldText", "; the nearest is %1").arg(nearestName(word, candidates));
}

} // namespace slcr
