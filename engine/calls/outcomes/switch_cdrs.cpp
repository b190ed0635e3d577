#include "engine/calls/outcomes/switch_cdrs.h"

#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "engine/calls/outcomes/call_report.h"
#include "engine/calls/outcomes/carrier_finder.h"
#include "engine/calls/outcomes/cdr_cells.h"

#include <xxhash.h>

namespace slcr {

namespace {

std::optional<double> secondsBetween(std::optional<Timestamp> from, std::optional<Timestamp> to)
{
    return from && to ? std::optional(std::chrono::duration<double>(*to - *from).count()) : std::nullopt;
}

class CdrRowReader
{
public:
    CdrRowReader(const CdrLayout &layout, const Record &arguments, const Snapshot &data, Timestamp now)
        : m_layout(layout),
          m_cells(layout, arguments),
          m_data(data),
          m_carriers(data),
          m_givenCarrier(m_carriers.named(arguments.bytes("carrier"))),
          m_now(now)
    {}

    CallOutcome outcome(const SheetRow &row) const
    {
        using enum CdrRole;
        if (row.cells.size() < m_layout.fewestCells)
            throw Refusal(
                QString("the row has %1 cells; expected %2 or more").arg(row.cells.size()).arg(m_layout.fewestCells));
        const std::string_view called = m_layout.text(row, Called);
        // A switch that asks slcr may keep the trunk group before the number.
        CallReport report{carrierOf(row), called.substr(called.rfind('#') + 1), m_layout.text(row, Lrn),
                          m_layout.text(row, Calling)};
        const auto start = m_cells.time(row, Start);
        const auto answer = m_cells.time(row, Answer);
        const auto end = m_cells.time(row, End);
        report.duration = m_cells.seconds(row, Duration);
        report.isAnswered = isAnswered(row, answer.has_value(), report.duration);
        // The times also show up a duration such as 1.800 whose point marks the thousands.
        const std::optional<double> span = secondsBetween(answer, end);
        if (!report.duration || (span >= 1000 && std::abs(*report.duration * 1000 - span.value_or(0)) <= 1))
            report.duration = span;
        report.delay = delayOf(row, start);
        report.cost = m_cells.amount(row, Cost);
        report.endedAt = end ? end : endAfter(answer ? answer : start, report.duration);
        return outcomeOf(m_data, report, m_now);
    }

    /// Nothing if the file has had this call already.
    std::optional<CallPrint> print(const SheetRow &row, const CallOutcome &outcome)
    {
        using enum CdrRole;
        std::uint64_t digest = 0;
        const auto add = [&](std::string_view text) {
            digest = XXH3_64bits_withSeed(text.data(), text.size(), digest);
        };
        const bool hasId = !m_layout.text(row, Id).empty();
        add(outcome.carrier);
        if (hasId) {
            // Asterisk gives every attempt of one call the same id.
            for (const CdrRole role : {Id, Called, Channel, Start, End})
                add(m_layout.text(row, role));
        } else {
            for (const SheetCell &cell : row.cells) {
                if (!cell.text.empty())
                    add(cell.text);
            }
        }
        // With no id, rows that are alike are different calls, told apart by their order.
        const std::uint32_t earlier = m_timesSeen[digest]++;
        return hasId && earlier > 0 ? std::nullopt : std::optional(CallPrint{digest + earlier});
    }

private:
    const Carrier &carrierOf(const SheetRow &row) const
    {
        if (const std::string_view name = m_layout.text(row, CdrRole::Carrier); !name.empty()) {
            if (const Carrier *carrier = m_carriers.named(name))
                return *carrier;
            throw Refusal("there is no carrier " + inQuotes(toQString(name)));
        }
        std::string_view unmatched;
        for (std::size_t column = 0; column < m_layout.roles.size(); ++column) {
            if (m_layout.roles[column] != CdrRole::Channel)
                continue;
            if (const Carrier *carrier = m_carriers.inChannel(row.text(column)))
                return *carrier;
            unmatched = unmatched.empty() ? row.text(column) : unmatched;
        }
        if (m_givenCarrier)
            return *m_givenCarrier;
        throw Refusal(unmatched.empty() ? "the row names no carrier; give carrier=ID"
                                        : inQuotes(toQString(unmatched)) +
                                              " has the id or host of no single carrier; give carrier=ID");
    }

    bool isAnswered(const SheetRow &row, bool hasAnswerTime, std::optional<double> duration) const
    {
        // These come first, because Asterisk has an answer time whenever it answered the caller itself.
        for (const CdrRole role : {CdrRole::Answered, CdrRole::Status}) {
            if (const std::optional<bool> said = m_cells.isAnswered(row, role))
                return *said;
        }
        if (m_layout.has(CdrRole::Answer))
            return hasAnswerTime;
        if (duration)
            return *duration != 0;
        const std::string_view word =
            m_layout.text(row, m_layout.has(CdrRole::Answered) ? CdrRole::Answered : CdrRole::Status);
        if (word.empty() && m_layout.has(CdrRole::Duration))
            return false;
        throw Refusal(inQuotes(toQString(word)) + " does not tell whether the call was answered");
    }

    std::optional<double> delayOf(const SheetRow &row, std::optional<Timestamp> start) const
    {
        if (const auto seconds = m_cells.seconds(row, CdrRole::Pdd))
            return seconds;
        // FreeSWITCH writes 0 for a call that never rang.
        if (const double milliseconds = m_cells.amount(row, CdrRole::PddMs).value_or(0); milliseconds != 0)
            return milliseconds / 1000;
        return secondsBetween(start, m_cells.time(row, CdrRole::Ring));
    }

    std::optional<Timestamp> endAfter(std::optional<Timestamp> begin, std::optional<double> duration) const
    {
        if (!begin && (m_layout.has(CdrRole::Start) || m_layout.has(CdrRole::End)))
            throw Refusal("the row has no time");
        const std::chrono::duration<double> talk(
            std::clamp<double>(duration.value_or(0), 0, CallReport::longestSeconds));
        return begin ? std::optional(*begin + std::chrono::round<Timestamp::duration>(talk)) : std::nullopt;
    }

    const CdrLayout &m_layout;
    CdrCells m_cells;
    const Snapshot &m_data;
    CarrierFinder m_carriers;
    const Carrier *m_givenCarrier;
    Timestamp m_now;
    std::unordered_map<std::uint64_t, std::uint32_t> m_timesSeen;
};

} // namespace

SwitchCdrs readSwitchCdrs(const SourceFile &file, const Record &arguments, const Snapshot &data,
                          const WindowShape &window, Timestamp now, const Progress &progress)
{
    SwitchCdrs cdrs{CdrLayout::of(file, arguments)};
    CdrRowReader reader(cdrs.layout, arguments, data, now);
    const auto sheet = Sheet::open(file, progress);
    while (const SheetRow *row = sheet->next()) {
        if (row->line < cdrs.layout.firstLine)
            continue;
        ++cdrs.read;
        try {
            CallOutcome outcome = reader.outcome(*row);
            if (!window.holds(outcome.endedAt, now)) {
                ++cdrs.outsideWindow;
            } else if (const std::optional<CallPrint> print = reader.print(*row, outcome)) {
                cdrs.outcomes.push_back(std::move(outcome));
                cdrs.prints.push_back(*print);
            }
        } catch (const Refusal &fault) {
            if (fault.field() == u"date-order")
                throw Refusal(QString("%1:%2: %3").arg(file.name, QString::number(row->line), fault.message()),
                              fault.field());
            ++cdrs.refused;
            if (cdrs.refusals.size() < SwitchCdrs::mostRefusalsListed)
                cdrs.refusals.push_back({row->line, fault.message()});
        }
        if (cdrs.outcomes.size() > SwitchCdrs::mostCalls)
            throw Refusal(QString("%1: more than %2 of its calls lie in the window; split the file")
                              .arg(file.name, QString::number(SwitchCdrs::mostCalls)),
                          "file");
    }
    if (cdrs.refused > 0 && cdrs.refused == cdrs.read)
        throw Refusal(QString("%1: no row can be used. Line %2: %3")
                          .arg(file.name, QString::number(cdrs.refusals[0].line), cdrs.refusals[0].reason),
                      "file");
    return cdrs;
}

} // namespace slcr
