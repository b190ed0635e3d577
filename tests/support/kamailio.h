#pragma once

#include "tests/support/site.h"

#include <QProcess>

namespace slcr::test {

/// Kamailio on loopback, with one of the project's configurations.
class Kamailio
{
public:
    /// `definition` is such as NAME="text". Throws unless OPTIONS comes to be answered with `readyStatus`.
    Kamailio(const Site &site, const QString &configuration, const QString &definition, int readyStatus);
    ~Kamailio();
    Q_DISABLE_COPY_MOVE(Kamailio)

    quint16 port() const { return m_port; }
    QString address() const { return "127.0.0.1:" + QString::number(m_port); }
    QString output() { return m_process.readAll(); }

private:
    quint16 m_port = freePort();
    QProcess m_process;
};

} // namespace slcr::test
