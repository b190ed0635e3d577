#include "tests/support/name_server.h"

#include "tests/support/backstop.h"
#include "tests/support/sandbox.h"

#include <QFile>

#include <sys/mount.h>

namespace slcr::test {

NameServer::NameServer(const QByteArray &hosts)
    : m_isInPlace(isSandboxed() && replace("/etc/resolv.conf", QByteArray("nameserver ") + address + "\nsearch .\n") &&
                  replace("/etc/hosts", "127.0.0.1 localhost\n" + hosts))
{}

NameServer::~NameServer()
{
    stop();
    for (const QString &path : m_replaced)
        unmount(path);
}

bool NameServer::replace(const QString &path, const QByteArray &text)
{
    QFile file(m_directory.filePath(path.section('/', -1)));
    if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size() || !file.flush() ||
        ::mount(qPrintable(file.fileName()), qPrintable(path), nullptr, MS_BIND, nullptr) != 0)
        return false;
    m_replaced << path;
    return true;
}

bool NameServer::serve(const QStringList &records)
{
    stop();
    if (!m_isInPlace)
        return false;
    m_process.start("/usr/sbin/dnsmasq",
                    QStringList{"--no-daemon", "--conf-file=/dev/null", "--no-resolv", "--no-hosts",
                                "--bind-interfaces", QString("--listen-address=") + address, "--local=/example/"} +
                        records);
    QByteArray said;
    const auto hasStarted = [&] { return (said += m_process.readAllStandardError()).contains("started"); };
    return eventually([&] { return hasStarted() || m_process.state() == QProcess::NotRunning; }) && hasStarted();
}

void NameServer::stop()
{
    m_process.kill();
    m_process.waitForFinished(backstopMilliseconds);
}

} // namespace slcr::test
