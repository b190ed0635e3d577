#include "common/system/file_descriptor.h"
#include "engine/monitoring/service_manager.h"
#include "tests/support/test_main.h"

#include <QTemporaryDir>

#include <sys/socket.h>
#include <sys/un.h>

class TestServiceManager : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachStateReachesTheNotifySocket()
    {
        const QTemporaryDir directory;
        const slcr::FileDescriptor socket(::socket(AF_UNIX, SOCK_DGRAM, 0));
        sockaddr_un address{AF_UNIX, {}};
        qstrncpy(address.sun_path, qPrintable(directory.filePath("notify")), sizeof address.sun_path);
        QCOMPARE(::bind(socket.get(), reinterpret_cast<const sockaddr *>(&address), sizeof address), 0);
        qputenv("NOTIFY_SOCKET", address.sun_path);

        slcr::service_manager::ready();
        slcr::service_manager::reloading();
        slcr::service_manager::stopping();
        for (const char *expected : {"READY=1", "RELOADING=1", "STOPPING=1"}) {
            QByteArray message(64, '\0');
            message.resize(::recv(socket.get(), message.data(), 64, MSG_DONTWAIT));
            QCOMPARE(message, expected);
        }
    }
};

SLCR_TEST(TestServiceManager)
#include "test_service_manager.moc"
