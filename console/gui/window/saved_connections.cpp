#include "console/gui/window/saved_connections.h"

#include <QSettings>

namespace slcr {

namespace {

/// Later versions only add keys.
constexpr int connectionsVersion = 1;

void storeConnections(const QList<SavedConnection> &connections)
{
    QSettings settings;
    settings.setValue("version", std::max(connectionsVersion, settings.value("version").toInt()));
    settings.remove("connections");
    settings.beginWriteArray("connections");
    for (int index = 0; const SavedConnection &connection : connections) {
        settings.setArrayIndex(index++);
        settings.setValue("name", connection.name);
        settings.setValue("configuration", connection.configurationFile);
        settings.setValue("host", connection.host);
        settings.setValue("port", int{connection.port});
        settings.setValue("user", connection.user);
        settings.setValue("fingerprint", connection.fingerprint);
    }
    settings.endArray();
}

QList<SavedConnection> connectionsWithout(const QString &name)
{
    QList<SavedConnection> connections = savedConnections();
    connections.removeIf([&](const SavedConnection &connection) { return connection.name == name; });
    return connections;
}

} // namespace

Target SavedConnection::target(const QString &password) const
{
    return configurationFile.isEmpty() ? Target{host, port, {}, user, password, {}, fingerprint}
                                       : Target::fromConfiguration(configurationFile);
}

QList<SavedConnection> savedConnections()
{
    QSettings settings;
    QList<SavedConnection> connections;
    const int count = settings.beginReadArray("connections");
    for (int index = 0; index < count; ++index) {
        settings.setArrayIndex(index);
        const auto text = [&](const char *key) { return settings.value(key).toString(); };
        connections.append({text("name"), text("configuration"), text("host"), text("port").toUShort(), text("user"),
                            text("fingerprint")});
    }
    return connections;
}

SavedConnection savedConnectionTo(const Target &target)
{
    SavedConnection found{{}, {}, target.host, target.port, target.user};
    for (const SavedConnection &saved : savedConnections()) {
        if (saved.host == target.host && saved.port == target.port) {
            found.name = saved.user == target.user ? saved.name : QString();
            found.fingerprint = saved.fingerprint;
            break;
        }
    }
    return found;
}

void saveConnection(const SavedConnection &connection)
{
    storeConnections(QList{connection} + connectionsWithout(connection.name));
}

void forgetConnection(const QString &name)
{
    storeConnections(connectionsWithout(name));
}

} // namespace slcr
