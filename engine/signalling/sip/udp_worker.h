#pragma once

#include "common/system/thread.h"
#include "engine/signalling/sip/responder.h"
#include "engine/signalling/sip/udp_socket.h"

namespace slcr {

/// Receives a batch of datagrams, answers them all from one snapshot, and sends the replies as a batch.
class UdpWorker
{
public:
    /// Once datagrams wait for longer than this, the oldest are dropped.
    static constexpr std::chrono::milliseconds longestWait{1000};

    UdpWorker(const UdpSocket &socket, std::unique_ptr<Responder> responder);
    /// Ends the thread once its batch is answered. It also ends reading for the socket's other workers.
    ~UdpWorker();

    void start();
    /// The datagrams dropped for their age.
    std::uint64_t shed() const { return m_shed; }

private:
    struct Batch;
    class PathBack;

    void run(const std::stop_token &stop);
    unsigned receive(int flags);
    void shedStale(const std::stop_token &stop);
    unsigned answer(unsigned received, Timestamp now);
    void send(unsigned replies);

    const UdpSocket &m_socket;
    std::unique_ptr<Responder> m_responder;
    std::unique_ptr<Batch> m_batch;
    TextBuffer m_replies{64 * 1024};
    std::atomic<std::uint64_t> m_shed = 0;
    Thread m_thread;
};

} // namespace slcr
