#include "engine/signalling/resolver/dns_channel.h"

#include <memory>

#include <ares.h>

namespace slcr {

namespace {

/// For each name server. The wait doubles for the second try.
constexpr int firstWaitMilliseconds = 1000;
constexpr int triesOfEachServer = 2;

DnsChannel::Answer answerOf(int status, const unsigned char *bytes, int size)
{
    switch (status) {
    case ARES_SUCCESS:
        if (auto message = DnsMessage::read({bytes, static_cast<std::size_t>(size)}))
            return {std::move(*message)};
        return {.failure = "the name server's answer is malformed"};
    case ARES_ENODATA:
    case ARES_ENOTFOUND:
    case ARES_EBADNAME:
        return {};
    case ARES_ECONNREFUSED: // Also what c-ares makes of SERVFAIL and REFUSED from every server.
        return {.failure = "every name server is unreachable, or answered with an error"};
    case ARES_ETIMEOUT:
        return {.failure = "no name server answered in time"};
    default:
        return {.failure = ares_strerror(status)};
    }
}

} // namespace

DnsChannel::DnsChannel()
{
    ares_options options{};
    options.timeout = firstWaitMilliseconds;
    options.tries = triesOfEachServer;
    options.sock_state_cb_data = this;
    options.sock_state_cb = [](void *self, ares_socket_t socket, int reads, int writes) {
        static_cast<DnsChannel *>(self)->watch(socket, reads != 0, writes != 0);
    };
    m_status = ares_init_options(&m_channel, &options, ARES_OPT_TIMEOUTMS | ARES_OPT_TRIES | ARES_OPT_SOCK_STATE_CB);
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, [this] { process(ARES_SOCKET_BAD, ARES_SOCKET_BAD); });
}

DnsChannel::~DnsChannel()
{
    if (m_channel)
        ares_destroy(m_channel);
}

void DnsChannel::query(const std::string &name, ns_type type, Receiver receiver)
{
    if (!m_channel) {
        receiver({.failure = ares_strerror(m_status)});
        return;
    }
    const auto deliver = [](void *context, int status, int /*timeouts*/, unsigned char *bytes, int size) {
        const std::unique_ptr<Receiver> waiting(static_cast<Receiver *>(context));
        if (status != ARES_EDESTRUCTION)
            (*waiting)(answerOf(status, bytes, size));
    };
    ares_search(m_channel, name.c_str(), ns_c_in, type, deliver, new Receiver(std::move(receiver)));
    armTimer();
}

void DnsChannel::watch(int socket, bool reads, bool writes)
{
    Watch &watch = m_watches[socket];
    if (!watch.reading) {
        watch = {new QSocketNotifier(socket, QSocketNotifier::Read, this),
                 new QSocketNotifier(socket, QSocketNotifier::Write, this)};
        connect(watch.reading, &QSocketNotifier::activated, this, [this, socket] { process(socket, ARES_SOCKET_BAD); });
        connect(watch.writing, &QSocketNotifier::activated, this, [this, socket] { process(ARES_SOCKET_BAD, socket); });
    }
    // A closed socket's notifiers stay, since one of them may be running, and serve the next socket of that number.
    watch.reading->setEnabled(reads);
    watch.writing->setEnabled(writes);
}

void DnsChannel::process(int readable, int writable)
{
    ares_process_fd(m_channel, readable, writable);
    armTimer();
}

void DnsChannel::armTimer()
{
    using namespace std::chrono;
    if (timeval wait{}; ares_timeout(m_channel, nullptr, &wait))
        m_timer.start(ceil<milliseconds>(seconds(wait.tv_sec) + microseconds(wait.tv_usec)));
    else
        m_timer.stop();
}

} // namespace slcr
