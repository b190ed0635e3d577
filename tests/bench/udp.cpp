#include "udp.h"

#include <arpa/inet.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace slcr::bench {
namespace {

constexpr std::size_t maxDatagramBytes = 4096;
constexpr int receiveBufferBytes = 4 << 20;

[[noreturn]] void throwSystemError(const char *call)
{
    throw std::system_error(errno, std::generic_category(), call);
}

sockaddr_in loopbackAddress(std::uint16_t port)
{
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_port = htons(port);
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    return address;
}

// A refusal is the echo of an earlier datagram to a closed port, which its time-out will count.
bool isTransient(int error)
{
    return error == EAGAIN || error == EINTR || error == ECONNREFUSED;
}

} // namespace

LoopbackSocket::LoopbackSocket(std::uint16_t port) : m_descriptor(socket(AF_INET, SOCK_DGRAM, 0))
{
    if (m_descriptor < 0)
        throwSystemError("socket");
    setsockopt(m_descriptor, SOL_SOCKET, SO_RCVBUF, &receiveBufferBytes, sizeof receiveBufferBytes);
    const sockaddr_in address = loopbackAddress(port);
    if (bind(m_descriptor, reinterpret_cast<const sockaddr *>(&address), sizeof address) != 0) {
        close(m_descriptor);
        throwSystemError("bind");
    }
}

LoopbackSocket::~LoopbackSocket()
{
    close(m_descriptor);
}

void LoopbackSocket::connectTo(std::uint16_t port) const
{
    const sockaddr_in address = loopbackAddress(port);
    if (connect(m_descriptor, reinterpret_cast<const sockaddr *>(&address), sizeof address) != 0)
        throwSystemError("connect");
}

std::uint16_t LoopbackSocket::port() const
{
    sockaddr_in address{};
    socklen_t length = sizeof address;
    if (getsockname(m_descriptor, reinterpret_cast<sockaddr *>(&address), &length) != 0)
        throwSystemError("getsockname");
    return ntohs(address.sin_port);
}

Inbox::Inbox(std::size_t capacity)
    : m_storage(capacity * maxDatagramBytes), m_sources(capacity), m_vectors(capacity), m_headers(capacity)
{
    for (std::size_t index = 0; index < capacity; ++index) {
        m_vectors[index] = {&m_storage[index * maxDatagramBytes], maxDatagramBytes};
        msghdr &header = m_headers[index].msg_hdr;
        header.msg_name = &m_sources[index];
        header.msg_namelen = sizeof(sockaddr_in);
        header.msg_iov = &m_vectors[index];
        header.msg_iovlen = 1;
    }
}

std::size_t Inbox::receive(const LoopbackSocket &socket, int flags)
{
    const auto capacity = static_cast<unsigned>(m_headers.size());
    const int count = recvmmsg(socket.descriptor(), m_headers.data(), capacity, flags, nullptr);
    if (count >= 0)
        return static_cast<std::size_t>(count);
    if (!isTransient(errno))
        throwSystemError("recvmmsg");
    return 0;
}

std::string_view Inbox::text(std::size_t index) const
{
    return {&m_storage[index * maxDatagramBytes], m_headers[index].msg_len};
}

Outbox::Outbox(std::size_t capacity) : m_texts(capacity), m_vectors(capacity), m_headers(capacity) {}

std::string &Outbox::add(sockaddr_in *destination)
{
    msghdr &header = m_headers.at(m_count).msg_hdr;
    header.msg_name = destination;
    header.msg_namelen = destination ? sizeof *destination : 0;
    header.msg_iov = &m_vectors[m_count];
    header.msg_iovlen = 1;
    std::string &text = m_texts[m_count++];
    text.clear();
    return text;
}

void Outbox::send(const LoopbackSocket &socket)
{
    for (std::size_t index = 0; index < m_count; ++index)
        m_vectors[index] = {m_texts[index].data(), m_texts[index].size()};
    for (std::size_t sent = 0; sent < m_count;) {
        const int count = sendmmsg(socket.descriptor(), &m_headers[sent], static_cast<unsigned>(m_count - sent), 0);
        if (count >= 0)
            sent += static_cast<std::size_t>(count);
        else if (!isTransient(errno))
            throwSystemError("sendmmsg");
    }
    m_count = 0;
}

} // namespace slcr::bench
