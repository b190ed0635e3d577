#pragma once

#include "engine/calls/cdr/cdr_writer.h"
#include "engine/signalling/sip/responder.h"
#include "tests/support/sip_client.h"
#include "tests/support/site.h"

namespace slcr::test {

/// A Responder with all that it needs, and no sockets.
class SipBench
{
public:
    explicit SipBench(const Site &site)
        : data(site.load()),
          m_log(site.path("slcr.log")),
          m_alarms(m_log),
          m_cdrWriter({site.path("cdr"), "host", 100, 1'000'000, std::chrono::hours(1)}, site.path(), 1, m_alarms),
          m_services{m_snapshots, m_log, m_alarms, m_statistics, {&m_cdrWriter}},
          m_responder(settings, m_answers, m_services, "test")
    {
        settings.allowed = {IpNetwork{IpAddress::fromV4(0x7f000000), 104}};
    }

    SipReply ask(QByteArray message, const char *source = "127.0.0.1")
    {
        TextBuffer out;
        const Endpoint peer{IpAddress::parse(source).value_or(IpAddress()), 40'000};
        replyPort = m_responder.respond(data.snapshot(), {{message.data(), viewOf(message).size()}, peer, now}, out)
                        .value_or(0);
        return {QByteArray(out.data(), static_cast<qsizetype>(out.size()))};
    }

    /// The CDRs since the last call of either.
    QStringList takeCdrLines()
    {
        CdrRing &ring = *m_responder.context().cdrs();
        const QStringList lines = toQString(ring.waiting()).split('\n', Qt::SkipEmptyParts);
        ring.release(ring.waiting().size());
        return lines;
    }

    QList<QStringList> takeCdrs()
    {
        QList<QStringList> records;
        for (const QString &line : takeCdrLines())
            records << csvFields(line);
        return records;
    }

    Services &services() { return m_services; }

    Dataset data;
    SipSettings settings;
    Timestamp now = currentTime();
    int replyPort = 0;

private:
    Log m_log;
    Alarms m_alarms;
    Published<Snapshot> m_snapshots;
    Statistics m_statistics;
    CdrWriter m_cdrWriter;
    Services m_services;
    ReplyCache m_answers{1024 * 1024};
    Responder m_responder;
};

} // namespace slcr::test
