#pragma once

#include <QString>

#include <functional>

class QTcpServer;
class QTcpSocket;

namespace slcr {

class Log;

/// Takes over accepting for a server that listens, and gives `take` the descriptor of each connection. After a failure,
/// such as a shortage of descriptors, it logs the cause under `portName` and keeps trying, where QTcpServer would stop
/// or spin. Call it before the server moves to another thread, and do not use the server's pending connections.
void acceptConnections(QTcpServer &server, const QString &portName, Log &log, std::function<void(qintptr)> take);
QTcpSocket *socketFor(qintptr descriptor, QTcpServer &parent);

} // namespace slcr
