#include "tests/support/sandbox.h"

#include <QFile>

#include <net/if.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/mount.h>
#include <unistd.h>

namespace slcr::test {

namespace {

bool sandboxed = false;

bool writeTo(const QString &path, const QByteArray &text)
{
    QFile file(path);
    return file.open(QIODevice::WriteOnly) && file.write(text) == text.size();
}

void becomeRootOfUserNamespace()
{
    const QByteArray user = QByteArray::number(::getuid());
    const QByteArray group = QByteArray::number(::getgid());
    if (::unshare(CLONE_NEWUSER) != 0)
        return;
    writeTo("/proc/self/setgroups", "deny");
    writeTo("/proc/self/uid_map", "0 " + user + " 1");
    writeTo("/proc/self/gid_map", "0 " + group + " 1");
}

bool raiseLoopback()
{
    ifreq request{};
    qstrcpy(request.ifr_name, "lo");
    request.ifr_flags = IFF_UP | IFF_LOOPBACK | IFF_RUNNING;
    const int socket = ::socket(AF_INET, SOCK_DGRAM, 0);
    const bool raised = ::ioctl(socket, SIOCSIFFLAGS, &request) == 0;
    ::close(socket);
    return raised;
}

bool mountTmpfs(const QString &directory, int kibibytes, unsigned long flags)
{
    return ::mount("tmpfs", qPrintable(directory), "tmpfs", flags, qPrintable(QString("size=%1k").arg(kibibytes))) == 0;
}

} // namespace

void enterSandbox()
{
    if (::geteuid() != 0)
        becomeRootOfUserNamespace();
    sandboxed = ::unshare(CLONE_NEWNET | CLONE_NEWNS) == 0 && raiseLoopback() &&
                ::mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) == 0;
}

bool isSandboxed()
{
    return sandboxed;
}

bool mountSmallDisk(const QString &directory, int kibibytes)
{
    return sandboxed && mountTmpfs(directory, kibibytes, 0);
}

bool resizeSmallDisk(const QString &directory, int kibibytes)
{
    return sandboxed && mountTmpfs(directory, kibibytes, MS_REMOUNT);
}

void unmount(const QString &directory)
{
    if (sandboxed)
        ::umount2(qPrintable(directory), MNT_DETACH);
}

bool replaceDevDirectory(const QString &directory)
{
    for (const QString device : {"null", "urandom"}) {
        const QString copy = directory + '/' + device;
        if (!sandboxed || !writeTo(copy, {}) ||
            ::mount(qPrintable("/dev/" + device), qPrintable(copy), nullptr, MS_BIND, nullptr) != 0)
            return false;
    }
    return ::mount(qPrintable(directory), "/dev", nullptr, MS_BIND | MS_REC, nullptr) == 0;
}

} // namespace slcr::test
