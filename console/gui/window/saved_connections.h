#pragma once

#include "common/protocol/target.h"

#include <QList>

namespace slcr {

/// An engine that the console remembers. It has no password, since passwords are never stored.
struct SavedConnection {
    QString name;
    /// Set for an engine on this host, which is entered with its token.
    QString configurationFile = {};
    QString host = {};
    quint16 port = usualManagementPort;
    QString user = {};
    /// Of the certificate that the operator chose to trust.
    QString fingerprint = {};

    /// Throws a Refusal if the configuration file gives no port.
    Target target(const QString &password) const;
};

/// The one used last comes first.
QList<SavedConnection> savedConnections();
/// A connection to the target, with the fingerprint that was last trusted for its host and port, if any was.
SavedConnection savedConnectionTo(const Target &target);
/// Replaces any of the same name.
void saveConnection(const SavedConnection &connection);
void forgetConnection(const QString &name);

} // namespace slcr
