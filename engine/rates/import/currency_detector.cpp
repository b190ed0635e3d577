#include "engine/rates/import/currency_detector.h"

#include "common/schema/qt_strings.h"

namespace slcr {

namespace {

QString codeOf(Currency currency)
{
    return currency.letters.data();
}

bool mayBeSame(Currency a, Currency b)
{
    return a == b || (a == anyDollar && isDollar(b)) || (b == anyDollar && isDollar(a));
}

bool allows(const std::vector<Currency> &named, Currency currency)
{
    return named.empty() || std::ranges::any_of(named, [&](Currency other) { return mayBeSame(other, currency); });
}

} // namespace

CurrencyDetector::CurrencyDetector(const DeckSurvey &survey)
    : m_survey(survey), m_given(Currency::parse(survey.argument("currency").toStdString())), m_ofRow(m_given)
{
    if (!m_given && !survey.argument("currency").isEmpty())
        throw Refusal("currency: expected three letters, such as EUR", "currency");
    const DeckSample &sample = survey.sample();
    for (std::size_t at = 0; at < sample.columns.size(); ++at) {
        if (!isMoney(survey.columns.roles[at]))
            continue;
        for (const Currency currency : currenciesInHeading(sample.columns[at].title))
            addFromCell(currency, sample.headerLine, at);
    }
    m_ofFile = m_ofRow;
    for (const QString &title : sample.titles) {
        for (const Currency currency : currenciesInTitle(title)) {
            if (m_ofTitles.empty() || !allows(m_ofTitles, currency))
                m_ofTitles.push_back(currency);
        }
    }
    if (m_given && !allows(m_ofTitles, *m_given))
        refuse(0, QString("a title says %1, but currency= says %2; mend one, or leave currency= out")
                      .arg(codeOf(m_ofTitles[0]), codeOf(*m_given)));
    m_assumed = assumed();
}

Currency CurrencyDetector::assumed() const
{
    const Currency usual =
        Currency::parse(m_survey.remembered.currency.toStdString()).value_or(m_survey.options.currency);
    if (m_ofTitles.size() != 1 || mayBeSame(m_ofTitles[0], usual))
        return usual;
    return m_ofTitles[0] == anyDollar ? Currency() : m_ofTitles[0];
}

void CurrencyDetector::addFromCell(Currency currency, qint64 line, std::size_t column)
{
    if (m_ofRow && !mayBeSame(*m_ofRow, currency)) {
        refuse(line, QString("%1 is in %2, but %3 says %4; mend the file, or give columns= and currency= that agree")
                         .arg(m_survey.sample().columnName(column), codeOf(currency),
                              m_given ? "currency=" : "a heading or another cell", codeOf(*m_ofRow)));
    }
    if (!m_ofRow || currency != anyDollar)
        m_ofRow = currency;
}

void CurrencyDetector::addFromFormat(std::string_view format, qint64 line, std::size_t column)
{
    if (format != m_lastFormat) {
        m_lastFormat = format;
        m_ofLastFormat = currenciesInHeading(toQString(format));
    }
    // Excel's Currency style shows the author's own symbol, so it yields to anything that is written.
    if (m_ofLastFormat.size() == 1 && (m_given || (!m_ofRow && m_ofTitles.empty())))
        addFromCell(m_ofLastFormat[0], line, column);
}

Currency CurrencyDetector::ofRow(qint64 line)
{
    if (!m_ofRow && m_ofTitles.size() > 1)
        refuse(0, QString("the titles name both %1 and %2; say which the rates are in with currency=")
                      .arg(codeOf(m_ofTitles[0]), codeOf(m_ofTitles[1])));
    if (!m_ofRow && m_assumedLine == 0)
        m_assumedLine = line;
    if (!m_ofRow || mayBeSame(*m_ofRow, m_assumed))
        return m_assumed;
    if (m_foreignLine == 0)
        m_foreignLine = line;
    return *m_ofRow == anyDollar ? Currency() : *m_ofRow;
}

void CurrencyDetector::finish(const QStringList &notes, DeckLayout &layout) const
{
    if (m_assumedLine > 0 && m_foreignLine > 0)
        refuse(m_assumedLine, QString("this row names no currency, and line %1 is not in %2; give currency=")
                                  .arg(m_foreignLine)
                                  .arg(codeOf(m_assumed)));
    const std::vector<Currency> noted = currenciesInTitle(notes.join(' '));
    if ((m_assumedLine > 0 || m_given) && !allows(noted, m_given.value_or(m_assumed)))
        refuse(0,
               QString("a note below the rates says %1; if they are in that, give currency=%1").arg(codeOf(noted[0])));
    if (m_given)
        layout.currency = codeOf(*m_given);
    else if (m_assumedLine == 0 || !m_ofTitles.empty())
        layout.currency.clear();
}

void CurrencyDetector::refuse(qint64 line, const QString &cause) const
{
    throw m_survey.sample().refusal(line, cause, "currency");
}

} // namespace slcr
