#include "engine/signalling/sip/overload_watch.h"

#include <utility>

namespace slcr {

void OverloadWatch::check(std::uint64_t dropped)
{
    if (const std::uint64_t more = dropped - std::exchange(m_dropped, dropped); more > 0) {
        if (std::exchange(m_checksToClear, quietChecksToClear) == 0)
            m_alarms.raise(Alarm::Overloaded, QString("%1 SIP datagrams dropped in the last second").arg(more));
    } else if (m_checksToClear > 0) {
        if (--m_checksToClear == 0)
            m_alarms.clear(Alarm::Overloaded);
    }
}

} // namespace slcr
