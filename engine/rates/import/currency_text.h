#pragma once

#include "common/values/currency.h"

#include <QString>

#include <vector>

namespace slcr {

/// What a bare "$" gives: it agrees with any country's dollar.
constexpr Currency anyDollar{{'$', '\0', '\0', '\0'}};

bool isDollar(Currency currency);
/// A symbol, a name or a well-known code that is the whole of `text`.
std::optional<Currency> currencyOfUnit(std::string_view text);
/// Those that a heading or a number format names.
std::vector<Currency> currenciesInHeading(const QString &text);
/// Those that a title line names. It is stricter, since "Euro" may be part of a company's name.
std::vector<Currency> currenciesInTitle(const QString &text);

} // namespace slcr
