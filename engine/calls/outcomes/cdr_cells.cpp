#include "engine/calls/outcomes/cdr_cells.h"

#include "common/schema/choices.h"
#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/schema/time_text.h"
#include "common/values/ascii.h"
#include "engine/calls/outcomes/call_report.h"
#include "engine/rates/import/local_time.h"
#include "engine/rates/import/term_cells.h"

#include <QRegularExpression>

#include <cmath>

namespace slcr {

namespace {

[[noreturn]] void refuseCdrCell(CdrRole role, std::string_view text, const char *fault)
{
    throw Refusal(QString("%1: %2 %3").arg(nameOf(role), inQuotes(toQString(text)), fault));
}

bool isBlankCell(std::string_view text)
{
    return ascii::isAmong(text, {"", "-", "null", "\\N", "n/a"});
}

} // namespace

CdrCells::CdrCells(const CdrLayout &layout, const Record &arguments) : m_layout(layout)
{
    if (arguments.has("date-order"))
        m_order = choiceNamed<DateOrder>(arguments.text("date-order"));
    if (arguments.has("time-zone"))
        m_zone = timeZoneArgument(arguments.text("time-zone"));
}

std::optional<Timestamp> CdrCells::time(const SheetRow &row, CdrRole role) const
{
    using namespace std::chrono;
    const std::string_view text = m_layout.text(row, role);
    if (isBlankCell(text) || text == "0" || text.starts_with("0000-00-00"))
        return std::nullopt;
    const std::optional<WrittenDate> date = readDate(text, false);
    if (!date || !date->timeOfDay)
        refuseCdrCell(role, text, "is not a date and time such as 2027-01-05 09:30:00");
    const Timestamp written = dayOf(*date, text) + *date->timeOfDay;
    if (date->offset || !m_zone.isValid())
        return written - date->offset.value_or(minutes(0));
    return fromLocalTime(written, m_zone);
}

std::chrono::sys_days CdrCells::dayOf(const WrittenDate &date, std::string_view text) const
{
    const auto monthFirst = date.day(DateOrder::Mdy);
    const auto dayFirst = date.day(DateOrder::Dmy);
    std::optional<std::chrono::sys_days> day = monthFirst ? monthFirst : dayFirst;
    if (date.needsOrder && m_order) {
        day = date.day(*m_order);
    } else if (date.needsOrder && ((monthFirst && dayFirst && monthFirst != dayFirst) || date.suggestsYearFirst)) {
        throw Refusal(QString("the date %1 can be read in more than one order; give date-order=mdy, dmy or ymd")
                          .arg(inQuotes(toQString(text))),
                      "date-order");
    } else if (!day) {
        day = date.day(DateOrder::Ymd);
    }
    if (!day)
        throw Refusal(inQuotes(toQString(text)) + " is no date in the order given");
    return *day;
}

bool CdrCells::hasDecimalComma(const SheetRow &row) const
{
    return std::ranges::any_of(std::array{CdrRole::Duration, CdrRole::Pdd, CdrRole::Cost}, [&](CdrRole role) {
        return m_layout.text(row, role).find(',') != std::string_view::npos;
    });
}

std::optional<double> CdrCells::amount(const SheetRow &row, CdrRole role) const
{
    const std::string_view text = m_layout.text(row, role);
    if (isBlankCell(text))
        return std::nullopt;
    std::string plain(text);
    if (const std::size_t mark = plain.find_first_of(",."); mark != std::string::npos) {
        const bool mayGroup = plain.size() - mark == 4 && mark > 0 && !plain.starts_with('0');
        if (mayGroup && (plain[mark] == ',' || hasDecimalComma(row)))
            refuseCdrCell(role, text, "may have a decimal mark or a thousands mark; write 1234 or 1.2340");
        plain[mark] = '.';
    }
    bool isNumber = false;
    const double value = QByteArray::fromStdString(plain).toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value))
        refuseCdrCell(role, text, "is not a number");
    return value;
}

std::optional<double> CdrCells::seconds(const SheetRow &row, CdrRole role) const
{
    static const QRegularExpression clockForm(R"(\A(?:(\d{1,3}):)?(\d{1,4}):([0-5]\d(?:\.\d+)?)\z)");
    const std::string_view text = m_layout.text(row, role);
    if (text.find_first_of(":hms") == std::string_view::npos)
        return amount(row, role);
    if (const auto clock = clockForm.match(toQString(text)); clock.hasMatch())
        return clock.captured(1).toInt() * 3600 + clock.captured(2).toInt() * 60 + clock.captured(3).toDouble();
    const std::optional<double> withUnits = parseSeconds(toQString(text));
    return withUnits ? withUnits : amount(row, role);
}

std::optional<bool> CdrCells::isAnswered(const SheetRow &row, CdrRole role) const
{
    const std::string_view text = m_layout.text(row, role);
    if (ascii::isAmong(text, {"answered", "answer", "y", "yes", "true", "1"}))
        return true;
    if (ascii::isAmong(text, {"no answer", "noanswer", "no_answer", "unanswered", "busy", "user_busy", "failed",
                              "congestion", "cancel", "chanunavail", "n", "no", "false", "0"}))
        return false;
    const int status = ascii::toNumber<int>(text.substr(0, text.find(' '))).value_or(0);
    return status >= 200 && status <= 699 ? std::optional(isAnswerStatus(status)) : std::nullopt;
}

} // namespace slcr
