#include "engine/rates/import/row_reader.h"

#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "engine/rates/import/currency_text.h"
#include "engine/rates/import/term_cells.h"

namespace slcr {

namespace {

constexpr std::array rateRoles{ColumnRole::Rate, ColumnRole::Interstate, ColumnRole::Intrastate,
                               ColumnRole::Indeterminate, ColumnRole::Local};

bool areSameAmount(const SheetRow &row, std::size_t a, std::size_t b)
{
    if (std::max(a, b) >= row.cells.size())
        return false;
    const Amount first = readAmount(row.cells[a]);
    const Amount second = readAmount(row.cells[b]);
    return first.kind == Amount::Kind::Value && second.kind == first.kind && first.money == second.money;
}

} // namespace

RowReader::RowReader(const DeckSurvey &survey, const Progress &progress)
    : m_survey(survey),
      m_statusColumns(columnsWith(survey.columns.roles, ColumnRole::Status)),
      m_usualWidth(survey.isWorkbook() ? absent : survey.sample().usualWidth),
      m_prefixes(survey),
      m_notation(survey, progress),
      m_currency(survey)
{
    m_columns.fill(absent);
    for (std::size_t at = survey.columns.roles.size(); at-- > 0;)
        m_columns[static_cast<std::size_t>(survey.columns.roles[at])] = at;
}

QString RowReader::read(const SheetRow &row, RateList &list)
{
    if (meansTotal(row.text(0)))
        return "the row is a total, not a rate";
    RateRow rate;
    RateTerms terms;
    m_currency.startRow();
    QString reason = m_prefixes.read(row);
    if (reason.isEmpty())
        reason = readKind(row, rate.kind);
    if (reason.isEmpty())
        checkDuplicates(row, rate.kind);
    if (reason.isEmpty() && rate.kind == RateKind::Priced) {
        reason = readBilling(row, terms);
        if (reason.isEmpty())
            reason = readRates(row, rate.rates);
    }
    if (reason.isEmpty())
        reason = readPeriod(row, terms);
    if (!reason.isEmpty())
        return reason;
    terms.currency = rate.kind == RateKind::Priced ? m_currency.ofRow(row.line) : m_currency.ofUnpricedRow();
    rate.terms = list.termsIndex(terms);
    rate.name = readName(row, list);
    for (const std::string &prefix : m_prefixes.prefixes()) {
        rate.prefix = Prefix(prefix);
        list.rows.push_back(rate);
    }
    return {};
}

QString RowReader::fault(const SheetRow &row, ColumnRole role, const char *what) const
{
    const std::string_view text = row.text(columnOf(role));
    QString subject = nameOf(role).replace('-', ' ');
    if (role == ColumnRole::Effective || role == ColumnRole::Until)
        subject += " date";
    else if (role != ColumnRole::Rate && isRate(role))
        subject += " rate";
    return "the " + subject + (text.empty() ? "" : ' ' + inQuotes(toQString(text))) + ' ' + what;
}

void RowReader::checkDuplicates(const SheetRow &row, RateKind kind) const
{
    for (const auto &[role, first, second] : m_survey.columns.twins) {
        if (row.text(first) == row.text(second) ||
            (isMoney(role) && (kind != RateKind::Priced || areSameAmount(row, first, second))))
            continue;
        const DeckSample &sample = m_survey.sample();
        throw sample.refusal(row.line,
                             QString("%1 and %2 could each be the %3 column, and they differ (%4 and %5); give each "
                                     "column's role with columns=")
                                 .arg(sample.columnName(first), sample.columnName(second), nameOf(role),
                                      inQuotes(toQString(row.text(first))), inQuotes(toQString(row.text(second)))),
                             "columns");
    }
}

QString RowReader::readKind(const SheetRow &row, RateKind &kind) const
{
    const auto heed = [&](std::string_view text) {
        const RateKind said = text.empty() || ascii::isDigit(text.front()) ? RateKind::Priced : readStatus(text);
        if (said != RateKind::Priced && kind != RateKind::Blocked)
            kind = said;
    };
    for (const std::size_t column : m_statusColumns)
        heed(row.text(column));
    for (const ColumnRole role : rateRoles)
        heed(row.text(columnOf(role)));
    if (const std::string_view flag = row.text(columnOf(ColumnRole::Blocked)); !flag.empty()) {
        const std::optional<bool> isBlocked = readYesOrNo(flag);
        if (!isBlocked)
            return fault(row, ColumnRole::Blocked, "is neither yes nor no");
        if (*isBlocked)
            kind = RateKind::Blocked;
    }
    return {};
}

/// Leaves `money` alone if the cell is empty.
QString RowReader::readMoney(const SheetRow &row, ColumnRole role, std::optional<Money> &money)
{
    const std::size_t column = columnOf(role);
    if (row.text(column).empty())
        return {};
    const SheetCell &cell = row.cells[column];
    const Amount amount = readAmount(cell);
    if (amount.kind != Amount::Kind::Value) {
        const bool isOptional = role == ColumnRole::ConnectFee || role == ColumnRole::Local;
        if (isOptional && (cell.text == "-" || ascii::equalsIgnoringCase(cell.text, "n/a")))
            return {};
        return fault(row, role,
                     amount.kind == Amount::Kind::Negative ? "is negative" : "is not a number below 1,000,000");
    }
    // An unquoted 0,12 or 76,77 pushes the cells along, and leaves a whole number where the rate should be.
    if (amount.mark == DecimalMark::None && row.cells.size() > m_usualWidth &&
        row.text(column + 1).find_first_of("0123456789") == 0)
        return QString("the row has %1 cells, not %2; a cell that holds the separator needs quotes")
            .arg(row.cells.size())
            .arg(m_usualWidth);
    money = amount.isAmbiguous ? m_notation.settle(amount, row, column) : amount.money;
    if (amount.currency)
        m_currency.addFromCell(*amount.currency, row.line, column);
    else if (!cell.format.empty())
        m_currency.addFromFormat(cell.format, row.line, column);
    return {};
}

QString RowReader::readRates(const SheetRow &row, Rates &rates)
{
    std::array<std::optional<Money>, rateRoles.size()> cells;
    for (std::size_t at = 0; at < rateRoles.size(); ++at) {
        if (columnOf(rateRoles[at]) == absent)
            continue;
        if (QString reason = readMoney(row, rateRoles[at], cells[at]); !reason.isEmpty())
            return reason;
    }
    const auto &[plain, interstate, intrastate, indeterminate, local] = cells;
    const std::optional<Money> inter = interstate ? interstate : plain;
    if (!inter)
        return fault(row, columnOf(ColumnRole::Rate) == absent ? ColumnRole::Interstate : ColumnRole::Rate, "is empty");
    // Intrastate is usually the dearer, so a gap in a column that is in use is not filled from interstate.
    if (const std::size_t column = columnOf(ColumnRole::Intrastate);
        !intrastate && column != absent && m_survey.sample().columns[column].hasAmounts)
        return fault(row, ColumnRole::Intrastate, "is empty");
    const Money intra = intrastate.value_or(*inter);
    const auto rateAt = [&](Jurisdiction jurisdiction) -> Money & {
        return rates[static_cast<std::size_t>(jurisdiction)];
    };
    rateAt(Jurisdiction::InterArea) = *inter;
    rateAt(Jurisdiction::IntraArea) = intra;
    rateAt(Jurisdiction::Local) = local.value_or(intra);
    rateAt(Jurisdiction::Unknown) = indeterminate.value_or(std::max(*inter, intra));
    for (std::size_t at = 0; at < rateRoles.size(); ++at) {
        ZeroCount &count = m_zeros[static_cast<std::size_t>(rateRoles[at])];
        count.cells += cells[at] ? 1 : 0;
        if (cells[at] == Money() && count.zeros++ == 0)
            count.firstLine = row.line;
    }
    return {};
}

QString RowReader::readPeriod(const SheetRow &row, RateTerms &terms)
{
    for (const bool isEnd : {false, true}) {
        const ColumnRole role = isEnd ? ColumnRole::Until : ColumnRole::Effective;
        const std::string_view text = row.text(columnOf(role));
        if (text.empty())
            continue;
        LastDate &last = m_lastDates[isEnd ? 1 : 0];
        if (text != last.text) {
            last.text = text;
            last.time = m_notation.time(row, columnOf(role), isEnd);
        }
        if (last.time)
            (isEnd ? terms.until : terms.from) = *last.time;
        else if (!meansNoDate(text))
            return fault(row, role, "is not a date");
    }
    return terms.until > terms.from ? QString() : fault(row, ColumnRole::Until, "is not after the effective date");
}

QString RowReader::readBilling(const SheetRow &row, RateTerms &terms)
{
    if (const std::string_view text = row.text(columnOf(ColumnRole::Increment)); !text.empty()) {
        const std::optional<Increments> increments = readIncrements(text);
        if (!increments)
            return fault(row, ColumnRole::Increment, "is not seconds, as in 60/1 or 6, up to 3600");
        terms.firstSeconds = increments->first;
        terms.nextSeconds = increments->next;
    }
    if (const std::string_view text = row.text(columnOf(ColumnRole::Minimum)); !text.empty()) {
        const std::optional<std::uint32_t> seconds = readSeconds(text);
        if (!seconds)
            return fault(row, ColumnRole::Minimum, "is not seconds, up to 3600");
        terms.firstSeconds = *seconds == 0 ? terms.firstSeconds : *seconds;
    }
    if (const std::string_view text = row.text(columnOf(ColumnRole::Currency)); !text.empty()) {
        const std::optional<Currency> code = Currency::parse(text);
        const std::optional<Currency> currency = code ? code : currencyOfUnit(text);
        if (!currency)
            return fault(row, ColumnRole::Currency, "is not a code such as USD");
        m_currency.addFromCell(*currency, row.line, columnOf(ColumnRole::Currency));
    }
    std::optional<Money> fee;
    QString reason = readMoney(row, ColumnRole::ConnectFee, fee);
    terms.connectFee = fee.value_or(Money());
    return reason;
}

std::uint32_t RowReader::readName(const SheetRow &row, RateList &list)
{
    const std::string_view name = row.text(columnOf(ColumnRole::Name));
    if (name == list.names()[m_lastName])
        return m_lastName;
    if (std::ranges::none_of(name, ascii::isControl))
        return m_lastName = list.nameIndex(name);
    std::string oneLine(name);
    std::ranges::replace_if(oneLine, ascii::isControl, ' ');
    return m_lastName = list.nameIndex(oneLine);
}

void RowReader::finish(const QStringList &notes, DeckLayout &layout, QStringList &warnings) const
{
    m_prefixes.finish(layout, warnings);
    m_currency.finish(notes, layout);
    m_notation.remember(layout);
    for (const ColumnRole role : rateRoles) {
        const ZeroCount &count = m_zeros[static_cast<std::size_t>(role)];
        if (count.zeros == 0 || m_survey.options.arguments.flag("allow-zero"))
            continue;
        const QString cause = QString("%1 of the %2 rates in ").arg(count.zeros).arg(count.cells) +
                              m_survey.sample().columnName(columnOf(role)) + " are zero";
        if (2 * count.zeros > count.cells)
            throw m_survey.sample().refusal(
                count.firstLine,
                cause + "; give allow-zero=y if those calls are free, or choose other columns with columns=",
                "allow-zero");
        warnings << cause + QString(", the first on line %1").arg(count.firstLine);
    }
}

} // namespace slcr
