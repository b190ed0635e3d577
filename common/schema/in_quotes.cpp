#include "common/schema/in_quotes.h"

namespace slcr {

QString inQuotes(QStringView text)
{
    constexpr qsizetype longestShown = 60;
    QString shown = text.left(longestShown).toString();
    for (QChar &c : shown) {
        if (c.category() == QChar::Other_Control)
            c = u' ';
    }
    return '"' + shown + (text.size() > longestShown ? "...\"" : "\"");
}

} // namespace slcr
