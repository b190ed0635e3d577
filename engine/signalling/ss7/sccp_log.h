#pragma once

#include "engine/monitoring/line_queue.h"
#include "engine/signalling/ss7/sigtran/link.h"

namespace slcr {

/// Such as "pc=1-2-3/ssn=248" or "ssn=146/gt=447700900000".
std::string addressText(const SccpAddress &address, Ss7Variant variant);
/// The time aside, a line of the message log.
std::string unitdataText(const LinkSettings &link, bool isIncoming, const Unitdata &message);

/// The files sccp_YYYYMMDD_hhmm.log, a new one each hour. Writing never waits for the disk.
class SccpLog
{
public:
    /// Throws a Refusal if the directory cannot be made.
    explicit SccpLog(const QString &directory);

    void write(const std::string &text);
    std::uint64_t lostLines() const { return m_queue.lostLines(); }

private:
    LineQueue m_queue;
};

} // namespace slcr
