#include "engine/monitoring/tcp_acceptor.h"

#include "common/system/file_descriptor.h"
#include "engine/monitoring/log.h"
#include "engine/monitoring/rate_limit.h"

#include <QSocketNotifier>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

#include <sys/socket.h>

#include <cerrno>
#include <utility>

namespace slcr {

namespace {

class TcpAcceptor final : public QSocketNotifier
{
public:
    TcpAcceptor(QTcpServer &server, QString portName, Log &log, std::function<void(qintptr)> take)
        : QSocketNotifier(server.socketDescriptor(), Read, &server),
          m_portName(std::move(portName)),
          m_log(log),
          m_take(std::move(take))
    {
        connect(this, &QSocketNotifier::activated, this, [this] { acceptPending(); });
    }

private:
    /// So that a flood of connections does not keep the event loop from those that it has.
    static constexpr int mostAtOnce = 64;
    static constexpr std::chrono::milliseconds retryInterval{100};
    static constexpr std::chrono::seconds reportInterval{10};

    void acceptPending()
    {
        for (int tries = 0; tries < mostAtOnce; ++tries) {
            const int descriptor =
                ::accept4(static_cast<int>(socket()), nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC);
            if (descriptor >= 0) {
                if (std::exchange(m_hasReportedFailure, false))
                    m_log.write(LogLevel::Error, m_portName + " accepts connections again");
                m_take(descriptor);
            } else if (errno == EAGAIN) {
                return;
            } else if (errno != EINTR && errno != ECONNABORTED) {
                retryLater(systemErrorText());
                return;
            }
        }
    }

    /// The connection stays in the kernel's backlog meanwhile.
    void retryLater(const QString &cause)
    {
        setEnabled(false);
        QTimer::singleShot(retryInterval, this, [this] { setEnabled(true); });
        if (m_reports.allows(reportInterval)) {
            m_hasReportedFailure = true;
            m_log.write(LogLevel::Error, m_portName + " cannot accept a connection, and keeps trying: " + cause);
        }
    }

    QString m_portName;
    Log &m_log;
    std::function<void(qintptr)> m_take;
    RateLimit m_reports;
    bool m_hasReportedFailure = false;
};

} // namespace

void acceptConnections(QTcpServer &server, const QString &portName, Log &log, std::function<void(qintptr)> take)
{
    server.pauseAccepting();
    new TcpAcceptor(server, portName, log, std::move(take));
}

QTcpSocket *socketFor(qintptr descriptor, QTcpServer &parent)
{
    auto *socket = new QTcpSocket(&parent);
    socket->setSocketDescriptor(descriptor);
    return socket;
}

} // namespace slcr
