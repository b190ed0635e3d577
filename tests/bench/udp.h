#pragma once

#include <netinet/in.h>
#include <sys/socket.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace slcr::bench {

/// A UDP socket on 127.0.0.1. It takes no address, so load cannot be aimed at another host.
class LoopbackSocket
{
public:
    /// Port 0 picks a free one.
    explicit LoopbackSocket(std::uint16_t port);
    ~LoopbackSocket();
    LoopbackSocket(const LoopbackSocket &) = delete;
    LoopbackSocket &operator=(const LoopbackSocket &) = delete;

    void connectTo(std::uint16_t port) const;
    std::uint16_t port() const;
    int descriptor() const { return m_descriptor; }

private:
    int m_descriptor;
};

/// Reused buffers for receiving many datagrams in one system call.
class Inbox
{
public:
    explicit Inbox(std::size_t capacity);

    /// Returns how many datagrams arrived. `flags` are those of recvmmsg.
    std::size_t receive(const LoopbackSocket &socket, int flags);
    std::string_view text(std::size_t index) const;
    sockaddr_in *source(std::size_t index) { return &m_sources[index]; }

private:
    std::vector<char> m_storage;
    std::vector<sockaddr_in> m_sources;
    std::vector<iovec> m_vectors;
    std::vector<mmsghdr> m_headers;
};

/// Reused buffers for sending many datagrams in one system call.
class Outbox
{
public:
    explicit Outbox(std::size_t capacity);

    /// Returns an empty datagram to fill. With no destination it goes to the connected peer.
    std::string &add(sockaddr_in *destination = nullptr);
    void send(const LoopbackSocket &socket);

private:
    std::vector<std::string> m_texts;
    std::vector<iovec> m_vectors;
    std::vector<mmsghdr> m_headers;
    std::size_t m_count = 0;
};

} // namespace slcr::bench
