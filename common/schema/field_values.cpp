#include "common/schema/field.h"
#include "common/schema/in_quotes.h"
#include "common/schema/nearest_name.h"
#include "common/schema/qt_strings.h"
#include "common/values/number.h"

#include "common/schema/refusal.h"
#include "common/schema/time_text.h"
#include "common/values/ascii.h"
#include "common/values/currency.h"
#include "common/values/digit_pattern.h"
#include "common/values/ip_address.h"
#include "common/values/route_list.h"
#include "common/values/sip_gateway.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QLocale>
#include <QRegularExpression>
#include <QSet>
#include <QTimeZone>

#include <cmath>

namespace slcr {

/// Only the desktop console installs a translator, so the engine's messages stay in English.
struct FieldText {
    Q_DECLARE_TR_FUNCTIONS(FieldText)
};

namespace {

constexpr std::size_t maxCarrierCodeDigits = 8;
const QJsonValue noValue(QJsonValue::Undefined);

QJsonValue validIf(bool valid, const QJsonValue &value)
{
    return valid ? value : noValue;
}

QJsonValue parseFreeText(const QString &text)
{
    const auto isUnfit = [](QChar c) { return c.category() == QChar::Other_Control || c.unicode() >= 0xfffe; };
    return validIf(text.size() <= maxTextLength && std::ranges::none_of(text, isUnfit), text);
}

QJsonValue parsePrefix(const QString &text)
{
    if (text.compare(u"default", Qt::CaseInsensitive) == 0)
        return "default";
    const QString digits = text.startsWith('+') ? text.mid(1) : text;
    return validIf(digits.size() <= maxPrefixDigits && ascii::allDigits(digits.toStdString()), digits);
}

QJsonValue parseBoolean(const QString &text)
{
    static const QStringList yes{"true", "yes", "y", "on", "1", "ins"};
    static const QStringList no{"false", "no", "n", "off", "0", "oos"};
    const bool value = yes.contains(text, Qt::CaseInsensitive);
    return validIf(value || no.contains(text, Qt::CaseInsensitive), value);
}

QJsonValue parsePercent(QString text)
{
    static const QRegularExpression form(R"(^\d{1,3}([.,]\d+)?\s*%?$)");
    if (!form.match(text).hasMatch())
        return noValue;
    const double percent = text.remove('%').replace(',', '.').toDouble();
    return validIf(percent <= 100, std::round(percent * 100) / 100);
}

QJsonValue parseDecimal(const QString &text)
{
    static const QRegularExpression form(R"(^(\d{1,12}(\.\d*)?|\.\d+)([eE]-\d{1,2})?$)");
    return validIf(form.match(text).hasMatch(), text.toDouble());
}

QJsonValue parseTimeValue(const QString &text)
{
    return toQString(isoTime(parseTime(text, currentTime()))).remove(".000000");
}

QJsonValue phoneNumberValue(const DialledNumber &number)
{
    return validIf(!number.empty() && number.digits.size() <= Number::longestWhole,
                   QString::fromStdString(number.toString()));
}

QJsonValue parseSmallCode(const Field &field, const QString &text)
{
    if (text.compare(u"default", Qt::CaseInsensitive) == 0)
        return "default";
    const auto number = ascii::toNumber<qint64>(text.toStdString());
    return validIf(number >= field.minimum && number <= field.maximum, QString::number(number.value_or(0)));
}

QJsonValue parseDayOfYear(const QString &text)
{
    constexpr int leapYear = 2000;
    if (text.compare(u"any", Qt::CaseInsensitive) == 0)
        return "any";
    const QDate date(leapYear, text.section('-', 0, 0).toInt(), text.section('-', 1).toInt());
    return validIf(date.isValid(), date.toString("MM-dd"));
}

QJsonValue parseTimeOfDay(const QString &text)
{
    static const QRegularExpression form(R"(^(([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?|24:00(:00)?)$)");
    const QString padded = text.indexOf(':') == 1 ? '0' + text : text;
    return validIf(form.match(text).hasMatch(), padded.size() > 5 && padded.endsWith(":00") ? padded.left(5) : padded);
}

QJsonValue parseTimeZone(const QString &text)
{
    static const QList<QByteArray> known = QTimeZone::availableTimeZoneIds();
    for (const QByteArray &name : known) {
        if (text.compare(QLatin1String(name), Qt::CaseInsensitive) == 0)
            return QString(name);
    }
    return validIf(QTimeZone(text.toUtf8()).isValid() && text.contains('/'), text);
}

QJsonValue parseChoice(const QStringList &choices, const QString &text)
{
    const auto plain = [](QString word) { return word.remove('-').remove('_').toLower(); };
    for (const QString &choice : choices) {
        if (plain(choice) == plain(text) && !text.startsWith('-'))
            return choice;
    }
    return noValue;
}

QJsonValue parseHost(const QString &text)
{
    if (text.contains(':') && !text.startsWith('[') && IpAddress::parse(text.toStdString()))
        return QString('[' + text + ']');
    static const QRegularExpression form(R"(^(\[[0-9a-fA-F:.]+\]|[A-Za-z0-9][A-Za-z0-9_.-]{0,252})(?::(\d{1,5}))?$)");
    static const QRegularExpression numeric(R"(^(\[.*|[\d.]+)$)");
    const auto parts = form.match(text);
    const bool portFits = parts.captured(2).isEmpty() || parts.captured(2).toUShort() > 0;
    const bool addressFits =
        !numeric.match(parts.captured(1)).hasMatch() || IpAddress::parse(parts.captured(1).toStdString());
    return validIf(parts.hasMatch() && portFits && addressFits, text);
}

/// Empty if its host is not valid.
QString parseGateway(const Field &field, const QString &text)
{
    static const QStringList known{"transport=udp", "transport=tcp", "transport=tls", "user=phone"};
    QStringList parts = text.split(';');
    QString gateway = parseHost(parts.takeFirst().trimmed()).toString();
    if (gateway.isEmpty())
        return {};
    for (const QString &part : parts) {
        const QString parameter = part.trimmed().toLower();
        if (!known.contains(parameter))
            throw Refusal(FieldText::tr("%1 is not a parameter of a gateway; expected one of %2")
                              .arg(inQuotes(part), known.join(", ")),
                          field.key);
        if (const QString name = parameter.section('=', 0, 0); gateway.contains(';' + name + '='))
            throw Refusal(FieldText::tr("gateway %1 has %2 twice").arg(inQuotes(text), name), field.key);
        gateway += ';' + parameter;
    }
    return gateway;
}

QJsonValue parseGateways(const Field &field, const QString &text)
{
    const QStringList items = text.split(',');
    if (items.size() > static_cast<qsizetype>(maxGateways))
        throw Refusal(FieldText::tr("there are %1 gateways; the limit is %2").arg(items.size()).arg(maxGateways),
                      field.key);
    QStringList gateways;
    for (const QString &item : items) {
        const QString gateway = parseGateway(field, item);
        if (gateway.isEmpty())
            return noValue;
        if (gateways.contains(gateway, Qt::CaseInsensitive))
            throw Refusal(FieldText::tr("gateway %1 is listed twice").arg(gateway), field.key);
        gateways << gateway;
    }
    return gateways.join(',');
}

QJsonValue parseServiceKey(const QString &text)
{
    const bool isHex = text.startsWith("0x", Qt::CaseInsensitive);
    const auto key = ascii::toNumber<std::uint64_t>(text.mid(isHex ? 2 : 0).toStdString(), isHex ? 16 : 10);
    // Anything less has no room for a subsystem number, and is likely a protocol's own key given by mistake.
    return validIf(key.value_or(0) >> 32 != 0, "0x" + QString::number(key.value_or(0), 16));
}

QJsonValue parsePointCode(const QString &text)
{
    const QStringList parts = text.split('-');
    const uint ceiling = parts.size() == 1 ? 0xffffff : 0xff;
    const auto fits = [&](const QString &part) {
        return ascii::toNumber<uint>(part.toStdString()).value_or(ceiling + 1) <= ceiling;
    };
    return validIf((parts.size() == 1 || parts.size() == 3) && std::ranges::all_of(parts, fits), text);
}

template <typename Type>
QJsonValue parseCanonically(const std::string &text)
{
    const auto value = Type::parse(text);
    return value ? QJsonValue(toQString(value->toString())) : noValue;
}

QJsonValue parseRouteList(const Field &field, const std::string &text)
{
    RouteList list;
    if (!list.parse(text))
        throw Refusal(toQString(list.error), field.key);
    QJsonArray words;
    QSet<QString> seen;
    for (const RouteList::Entry &entry : list.entries) {
        const QString carrier = toQString(entry.carrier);
        if (seen.contains(carrier))
            throw Refusal(FieldText::tr("carrier %1 is listed twice").arg(carrier), field.key);
        seen << carrier;
        words << carrier;
        if (entry.cost)
            words << toQString(listCostText(*entry.cost));
    }
    return words;
}

QJsonValue parseItem(const Field &field, const QString &text)
{
    static const QRegularExpression dialPrefix("^[0-9A-Za-z*#+]{1,32}$");
    const std::string bytes = text.toStdString();
    switch (field.type) {
    case FieldType::Text:
    case FieldType::Secret:
    case FieldType::Path:
    case FieldType::Upload:
    case FieldType::UploadFolder:
    case FieldType::Download:
        return parseFreeText(text);
    case FieldType::Message:
        return validIf(text.size() <= maxMessageLength, text);
    case FieldType::Source:
        return validIf(text.toUtf8().size() <= maxSourceBytes, text);
    case FieldType::Name:
    case FieldType::BulkFile:
        return validIf(isName(bytes), text);
    case FieldType::CarrierName:
        return validIf(isCarrierName(bytes), text);
    case FieldType::Digits:
        return validIf(ascii::allDigits(bytes) && text.size() <= field.maximum, text);
    case FieldType::CarrierId:
        return validIf(isCarrierName(bytes) || (ascii::allDigits(bytes) && bytes.size() <= maxCarrierCodeDigits), text);
    case FieldType::PhoneNumber:
        return phoneNumberValue(DialledNumber::parse(bytes));
    case FieldType::RoutingNumber:
        return phoneNumberValue(DialledNumber::parseRouting(bytes));
    case FieldType::DigitString:
        return parseCanonically<DigitPattern>(bytes);
    case FieldType::SmallCode:
        return parseSmallCode(field, text);
    case FieldType::DayOfYear:
        return parseDayOfYear(text);
    case FieldType::TimeOfDay:
        return parseTimeOfDay(text);
    case FieldType::TimeZone:
        return parseTimeZone(text);
    case FieldType::Prefix:
        return parsePrefix(text);
    case FieldType::DialPrefix:
        return validIf(dialPrefix.match(text).hasMatch(), text);
    case FieldType::Integer: {
        const auto number = ascii::toNumber<qint64>(bytes);
        return validIf(number >= field.minimum && number <= field.maximum, number.value_or(0));
    }
    case FieldType::Decimal:
        return parseDecimal(text);
    case FieldType::Percent:
        return parsePercent(text);
    case FieldType::Margin:
        return parseCanonically<Margin>(bytes);
    case FieldType::CurrencyCode:
        return parseCanonically<Currency>(bytes);
    case FieldType::Time:
        return parseTimeValue(text);
    case FieldType::Seconds: {
        const std::optional<double> seconds = parseSeconds(text);
        return validIf(seconds.has_value(), seconds.value_or(0));
    }
    case FieldType::Boolean:
        return parseBoolean(text);
    case FieldType::Choice:
        return parseChoice(field.choices, text);
    case FieldType::Host:
        return parseHost(text);
    case FieldType::Gateways:
        return parseGateways(field, text);
    case FieldType::Address:
        return parseCanonically<IpAddress>(bytes);
    case FieldType::Network:
        return parseCanonically<IpNetwork>(bytes);
    case FieldType::PointCode:
        return parsePointCode(text);
    case FieldType::ServiceKey:
        return parseServiceKey(text);
    case FieldType::RouteList:
        return parseRouteList(field, bytes);
    }
    return noValue;
}

QJsonValue requireItem(const Field &field, const QString &text)
{
    QJsonValue value = parseItem(field, text);
    if (value.isUndefined()) {
        if (field.type == FieldType::CarrierName && ascii::allDigits(text.toStdString()))
            throw Refusal(FieldText::tr("%1 is a carrier identification code, which cannot stand here; expected %2")
                              .arg(inQuotes(text), field.expectation()),
                          field.key);
        throw Refusal(FieldText::tr("%1 is not valid; expected %2%3")
                          .arg(field.type == FieldType::Secret ? "it" : inQuotes(text), field.expectation(),
                               nearestHint(text, field.choices)),
                      field.key);
    }
    return value;
}

QString itemExpectation(const Field &field)
{
    switch (field.type) {
    case FieldType::Message:
        return FieldText::tr("text of up to %1 characters").arg(maxMessageLength);
    case FieldType::Source:
        return FieldText::tr("text of up to %1 bytes").arg(maxSourceBytes);
    case FieldType::Text:
    case FieldType::Secret:
        return FieldText::tr("one line of text, up to %1 characters").arg(maxTextLength);
    case FieldType::Path:
    case FieldType::Upload:
    case FieldType::UploadFolder:
    case FieldType::Download:
        return FieldText::tr("a path");
    case FieldType::Name:
    case FieldType::BulkFile:
        return FieldText::tr("a name of up to %1 letters, digits, _ - or .").arg(maxNameLength);
    case FieldType::CarrierName:
        return FieldText::tr("a carrier id of up to %1 letters, digits, _ - or . with at least one letter")
            .arg(maxNameLength);
    case FieldType::Digits:
        return FieldText::tr("up to %1 digits").arg(field.maximum);
    case FieldType::CarrierId:
        return FieldText::tr("a carrier id of up to %1 letters, digits, _ - or . with at least one letter; or a code "
                             "of up to %2 digits")
            .arg(maxNameLength)
            .arg(maxCarrierCodeDigits);
    case FieldType::PhoneNumber:
    case FieldType::RoutingNumber:
        return FieldText::tr("a number of up to 15 digits, such as 303-555-0100");
    case FieldType::DigitString:
        return FieldText::
            tr("leading digits such as 703-484, 703-48[4-6], 8XX or 703484..703499, for up to %1 prefixes; or default")
                .arg(DigitPattern::maxPrefixes);
    case FieldType::SmallCode:
        return FieldText::tr("a whole number from %1 to %2, or default").arg(field.minimum).arg(field.maximum);
    case FieldType::DayOfYear:
        return FieldText::tr("a month and a day, such as 12-25; or any");
    case FieldType::TimeOfDay:
        return FieldText::tr("a time of day from 00:00 to 24:00");
    case FieldType::TimeZone:
        return FieldText::tr("a time zone such as America/Denver");
    case FieldType::Prefix:
        return FieldText::tr("up to %1 digits, or default").arg(maxPrefixDigits);
    case FieldType::DialPrefix:
        return FieldText::tr("up to 32 digits, letters, * # or +");
    case FieldType::Integer:
        if (field.minimum == 0 && field.maximum == anyCount)
            return FieldText::tr("a whole number");
        return FieldText::tr("a whole number from %1 to %2").arg(field.minimum).arg(field.maximum);
    case FieldType::Decimal:
        return FieldText::tr("a number such as 12 or 1.08");
    case FieldType::Margin:
        return FieldText::tr("an amount such as 0.002, or a share such as 10%");
    case FieldType::CurrencyCode:
        return FieldText::tr("a currency's three letters, such as EUR");
    case FieldType::Time:
        return FieldText::tr("a time such as 2027-01-05 or 2027-01-05T09:30:00Z");
    case FieldType::Seconds:
        return FieldText::tr("seconds, or a length of time such as 90s or 2m");
    case FieldType::Percent:
        return FieldText::tr("a number from 0 to 100");
    case FieldType::Boolean:
        return FieldText::tr("true or false");
    case FieldType::Choice:
        return FieldText::tr("one of %1").arg(field.choices.join(", "));
    case FieldType::Host:
        return FieldText::tr("a host name or IP address, with an optional :port");
    case FieldType::Gateways:
        return FieldText::tr("a host name or IP address, with an optional :port, ;transport=tcp or ;user=phone; or up "
                             "to %1 of them, with commas between")
            .arg(maxGateways);
    case FieldType::Address:
        return FieldText::tr("an IP address");
    case FieldType::Network:
        return FieldText::tr("an IP address or a network such as 192.0.2.0/24");
    case FieldType::PointCode:
        return FieldText::tr("a point code, as 1-2-3 or a number");
    case FieldType::ServiceKey:
        return FieldText::tr("a whole 64-bit service key, such as 0x1f100000008");
    case FieldType::RouteList:
        return FieldText::tr("carriers in order, each with an optional cost, such as ANT,4500,XOT,0.0051");
    }
    return {};
}

} // namespace

QJsonValue Field::parse(const QString &text) const
{
    const QString tidy = type == FieldType::Secret || type == FieldType::Source ? text : text.trimmed();
    if (tidy.isEmpty())
        return noValue;
    if (!isList)
        return requireItem(*this, type == FieldType::Text && tidy.contains('\n') ? tidy.simplified() : tidy);

    static const QRegularExpression separators(R"([,;\s]+)", QRegularExpression::UseUnicodePropertiesOption);
    QStringList items = tidy.split(separators, Qt::SkipEmptyParts);
    items.removeDuplicates();
    if (items.size() > maxListItems)
        throw Refusal(QString("the list has %1 items; the limit is %2").arg(items.size()).arg(maxListItems), key);
    QJsonArray values;
    for (const QString &item : items)
        values << requireItem(*this, item);
    return validIf(!values.isEmpty(), values);
}

QString Field::expectation() const
{
    return isList ? FieldText::tr("a comma-separated list, each %1").arg(itemExpectation(*this))
                  : itemExpectation(*this);
}

QString valueText(const QJsonValue &value)
{
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    if (value.isDouble())
        return QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest);
    if (!value.isArray())
        return value.toString();
    QStringList items;
    for (const auto &item : value.toArray())
        items << valueText(item);
    return items.join(',');
}

} // namespace slcr
