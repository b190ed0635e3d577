#include "engine/calls/outcomes/cdr_layout.h"

#include "common/schema/choices.h"
#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/values/ascii.h"
#include "engine/rates/import/date_cell.h"

#include <QRegularExpression>

namespace slcr {

namespace {

constexpr int rowsToLookAt = 50;

// clang-format off
/// The headings that mean a role besides its name, best first, less their spaces and punctuation.
const char *otherHeadingsOf(CdrRole role)
{
    switch (role) {
    case CdrRole::Carrier: return "carrierid supplier vendor provider";
    case CdrRole::Channel: return "dstchannel destinationchannel bridgechannel sipgatewayname gateway gatewayname trunk host lastdata lastarg";
    case CdrRole::Called: return "callednumber destinationnumber dst callee dialednumber diallednumber dialed dialled dnis bnumber number destination to";
    case CdrRole::Lrn: return "rn routingnumber";
    case CdrRole::Calling: return "callingnumber calleridnumber src caller ani cli anumber source from";
    case CdrRole::Start: return "startstamp starttime startepoch calldate setuptime";
    case CdrRole::Ring: return "ringtime progressstamp progressmediastamp progresstime";
    case CdrRole::Answer: return "answerstamp answertime answerepoch connecttime";
    case CdrRole::End: return "endstamp endtime endepoch disconnecttime at time timestamp datetime";
    case CdrRole::Duration: return "billsec billseconds billableseconds billedseconds talktime seconds durations durationsec durationseconds";
    case CdrRole::Pdd: return "postdialdelay pdds pddsec pddseconds";
    case CdrRole::PddMs: return "pddms progressmsec";
    case CdrRole::Cost: return "charge amount";
    case CdrRole::Answered: return "disposition";
    case CdrRole::Status: return "sipstatus sipcode siptermstatus responsecode";
    case CdrRole::Id: return "uuid uniqueid callid sipcallid";
    case CdrRole::Unused: break;
    }
    return "";
}

struct CdrTemplate {
    const char *format;
    const char *columns;
};
constexpr const char *masterColumns = "-,calling,called,-,-,-,channel,-,channel,start,answer,end,-,duration,answered,-,id";
constexpr std::array<CdrTemplate, 5> cdrTemplates{{
    {"asterisk", masterColumns}, // cdr_csv
    {"asterisk", "-,calling,called,-,-,channel,-,channel,start,answer,end,-,duration,answered,-,-,id"}, // cdr_custom
    {"freeswitch", "-,calling,called,-,start,answer,end,-,duration,-,id"}, // example, snom and linksys
    {"freeswitch", masterColumns}, // asterisk
    {"freeswitch", "id,-,-,calling,called,answer,end,duration,-,-,-,-,channel"}, // opencdrrate
}};
// clang-format on

QStringList wordsOf(CdrRole role)
{
    return QStringList(nameOf(role)) + QString(otherHeadingsOf(role)).split(' ', Qt::SkipEmptyParts);
}

CdrRole cdrRoleNamed(const QString &word)
{
    if (word.isEmpty() || word == u"skip" || word == u"ignore")
        return CdrRole::Unused;
    for (const CdrRole role : enumerators<CdrRole>) {
        if (wordsOf(role).contains(QString(word).remove('_')))
            return role;
    }
    throw Refusal(QString("columns: %1 is no role; expected %2").arg(inQuotes(word), choicesOf<CdrRole>().join(", ")),
                  "columns");
}

std::vector<CdrRole> cdrRolesNamed(const QString &columns)
{
    std::vector<CdrRole> roles;
    for (const QString &item : columns.toLower().split(',')) {
        const CdrRole role = cdrRoleNamed(item.trimmed());
        if (role != CdrRole::Unused && role != CdrRole::Channel && std::ranges::count(roles, role) > 0)
            throw Refusal(QString("columns: %1 is given twice").arg(nameOf(role)), "columns");
        roles.push_back(role);
    }
    return roles;
}

std::vector<CdrRole> cdrRolesOfHeadings(const SheetRow &row)
{
    static const QRegularExpression punctuation("[^a-z]");
    QStringList headings;
    for (const SheetCell &cell : row.cells)
        headings << toQString(cell.text).toLower().remove(punctuation);
    std::vector<CdrRole> roles(row.cells.size());
    for (const CdrRole role : enumerators<CdrRole>) {
        QStringList words = wordsOf(role);
        // Beside billsec, a switch's "duration" includes the ringing; and its "channel" is the caller's.
        if (role == CdrRole::Duration || role == CdrRole::Channel)
            words.move(0, words.size() - 1);
        for (const QString &word : words) {
            const qsizetype column = headings.indexOf(word);
            const bool isTaken = std::ranges::count(roles, role) > 0;
            if (column >= 0 && (!isTaken || (role == CdrRole::Channel && word != u"channel")))
                roles[static_cast<std::size_t>(column)] = role;
        }
    }
    return roles;
}

bool isCdrHeader(const CdrLayout &layout)
{
    return layout.has(CdrRole::Called) &&
           std::ssize(layout.roles) - std::ranges::count(layout.roles, CdrRole::Unused) > 1;
}

std::optional<CdrLayout> templateFitting(const SheetRow &row, const QString &format)
{
    for (const CdrTemplate &candidate : cdrTemplates) {
        CdrLayout layout{candidate.format, cdrRolesNamed(candidate.columns)};
        const auto isTime = [&](CdrRole role) {
            const std::string_view text = layout.text(row, role);
            return !layout.has(role) || (text.find(':') != std::string_view::npos && readDate(text, false));
        };
        if ((format.isEmpty() || format == layout.format) && isTime(CdrRole::Start) && isTime(CdrRole::End) &&
            ascii::allDigits(layout.text(row, CdrRole::Duration).substr(0, 1))) {
            layout.fewestCells = std::min(row.cells.size(), layout.roles.size());
            return layout;
        }
    }
    return std::nullopt;
}

bool hasAnyDigit(const SheetRow &row)
{
    return std::ranges::any_of(row.cells,
                               [](const SheetCell &cell) { return std::ranges::any_of(cell.text, ascii::isDigit); });
}

/// What the first rows show by themselves. It has no roles if they show nothing.
CdrLayout layoutShownBy(const SourceFile &file, const QString &format)
{
    const auto sheet = Sheet::open(file);
    std::optional<qint64> firstLine;
    int looked = 0;
    for (const SheetRow *row = sheet->next(); row && looked < rowsToLookAt; row = sheet->next(), ++looked) {
        if (!firstLine && row->cells.size() > 1 && hasAnyDigit(*row))
            firstLine = row->line;
        if (std::optional<CdrLayout> layout = templateFitting(*row, format)) {
            layout->firstLine = firstLine.value_or(0);
            return *layout;
        }
        if (CdrLayout layout{"header", cdrRolesOfHeadings(*row), row->line + 1}; isCdrHeader(layout))
            return layout;
    }
    return {looked == 0 ? "empty" : "", {}, firstLine.value_or(0)};
}

void requireEnoughRoles(const CdrLayout &layout, const QString &file, bool isCarrierGiven)
{
    using enum CdrRole;
    const auto refuse = [&](const QString &lack, const QString &key) {
        throw Refusal(QString("%1: no column %2. The columns were read as %3").arg(file, lack, layout.toString()), key);
    };
    if (!layout.has(Called))
        refuse("has the called number; name it in columns=", "columns");
    if (!layout.has(Answered) && !layout.has(Status) && !layout.has(Answer) && !layout.has(Duration))
        refuse("tells whether a call was answered; name answered, status, answer or duration in columns=", "columns");
    if (!layout.has(Carrier) && !layout.has(Channel) && !isCarrierGiven)
        refuse("names the carrier; give carrier=ID, or name the column in columns=", "carrier");
}

} // namespace

QString nameOf(CdrRole role)
{
    return spellingOf(role);
}

CdrLayout CdrLayout::of(const SourceFile &file, const Record &arguments)
{
    if (arguments.has("columns") && arguments.has("format"))
        throw Refusal("give format or columns, not both", "format");
    CdrLayout layout = layoutShownBy(file, arguments.text("format"));
    if (layout.format == u"empty")
        return layout; // As a switch's file is just after it has been rotated.
    if (arguments.has("columns"))
        layout = {"columns", cdrRolesNamed(arguments.text("columns")), layout.firstLine};
    if (layout.roles.empty())
        throw Refusal(
            QString("%1: the first rows are not in a layout of %2, and none is a header with the called "
                    "number; give each column's role, such as columns=carrier,called,-,end,duration")
                .arg(file.name, arguments.has("format") ? arguments.text("format") : "FreeSWITCH or Asterisk"),
            "columns");
    requireEnoughRoles(layout, file.name, arguments.has("carrier"));
    return layout;
}

bool CdrLayout::has(CdrRole role) const
{
    return std::ranges::find(roles, role) != roles.end();
}

std::string_view CdrLayout::text(const SheetRow &row, CdrRole role) const
{
    const auto column = std::ranges::find(roles, role);
    return column == roles.end() ? "" : row.text(static_cast<std::size_t>(column - roles.begin()));
}

QString CdrLayout::toString() const
{
    QStringList names;
    for (const CdrRole role : roles)
        names << nameOf(role);
    return names.join(',');
}

} // namespace slcr
