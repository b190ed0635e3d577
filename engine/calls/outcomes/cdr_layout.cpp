#include "engine/calls/outcomes/cdr_layout.h"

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
/// By CdrRole: its name, and then the headings that mean it, best first, less their spaces and punctuation.
constexpr std::array cdrRoleWords{
    "-",
    "carrier carrierid supplier vendor provider",
    "channel dstchannel destinationchannel bridgechannel sipgatewayname gateway gatewayname trunk host lastdata lastarg",
    "called callednumber destinationnumber dst callee dialednumber diallednumber dialed dialled dnis bnumber number destination to",
    "lrn rn routingnumber",
    "calling callingnumber calleridnumber src caller ani cli anumber source from",
    "start startstamp starttime startepoch calldate setuptime",
    "ring ringtime progressstamp progressmediastamp progresstime",
    "answer answerstamp answertime answerepoch connecttime",
    "end endstamp endtime endepoch disconnecttime at time timestamp datetime",
    "duration billsec billseconds billableseconds billedseconds talktime seconds durations durationsec durationseconds",
    "pdd postdialdelay pdds pddsec pddseconds",
    "pdd-ms pddms progressmsec",
    "cost charge amount",
    "answered disposition",
    "status sipstatus sipcode siptermstatus responsecode",
    "id uuid uniqueid callid sipcallid",
};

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

QStringList wordsOf(std::size_t role)
{
    return QString(cdrRoleWords.at(role)).split(' ');
}

std::vector<CdrRole> cdrRolesNamed(const QString &columns)
{
    QStringList names;
    for (std::size_t role = 0; role < cdrRoleWords.size(); ++role)
        names << wordsOf(role).first();
    std::vector<CdrRole> roles;
    for (const QString &item : columns.toLower().split(',')) {
        const QString word = item.trimmed();
        const bool isUnused = word.isEmpty() || word == u"skip" || word == u"ignore";
        std::size_t index = 0;
        while (!isUnused && index < cdrRoleWords.size() && !wordsOf(index).contains(QString(word).remove('_')))
            ++index;
        if (index == cdrRoleWords.size())
            throw Refusal(QString("columns: %1 is no role; expected %2").arg(inQuotes(word), names.join(", ")),
                          "columns");
        const auto role = static_cast<CdrRole>(index);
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
    for (std::size_t index = 1; index < cdrRoleWords.size(); ++index) {
        const auto role = static_cast<CdrRole>(index);
        QStringList words = wordsOf(index);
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
    return wordsOf(static_cast<std::size_t>(role)).first();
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
