#include "console/gui/rates/rate_columns.h"

#include "console/gui/widgets/wording.h"

#include <QLocale>
#include <QRegularExpression>

namespace slcr {

namespace {

/// Blank where the engine has no figure, which is not the same as zero.
Column measure(const QString &key, const QString &title, int decimals)
{
    return {key, title, 5,
            [decimals](const QJsonValue &value, const QJsonObject &) {
                return value.isDouble() ? QLocale().toString(value.toDouble(), 'f', decimals) : QString();
            },
            true};
}

Column priceOrBlocked(const QString &key, const QString &title)
{
    return {key,
            title,
            9,
            [](const QJsonValue &value, const QJsonObject &rate) {
                return rate["blocked"].toBool() && !value.isDouble() ? Wording::term("blocked") : Wording::money(value);
            },
            true,
            [](const QJsonObject &rate) { return rate["blocked"].toBool() ? Tone::Bad : Tone::Text; }};
}

QString rateWithCurrency(const QJsonValue &rate, const QJsonObject &offer)
{
    return rate.isDouble() ? Wording::money(rate) + ' ' + offer["currency"].toString() : QString();
}

} // namespace

QString RateColumns::note(const QJsonObject &offer)
{
    QStringList notes;
    if (offer["reachable"] == false)
        notes << Wording::term("unreachable");
    if (offer["listed"].toBool())
        notes << tr("Listed in the tier");
    if (offer["rate"].isDouble() && !offer["cost"].isDouble())
        notes << Wording::term("no-exchange-rate");
    const QString when = Wording::time(offer["next-effective"]).left(16).remove(" 00:00");
    if (offer.contains("next-rate"))
        notes << tr("%1 from %2").arg(Wording::money(offer["next-rate"]), when);
    else if (!when.isEmpty())
        notes << tr("Until %1").arg(when);
    return notes.join("; ");
}

QList<Column> RateColumns::offers()
{
    return {{"carrier", tr("Carrier"), 7},
            {"prefix", tr("Prefix"), 7},
            {"name", tr("Name"), 0},
            priceOrBlocked("cost", tr("Cost")),
            {"rate", tr("Rate"), 11, rateWithCurrency, true},
            {"increment", tr("Billing"), 5, {}, true},
            Column::money("connect-fee", tr("Fee")),
            measure("calls", tr("Calls"), 0),
            measure("asr", tr("ASR %"), 1),
            measure("pdd", tr("PDD s"), 1),
            measure("acd", tr("ACD s"), 0),
            {"note", tr("Notes"), 0, [](const QJsonValue &, const QJsonObject &offer) { return note(offer); }, false,
             [](const QJsonObject &offer) { return offer["reachable"] == false ? Tone::Bad : Tone::Muted; }}};
}

QList<Column> RateColumns::rates()
{
    return {{"prefix", tr("Prefix"), 9},
            {"name", tr("Name"), 22},
            priceOrBlocked("rate", tr("Rate")),
            {"currency", tr("Currency"), 4},
            {"increment", tr("Billing"), 5},
            Column::time("effective", tr("Effective")),
            Column::time("until", tr("Until")),
            Column::money("intrastate", tr("Intrastate")),
            Column::money("indeterminate", tr("Indeterminate")),
            Column::money("local", tr("Local")),
            Column::money("connect-fee", tr("Fee")),
            {"band", tr("Time band"), 0}};
}

QString digitsOfNumber(const QString &text)
{
    static const QRegularExpression number("^[-+0-9 ().]+$");
    static const QRegularExpression notDigit("[^0-9]");
    return number.match(text).hasMatch() ? QString(text).remove(notDigit) : QString();
}

} // namespace slcr
