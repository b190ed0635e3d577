#pragma once

#include "tests/support/test_main.h"

#include <QDir>

namespace slcr::test {

/// The folder of each pinned release, which is named after its version.
inline QFileInfoList pinnedReleases()
{
    const QFileInfoList folders = QDir(sourcePath("tests/release")).entryInfoList({"[0-9]*"}, QDir::Dirs, QDir::Name);
    if (folders.isEmpty())
        qFatal("no release is pinned");
    return folders;
}

} // namespace slcr::test
