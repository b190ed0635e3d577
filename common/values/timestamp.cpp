#include "common/values/timestamp.h"

#include <array>
#include <utility>

namespace slcr {

namespace {

void appendWholeSeconds(TextBuffer &out, std::chrono::sys_seconds time)
{
    const auto day = std::chrono::floor<std::chrono::days>(time);
    const std::chrono::year_month_day date(day);
    const std::chrono::hh_mm_ss clock(time - day);
    out.padded(static_cast<std::uint32_t>(static_cast<int>(date.year())), 4) << '-';
    out.padded(static_cast<unsigned>(date.month()), 2) << '-';
    out.padded(static_cast<unsigned>(date.day()), 2) << 'T';
    out.padded(static_cast<std::uint32_t>(clock.hours().count()), 2) << ':';
    out.padded(static_cast<std::uint32_t>(clock.minutes().count()), 2) << ':';
    out.padded(static_cast<std::uint32_t>(clock.seconds().count()), 2) << '.';
}

} // namespace

void appendIsoTime(TextBuffer &out, Timestamp time)
{
    // A worker writes the same second into thousands of CDRs.
    thread_local std::chrono::sys_seconds lastSecond = std::chrono::sys_seconds::min();
    thread_local std::array<char, 20> lastText{};
    const auto second = std::chrono::floor<std::chrono::seconds>(time);
    if (std::exchange(lastSecond, second) == second) {
        out << std::string_view(lastText.data(), lastText.size());
    } else {
        appendWholeSeconds(out, second);
        out.view(out.size() - lastText.size()).copy(lastText.data(), lastText.size());
    }
    out.padded(static_cast<std::uint32_t>((time - second).count()), 6) << 'Z';
}

std::string isoTime(Timestamp time)
{
    TextBuffer text;
    appendIsoTime(text, time);
    return std::string(text.view());
}

std::string fileNameTime(Timestamp time)
{
    std::string text = isoTime(time);
    text.erase(text.find('.'));
    std::erase_if(text, [](char c) { return c == '-' || c == ':'; });
    return text + 'Z';
}

} // namespace slcr
