#include "engine/rates/import/heading.h"

#include "common/schema/qt_strings.h"

#include <QRegularExpression>

namespace slcr {

namespace {

struct HeadingRule {
    QRegularExpression pattern;
    Heading heading;
};

HeadingRule headingRule(const char *words, Heading heading)
{
    heading.isKnown = true;
    return {QRegularExpression(QString(R"(\b(?:%1)\b)").arg(words)), heading};
}

/// The first that matches decides.
const std::vector<HeadingRule> &headingRules()
{
    using enum ColumnRole;
    using Part = PrefixPart;
    constexpr bool weak = true;
    static const std::vector<HeadingRule> rules{
        headingRule("(rate|price) (cent(er|re)|id|type|plan|group|deck|table|code|class|band|unit)|ratecent(er|re)|"
                    "(orig\\w*|source|src|calling|caller|ani|cli|a number|tech\\w*) (\\w+ )?(prefix\\w*|codes?)|"
                    "ocn|lata|zip|postal|iso|mcc|mnc|asr|acd|pdd|^id$",
                    {}),
        headingRule(
            "(connect\\w*|set ?up|call|per call) (fee|charge)|connect\\w* (cost|price|rate)|set ?up (cost|price)|"
            "^connect(ion)?$|^set ?up$|per call|flag ?fall|surcharge",
            {ConnectFee}),
        headingRule("min(imum)? (call )?(charge|cost|price|fee)", {}),
        headingRule("(old|previous|prev|last|prior) (\\w+ )?date|created|updated|modified|issued?|sent", {}),
        headingRule("until|expir\\w*|(valid|effective|date) (to|till|through|thru|end)|(end|stop|to) (date|time)|"
                    "enddate|^end$",
                    {Until}),
        headingRule("(effective|eff|start) time$", {Effective, weak}),
        headingRule("^(?!.*(rate|price|cost)( \\w{3})?$).*(effective\\w*|eff)|valid ?(from|since)|start ?date|"
                    "(from|begin|activation) date|date (from|start)|activation time|gultig ab|vigencia",
                    {Effective}),
        headingRule("date|datum|fecha|validity|^start$|^from$|^since$", {Effective, weak}),
        headingRule(
            "(initial|init|first|min|minimum) ?(billing )?(increment|interval|duration|seconds|secs?|time|period|"
            "block|pulse)|interval 1|^min(imum)?( s| sec)?$|^initial$|mcd|^rate minimum$",
            {Minimum}),
        headingRule("increments?|incr?|intervals?|pulse|rounding|billing( terms| block| period)?$|takt(ung)?|"
                    "subsequent",
                    {Increment}),
        headingRule("^(?!.*(rate|price|cost|tariff) in).*currency|^curr?$|ccy|wahrung|devise|moneda|valuta",
                    {Currency}),
        headingRule("blocked|barred|forbidden|blocking", {Blocked}),
        headingRule("(rate|price|cost) (change|diff\\w*|delta|increase|decrease)", {Rate, weak, {}, Status}),
        headingRule("status|changes?|comments?|notes?|remarks?|action|indicator", {Status}),
        headingRule("^(?!.*(rate|price|cost)).*(npa ?nxx\\w*|lrn)", {Prefix}),
        headingRule("^npa$", {Prefix, false, Part::Npa}),
        headingRule("^nxx$|^co code$", {Prefix, false, Part::Nxx}),
        headingRule("^x$|^block( id)?$|thousands?", {Prefix, false, Part::Block, Blocked}),
        headingRule("indet\\w*|ij|(non|no|un) ?juris\\w*|undetermined|unknown", {Indeterminate}),
        headingRule("intra(state|lata)?(rate|cost|price)?", {Intrastate}),
        headingRule("inter(state|lata)?(rate|cost|price)?", {Interstate}),
        headingRule("^local$|local (rate|price|cost)|(rate|price|cost) local", {Local}),
        headingRule("(rate|price|tariff) (name|description)", {Name}),
        headingRule("rates?|prices?|costs?|tariffs?|charges?|per ?min(ute)?|[rcp]pm|(off ?)?peak|weekend|preis|prix|"
                    "precio|prezzo|tarifa?|tariffa|^(usd|eur|gbp)( min(ute)?)?$",
                    {Rate}),
        headingRule("(complete|full) (\\w+ )?(code|prefix)|country (and )?(city|area) codes?", {Prefix}),
        headingRule("country ?(dial\\w* |calling )?(codes?|prefix)|^cc$", {Prefix, false, Part::Country}),
        headingRule("(area|city|network|national) ?(codes?|prefix\\w*)|ndc", {Prefix, false, Part::Area}),
        headingRule("prefix\\w*|dial\\w* ?(codes?|digits|string)|e ?164|dest\\w* codes?|^codes?( s)?$|digits|"
                    "vorwahl|prefijo|prefisso|indicatif",
                    {Prefix}),
        headingRule("codes?|numbers?|numbering|pattern", {Prefix, weak}),
        headingRule("^country( name)?$|^land$|^pa[iy]s$", {Prefix, weak, Part::Country, Name}),
        headingRule("^area$|^city$", {Prefix, weak, Part::Area, Name}),
        headingRule("dest\\w*|breakout|ziel", {Prefix, weak, Part::Whole, Name}),
        headingRule("name|description|desc|location|region|zone", {Name})};
    return rules;
}

} // namespace

QString headingWords(std::string_view text)
{
    static const QRegularExpression accents(R"(\p{Mn})");
    static const QRegularExpression gaps(R"([^\p{L}\d]+|(?<=[a-z])(?=[A-Z\d]))");
    const QString plain = toQString(text.substr(0, 200)).normalized(QString::NormalizationForm_KD).remove(accents);
    return QString(plain).replace(gaps, " ").toLower().simplified();
}

Heading readHeading(std::string_view text)
{
    static const QRegularExpression outdated(R"(\b(old|previous|prev|prior|last|former|off ?peak|weekend)\b)");
    static const QRegularExpression northAmerican(R"(\b(npa|nxx|lrn))");
    static const QRegularExpression otherUnit(R"(\b((euro)?cents?|ct|pence|ppm|cpm|sec|secs|second|sms|hour)\b)");
    const QString words = headingWords(text);
    for (const HeadingRule &rule : headingRules()) {
        if (!words.contains(rule.pattern))
            continue;
        Heading heading = rule.heading;
        heading.isWeak = heading.isWeak || (isRate(heading.role) && words.contains(outdated));
        heading.isNorthAmerican = heading.role == ColumnRole::Prefix && words.contains(northAmerican);
        heading.hasOtherUnit = isMoney(heading.role) && words.contains(otherUnit);
        return heading;
    }
    return {};
}

} // namespace slcr
