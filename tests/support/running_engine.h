#pragma once

#include "tests/support/backstop.h"
#include "tests/support/caps.h"
#include "tests/support/site.h"

#include <QProcess>

namespace slcr::test {

struct Finished {
    int exitCode;
    QString output;
    QString errors;
};

/// Runs a program to its end. The exit code is -1 if it crashed or ran for too long.
Finished runProgram(const QString &program, const QStringList &arguments, const QByteArray &input = {});

/// Starts it with its output merged, and so that it ends with the test.
void startHelper(QProcess &process, const QString &program, const QStringList &arguments);

/// The built engine, serving a Site.
class RunningEngine
{
public:
    /// Returns once the engine is ready; throws if it does not start.
    explicit RunningEngine(const Site &site, Caps caps = usualCaps);
    ~RunningEngine();
    Q_DISABLE_COPY_MOVE(RunningEngine)

    /// Sends SIGTERM, and returns the exit code.
    int stop();
    int waitForExit();
    void kill();
    void signal(int number) const;
    qint64 processId() const { return m_process.processId(); }

    QString log() const { return m_site.read("slcr.log"); }
    bool logs(const QString &text) const;

private:
    const Site &m_site;
    QProcess m_process;
};

} // namespace slcr::test
