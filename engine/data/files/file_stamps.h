#pragma once

#include "engine/data/tables/data_files.h"

namespace slcr {

/// The tier files of a directory, in the order that they are read.
QStringList tierFilesIn(const QString &directory);

/// Empty if there is no such file.
QString stampOf(const QString &path);

bool looksLikeXml(const QString &path);

} // namespace slcr
