#include "engine/rates/import/notation.h"

#include "common/schema/choices.h"
#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "engine/rates/import/local_time.h"

#include <bitset>

namespace slcr {

namespace {

template <NamedEnum Enum>
std::optional<Enum> choiceIfGiven(const QString &text)
{
    return text.isEmpty() ? std::nullopt : findChoice<Enum>(text.toLower());
}

using DateOrders = std::bitset<enumerators<DateOrder>.size()>;

DateOrders likelyOrders(const WrittenDate &date)
{
    DateOrders orders;
    orders[0] = date.day(DateOrder::Mdy).has_value();
    orders[1] = date.day(DateOrder::Dmy).has_value();
    orders[2] = date.day(DateOrder::Ymd) && date.suggestsYearFirst;
    return orders;
}

bool readsAlike(const WrittenDate &date, DateOrders orders)
{
    const auto differ = [&](std::size_t a, std::size_t b) {
        return orders[a] && orders[b] && date.days[a] != date.days[b];
    };
    return !differ(0, 1) && !differ(0, 2) && !differ(1, 2);
}

} // namespace

Notation::Notation(const DeckSurvey &survey, const Progress &progress)
    : m_survey(survey),
      m_givenMark(choiceIfGiven<DecimalMark>(survey.argument("decimal"))),
      m_order(choiceIfGiven<DateOrder>(survey.argument("date-order"))),
      m_isOrderGiven(m_order.has_value()),
      m_isOrderKnown(m_isOrderGiven),
      m_zoneName(survey.argument("time-zone"))
{
    if (progress)
        m_cancelCheck = [progress](std::uint64_t, std::uint64_t total) { return progress(0, total); };
    if (!m_givenMark && !survey.argument("decimal").isEmpty())
        throw Refusal("decimal: expected point or comma", "decimal");
    if (!m_order && !survey.argument("date-order").isEmpty())
        throw Refusal("date-order: expected mdy, dmy or ymd", "date-order");
    if (m_zoneName.isEmpty())
        m_zoneName = survey.remembered.timeZone;
    if (!m_zoneName.isEmpty())
        m_zone = timeZoneArgument(m_zoneName);
}

QString Notation::quoted(const SheetRow &row, std::size_t column) const
{
    return inQuotes(toQString(row.text(column))) + " in " + m_survey.sample().columnName(column);
}

DecimalMark Notation::inferDecimalMark() const
{
    const ColumnRoles &roles = m_survey.columns.roles;
    DecimalMark mark = DecimalMark::None;
    m_survey.forEachRow(
        [&](const SheetRow &row) {
            for (std::size_t at = 0; at < std::min(roles.size(), row.cells.size()) && mark == DecimalMark::None; ++at) {
                const Amount amount =
                    isMoney(roles[at]) && !row.cells[at].isNumber ? readAmount(row.cells[at]) : Amount();
                if (amount.kind == Amount::Kind::Value && !amount.isAmbiguous)
                    mark = amount.mark;
            }
            return mark == DecimalMark::None;
        },
        m_cancelCheck);
    return mark;
}

Money Notation::settle(const Amount &amount, const SheetRow &row, std::size_t column)
{
    std::optional<DecimalMark> mark = m_givenMark;
    if (!mark) {
        if (!m_inferredMark)
            m_inferredMark = inferDecimalMark();
        if (m_inferredMark == amount.mark)
            return amount.money;
        mark = choiceIfGiven<DecimalMark>(m_survey.remembered.decimal);
        if (m_inferredMark != DecimalMark::None && m_inferredMark != mark)
            mark.reset();
        else if (!mark && amount.mark == DecimalMark::Point)
            mark = DecimalMark::Point;
    }
    if (!mark)
        throw m_survey.sample().refusal(
            row.line,
            quoted(row, column) +
                " may have a decimal mark or a thousands mark; say which with decimal=point or decimal=comma",
            "decimal");
    return mark == amount.mark ? amount.money : Money{amount.money.ticks * 1000};
}

DateOrder Notation::inferDateOrder()
{
    const ColumnRoles &roles = m_survey.columns.roles;
    DateOrders open = DateOrders().set();
    std::optional<Refusal> doubt;
    m_survey.forEachRow(
        [&](const SheetRow &row) {
            for (std::size_t at = 0; at < roles.size() && open.count() > 1; ++at) {
                const bool isDate = roles[at] == ColumnRole::Effective || roles[at] == ColumnRole::Until;
                const std::optional<WrittenDate> date = isDate ? readDate(row.text(at), false) : std::nullopt;
                if (!date || !date->needsOrder || (open & likelyOrders(*date)).none())
                    continue;
                open &= likelyOrders(*date);
                if (!doubt && !readsAlike(*date, open))
                    doubt = m_survey.sample().refusal(row.line,
                                                      "the date " + quoted(row, at) +
                                                          " can be read in more than one order, and no other date "
                                                          "tells which; give date-order=mdy, dmy or ymd",
                                                      "date-order");
            }
            return open.count() > 1;
        },
        m_cancelCheck);
    m_isOrderKnown = open.count() == 1;
    if (!m_isOrderKnown && doubt) {
        const auto before = choiceIfGiven<DateOrder>(m_survey.remembered.dateOrder);
        if (!before || !(open[static_cast<std::size_t>(*before)] || before == DateOrder::Ymd))
            throw Refusal(*doubt);
        return *before;
    }
    return enumerators<DateOrder>.at(static_cast<std::size_t>(std::countr_zero(open.to_ulong())));
}

std::optional<Timestamp> Notation::time(const SheetRow &row, std::size_t column, bool isEnd)
{
    const std::optional<WrittenDate> date = readDate(row.text(column), m_survey.countsFrom1904());
    if (!date)
        return std::nullopt;
    if (date->needsOrder && !m_order)
        m_order = inferDateOrder();
    const auto day = date->day(m_order.value_or(DateOrder::Ymd));
    if (!day && !m_isOrderGiven && likelyOrders(*date).any())
        throw m_survey.sample().refusal(row.line,
                                        "the date " + quoted(row, column) +
                                            " is in another order than earlier ones; mend it, or give date-order=",
                                        "date-order");
    if (!day)
        return std::nullopt;
    const Timestamp local = *day + date->timeOfDay.value_or(std::chrono::days(isEnd ? 1 : 0));
    return date->offset ? local - *date->offset : fromLocal(local);
}

Timestamp Notation::fromLocal(Timestamp local)
{
    using namespace std::chrono;
    if (m_zoneName.isEmpty())
        return local;
    const Timestamp minute = floor<minutes>(local);
    const auto [entry, isNew] = m_zoneCache.try_emplace(minute);
    if (isNew)
        entry->second = fromLocalTime(minute, m_zone);
    return entry->second + (local - minute);
}

void Notation::remember(DeckLayout &layout) const
{
    layout.timeZone = m_zoneName;
    if (m_order && m_isOrderKnown)
        layout.dateOrder = spellingOf(*m_order);
    if (const DecimalMark mark = m_givenMark.value_or(m_inferredMark.value_or(DecimalMark::None));
        mark != DecimalMark::None)
        layout.decimal = spellingOf(mark);
}

} // namespace slcr
