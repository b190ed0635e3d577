#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace slcr::test {

/// dnsmasq on loopback, as the only name server of the test and of the programs that it starts. It has the whole of
/// the zone `example`, and refuses every other name. It needs the sandbox, and does nothing outside it.
class NameServer
{
public:
    static constexpr const char *address = "127.0.0.53";

    /// `hosts` is the text of /etc/hosts, after the line for localhost.
    explicit NameServer(const QByteArray &hosts = {});
    ~NameServer();
    Q_DISABLE_COPY_MOVE(NameServer)

    /// Starts it afresh with options such as "--host-record=a.example,127.0.0.2". False if it does not start.
    bool serve(const QStringList &records);
    /// Every look-up then fails.
    void stop();

private:
    bool replace(const QString &path, const QByteArray &text);

    QTemporaryDir m_directory;
    QStringList m_replaced;
    bool m_isInPlace;
    QProcess m_process;
};

} // namespace slcr::test
