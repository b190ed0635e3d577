#include "engine/rates/import/currency_text.h"

#include <QRegularExpression>

namespace slcr {

namespace {

bool isListedIn(std::string_view codes, Currency currency)
{
    return codes.find(currency.toString()) != std::string_view::npos;
}

std::vector<Currency> currenciesAmongWords(QString text, bool takesAnyCase)
{
    static const QRegularExpression word(R"([A-Z]{0,2}\$|[€£¥₹₽]|[A-Za-z]+)");
    std::vector<Currency> found;
    for (const QRegularExpressionMatch &match : word.globalMatch(text.replace("[$", "["))) {
        const QString unit = match.captured();
        const std::optional<Currency> currency = currencyOfUnit(unit.toStdString());
        const bool isPlain = takesAnyCase || (unit == unit.toUpper() && unit.size() <= 3);
        if (currency && isPlain && std::ranges::count(found, *currency) == 0)
            found.push_back(*currency);
    }
    if (std::ranges::any_of(found, isDollar))
        std::erase(found, anyDollar);
    return found;
}

} // namespace

bool isDollar(Currency currency)
{
    return isListedIn("USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP", currency);
}

std::optional<Currency> currencyOfUnit(std::string_view text)
{
    constexpr std::pair<std::string_view, std::string_view> units[] = {
        {"€", "EUR"},   {"euro", "EUR"}, {"euros", "EUR"}, {"£", "GBP"},  {"sterling", "GBP"}, {"¥", "JPY"},
        {"₹", "INR"},   {"₽", "RUB"},    {"US$", "USD"},   {"C$", "CAD"}, {"CA$", "CAD"},      {"A$", "AUD"},
        {"AU$", "AUD"}, {"NZ$", "NZD"},  {"HK$", "HKD"},   {"S$", "SGD"}, {"R$", "BRL"}};
    // Not all of ISO 4217, which has ALL, TOP and other words.
    constexpr std::string_view codes = "USD EUR GBP CHF CAD AUD NZD JPY CNY HKD SGD TWD KRW INR PKR BDT IDR MYR PHP "
                                       "THB VND AED SAR QAR KWD ILS TRY EGP ZAR NGN KES GHS SEK NOK DKK ISK PLN CZK "
                                       "HUF RON BGN RSD RUB UAH KZT BRL MXN ARS CLP COP XOF XAF XDR";
    if (text == "$")
        return anyDollar;
    for (const auto &[unit, code] : units) {
        if (ascii::equalsIgnoringCase(text, unit))
            return Currency::parse(code);
    }
    const std::optional<Currency> currency = Currency::parse(text);
    return currency && isListedIn(codes, *currency) ? currency : std::nullopt;
}

std::vector<Currency> currenciesInHeading(const QString &text)
{
    return currenciesAmongWords(text, true);
}

std::vector<Currency> currenciesInTitle(const QString &text)
{
    static const QRegularExpression speaksOfMoney(R"(currency|\bin (euro|eur\b|usd|gbp|sterling))",
                                                  QRegularExpression::CaseInsensitiveOption);
    return currenciesAmongWords(text, text.contains(speaksOfMoney));
}

} // namespace slcr
