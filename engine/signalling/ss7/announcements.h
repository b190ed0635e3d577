#pragma once

#include "engine/signalling/ss7/exchange.h"

namespace slcr {

using UnitdataSender = std::function<void(LinkId, const Unitdata &)>;

/// Calls that are handed to an announcement device, and released when it has played.
/// The dialogues with the switch and with the device share one id, which is also the correlation id.
class Announcements
{
public:
    Announcements(const Ss7Settings &settings, Alarms &alarms, UnitdataSender send);

    /// Releases the call at once if there is no device, or no room.
    tcap::Message start(Exchange &exchange, const Service &service);
    /// Throws ber::Malformed.
    tcap::Message assist(Exchange &exchange, const tcap::Component &request);
    bool knows(const Exchange &exchange);
    /// Ends the call's dialogues, but for the one that `exchange` belongs to.
    void finish(const Exchange &exchange);
    void expire(DialogueClock::time_point now);
    std::size_t dialogues() const { return m_calls.size(); }

private:
    struct Leg {
        LinkId link;
        Unitdata path;
        std::string peerId;
    };
    struct Call {
        Leg toSwitch;
        std::uint32_t messageId = 0;
        std::optional<Leg> toDevice = {};
    };

    static Leg legOf(const Exchange &exchange);
    void end(const Leg &leg, std::vector<tcap::Component> components);
    void release(const Call &call);

    Alarms &m_alarms;
    UnitdataSender m_send;
    DialogueTable<Call> m_calls;
};

} // namespace slcr
