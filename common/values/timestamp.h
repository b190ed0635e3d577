#pragma once

#include "common/values/text_buffer.h"

#include <chrono>
#include <string>

namespace slcr {

using Timestamp = std::chrono::sys_time<std::chrono::microseconds>;

inline Timestamp currentTime()
{
    return std::chrono::time_point_cast<std::chrono::microseconds>(std::chrono::system_clock::now());
}

/// ISO 8601 in UTC, "2027-01-05T09:00:00.000000Z". The width is fixed, so the texts sort as the times do.
void appendIsoTime(TextBuffer &out, Timestamp time);
std::string isoTime(Timestamp time);

/// "20270105T090000Z", for file names.
std::string fileNameTime(Timestamp time);

} // namespace slcr
