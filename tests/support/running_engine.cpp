#include "tests/support/running_engine.h"

#include "tests/support/test_main.h"

#include <sys/prctl.h>

#include <csignal>

namespace slcr::test {

namespace {

int exitCodeOf(QProcess &process)
{
    process.waitForFinished(backstopMilliseconds);
    const bool endedWell = process.state() == QProcess::NotRunning && process.exitStatus() == QProcess::NormalExit &&
                           process.error() != QProcess::FailedToStart;
    return endedWell ? process.exitCode() : -1;
}

} // namespace

Finished runProgram(const QString &program, const QStringList &arguments, const QByteArray &input)
{
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const int exitCode = exitCodeOf(process);
    return {exitCode, process.readAllStandardOutput(), process.readAllStandardError()};
}

void startHelper(QProcess &process, const QString &program, const QStringList &arguments)
{
    process.setChildProcessModifier([] { ::prctl(PR_SET_PDEATHSIG, SIGTERM); });
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(program, arguments);
}

RunningEngine::RunningEngine(const Site &site, Caps caps) : m_site(site)
{
    const QString earlierLog = log();
    startHelper(m_process, programPath("slcr"), {"-c", site.configurationFile()});
    if (m_process.waitForStarted(backstopMilliseconds))
        caps.applyTo(processId());
    const auto isReady = [&] { return log() != earlierLog && log().contains("00-000"); };
    if (!eventually([&] { return isReady() || m_process.state() == QProcess::NotRunning; }) || !isReady())
        throw std::runtime_error("the engine did not start: " + m_process.readAll().toStdString());
}

RunningEngine::~RunningEngine()
{
    kill();
}

int RunningEngine::stop()
{
    m_process.terminate();
    return waitForExit();
}

int RunningEngine::waitForExit()
{
    return exitCodeOf(m_process);
}

void RunningEngine::kill()
{
    m_process.kill();
    m_process.waitForFinished(backstopMilliseconds);
}

void RunningEngine::signal(int number) const
{
    if (processId() > 0)
        ::kill(static_cast<pid_t>(processId()), number);
}

bool RunningEngine::logs(const QString &text) const
{
    return eventually([&] { return log().contains(text); });
}

} // namespace slcr::test
