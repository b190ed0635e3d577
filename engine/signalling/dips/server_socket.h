#pragma once

#include "common/system/file_descriptor.h"
#include "engine/signalling/dips/dialect.h"

#include <QSocketNotifier>

namespace slcr {

/// A UDP socket that is connected to one server, so that the kernel drops what any other source sends to it.
class ServerSocket : public QObject
{
public:
    using Receiver = std::function<void(std::span<char> datagram)>;

    ServerSocket(const QString &host, std::uint16_t usualPort, Receiver receiver);

    /// Looks the host up, without waiting, and connects unless its address is the same as before.
    void open();
    const DipPath &path() const { return m_path; }
    /// Why the last look-up or send failed; empty if it did not.
    const QString &fault() const { return m_fault; }
    /// Returns false if it cannot go at once.
    bool send(std::string_view datagram);

private:
    void connectTo(const IpAddress &address);
    void receive();

    DipPath m_path;
    std::uint16_t m_usualPort;
    Receiver m_receiver;
    QString m_fault;
    bool m_isLookingUp = false;
    IpAddress m_address;
    FileDescriptor m_socket;
    std::unique_ptr<QSocketNotifier> m_notifier;
    std::vector<char> m_datagram = std::vector<char>(65'535);
};

} // namespace slcr
