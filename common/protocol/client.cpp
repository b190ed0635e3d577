#include "common/protocol/client.h"

#include "common/protocol/file_transfer.h"

#include <QFile>
#include <QJsonDocument>
#include <QNetworkProxy>
#include <QSslConfiguration>
#include <QSslSocket>

namespace slcr {

namespace {

constexpr std::chrono::seconds connectTime(15);
constexpr qint64 maxReplyBytes = 256 * 1024 * 1024;

QJsonObject disconnectedReply(const QString &why)
{
    return {{"ok", false}, {"disconnected", true}, {"error", why}};
}

} // namespace

Client::Client(QObject *parent) : QObject(parent)
{
    m_deadline.setSingleShot(true);
    connect(&m_deadline, &QTimer::timeout, this,
            [this] { fail(Failure::Unreachable, tr("%1 does not answer").arg(m_target.address())); });
}

Client::~Client()
{
    if (m_socket)
        m_socket->disconnect(this);
}

void Client::open(const Target &target)
{
    close();
    m_target = target;
    // Loading OpenSSL would double the time of a local command.
    m_socket = target.user.isEmpty() && !insistsOnTls() ? new QTcpSocket(this) : makeTlsSocket();
    m_socket->setProxy(QNetworkProxy::NoProxy);
    connect(m_socket, &QTcpSocket::readyRead, this, &Client::readLines);
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] {
        fail(Failure::Unreachable, (m_isReady ? tr("lost the connection to %1: %2") : tr("cannot connect to %1: %2"))
                                       .arg(m_target.address(), m_socket->errorString()));
    });
    m_handlers.emplace_back([this](const QJsonObject &greeting) { onGreeting(greeting); });
    m_deadline.start(connectTime);
    m_socket->connectToHost(target.host, target.port);
}

QSslSocket *Client::makeTlsSocket()
{
    auto *socket = new QSslSocket(this);
    connect(socket, &QSslSocket::sslErrors, this,
            [this](const QList<QSslError> &errors) { checkCertificate(errors.first().errorString()); });
    connect(socket, &QSslSocket::encrypted, this, [this] {
        checkCertificate({});
        if (m_socket)
            signIn();
    });
    return socket;
}

QSslSocket *Client::tlsSocket() const
{
    return qobject_cast<QSslSocket *>(m_socket);
}

void Client::close()
{
    m_deadline.stop();
    const bool wasReady = std::exchange(m_isReady, false);
    if (QTcpSocket *socket = std::exchange(m_socket, nullptr)) {
        socket->disconnect(this);
        // This may be running inside the socket's own handshake, which must not lose its state under it.
        socket->deleteLater();
    }
    for (const ReplyHandler &handler : std::exchange(m_handlers, {})) {
        if (handler && wasReady)
            handler(disconnectedReply(tr("lost the connection to %1").arg(m_target.address())));
    }
}

void Client::send(const CommandLine &command, ReplyHandler handler)
{
    m_cancellations += command.verb == u"cancel" ? 1 : 0;
    if (const Field *file = m_isReady ? FileTransfer::fileFieldOf(command) : nullptr)
        FileTransfer::start(*this, command, *file, std::move(handler));
    else if (m_isReady)
        write(command, std::move(handler));
    else if (handler)
        QTimer::singleShot(0, this,
                           [handler = std::move(handler)] { handler(disconnectedReply(tr("not connected"))); });
}

bool Client::isEncrypted() const
{
    return tlsSocket() && tlsSocket()->isEncrypted();
}

void Client::write(const CommandLine &command, ReplyHandler handler, const QByteArray &payload)
{
    m_handlers.push_back(std::move(handler));
    m_socket->write(command.toString().toUtf8() + '\n' + payload);
}

void Client::readLines()
{
    while (m_socket && m_socket->canReadLine()) {
        const QJsonObject message = QJsonDocument::fromJson(m_socket->readLine()).object();
        if (message.contains("event")) {
            if (m_isReady)
                Q_EMIT eventArrived(message);
        } else if (!message.contains("ok")) {
            fail(Failure::Unreachable, tr("%1 is not the management port of an slcr engine").arg(m_target.address()));
        } else if (m_handlers.empty()) {
            fail(Failure::Unreachable, message["error"].toString());
        } else {
            const ReplyHandler handler = std::move(m_handlers.front());
            m_handlers.pop_front();
            if (handler)
                handler(message);
        }
    }
    if (m_socket && m_socket->bytesAvailable() > maxReplyBytes)
        fail(Failure::Unreachable, tr("a reply is longer than the limit of %1 bytes").arg(maxReplyBytes));
}

void Client::onGreeting(const QJsonObject &greeting)
{
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    const bool isLocal = m_socket->peerAddress().isLoopback() || m_socket->peerAddress() == m_socket->localAddress();
    if (!isOk(greeting))
        fail(Failure::Unreachable, greeting["error"].toString());
    else if (greeting["protocol"].toInt() != protocolVersion)
        fail(Failure::SignInRefused, tr("the engine speaks protocol %1, and this console %2")
                                         .arg(greeting["protocol"].toInt())
                                         .arg(protocolVersion));
    else if (m_target.user.isEmpty() && !isLocal)
        fail(Failure::SignInRefused, tr("the token works only on the engine's own host; give a user"));
    else if (insistsOnTls() || (!m_target.user.isEmpty() && (greeting["tls"].toBool() || !isLocal)))
        startTls();
    else
        signIn();
}

void Client::startTls()
{
    if (!m_target.authorityFile.isEmpty()) {
        QSslConfiguration configuration = tlsSocket()->sslConfiguration();
        configuration.setCaCertificates(QSslCertificate::fromPath(m_target.authorityFile));
        if (configuration.caCertificates().isEmpty()) {
            fail(Failure::SignInRefused, tr("%1 holds no PEM certificate").arg(m_target.authorityFile));
            return;
        }
        tlsSocket()->setSslConfiguration(configuration);
    }
    write({"starttls", {}, {}}, [this](const QJsonObject &reply) {
        if (!isOk(reply) || m_socket->bytesAvailable() > 0)
            fail(Failure::SignInRefused, reply["error"].toString(tr("the engine did not start TLS")));
        else
            tlsSocket()->startClientEncryption();
    });
}

/// A fingerprint, if there is one, decides alone.
void Client::checkCertificate(const QString &objection)
{
    m_certificate = tlsSocket()->peerCertificate();
    const QString wanted = QString(m_target.fingerprint).remove(':');
    const QString offered = fingerprintOf(certificate());
    if (!wanted.isEmpty() && wanted.compare(offered, Qt::CaseInsensitive) == 0) {
        tlsSocket()->ignoreSslErrors();
    } else if (!wanted.isEmpty() || !objection.isEmpty()) {
        const QString why = wanted.isEmpty() ? objection : tr("It is not the one that was trusted");
        fail(Failure::Untrusted, tr("the certificate of %1 is not trusted: %2. Its fingerprint is %3")
                                     .arg(m_target.address(), why, offered));
    }
}

void Client::signIn()
{
    CommandLine login{"login", {}, {{"user", m_target.user}, {"password", m_target.password}}};
    if (m_target.user.isEmpty()) {
        QFile token(m_target.tokenFile);
        if (m_target.tokenFile.isEmpty() || !token.open(QIODevice::ReadOnly)) {
            fail(Failure::SignInRefused, tr("cannot read the token %1: %2. Join the engine's group, or give a user")
                                             .arg(m_target.tokenFile, token.errorString()));
            return;
        }
        login.pairs = {{"token", token.readLine(1024).trimmed()}};
    }
    write(login, [this](const QJsonObject &reply) {
        if (!isOk(reply)) {
            fail(Failure::SignInRefused, reply["error"].toString());
            return;
        }
        m_deadline.stop();
        m_user = reply["user"].toString();
        m_role = roleNamed(reply["role"].toString());
        m_isReady = true;
        Q_EMIT ready();
    });
}

void Client::fail(Failure failure, const QString &why)
{
    close();
    Q_EMIT lost(failure, why);
}

QString fingerprintOf(const QSslCertificate &certificate)
{
    return certificate.digest(QCryptographicHash::Sha256).toHex();
}

} // namespace slcr
