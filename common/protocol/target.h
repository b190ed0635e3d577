#pragma once

#include <QString>

namespace slcr {

constexpr quint16 usualManagementPort = 5334;

/// An engine to connect to, and how to prove who is asking.
struct Target {
    QString host = "127.0.0.1";
    quint16 port = usualManagementPort;
    /// Read at each connection. Used if there is no user.
    QString tokenFile;
    QString user;
    QString password;

    /// Without either, the system's authorities must vouch for the engine's certificate.
    QString authorityFile;
    QString fingerprint; ///< SHA-256, in hexadecimal.

    /// The engine on this host that a configuration file describes. Throws a Refusal if it gives no port.
    static Target fromConfiguration(const QString &file);

    QString address() const { return QString(host.contains(':') ? "[%1]:%2" : "%1:%2").arg(host).arg(port); }
};

} // namespace slcr
