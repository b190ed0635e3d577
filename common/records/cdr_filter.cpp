#include "common/records/cdr_filter.h"

#include "common/records/cdr_format.h"
#include "common/schema/choices.h"
#include "common/schema/in_quotes.h"
#include "common/schema/nearest_name.h"
#include "common/schema/refusal.h"
#include "common/schema/time_text.h"
#include "common/values/ascii.h"

namespace slcr {

namespace {

struct FilterKey {
    Field field;
    CdrTerm::Test test = CdrTerm::Test::Equals;
    CdrColumn column = CdrColumn::Received;
};

const std::vector<FilterKey> &filterKeys()
{
    using enum CdrTerm::Test;
    const auto text = [](FieldName name, const char *help) { return Field(name, FieldType::Text, help); };
    // clang-format off
    static const std::vector<FilterKey> keys{
        {text("from", QT_TRANSLATE_NOOP("Help", "Earliest time, such as 2027-01-05T09:30 or -15m"))},
        {text("to", QT_TRANSLATE_NOOP("Help", "First time to leave out"))},
        {text("number", QT_TRANSLATE_NOOP("Help", "Prefix of the called number, calling number or LRN, with its country code")),
         AnyNumberPrefix, CdrColumn::Called},
        {text("called", QT_TRANSLATE_NOOP("Help", "Prefix of the called number, with its country code")),
         NumberPrefix, CdrColumn::Called},
        {text("calling", QT_TRANSLATE_NOOP("Help", "Prefix of the calling number, with its country code")),
         NumberPrefix, CdrColumn::Calling},
        {text("lrn", QT_TRANSLATE_NOOP("Help", "Prefix of the LRN, with its country code")),
         NumberPrefix, CdrColumn::Lrn},
        {text("trunkGroup", QT_TRANSLATE_NOOP("Help", "Trunk group that the call came from")).refersTo("trunk-group"),
         Equals, CdrColumn::TrunkGroup},
        {text("tier", QT_TRANSLATE_NOOP("Help", "Tier that the trunk group chose")).refersTo("tier"),
         Equals, CdrColumn::Tier},
        {text("carrier", QT_TRANSLATE_NOOP("Help", "Carrier anywhere in the returned list")).refersTo("carrier"),
         InList, CdrColumn::Carriers},
        {text("firstCarrier", QT_TRANSLATE_NOOP("Help", "Carrier at the head of the returned list")).refersTo("carrier"),
         FirstInList, CdrColumn::Carriers},
        {text("skipped", QT_TRANSLATE_NOOP("Help", "Carrier that was skipped")).refersTo("carrier"),
         InList, CdrColumn::Skipped},
        {text("customer", QT_TRANSLATE_NOOP("Help", "Customer; only extended CDRs have one")).refersTo("customer"),
         Equals, CdrColumn::Customer},
        {text("jurisdiction", QT_TRANSLATE_NOOP("Help", "Jurisdiction of the call"))
             .oneOf(choicesOf<Jurisdiction>()),
         Equals, CdrColumn::Jurisdiction},
        {text("result", QT_TRANSLATE_NOOP("Help", "A result, failed for any but routed, or a SIP status code"))
             .oneOf(choicesOf<Outcome>() << "failed"),
         Result, CdrColumn::Result},
        {text("callId", QT_TRANSLATE_NOOP("Help", "The whole Call-ID")), Equals, CdrColumn::CallId},
    };
    // clang-format on
    return keys;
}

const FilterKey &filterKeyNamed(const QString &name)
{
    QStringList names;
    for (const FilterKey &key : filterKeys()) {
        if (key.field.key == name)
            return key;
        names << key.field.key;
    }
    throw Refusal("not a key of a CDR filter" + nearestHint(name, names));
}

DialledNumber typedStartOf(const FilterKey &key, const QString &word)
{
    const std::string text = word.toStdString();
    const DialledNumber typed =
        key.column == CdrColumn::Lrn ? DialledNumber::parseRouting(text) : DialledNumber::parse(text);
    if (typed.empty())
        throw Refusal(inQuotes(word) + " is not the leading digits of a number, such as 1303");
    return typed;
}

std::string spelledAsInCdr(const QString &word)
{
    TextBuffer field;
    appendCdrText(field, word.toStdString());
    return std::string(withoutOuterQuotes(field.view()));
}

void checkChoice(const Field &field, const QString &word)
{
    if (!field.choices.isEmpty() && !field.choices.contains(word))
        throw Refusal(inQuotes(word) + " is not a " + field.key + nearestHint(word, field.choices));
}

void addResult(CdrTerm &term, const Field &field, const QString &word)
{
    const std::string name = word.toStdString();
    if (ascii::allDigits(name)) {
        if (name.size() != 3 || name < "100" || name > "699")
            throw Refusal(inQuotes(word) + " is not a SIP status code, from 100 to 699");
        term.values.push_back(name);
        return;
    }
    checkChoice(field, word);
    if (name == "failed")
        term.outcomes |= ~CdrTerm::bitOf(Outcome::Routed);
    else
        term.outcomes |= CdrTerm::bitOf(choiceNamed<Outcome>(word));
}

CdrTerm parseTerm(const FilterKey &key, const QString &text, const CdrNumbering &numbering)
{
    using enum CdrTerm::Test;
    CdrTerm term;
    term.test = key.test;
    term.column = key.column;
    term.isNegated = text.startsWith('!');
    for (const QString &item : text.mid(term.isNegated ? 1 : 0).split(',')) {
        const QString word = item.trimmed();
        if (word.isEmpty())
            throw Refusal("a value is missing");
        if (key.test == Result) {
            addResult(term, key.field, word);
        } else if (key.test == NumberPrefix || key.test == AnyNumberPrefix) {
            std::ranges::move(numbering.prefixesFor(typedStartOf(key, word)), std::back_inserter(term.values));
        } else {
            checkChoice(key.field, word);
            term.values.push_back(spelledAsInCdr(word));
        }
    }
    return term;
}

} // namespace

const std::vector<Field> &CdrFilter::fields()
{
    static const std::vector<Field> all = [] {
        std::vector<Field> list;
        std::ranges::transform(filterKeys(), std::back_inserter(list), &FilterKey::field);
        return list;
    }();
    return all;
}

CdrFilter::CdrFilter(const QList<std::pair<QString, QString>> &terms, Timestamp now, Numbering numbering)
    : m_numbering(std::move(numbering))
{
    for (const auto &[key, text] : terms) {
        try {
            add(key, text.trimmed(), now);
        } catch (const Refusal &refusal) {
            throw Refusal(key + ": " + refusal.message(), key);
        }
    }
    if (m_from && m_to && *m_to < *m_from)
        throw Refusal("to: the range ends before it begins", "to");
}

void CdrFilter::add(const QString &key, const QString &text, Timestamp now)
{
    if (text.size() > maxTextLength)
        throw Refusal(QString("longer than %1 characters").arg(maxTextLength));
    if (key == "from")
        m_from = std::max(parseTime(text, now), m_from.value_or(Timestamp::min()));
    else if (key == "to")
        m_to = std::min(parseTime(text, now), m_to.value_or(Timestamp::max()));
    else
        m_terms.push_back(parseTerm(filterKeyNamed(key), text, m_numbering));
}

bool CdrFilter::matches(const Cdr &cdr) const
{
    if (m_from || m_to) {
        const auto time = cdr.time();
        if (!time || !coversTime(*time))
            return false;
    }
    return termsHold(cdr);
}

} // namespace slcr
