#include "engine/management/management_server.h"

#include "engine/management/session.h"
#include "engine/monitoring/tcp_acceptor.h"

#include <QFile>
#include <QSslKey>

namespace slcr {

namespace {

QByteArray pemFile(const Configuration &configuration, SettingPath setting)
{
    constexpr qint64 largest = 1024 * 1024;
    QFile file(configuration.path(setting));
    if (!configuration.has(setting))
        throw Refusal("TLS is not set up: the engine has no " + Configuration::elementsOf(setting));
    if (!file.open(QIODevice::ReadOnly))
        throw Refusal(QString("cannot read %1 (%2): %3")
                          .arg(file.fileName(), Configuration::elementsOf(setting), file.errorString()));
    return file.read(largest);
}

} // namespace

ManagementServer::ManagementServer(ManagedEngine &engine, const QString &tokenFile, Handler dispatch)
    : m_engine(engine), m_dispatch(dispatch), m_authenticator(tokenFile)
{
    m_workPool.setMaxThreadCount(maxSessions);
    m_passwordPool.setMaxThreadCount(1);
    const Configuration &configuration = engine.configuration;
    QSslSocket::supportsSsl(); // Loads OpenSSL now, and not while the first console waits.
    if (offersTls())
        tls();
    QHostAddress address(configuration.text("management/address"));
    if (!address.isLoopback() && !offersTls())
        engine.services.log.write(LogLevel::Error,
                                  "remote consoles cannot sign in without <main><management><certificate>");
    if (address == QHostAddress::AnyIPv6)
        address = QHostAddress::Any;
    if (!listen(address, static_cast<quint16>(configuration.integer("management/port")))) {
        throw Refusal(
            QString("cannot listen on %1 port %2 (<main><management>): %3")
                .arg(configuration.text("management/address"), configuration.text("management/port"), errorString()));
    }
    acceptConnections(*this, "the management port", engine.services.log,
                      [this](qintptr descriptor) { incomingConnection(descriptor); });
}

ManagementServer::~ManagementServer()
{
    close();
    qDeleteAll(sessions(true) + sessions(false)); // That cancels their work.
    m_passwordPool.clear();
    m_passwordPool.waitForDone();
    m_workPool.waitForDone();
}

QSslConfiguration ManagementServer::tls() const
{
    const QList<QSslCertificate> chain =
        QSslCertificate::fromData(pemFile(m_engine.configuration, "management/certificate"));
    if (chain.isEmpty())
        throw Refusal("<main><management><certificate> holds no PEM certificate");
    const QSslKey key(pemFile(m_engine.configuration, "management/key"), chain.first().publicKey().algorithm());
    if (key.isNull())
        throw Refusal("<main><management><key> holds no unencrypted RSA or EC key in PEM that suits the certificate");
    QSslConfiguration configuration;
    configuration.setLocalCertificateChain(chain);
    configuration.setPrivateKey(key);
    configuration.setProtocol(QSsl::TlsV1_2OrLater);
    configuration.setPeerVerifyMode(QSslSocket::VerifyNone);
    return configuration;
}

QList<Session *> ManagementServer::sessions(bool signedIn) const
{
    QList<Session *> found;
    for (QObject *child : children()) {
        if (auto *session = dynamic_cast<Session *>(child); session && session->isSignedIn() == signedIn)
            found << session;
    }
    return found;
}

void ManagementServer::incomingConnection(qintptr descriptor)
{
    if (const QList<Session *> anonymous = sessions(false); anonymous.size() >= maxAnonymous)
        delete anonymous.first();
    new Session(*this, descriptor);
}

} // namespace slcr
