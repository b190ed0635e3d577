#pragma once

#include <QString>

namespace slcr {

/// Text that begins with #, unless it is a spreadsheet's error value: passing over one would lose its row.
bool isComment(QStringView text);
/// Undoes 1303.0 and 1.303E+03. An exponent that stands for digits which were rounded away is left, to be refused.
QString plainNumber(const QString &cell);

} // namespace slcr
