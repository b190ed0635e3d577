#include "engine/signalling/dips/naptr.h"

#include <QRegularExpression>

#include <arpa/nameser.h>

namespace slcr {

namespace {

/// The parts of a substitution expression, "!ere!repl!flags" (RFC 3402 section 3.2), with their escapes.
QStringList partsOfRule(const QString &rule)
{
    QStringList parts{QString()};
    for (qsizetype i = 1; i < rule.size(); ++i) {
        if (rule[i] == '\\')
            parts.last() += rule.mid(i++, 2);
        else if (rule[i] == rule.front())
            parts << QString();
        else
            parts.last() += rule[i];
    }
    return parts;
}

} // namespace

std::optional<Naptr> Naptr::read(std::span<const unsigned char> data)
{
    constexpr std::size_t numberBytes = 2 * NS_INT16SZ;
    if (data.size() < numberBytes)
        return std::nullopt;
    Naptr record;
    record.order = ns_get16(data.data());
    record.preference = ns_get16(data.data() + NS_INT16SZ);
    data = data.subspan(numberBytes);
    for (QString *text : {&record.flags, &record.services, &record.regexp}) {
        if (data.empty() || data.front() >= data.size())
            return std::nullopt;
        *text = QString::fromUtf8(QByteArrayView(data.data() + 1, data.front()));
        data = data.subspan(1U + data.front());
    }
    return record;
}

bool Naptr::isForPstn() const
{
    static const QRegularExpression pstn(R"(^E2U(\+.+)?\+pstn(:tel|:sip)?(\+|$))",
                                         QRegularExpression::CaseInsensitiveOption);
    return pstn.match(services).hasMatch();
}

bool Naptr::hasPortabilityParameter() const
{
    static const QRegularExpression parameter(R"((;|%3B)(rn(=|%3D)|npdi\b))",
                                              QRegularExpression::CaseInsensitiveOption);
    return services.contains("E2U", Qt::CaseInsensitive) && parameter.match(regexp).hasMatch();
}

std::optional<QString> Naptr::uriFor(const QString &number) const
{
    const QStringList parts = partsOfRule(regexp);
    if (flags.toLower() != u"u" || parts.size() != 3)
        return std::nullopt;
    // The expression is the server's, so the work that it may cause is limited.
    const QRegularExpression expression("(*LIMIT_MATCH=10000)(?:" + parts[0] + ')');
    if (!expression.isValid())
        return std::nullopt;
    const QRegularExpressionMatch match = expression.match(number);
    if (!match.hasMatch())
        return std::nullopt;
    const QString &replacement = parts[1];
    QString uri;
    for (qsizetype i = 0; i < replacement.size(); ++i) {
        const bool isEscaped = replacement[i] == '\\' && i + 1 < replacement.size();
        const QChar sign = replacement[isEscaped ? ++i : i];
        uri += isEscaped && sign.isDigit() ? match.captured(sign.digitValue()) : QString(sign);
    }
    return uri;
}

} // namespace slcr
