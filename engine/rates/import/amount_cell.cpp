#include "engine/rates/import/amount_cell.h"

#include "engine/rates/import/currency_text.h"

namespace slcr {

namespace {

constexpr auto noPlace = std::string_view::npos;

bool mayBeThousands(std::string_view text, std::size_t mark)
{
    return mark >= 1 && mark <= 3 && text.size() - mark == 4 && text.front() != '0';
}

/// The digits of "1,234,567"; nothing if the groups are not threes.
std::optional<std::string> withoutThousandsMarks(std::string_view whole)
{
    const std::size_t first = std::min(whole.find_first_of(".,' "), whole.size());
    std::string digits(whole.substr(0, first));
    for (std::size_t at = first; at < whole.size(); at += 4) {
        if (whole[at] != whole[first] || whole.size() - at < 4 || !mayBeThousands(whole.substr(0, first + 4), first))
            return std::nullopt;
        digits += whole.substr(at + 1, 3);
    }
    return digits;
}

/// Moves the point in the text, so that no float comes between the cell and the money.
std::optional<Money> scaledMoney(const std::string &whole, std::string_view fraction, int exponent)
{
    constexpr int largestShift = 40;
    std::string digits = whole + std::string(fraction);
    if (!ascii::allDigits(digits) || exponent > largestShift || exponent < -largestShift)
        return std::nullopt;
    const std::string padding(largestShift, '0');
    digits = padding + digits + padding;
    return Money::fromDecimal(digits.insert(whole.size() + static_cast<std::size_t>(largestShift + exponent), 1, '.'));
}

Amount readBareNumber(std::string_view text)
{
    Amount amount{Amount::Kind::Unreadable};
    std::optional<int> exponent = 0;
    const std::size_t letter = text.find_first_of("eE");
    if (letter != noPlace) {
        exponent = ascii::toNumber<int>(text.substr(letter + (text.substr(letter + 1).starts_with('+') ? 2 : 1)));
        text = text.substr(0, letter);
    }
    std::size_t mark = text.find_last_of(".,");
    if (mark != noPlace && text.find(text[mark]) != mark)
        mark = noPlace;
    const std::optional<std::string> whole = withoutThousandsMarks(text.substr(0, mark));
    const std::optional<Money> money =
        whole && exponent ? scaledMoney(*whole, mark == noPlace ? "" : text.substr(mark + 1), *exponent) : std::nullopt;
    if (!money)
        return amount;
    amount.kind = Amount::Kind::Value;
    amount.money = *money;
    if (mark != noPlace) {
        amount.mark = text[mark] == '.' ? DecimalMark::Point : DecimalMark::Comma;
        amount.isAmbiguous = letter == noPlace && mayBeThousands(text, mark);
    }
    return amount;
}

bool takeMinus(std::string_view &text)
{
    for (const std::string_view minus : {"-", "−"}) {
        if (text.starts_with(minus) || text.ends_with(minus)) {
            text = ascii::trimmed(text.substr(text.starts_with(minus) ? minus.size() : 0, text.size() - minus.size()));
            return true;
        }
    }
    return false;
}

Amount readDecoratedNumber(std::string_view text)
{
    if (text.starts_with('\'') || text.starts_with('+'))
        text.remove_prefix(1);
    if (text.ends_with("/min"))
        text.remove_suffix(4);
    bool isNegative = takeMinus(text);
    const std::size_t first = text.find_first_of("0123456789.,-");
    const std::size_t last = text.find_last_of("0123456789");
    if (last == noPlace)
        return {Amount::Kind::Unreadable};
    const std::string_view before = ascii::trimmed(text.substr(0, first));
    const std::string_view after = ascii::trimmed(text.substr(last + 1));
    text = text.substr(first, last + 1 - first);
    isNegative = takeMinus(text) || isNegative;
    Amount amount = readBareNumber(text);
    if (!before.empty() || !after.empty()) {
        amount.currency = currencyOfUnit(after.empty() ? before : after);
        if (!amount.currency || (!before.empty() && !after.empty() && before != "$"))
            return {Amount::Kind::Unreadable};
    }
    if (isNegative && amount.kind == Amount::Kind::Value)
        amount.kind = Amount::Kind::Negative;
    return amount;
}

} // namespace

Amount readAmount(const SheetCell &cell)
{
    const std::string_view text = cell.text;
    if (text.empty())
        return {};
    Amount amount;
    if (const std::optional<Money> money = Money::fromDecimal(text)) {
        const std::size_t mark = text.find('.');
        amount = {Amount::Kind::Value, mark == noPlace ? DecimalMark::None : DecimalMark::Point,
                  mayBeThousands(text, mark), std::nullopt, *money};
    } else {
        amount = readDecoratedNumber(text);
    }
    amount.isAmbiguous = amount.isAmbiguous && !cell.isNumber;
    return amount;
}

} // namespace slcr
