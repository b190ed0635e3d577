#pragma once

#include <QString>

namespace slcr::test {

/// Copies a file, or a folder with all that it holds, and unpacks the files that were stored packed.
void restoreSample(const QString &from, const QString &to);
/// The reverse. Binary files, which are mostly zeros, and long texts are packed with gzip.
void storeSample(const QString &from, const QString &to);

} // namespace slcr::test
