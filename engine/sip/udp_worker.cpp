#include "engine/sip/udp_worker.h"

#include <sys/socket.h>

namespace slcr {

struct UdpWorker::Batch {
    static constexpr unsigned size = 32;

    using LocalAddress = std::array<char, CMSG_SPACE(sizeof(in6_pktinfo))>;

    struct Slot {
        SocketAddress peer;
        iovec vector;
        alignas(cmsghdr) LocalAddress localAddress;
        // The odd size keeps the slots' first lines from competing for the same cache sets.
        std::array<char, maxSipMessageBytes + 1025> bytes;
    };

    std::array<mmsghdr, size> requests;
    std::array<mmsghdr, size> replies;
    std::array<iovec, size> replyVectors;
    std::array<Slot, size> slots;

    void prepare(unsigned count, bool wantsLocalAddress)
    {
        for (unsigned i = 0; i < count; ++i) {
            Slot &slot = slots[i];
            slot.vector = {slot.bytes.data(), maxSipMessageBytes};
            requests[i] = {};
            msghdr &header = requests[i].msg_hdr;
            header.msg_name = &slot.peer;
            header.msg_namelen = sizeof slot.peer;
            header.msg_iov = &slot.vector;
            header.msg_iovlen = 1;
            header.msg_control = wantsLocalAddress ? slot.localAddress.data() : nullptr;
            header.msg_controllen = wantsLocalAddress ? slot.localAddress.size() : 0;
        }
    }
};

namespace {

/// Keeps the local address for the reply, but leaves the choice of interface to the routing table.
void forgetInterface(msghdr &header)
{
    cmsghdr *control = CMSG_FIRSTHDR(&header);
    if (!control)
        return;
    const std::size_t offset =
        control->cmsg_level == IPPROTO_IP ? offsetof(in_pktinfo, ipi_ifindex) : offsetof(in6_pktinfo, ipi6_ifindex);
    std::memset(CMSG_DATA(control) + offset, 0, sizeof(int));
}

} // namespace

class UdpWorker::PathBack final : public ReturnPath
{
public:
    PathBack(const UdpWorker &worker, unsigned index) : m_worker(worker), m_index(index) {}

    LateReply forLater() const override
    {
        const Batch::Slot &slot = m_worker.m_batch->slots[m_index];
        return [&worker = m_worker, request = m_worker.m_batch->requests[m_index].msg_hdr, peer = slot.peer,
                local = slot.localAddress](std::string_view reply, std::uint16_t port) mutable {
            alignas(cmsghdr) Batch::LocalAddress control = local;
            iovec vector{const_cast<char *>(reply.data()), reply.size()};
            peer.setPort(port);
            msghdr header = request;
            header.msg_name = &peer;
            header.msg_iov = &vector;
            header.msg_control = control.data();
            forgetInterface(header);
            if (::sendmsg(worker.m_socket.descriptor(), &header, MSG_DONTWAIT) < 0)
                worker.m_responder->reportSendFailure(peer.endpoint(), systemErrorText());
        };
    }

private:
    const UdpWorker &m_worker;
    unsigned m_index;
};

UdpWorker::UdpWorker(const UdpSocket &socket, std::unique_ptr<Responder> responder)
    : m_socket(socket), m_responder(std::move(responder)), m_batch(std::make_unique_for_overwrite<Batch>())
{
    setObjectName(toQString(m_responder->lane().counters().name()));
}

UdpWorker::~UdpWorker()
{
    stop();
}

void UdpWorker::stop()
{
    m_stopping = true;
    m_socket.wakeReaders();
    wait();
}

void UdpWorker::run()
{
    m_batch->prepare(Batch::size, m_socket.isWildcard());
    while (!m_stopping) {
        const unsigned received = receive();
        send(answer(received));
        m_batch->prepare(received, m_socket.isWildcard());
    }
}

unsigned UdpWorker::receive()
{
    const int received =
        ::recvmmsg(m_socket.descriptor(), m_batch->requests.data(), Batch::size, MSG_WAITFORONE, nullptr);
    return static_cast<unsigned>(std::max(received, 0));
}

unsigned UdpWorker::answer(unsigned received)
{
    Batch &batch = *m_batch;
    const Timestamp now = currentTime();
    const auto data = m_responder->lane().pin();
    m_replies.clear();
    unsigned replies = 0;
    for (unsigned i = 0; i < received; ++i) {
        Batch::Slot &slot = batch.slots[i];
        if (batch.requests[i].msg_len == 0)
            continue;
        const std::size_t start = m_replies.size();
        const PathBack pathBack(*this, i);
        const Arrival arrival{std::span(slot.bytes).first(batch.requests[i].msg_len), slot.peer.endpoint(), now, false,
                              &pathBack};
        const auto port = m_responder->respond(*data, arrival, m_replies);
        if (!port)
            continue;
        slot.peer.setPort(*port);
        msghdr &header = batch.replies[replies].msg_hdr;
        header = batch.requests[i].msg_hdr;
        header.msg_iov = &batch.replyVectors[replies++];
        header.msg_iov->iov_len = m_replies.size() - start;
        forgetInterface(header);
    }
    // Only now, since the buffer may have moved as it grew.
    char *next = m_replies.data();
    for (iovec &vector : std::span(batch.replyVectors).first(replies))
        vector.iov_base = std::exchange(next, next + vector.iov_len);
    return replies;
}

// A reply that cannot go at once is dropped, so that one unreachable switch never holds up the others.
void UdpWorker::send(unsigned replies)
{
    for (unsigned done = 0; done < replies;) {
        const int sent = ::sendmmsg(m_socket.descriptor(), &m_batch->replies[done], replies - done, MSG_DONTWAIT);
        if (sent > 0) {
            done += static_cast<unsigned>(sent);
        } else if (errno != EINTR) {
            const auto *peer = static_cast<const SocketAddress *>(m_batch->replies[done++].msg_hdr.msg_name);
            m_responder->reportSendFailure(peer->endpoint(), systemErrorText());
        }
    }
}

} // namespace slcr
