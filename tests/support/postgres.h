#pragma once

#include "tests/support/running_engine.h"

namespace slcr::test {

/// A PostgreSQL server of the test's own, on loopback. Failures are thrown.
class Postgres
{
public:
    /// With a primary, it is that one's synchronous standby.
    explicit Postgres(const Postgres *primary = nullptr);
    ~Postgres();
    Q_DISABLE_COPY_MOVE(Postgres)

    QString hostAndPort() const { return "127.0.0.1:" + m_port; }
    /// Makes a new, empty database, and returns its name.
    QString addDatabase();
    /// One line for each row.
    QStringList ask(const QString &database, const QString &sql) const;

    void start();
    /// As a crash does.
    void stop();
    /// Sends a signal to every process of the server.
    void signal(int number) const;

private:
    QStringList commandFor(const QString &program) const;
    void runTool(const QString &program, const QStringList &arguments) const;

    QTemporaryDir m_directory;
    QString m_port = QString::number(freePort());
    QStringList m_asUser;
    int m_databases = 0;
    QProcess m_process;
};

/// An engine of a fleet. The first has a Site's files, and the others none.
struct Node {
    enum class Files { Own, None };

    Node(const QString &uri, const QString &name, Files files = Files::None, const QString &fleetSettings = {});

    Node &start();
    Finished runEngine(const QString &flag) const;

    Site site;
    std::unique_ptr<RunningEngine> engine;
};

} // namespace slcr::test
