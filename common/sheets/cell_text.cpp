#include "common/sheets/cell_text.h"

#include <QRegularExpression>

namespace slcr {

bool isComment(QStringView text)
{
    static const QRegularExpression errorValue(R"(^#(N/A|[A-Z/0]+[!?]))");
    return text.startsWith(u'#') && !errorValue.match(text.toString()).hasMatch();
}

QString plainNumber(const QString &cell)
{
    static const QRegularExpression form(R"(^(\d+)\.(\d+)(?:[eE]\+(\d{1,2}))?$)");
    if (!cell.contains(u'.'))
        return cell;
    const auto parts = form.match(cell);
    const qsizetype shift = parts.captured(3).toInt();
    const QString decimals = parts.captured(2);
    if (!parts.hasMatch() || shift > decimals.size())
        return cell;
    const QString rest = decimals.mid(shift);
    return parts.captured(1) + decimals.left(shift) + (rest.count(u'0') == rest.size() ? "" : '.' + rest);
}

} // namespace slcr
