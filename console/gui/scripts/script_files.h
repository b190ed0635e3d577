#pragma once

#include <QCoreApplication>

namespace slcr {

/// Scripts as files on the console's host. Both functions throw a Refusal that names the file.
struct ScriptFiles {
    Q_DECLARE_TR_FUNCTIONS(ScriptFiles)

public:
    static QString read(const QString &path);
    static void write(const QString &path, const QString &source);
};

} // namespace slcr
