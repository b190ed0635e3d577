#pragma once

#include "common/system/file_descriptor.h"
#include "engine/signalling/dips/dialect.h"

#include <QSocketNotifier>

#include <functional>

namespace slcr {

/// A UDP socket that is connected to one address of a server, so that the kernel drops what any other source sends to
/// it, and the TCP connections that go there.
class ServerSocket : public QObject
{
public:
    using Receiver = std::function<void(std::span<char> message)>;

    static constexpr int maxConnections = 64;
    static constexpr std::size_t maxRepeatedRequests = 256;

    ServerSocket(const std::string &host, const Endpoint &peer, const DipSettings &settings, Receiver receiver);

    const DipPath &path() const { return m_path; }
    const Endpoint &peer() const { return m_peer; }
    /// Why the last call that returned false did so.
    const QString &fault() const { return m_fault; }

    /// Opens the socket unless it is open, and gives the path its local end. Returns false if it cannot.
    bool open();
    /// Returns false if it cannot go at once.
    bool send(std::string_view datagram);
    /// Sends a SIP request other than INVITE, and again until stopRepeating(): RFC 3261 section 17.1.2.2.
    void sendRepeatedly(RequestId id, const std::string &datagram);
    void stopRepeating(RequestId id) { m_repeated.erase(id); }
    /// Sends a DNS query on a connection of its own. Returns false if too many are open. `onFault` is called from the
    /// event loop if the connection ends with no reply.
    bool sendOverTcp(std::string_view query, const std::function<void(const QString &why)> &onFault);

private:
    void receive();
    void repeatAfter(RequestId id, std::chrono::milliseconds gap, std::chrono::milliseconds timeLeft);

    DipPath m_path;
    Endpoint m_peer;
    const DipSettings &m_settings;
    Receiver m_receiver;
    QString m_fault;
    FileDescriptor m_socket;
    std::unique_ptr<QSocketNotifier> m_notifier;
    std::vector<char> m_datagram;
    std::map<RequestId, std::string> m_repeated;
};

} // namespace slcr
