#pragma once

#include "engine/signalling/resolver/dns_message.h"

#include <QSocketNotifier>
#include <QTimer>

#include <functional>
#include <map>

struct ares_channeldata;

namespace slcr {

/// A c-ares channel in its thread's event loop. It asks the name servers that resolv.conf lists when it is made.
class DnsChannel : public QObject
{
public:
    struct Answer {
        DnsMessage message = {}; ///< It has no records if the name has none, or does not exist.
        QString failure = {};    ///< Empty if a name server said either way.
    };
    /// It must not destroy the channel.
    using Receiver = std::function<void(const Answer &)>;

    DnsChannel();
    /// Calls no receiver.
    ~DnsChannel() override;
    Q_DISABLE_COPY_MOVE(DnsChannel)

    /// Uses the search list unless the name ends in a dot. `receiver` is called once, perhaps before this returns.
    void query(const std::string &name, ns_type type, Receiver receiver);

private:
    struct Watch {
        QSocketNotifier *reading = nullptr;
        QSocketNotifier *writing = nullptr;
    };

    void watch(int socket, bool reads, bool writes);
    void process(int readable, int writable);
    void armTimer();

    ares_channeldata *m_channel = nullptr; ///< Null if it could not be made.
    int m_status = 0;
    std::map<int, Watch> m_watches;
    QTimer m_timer;
};

} // namespace slcr
