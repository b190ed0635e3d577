#include "common/schema/time_text.h"

#include "common/schema/in_quotes.h"
#include "common/schema/refusal.h"

#include <QRegularExpression>

namespace slcr {

namespace {

std::optional<Timestamp> relativeTime(const QString &text, Timestamp now)
{
    static const QRegularExpression form(R"(\A-([0-9]{1,9})([smhd])\z)");
    constexpr std::chrono::years longestAgo(1000);
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    constexpr std::array unitSeconds{1, 60, 3600, 86'400};
    const auto unit = static_cast<std::size_t>(QStringView(u"smhd").indexOf(match.capturedView(2)));
    const std::chrono::seconds ago(match.captured(1).toLongLong() * unitSeconds.at(unit));
    return ago <= longestAgo ? std::optional(now - ago) : std::nullopt;
}

std::optional<Timestamp> absoluteTime(const QString &text)
{
    static const QRegularExpression form(
        R"(\A(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d))"
        R"((?:[T ](?<hour>[01]\d|2[0-3]):(?<minute>[0-5]\d)(?::(?<second>[0-5]\d)(?:[.,](?<fraction>\d{1,6}))?)?)"
        R"((?:Z|(?<sign>[+-])(?<offsetHours>[01]\d|2[0-3])(?::?(?<offsetMinutes>[0-5]\d))?)?)?\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return std::nullopt;

    using namespace std::chrono;
    const auto number = [&](const QString &name) { return match.captured(name).toInt(); };
    const year_month_day date = year(number("year")) / number("month") / number("day");
    if (!date.ok())
        return std::nullopt;
    const minutes offset = hours(number("offsetHours")) + minutes(number("offsetMinutes"));
    return sys_days(date) + hours(number("hour")) + minutes(number("minute")) + seconds(number("second")) +
           microseconds(match.captured("fraction").leftJustified(6, '0').toInt()) -
           (match.captured("sign") == "-" ? -offset : offset);
}

} // namespace

Timestamp parseTime(const QString &text, Timestamp now)
{
    const QString word = text.trimmed();
    if (word == "now")
        return now;
    if (const auto time = word.startsWith('-') ? relativeTime(word, now) : absoluteTime(word))
        return *time;
    throw Refusal(inQuotes(text) +
                  " is not a time such as 2027-01-05, 2027-01-05T09:30:00Z, now, -90s, -15m, -2h or -7d");
}

std::optional<double> parseSeconds(const QString &text)
{
    static const QString number = R"((\d{1,9}(?:\.\d+)?))";
    static const QRegularExpression form(QString(R"(\A(?:%1h)?(?:%1m)?(?:%1(?:s|\z))?(?:%1ms)?\z)").arg(number));
    const QRegularExpressionMatch match = form.match(text);
    if (text.isEmpty() || !match.hasMatch())
        return std::nullopt;
    const auto part = [&](int index) { return match.captured(index).toDouble(); };
    return part(1) * 3600 + part(2) * 60 + part(3) + part(4) / 1000;
}

} // namespace slcr
