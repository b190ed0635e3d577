#pragma once

#include "common/schema/field_key.h"

#include <QJsonValue>
#include <QMap>
#include <QStringList>

#include <optional>

namespace slcr {

enum class FieldType {
    Text,
    Message, ///< Several lines.
    Source,  ///< A program, kept to the character.
    Secret,  ///< Never shown or logged.
    Path,
    Upload,       ///< A file that the console sends ahead of the command.
    UploadFolder, ///< The same for a folder's CSV files.
    Download,     ///< A file that the console fetches after the command, and writes.
    BulkFile,     ///< The name of one of the engine's own, which only an import sets.
    Name,
    CarrierName,
    CarrierId, ///< A CarrierName, or a carrier identification code.
    Digits,
    PhoneNumber,
    RoutingNumber, ///< A PhoneNumber that may have hexadecimal digits.
    DigitString,
    SmallCode, ///< A number within the bounds, or "default".
    Prefix,    ///< Leading digits of a number, or "default".
    DialPrefix,
    Integer,
    Decimal,
    Percent,
    Margin,
    CurrencyCode,
    Time,
    Seconds,
    DayOfYear,
    TimeOfDay,
    TimeZone,
    Boolean,
    Choice,
    Host,
    Gateways, ///< Hosts with SIP URI parameters, kept as one text so that a lone host is as a Host.
    Address,
    Network,
    PointCode,
    ServiceKey,
    RouteList,
};

constexpr qsizetype maxTextLength = 1024;
constexpr qsizetype maxMessageLength = 65'535;
constexpr qsizetype maxSourceBytes = qsizetype{256} * 1024;
constexpr qsizetype maxListItems = 10'000;
constexpr qsizetype maxPrefixDigits = 15;
/// The largest whole number that every JSON reader keeps exact.
constexpr qint64 anyCount = (qint64{1} << 53) - 1;

/// One named, typed value: a column of a table, a setting, or an argument of a command.
struct Field {
    /// `help` is a QT_TRANSLATE_NOOP text in the context "Help".
    Field(FieldName name, FieldType type, const char *help);
    /// One that no Record holds, so that its key is not listed: a setting, a program's option or a cell of a file.
    static Field standalone(const char *camelCaseName, FieldType type, const char *help);

    /// Throws std::logic_error for a standalone field.
    operator FieldKey() const;
    bool is(FieldKey other) const { return m_listedKey == other; }

    /// For forms and column headings; a QT_TRANSLATE_NOOP text like `help`.
    Field &labelled(const char *text);
    /// It is required, unless it is then given a default.
    Field &identifying();
    /// Another key that commands take for it.
    Field &alsoCalled(const char *otherKey);
    Field &required();
    Field &list();
    Field &refersTo(const char *tableNoun);
    /// Refers to a record whose deletion may cascade to this one.
    Field &belongsTo(const char *tableNoun);
    /// Refers to a route, a route guide or a policy, as the field `key` of the same record says.
    Field &refersByType(FieldKey key);
    /// Where the code acts on an enum, the names come from choicesOf().
    Field &oneOf(QStringList names);
    /// A further choice, listed at `place`, that choiceOf() reads as `meaning`.
    Field &withSynonym(const char *synonym, const char *meaning, qsizetype place);
    /// For Digits, the bounds are on the length.
    Field &between(qint64 lowest, qint64 highest);
    Field &byDefault(const char *text);

    /// The typed, canonical value of `text`; undefined if it is blank. Throws a Refusal that says what was expected.
    QJsonValue parse(const QString &text) const;
    QJsonValue defaultValue() const { return parse(defaultText); }
    /// What the field takes, such as "a whole number from 0 to 4".
    QString expectation() const;

    QString xmlName;
    QString key;
    FieldType type;
    const char *help;
    const char *label = "";
    bool isKey = false;
    bool isRequired = false;
    bool isList = false;
    bool namesOwner = false;
    QString references;
    std::optional<FieldKey> typeKey;
    QString alias;
    QStringList choices;
    QMap<QString, QString> synonyms;
    qint64 minimum = 0;
    qint64 maximum = 32;
    QString defaultText;

private:
    Field(const char *camelCaseName, std::optional<FieldKey> listedKey, FieldType type, const char *help);

    std::optional<FieldKey> m_listedKey;
};

/// The text that Field::parse turns back into `value`.
QString valueText(const QJsonValue &value);
/// The items of a list, or a lone value as a list of one.
QStringList valueItems(const QJsonValue &value);

} // namespace slcr
