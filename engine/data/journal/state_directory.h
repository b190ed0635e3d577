#pragma once

#include <QFile>

namespace slcr {

/// The directory of the engine's own files, locked against a second engine for as long as this lives.
class StateDirectory
{
public:
    /// Creates the directory if need be. Throws a Refusal if it cannot be had.
    explicit StateDirectory(QString path);

    const QString &path() const { return m_path; }
    QString file(const QString &name) const { return m_path + '/' + name; }

private:
    QString m_path;
    QFile m_lock;
};

} // namespace slcr
