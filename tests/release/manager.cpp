#include "tests/release/manager.h"

namespace slcr::test {

QJsonObject Manager::ask(const QString &command)
{
    m_console.send(command);
    return nextReply();
}

QJsonObject Manager::upload(const QString &file)
{
    const QByteArray bytes = m_site.read(file);
    m_console.send(QString("upload name=%1 offset=0 size=%2").arg(QFileInfo(file).fileName()).arg(bytes.size()));
    m_console.socket.write(bytes);
    return nextReply();
}

QJsonObject Manager::nextEvent()
{
    return m_events.isEmpty() ? nextLine() : m_events.takeFirst();
}

void Manager::startTls()
{
    if (!m_console.startTls())
        throw std::runtime_error("TLS did not begin");
}

QJsonObject Manager::nextLine()
{
    const QJsonObject line = m_console.read();
    if (line.isEmpty())
        throw std::runtime_error("nothing came from the management port");
    return line;
}

QJsonObject Manager::nextReply()
{
    QJsonObject line = nextLine();
    for (; !line.contains("ok"); line = nextLine())
        m_events << line;
    return line;
}

} // namespace slcr::test
