#pragma once

#include "common/system/file_descriptor.h"
#include "engine/calls/cdr/cdr_ring.h"

#include <chrono>

namespace slcr {

struct CdrFileSettings {
    QString directory;
    std::string host;
    std::uint32_t aspId = 100;
    std::uint64_t maxBytes = 0;
    std::chrono::seconds maxAge{};
};

/// Moves lines from rings into the numbered CDR files, each exactly once. Failures are thrown as Refusals,
/// and leave the lines in the ring.
class CdrDirectory
{
public:
    using Clock = std::chrono::steady_clock;

    explicit CdrDirectory(CdrFileSettings settings);

    /// After a crash: releases what the interrupted write had finished, and cuts off any half line.
    void recover(CdrRing &ring) const;
    /// Writes as many waiting lines as fit the current file, and shows them to `beforeRelease`.
    void writeFrom(CdrRing &ring, Clock::time_point now, const std::function<void(std::string_view)> &beforeRelease);
    void closeIfOld(Clock::time_point now);
    void syncAndClose();

private:
    void openNext(Clock::time_point now);
    std::uint32_t nextSequence() const;
    bool isStillThere() const;

    CdrFileSettings m_settings;
    FileDescriptor m_file;
    std::string m_fileName;
    std::uint64_t m_fileSize = 0;
    Clock::time_point m_openedAt;
};

} // namespace slcr
