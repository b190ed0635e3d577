#pragma once

#include "common/protocol/command_line.h"
#include "common/protocol/target.h"
#include "common/schema/table.h"

#include <QJsonObject>
#include <QSslCertificate>
#include <QTimer>

#include <deque>

class QSslSocket;
class QTcpSocket;

namespace slcr {

/// One connection to an engine. Nothing here waits; replies come in the order of their commands.
class Client : public QObject
{
    Q_OBJECT

public:
    enum class Failure { Unreachable, Untrusted, SignInRefused };
    using ReplyHandler = std::function<void(const QJsonObject &reply)>;

    explicit Client(QObject *parent = nullptr);
    ~Client() override;

    /// Connects, starts TLS if a password is to be sent, and signs in. Ends in ready() or lost().
    void open(const Target &target);
    /// Drops the connection with no lost() signal.
    void close();
    bool isReady() const { return m_isReady; }
    bool isBusy() const { return !m_handlers.empty(); }

    /// Any file that the command names is on this host: it is sent ahead or fetched after, with progress events.
    /// If the connection fails first, the reply is {"ok":false,"disconnected":true,...}.
    void send(const CommandLine &command, ReplyHandler handler = {});

    const QString &user() const { return m_user; }
    Role role() const { return m_role; }
    bool isEncrypted() const;
    /// After Failure::Untrusted, the certificate that was offered.
    QSslCertificate certificate() const { return m_certificate.value_or(QSslCertificate()); }

Q_SIGNALS:
    void ready();
    void lost(slcr::Client::Failure failure, const QString &why);
    void eventArrived(const QJsonObject &event);

private:
    friend class FileTransfer;

    QSslSocket *makeTlsSocket();
    QSslSocket *tlsSocket() const;
    bool insistsOnTls() const { return !m_target.authorityFile.isEmpty() || !m_target.fingerprint.isEmpty(); }
    void readLines();
    void onGreeting(const QJsonObject &greeting);
    void startTls();
    void checkCertificate(const QString &objection);
    void signIn();
    void write(const CommandLine &command, ReplyHandler handler, const QByteArray &payload = {});
    void fail(Failure failure, const QString &why);

    Target m_target;
    QTcpSocket *m_socket = nullptr;
    QTimer m_deadline;
    std::deque<ReplyHandler> m_handlers;
    std::optional<QSslCertificate> m_certificate;
    QString m_user;
    Role m_role = Role::Anyone;
    bool m_isReady = false;
    int m_cancellations = 0;
};

QString fingerprintOf(const QSslCertificate &certificate);

inline bool isOk(const QJsonObject &reply)
{
    return reply["ok"].toBool();
}

} // namespace slcr
