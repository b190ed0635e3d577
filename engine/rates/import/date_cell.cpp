#include "engine/rates/import/date_cell.h"

#include "common/sheets/cell_format.h"
#include "common/values/ascii.h"

namespace slcr {

namespace {

namespace chrono = std::chrono;

template <typename Test>
std::string_view takeWhile(std::string_view &text, Test test)
{
    const std::string_view run(text.begin(), std::ranges::find_if_not(text, test));
    text.remove_prefix(run.size());
    return run;
}

bool takeChar(std::string_view &text, char c)
{
    const bool isThere = !text.empty() && ascii::lower(text.front()) == c;
    text.remove_prefix(isThere ? 1 : 0);
    return isThere;
}

/// Too large for any part of a date if it is not a number.
int datePart(std::string_view digits)
{
    return ascii::toNumber<std::uint16_t>(digits).value_or(65'535);
}

/// From 1, among names of three letters; 0 if the word begins with none.
int placeAmong(std::string_view names, std::string_view word)
{
    for (std::size_t at = 0; at < names.size(); at += 4) {
        if (ascii::equalsIgnoringCase(names.substr(at, 3), word.substr(0, 3)))
            return static_cast<int>(at / 4) + 1;
    }
    return 0;
}

std::optional<chrono::sys_days> calendarDay(std::string_view yearText, int month, std::string_view dayText)
{
    int year = datePart(yearText);
    if (yearText.size() == 2)
        year += year < 70 ? 2000 : 1900;
    if (year < 1900 || year > 9999 || month > 12 || dayText.size() > 2)
        return std::nullopt;
    const chrono::year_month_day date = chrono::year(year) / month / datePart(dayText);
    return date.ok() ? std::optional<chrono::sys_days>(date) : std::nullopt;
}

bool takeDay(std::string_view &text, WrittenDate &date)
{
    std::array<std::string_view, 3> numbers;
    std::size_t count = 0;
    int month = 0;
    const bool hasDashes = text.size() > 2 && text[2] == '-';
    while (count + (month > 0 ? 1 : 0) < 3) {
        takeWhile(text, [](char c) { return c == ' ' || c == '-' || c == '/' || c == '.' || c == ',' || c == '\''; });
        if (const std::string_view word = takeWhile(text, ascii::isLetter); !word.empty()) {
            const int named = placeAmong("jan feb mar apr may jun jul aug sep oct nov dec", word);
            const bool isOrdinal = count > 0 && (word == "st" || word == "nd" || word == "rd" || word == "th");
            if (named > 0 && month == 0)
                month = named;
            else if (!isOrdinal && placeAmong("mon tue wed thu fri sat sun", word) == 0)
                return false;
            continue;
        }
        const std::string_view digits = takeWhile(text, ascii::isDigit);
        if (digits.empty())
            return false;
        if (count == 0 && digits.size() == 8) {
            numbers = {digits.substr(0, 4), digits.substr(4, 2), digits.substr(6)};
            break;
        }
        numbers[count++] = digits;
    }
    const auto [a, b, c] = numbers;
    if (month > 0) {
        date.days.fill(a.size() == 4 ? calendarDay(a, month, b) : calendarDay(b, month, a));
    } else if (a.size() == 4) {
        date.days.fill(calendarDay(a, datePart(b), c));
    } else {
        date.days = {calendarDay(c, datePart(a), b), calendarDay(c, datePart(b), a), calendarDay(a, datePart(b), c)};
        date.needsOrder = true;
        date.suggestsYearFirst = hasDashes;
    }
    return std::ranges::any_of(date.days, [](const auto &day) { return day.has_value(); });
}

bool takeTime(std::string_view &text, WrittenDate &date)
{
    takeWhile(text, [](char c) { return c == ' ' || c == ',' || c == 'T'; });
    if (text.empty() || !ascii::isDigit(text.front()))
        return true;
    int hour = datePart(takeWhile(text, ascii::isDigit));
    const int minute = takeChar(text, ':') ? datePart(takeWhile(text, ascii::isDigit)) : 60;
    const int second = takeChar(text, ':') ? datePart(takeWhile(text, ascii::isDigit)) : 0;
    const std::string_view fraction = takeChar(text, '.') || takeChar(text, ',') ? takeWhile(text, ascii::isDigit) : "";
    int micros = 0;
    for (std::size_t place = 0; place < 6; ++place)
        micros = micros * 10 + (place < fraction.size() ? fraction[place] - '0' : 0);
    text = ascii::trimmed(text);
    if (const bool isPm = ascii::equalsIgnoringCase(text.substr(0, 2), "pm");
        hour <= 12 && (isPm || ascii::equalsIgnoringCase(text.substr(0, 2), "am"))) {
        hour = hour % 12 + (isPm ? 12 : 0);
        text = ascii::trimmed(text.substr(2));
    }
    date.timeOfDay =
        chrono::hours(hour) + chrono::minutes(minute) + chrono::seconds(second) + chrono::microseconds(micros);
    return minute < 60 && second < 60 && date.timeOfDay <= chrono::hours(24);
}

bool readOffset(std::string_view text, WrittenDate &date)
{
    // Only abbreviations that have one meaning.
    constexpr std::pair<std::string_view, int> zones[] = {{"z", 0}, {"utc", 0}, {"gmt", 0}, {"cet", 1}, {"cest", 2}};
    if (const std::string_view word = takeWhile(text, ascii::isLetter); !word.empty()) {
        const auto *zone =
            std::ranges::find_if(zones, [&](auto z) { return ascii::equalsIgnoringCase(z.first, word); });
        if (zone == std::end(zones))
            return false;
        date.offset = chrono::hours(zone->second);
        text = ascii::trimmed(text);
    }
    const bool isBehind = takeChar(text, '-');
    if (!isBehind && !takeChar(text, '+'))
        return text.empty();
    std::string_view hours = takeWhile(text, ascii::isDigit);
    std::string_view minutes = takeChar(text, ':') ? takeWhile(text, ascii::isDigit) : "0";
    if (hours.size() == 4) {
        minutes = hours.substr(2);
        hours.remove_suffix(2);
    }
    date.offset = chrono::minutes((datePart(hours) * 60 + datePart(minutes)) * (isBehind ? -1 : 1));
    return text.empty() && datePart(hours) <= 14 && datePart(minutes) < 60;
}

std::optional<WrittenDate> readCountedDate(std::string_view text, bool countsFrom1904)
{
    WrittenDate date;
    std::optional<Timestamp> time;
    if (const auto seconds = ascii::toNumber<std::uint32_t>(text); seconds && text.size() == 10) {
        time = Timestamp(chrono::seconds(*seconds));
        date.offset = chrono::minutes(0);
    } else {
        std::string days(text);
        std::ranges::replace(days, ',', '.');
        time = serialTime(days, countsFrom1904);
    }
    if (!time)
        return std::nullopt;
    const auto day = chrono::floor<chrono::days>(*time);
    date.days.fill(day);
    if (*time != day || date.offset)
        date.timeOfDay = *time - day;
    return date;
}

} // namespace

std::optional<WrittenDate> readDate(std::string_view text, bool countsFrom1904)
{
    std::string_view afterDigits = text;
    if (const std::size_t digits = takeWhile(afterDigits, ascii::isDigit).size();
        digits == 5 || (digits == 10 && afterDigits.empty()))
        return readCountedDate(text, countsFrom1904);
    WrittenDate date;
    if (takeDay(text, date) && takeTime(text, date) && readOffset(text, date))
        return date;
    return std::nullopt;
}

bool meansNoDate(std::string_view text)
{
    constexpr std::string_view words[] = {
        "",          "-",           "n/a",     "na",   "none",  "null",       "now",
        "immediate", "immediately", "current", "open", "never", "0000-00-00", "0000-00-00 00:00:00"};
    return ascii::isAmong(text, words);
}

} // namespace slcr
