#include "engine/signalling/sip/udp_worker.h"

#include <sys/socket.h>

namespace slcr {

class UdpWorker::PathBack final : public ReturnPath
{
public:
    LateReply forLater() const override;

    const UdpWorker *worker = nullptr;
    unsigned index = 0;
};

struct UdpWorker::Batch {
    static constexpr unsigned size = Responder::batchSize;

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
    std::array<PathBack, size> pathsBack;
    std::array<Arrival, size> arrivals;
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

/// With quicker batches even a full socket is emptied within longestWait, so the kernel need not be asked.
/// Nor is it after one or two slow ones, which mean only that another thread had the core.
constexpr std::chrono::milliseconds slowBatch{2};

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

LateReply UdpWorker::PathBack::forLater() const
{
    const Batch::Slot &slot = worker->m_batch->slots[index];
    return [sender = worker, request = worker->m_batch->requests[index].msg_hdr, peer = slot.peer,
            local = slot.localAddress](std::string_view reply, std::uint16_t port) mutable {
        alignas(cmsghdr) Batch::LocalAddress control = local;
        iovec vector{const_cast<char *>(reply.data()), reply.size()};
        peer.setPort(port);
        msghdr header = request;
        header.msg_name = &peer;
        header.msg_iov = &vector;
        header.msg_control = control.data();
        forgetInterface(header);
        if (::sendmsg(sender->m_socket.descriptor(), &header, MSG_DONTWAIT) < 0)
            sender->m_responder->reportSendFailure(peer.endpoint(), systemErrorText());
    };
}

UdpWorker::UdpWorker(const UdpSocket &socket, std::unique_ptr<Responder> responder)
    : m_socket(socket), m_responder(std::move(responder)), m_batch(std::make_unique_for_overwrite<Batch>())
{
    for (unsigned i = 0; i < Batch::size; ++i) {
        m_batch->pathsBack[i].worker = this;
        m_batch->pathsBack[i].index = i;
    }
}

UdpWorker::~UdpWorker() = default;

void UdpWorker::start()
{
    m_thread.start(std::string(m_responder->context().counters().name()), std::bind_front(&UdpWorker::run, this));
}

void UdpWorker::run(const std::stop_token &stop)
{
    const std::stop_callback wakeAtStop(stop, [this] { m_socket.wakeReaders(); });
    m_batch->prepare(Batch::size, m_socket.isWildcard());
    for (std::uint64_t slowBatches = 0; !stop.stop_requested();) {
        const unsigned received = receive(MSG_WAITFORONE);
        const Timestamp now = currentTime();
        send(answer(received, now));
        m_batch->prepare(received, m_socket.isWildcard());
        slowBatches = received == Batch::size && currentTime() - now > slowBatch ? slowBatches + 1 : 0;
        if (slowBatches > 2 && m_socket.latestWait() > longestWait)
            shedStale(stop);
    }
}

// Answering what the switch has given up on would only keep the fresh queries waiting too.
void UdpWorker::shedStale(const std::stop_token &stop)
{
    for (unsigned received = Batch::size;
         received == Batch::size && !stop.stop_requested() && m_socket.latestWait() > longestWait / 10;) {
        received = receive(MSG_DONTWAIT);
        m_batch->prepare(received, m_socket.isWildcard());
        m_shed += received;
    }
}

unsigned UdpWorker::receive(int flags)
{
    const int received = ::recvmmsg(m_socket.descriptor(), m_batch->requests.data(), Batch::size, flags, nullptr);
    return static_cast<unsigned>(std::max(received, 0));
}

unsigned UdpWorker::answer(unsigned received, Timestamp now)
{
    Batch &batch = *m_batch;
    const auto data = m_responder->context().pin();
    for (unsigned i = 0; i < received; ++i) {
        Batch::Slot &slot = batch.slots[i];
        batch.arrivals[i] = {.message = std::span(slot.bytes).first(batch.requests[i].msg_len),
                             .source = slot.peer.endpoint(),
                             .time = now,
                             .returnPath = &batch.pathsBack[i]};
    }
    m_responder->read(*data, std::span(batch.arrivals).first(received));
    m_replies.clear();
    unsigned replies = 0;
    for (unsigned i = 0; i < received; ++i) {
        if (batch.arrivals[i].message.empty())
            continue;
        const std::size_t start = m_replies.size();
        const auto port = m_responder->replyTo(i, *data, batch.arrivals[i], m_replies);
        if (!port)
            continue;
        batch.slots[i].peer.setPort(*port);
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
