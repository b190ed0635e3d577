#pragma once

#include "engine/ss7/ain_service.h"
#include "engine/ss7/announcements.h"

namespace slcr {

/// Turns each TCAP message into its answer, its CDR and its counts. It has no socket, and belongs to one thread.
class TcapResponder
{
public:
    static constexpr std::string_view workerName = "ss7";

    TcapResponder(const Ss7Settings &settings, Services &services, const UnitdataSender &send);

    void respond(LinkId link, const Unitdata &unitdata, DialogueClock::time_point now = DialogueClock::now());
    void expire(DialogueClock::time_point now = DialogueClock::now());
    std::size_t dialogues() const { return m_ain.dialogues() + m_announcements.dialogues(); }
    /// Unlike the rest, this is for another thread.
    FailedAttempts::Batch takeFailedAttempts() { return m_ain.failedAttempts().take(); }

private:
    std::optional<tcap::Message> handle(Exchange &exchange, const tcap::Decoded &decoded);
    tcap::Message handleInvoke(Exchange &exchange, const tcap::Component &invoke);
    void record(Exchange &exchange, std::string_view answer);
    void writeCdr(const Exchange &exchange, Timestamp answered);
    void tellWatchers(const Exchange &exchange, const CallWatches &watchers, std::string_view answer);

    const Ss7Settings &m_settings;
    Lane m_lane;
    UnitdataSender m_send;
    AinService m_ain;
    Announcements m_announcements;
    TextBuffer m_cdr;
};

} // namespace slcr
