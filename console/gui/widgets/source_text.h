#pragma once

#include <QTextDocument>

namespace slcr {

/// Unlike toPlainText(), this keeps non-breaking spaces, which may stand in a program's strings.
inline QString exactText(const QTextDocument &document)
{
    return document.toRawText().replace(QChar::ParagraphSeparator, '\n');
}

/// The start of a program on one line, for a table's cell.
inline QString sourceExcerpt(const QString &source)
{
    constexpr qsizetype longest = 200;
    return source.left(longest).simplified() + (source.size() > longest ? "…" : "");
}

} // namespace slcr
