#pragma once

#include "common/schema/refusal.h"
#include "engine/rates/import/deck_reader.h"
#include "tests/common/sheets/sample_files.h"

namespace slcr::test {

/// From "country=1 allow-zero".
inline DeckOptions deckOptions(const QString &arguments, const QString &layout = {})
{
    DeckOptions options{{}, layout};
    for (const QString &pair : arguments.split(' ', Qt::SkipEmptyParts))
        options.arguments.set(FieldKey::fromText(pair.section('=', 0, 0).toStdString()),
                              pair.contains('=') ? QJsonValue(pair.section('=', 1)) : QJsonValue(true));
    return options;
}

/// "44=0.02", or inter/intra/unknown/local where they differ, and then any terms that are not the default.
inline QString describedRate(const RateList &list, const RateRow &row)
{
    QStringList rates;
    for (const Jurisdiction jurisdiction :
         {Jurisdiction::InterArea, Jurisdiction::IntraArea, Jurisdiction::Unknown, Jurisdiction::Local})
        rates << QString::fromStdString(row.rates[static_cast<std::size_t>(jurisdiction)].toDecimal());
    if (row.kind != RateKind::Priced)
        rates = QStringList(row.kind == RateKind::Blocked ? "blocked" : "withdrawn");
    QString text =
        QString::fromStdString(row.prefix.toString()) + '=' + (rates.count(rates[0]) == 4 ? rates[0] : rates.join('/'));
    const RateTerms &terms = list.terms()[row.terms];
    const auto time = [](Timestamp at) { return QString::fromStdString(isoTime(at)).left(16).remove("T00:00"); };
    if (terms.currency != Currency())
        text += QString::fromStdString(terms.currency.toString());
    if (terms.from != RateTerms::always)
        text += '@' + time(terms.from);
    if (terms.until != RateTerms::never)
        text += ".." + time(terms.until);
    if (terms.firstSeconds != 1 || terms.nextSeconds != 1)
        text += QString("(%1/%2)").arg(terms.firstSeconds).arg(terms.nextSeconds);
    if (terms.connectFee != Money())
        text += '+' + QString::fromStdString(terms.connectFee.toDecimal());
    return text;
}

/// The rates and then "!LINE" for each refused row; or "needs FIELD" if the import stops.
inline QString describedDeck(const SourceFile &file, const QString &arguments = {}, const QString &layout = {})
{
    try {
        const DeckReading reading = readDeck(file, deckOptions(arguments, layout));
        QStringList parts;
        for (const RateRow &row : reading.rates.rows)
            parts << describedRate(reading.rates, row);
        for (const RefusedRow &row : reading.refused)
            parts << QString("!%1").arg(row.line);
        return parts.join(' ');
    } catch (const Refusal &refusal) {
        return "needs " + refusal.field();
    }
}

} // namespace slcr::test
