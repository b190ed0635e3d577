#pragma once

#include "engine/management/call.h"
#include "engine/management/session_files.h"

#include <QSslConfiguration>
#include <QSslSocket>
#include <QTimer>

namespace slcr {

class ManagementServer;

/// A transaction that a console has open.
struct OpenTransaction {
    Transaction edits;
    /// Edits are refused to records that changed after this.
    std::optional<Revision> seen;
};

/// One console's connection: lines in, JSON lines out, one command at a time. It deletes itself when that ends.
class Session : public QObject
{
public:
    static constexpr qint64 maxAnonymousLineBytes = 4096;
    static constexpr std::chrono::seconds signInTime{10};
    /// Past this, commands wait and events are dropped until the console has read more.
    static constexpr qint64 maxUnsentBytes = 4 * 1024 * 1024;

    Session(ManagementServer &server, qintptr descriptor);
    ~Session() override;

    ManagementServer &server() { return m_server; }
    const Endpoint &peer() const { return m_peer; }
    const Endpoint &local() const { return m_local; }
    bool isLocal() const { return m_peer.address.isLoopback() || m_peer.address == m_local.address; }
    bool isEncrypted() const { return m_socket.isEncrypted(); }
    /// Begins TLS once the reply to the current command has gone.
    void encryptAfterReply(const QSslConfiguration &configuration) { m_pendingTls = configuration; }

    /// With a `passwordHash`, the session follows that user's record; without one it holds the token.
    void signIn(const QString &user, const QString &passwordHash = {});
    bool isSignedIn() const { return !m_user.isEmpty(); }
    const QString &user() const { return m_user; }
    Role role() const;

    std::optional<OpenTransaction> &transaction() { return m_transaction; }
    /// The open transaction's data, or else the live data.
    const Dataset &data() const;

    SessionFiles &files() { return m_files; }
    /// The bytes that followed the line of the current upload command.
    const QByteArray &payload() const { return m_payload; }

    /// Returns false, having counted it, if the event was dropped.
    bool sendEvent(QJsonObject event);
    void countDroppedEvents(qint64 count) { m_droppedEvents += count; }

private:
    void serve();
    void execute(const QByteArray &bytes);
    bool takePayload(const QByteArray &line);
    void dispatch(const Command &command, const CommandLine &line);
    void runInBackground(const TwoPartWork &work, const Call &call);
    Finish finisher();
    void conclude(const std::function<Reply()> &outcome);
    void send(const QJsonObject &message);
    void closeWith(const QString &why);
    void restartIdleClock();

    ManagementServer &m_server;
    ManagedEngine &m_engine;
    QSslSocket m_socket;
    Endpoint m_peer;
    Endpoint m_local;
    QTimer m_deadline;
    QString m_user;
    QString m_passwordHash;
    std::optional<QSslConfiguration> m_pendingTls;
    std::optional<OpenTransaction> m_transaction;
    SessionFiles m_files;
    QByteArray m_lineAwaitingPayload;
    QByteArray m_payload;

    /// Of the current command, to log with its outcome.
    QString m_commandText;
    LogLevel m_commandLevel = LogLevel::ManagementRead;
    bool m_isBusy = false;
    bool m_isClosing = false;
    std::shared_ptr<std::atomic<bool>> m_cancelled = std::make_shared<std::atomic<bool>>();
    qint64 m_droppedEvents = 0;
};

} // namespace slcr
