#pragma once

#include "engine/management/authenticator.h"
#include "engine/management/call.h"

#include <QSslConfiguration>
#include <QTcpServer>
#include <QThreadPool>

namespace slcr {

class Session;

/// The management port, and what its sessions share.
class ManagementServer : public QTcpServer
{
public:
    static constexpr qsizetype maxSessions = 128;
    /// Past this the oldest is dropped, so that connections that never sign in cannot keep anyone out.
    static constexpr qsizetype maxAnonymous = 64;

    /// Listens at once, and gives `dispatch` each command that passes its checks. Throws a Refusal if it cannot.
    ManagementServer(ManagedEngine &engine, const QString &tokenFile, Handler dispatch);
    ~ManagementServer() override;

    ManagedEngine &engine() { return m_engine; }
    Result dispatch(const Call &call) const { return m_dispatch(call); }
    Authenticator &authenticator() { return m_authenticator; }
    /// Read afresh each time, so that a renewed certificate needs no restart. Throws a Refusal if there is none.
    QSslConfiguration tls() const;
    bool offersTls() const { return m_engine.configuration.has("management/certificate"); }

    QThreadPool &workPool() { return m_workPool; }
    /// One thread, since each hash takes 64 MiB.
    QThreadPool &passwordPool() { return m_passwordPool; }
    QList<Session *> sessions(bool signedIn) const;

protected:
    void incomingConnection(qintptr descriptor) override;

private:
    ManagedEngine &m_engine;
    Handler m_dispatch;
    Authenticator m_authenticator;
    QThreadPool m_workPool;
    QThreadPool m_passwordPool;
};

} // namespace slcr
