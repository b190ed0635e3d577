#pragma once

#include "engine/monitoring/line_queue.h"

#include <QString>

#include <atomic>

namespace slcr {

enum class LogLevel { Error, ManagementWrite, ManagementRead, LogicTrace, SignalTrace };

/// The system log file. Thread-safe; writing never waits for the disk.
class Log
{
public:
    /// An existing file is first renamed with a time stamp. With no path, lines go to standard error.
    /// Throws a Refusal if the file cannot be made.
    explicit Log(const QString &path = {}, LogLevel level = LogLevel::ManagementWrite);

    LogLevel level() const { return m_level.load(std::memory_order_relaxed); }
    void setLevel(LogLevel level) { m_level = level; }
    bool records(LogLevel wanted) const { return wanted <= level(); }
    bool isStandardError() const { return m_isStandardError; }

    void write(LogLevel level, const QString &text);
    /// Whatever the current level is, for a traced call.
    void writeAlways(LogLevel level, std::string_view text);
    /// Warnings and alarms belong to level 0, under labels of their own.
    void writeLabelled(std::string_view label, std::string_view text);
    std::uint64_t lostLines() const { return m_queue.lostLines(); }

private:
    std::atomic<LogLevel> m_level;
    bool m_isStandardError;
    LineQueue m_queue;
};

/// `text` on one line: control characters, and bytes that are not UTF-8, are written as \xNN.
std::string singleLine(std::string_view text);

} // namespace slcr
