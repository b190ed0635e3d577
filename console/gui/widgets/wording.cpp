#include "console/gui/widgets/wording.h"

#include "common/records/trace_text.h"
#include "common/schema/tables.h"
#include "common/values/dialling_terms.h"
#include "common/values/route_list.h"

#include <QHash>
#include <QJsonArray>
#include <QLocale>

namespace slcr {

QString Wording::declared(const char *text)
{
    return QCoreApplication::translate("Help", text);
}

QString Wording::term(const QString &name)
{
    static const QHash<QString, const char *> terms{
        {"local", QT_TR_NOOP("Local")},
        {"intra-area", QT_TR_NOOP("Intra-area")},
        {"inter-area", QT_TR_NOOP("Inter-area")},
        {"unknown", QT_TR_NOOP("Unknown")},
        {"routed", QT_TR_NOOP("Routed")},
        {"no-route", QT_TR_NOOP("No route")},
        {"all-filtered", QT_TR_NOOP("All filtered")},
        {"unknown-trunk-group", QT_TR_NOOP("Unknown trunk group")},
        {"undefined-tier", QT_TR_NOOP("Undefined tier")},
        {"no-emergency-carrier", QT_TR_NOOP("No emergency carrier")},
        {"source-refused", QT_TR_NOOP("Source refused")},
        {"incomplete-number", QT_TR_NOOP("Incomplete number")},
        {"blocked", QT_TR_NOOP("Blocked")},
        {"released", QT_TR_NOOP("Released")},
        {"cancelled", QT_TR_NOOP("Cancelled")},
        {"trunk-group-skip", QT_TR_NOOP("Trunk group skip")},
        {"customer-skip", QT_TR_NOOP("Customer skip")},
        {"tier-exclusion", QT_TR_NOOP("Tier exclusion")},
        {"unknown-carrier", QT_TR_NOOP("Unknown carrier")},
        {"out-of-service", QT_TR_NOOP("Out of service")},
        {"unreachable", QT_TR_NOOP("Unreachable")},
        {"blocked-rate", QT_TR_NOOP("Blocked rate")},
        {"no-exchange-rate", QT_TR_NOOP("No exchange rate")},
        {"margin", QT_TR_NOOP("Margin")},
        {"rule", QT_TR_NOOP("Rule")},
        {"live-quality", QT_TR_NOOP("Live quality")},
        {"script", QT_TR_NOOP("Script")},
        {"info", QT_TR_NOOP("Info")},
        {"warning", QT_TR_NOOP("Warning")},
        {"error", QT_TR_NOOP("Error")},
        {"open", QT_TR_NOOP("Open")},
        {"cleared", QT_TR_NOOP("Cleared")},
        {"down", QT_TR_NOOP("Down")},
        {"connecting", QT_TR_NOOP("Connecting")},
        {"inactive", QT_TR_NOOP("Inactive")},
        {"standby", QT_TR_NOOP("Standby")},
        {"active", QT_TR_NOOP("Active")},
        {"viewer", QT_TR_NOOP("Viewer")},
        {"operator", QT_TR_NOOP("Operator")},
        {"admin", QT_TR_NOOP("Admin")},
        {"setting", QT_TR_NOOP("Settings")},
        {"true", QT_TR_NOOP("Yes")},
        {"false", QT_TR_NOOP("No")},
    };
    if (const Table *table = tables::find(name))
        return declared(table->title);
    return terms.contains(name) ? tr(terms[name]) : name;
}

QString Wording::choice(const Field &field, const QString &value)
{
    if (field.is("policy-type"))
        return policyKind(value);
    const auto isTerm = [](const QString &name) { return !tables::find(name) && term(name) != name; };
    return std::ranges::all_of(field.choices, isTerm) ? term(value) : value;
}

QString Wording::policyKind(const QString &type)
{
    static const QHash<QString, const char *> kinds{
        {"route", QT_TR_NOOP("Route")},
        {"route-guide", QT_TR_NOOP("Route guide")},
        {"tod", QT_TR_NOOP("By time")},
        {"odr", QT_TR_NOOP("By origin")},
        {"oli", QT_TR_NOOP("By OLI")},
        {"nxx", QT_TR_NOOP("By NXX")},
        {"percent", QT_TR_NOOP("By percent")},
        {"pop", QT_TR_NOOP("By POP")},
        {"prefix", QT_TR_NOOP("By prefix")},
        {"region", QT_TR_NOOP("By region")},
        {"call-type", QT_TR_NOOP("By call type")},
        {"circuit-code", QT_TR_NOOP("By circuit code")},
        {"server", QT_TR_NOOP("By server")},
    };
    return kinds.contains(type) ? tr(kinds[type]) : type;
}

QString Wording::cause(int number)
{
    static const std::map<Cause, const char *> meanings{
        {Cause::Unallocated, QT_TR_NOOP("the number is not allocated")},
        {Cause::NoTransitNetwork, QT_TR_NOOP("no route to the carrier")},
        {Cause::NoRoute, QT_TR_NOOP("no route to the destination")},
        {Cause::Ported, QT_TR_NOOP("the number is ported")},
        {Cause::Rejected, QT_TR_NOOP("the call is rejected")},
        {Cause::NumberChanged, QT_TR_NOOP("the number has changed")},
        {Cause::RoutingError, QT_TR_NOOP("a routing error")},
        {Cause::MisroutedPorted, QT_TR_NOOP("a misrouted call to a ported number")},
        {Cause::InvalidNumber, QT_TR_NOOP("the number is not valid")},
        {Cause::Unspecified, QT_TR_NOOP("no reason is given")},
    };
    const auto meaning = meanings.find(static_cast<Cause>(number));
    return tr("Cause %1").arg(number) + (meaning == meanings.end() ? QString() : ": " + tr(meaning->second));
}

// A later engine may have alarms and steps that this console does not know; they are shown in its own words.
QString Wording::alarmText(const QJsonObject &alarm, const char *AlarmType::*part)
{
    const QString code = alarm["code"].toString();
    for (const AlarmType &type : allAlarmTypes()) {
        if (type.codeFor(SignallingProtocol::Sip) == code || type.codeFor(SignallingProtocol::Ss7) == code)
            return QCoreApplication::translate("Alarm", type.*part);
    }
    if (part == &AlarmType::title)
        return alarm["title"].toString();
    return alarm[part == &AlarmType::cause ? "cause" : "remedy"].toString();
}

QString Wording::traceSentence(const QJsonObject &step)
{
    for (const TraceWording &wording : allTraceWordings()) {
        if (step["name"] != wording.name)
            continue;
        QStringList facts = step["facts"].toVariant().toStringList();
        const bool leadsWithTerm = wording.event == TraceEvent::InternationalCaller ||
                                   wording.event == TraceEvent::TierChosen ||
                                   wording.event == TraceEvent::MainTierChosen ||
                                   wording.event == TraceEvent::NotRouted || wording.event == TraceEvent::Released;
        if (leadsWithTerm && !facts.isEmpty())
            facts.first() = term(facts.first()).toLower();
        return fillSentence(QCoreApplication::translate("Trace", wording.sentence), facts);
    }
    return step["text"].toString();
}

QString Wording::count(qint64 number)
{
    return QLocale().toString(number);
}

QString Wording::percent(double share)
{
    return tr("%1%").arg(QLocale().toString(100 * share, 'f', 1));
}

QString Wording::signedPercent(double share)
{
    return (share > 0 ? "+" : "") + percent(share);
}

QString Wording::money(const QJsonValue &amount)
{
    if (!amount.isDouble())
        return {};
    QString text = QString::number(amount.toDouble(), 'f', 7);
    for (int spare = 3; spare > 0 && text.endsWith('0'); --spare)
        text.chop(1);
    return text;
}

QString Wording::duration(double microseconds)
{
    return microseconds < 1000 ? tr("%1 µs").arg(qRound(microseconds))
                               : tr("%1 ms").arg(QLocale().toString(microseconds / 1000, 'f', 1));
}

QString Wording::age(qint64 seconds)
{
    constexpr qint64 minute = 60;
    constexpr qint64 hour = 60 * minute;
    constexpr qint64 day = 24 * hour;
    if (seconds < 2 * minute)
        return tr("%1 s").arg(seconds);
    if (seconds < 2 * hour)
        return tr("%1 min").arg(seconds / minute);
    return seconds < 2 * day ? tr("%1 h").arg(seconds / hour) : tr("%1 days").arg(seconds / day);
}

QString Wording::time(const QJsonValue &iso, bool withFraction)
{
    return iso.toString().left(withFraction ? 23 : 19).replace('T', ' ');
}

QString Wording::routeList(const QJsonValue &words)
{
    const std::string text = valueText(words).toStdString();
    RouteList list;
    list.parse(text);
    QStringList entries;
    for (const RouteList::Entry &entry : list.entries)
        entries << QString::fromStdString(std::string(entry.carrier) +
                                          (entry.cost ? ' ' + entry.cost->toDecimal() : ""));
    return entries.join(",  ");
}

QDateTime dateTimeOf(const QJsonValue &iso)
{
    return QDateTime::fromString(iso.toString(), Qt::ISODateWithMs);
}

} // namespace slcr
