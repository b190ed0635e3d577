#include "console/printing/printer.h"

#include "common/protocol/csv_export.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace slcr {

namespace {

/// A change with only the fields that differ, which is what a person looks for.
QJsonObject withoutUnchangedFields(QJsonObject row)
{
    if (!row["before"].isObject() || !row["after"].isObject())
        return row;
    QJsonObject before = row["before"].toObject();
    QJsonObject after = row["after"].toObject();
    for (const QString &key : before.keys()) {
        if (before.value(key) == after.value(key)) {
            before.remove(key);
            after.remove(key);
        }
    }
    row["before"] = before;
    row["after"] = after;
    return row;
}

/// Each fact as its name and its value; nested ones get their parents' names in front.
QList<QStringList> flattened(const QJsonObject &facts, const QString &prefix = {})
{
    QList<QStringList> rows;
    for (auto fact = facts.begin(); fact != facts.end(); ++fact) {
        if (fact->isObject())
            rows << flattened(fact->toObject(), prefix + fact.key() + ' ');
        else if (fact.key() != u"ok")
            rows << QStringList{prefix + fact.key(), cellText(*fact)};
    }
    return rows;
}

QString importOutcome(const QJsonObject &reply)
{
    if (reply.contains("dry-run"))
        return "A dry run: nothing changed.";
    if (reply.contains("pending"))
        return "Added to the transaction.";
    return reply.contains("revision") ? QString("Done: revision %1.").arg(reply["revision"].toInteger()) : "Done.";
}

QStringList eventColumns(const QJsonObject &event)
{
    const QString name = event["event"].toString();
    if (name == u"cdrs" || name == u"alarms")
        return findCommand({"show", name, {}}).columns;
    if (name == u"stats")
        return {"time", "queries", "results"};
    if (name == u"calls")
        return {"time", "call-id", "status", "trunk-group", "calling", "called", "jurisdiction", "tier", "carriers"};
    return {"revision", "user", "action"};
}

} // namespace

void Printer::printReply(const Command &command, const QJsonObject &reply, bool isFirstPage)
{
    if (m_format == OutputFormat::Json) {
        printJson(reply);
    } else if (m_format == OutputFormat::Text) {
        printForPeople(command, reply);
    } else if (reply.contains("rows")) {
        if (isFirstPage)
            m_out << csvLine(command.columns);
        for (const auto &row : reply["rows"].toArray())
            m_out << csvLine(row.toObject(), command.columns);
    } else if (command.effect == Effect::Reads) {
        m_out << csvLine({"name", "value"});
        for (const QStringList &fact : flattened(reply))
            m_out << csvLine(fact);
    }
    m_out.flush();
}

void Printer::printForPeople(const Command &command, QJsonObject reply)
{
    for (const auto &warning : reply.take("warnings").toArray())
        remark(cellText(warning));
    if (reply.contains("steps")) {
        printTrace(reply);
    } else if (command.verb == u"import") {
        printImport(command, reply);
    } else if (reply.contains("examples")) {
        const QJsonArray shifts = reply.take("rows").toArray();
        const QJsonArray examples = reply.take("examples").toArray();
        m_out << alignedText(flattened(reply)) << '\n';
        printTable(command.columns, shifts);
        m_out << (examples.isEmpty() ? "" : "\n");
        printTable({"time", "trunk-group", "calling", "called", "lrn", "before", "after"}, examples);
    } else if (reply.contains("rows")) {
        const QJsonArray rows = reply["rows"].toArray();
        printTable(command.columns, rows);
        m_out.flush();
        if (reply.contains("next"))
            remark(QString("%1 of %2 rows. For more: %3")
                       .arg(rows.size())
                       .arg(reply["total"].toInteger())
                       .arg(reply["next"].toString()));
        else if (rows.isEmpty())
            remark("No rows.");
        for (const QString key : {"unreachable", "down-gateways"}) {
            if (reply.contains(key))
                remark(key + ": " + cellText(reply[key]));
        }
    } else if (reply.contains("changed")) {
        m_out << (reply["changed"] == 0 ? QString("Nothing changed.\n")
                                        : QString("Done: revision %1.\n").arg(reply["revision"].toInteger()));
    } else if (!reply.contains("pending") && command.effect != Effect::Streams) {
        m_out << (reply.size() == 1 ? "Done.\n" : alignedText(flattened(reply)));
    }
}

void Printer::printImport(const Command &command, QJsonObject reply)
{
    const QJsonArray refused = reply.take("rows").toArray();
    const QJsonArray changes = reply.take("changes").toArray();
    if (QJsonObject effect = reply.value("effect").toObject(); !effect.isEmpty()) {
        effect.remove("rows");
        effect.remove("examples");
        reply["effect"] = effect;
    }
    printTable(command.columns, refused);
    m_out << (refused.isEmpty() ? "" : "\n");
    printTable({"change", "prefix", "name", "before", "after", "effective"}, changes);
    QList<QStringList> summary;
    for (const QString &key : command.summary) {
        if (reply.contains(key))
            summary << flattened({{key, reply.value(key)}});
    }
    m_out << (changes.isEmpty() ? "" : "\n") << alignedText(summary) << importOutcome(reply) << '\n';
}

void Printer::printTrace(const QJsonObject &trace)
{
    QList<QStringList> rows;
    if (trace.contains("call-id"))
        rows << QStringList{"call", cellText(trace["call-id"]) + ' ' + trace["time"].toString()};
    for (const auto &step : trace["steps"].toArray())
        rows << QStringList{step[u"stage"].toString(), cellText(step[u"text"])};
    rows << QStringList{"reply", cellText(trace["status"]) + ' ' + trace["reason"].toString()};
    for (const auto &contact : trace["contacts"].toArray())
        rows << QStringList{"", cellText(contact)};
    m_out << alignedText(rows);
}

/// Columns that no row fills are left out.
void Printer::printTable(QStringList columns, const QJsonArray &rows)
{
    columns.removeIf([&](const QString &column) {
        return std::ranges::all_of(rows, [&](const QJsonValue &row) { return cellText(row[column]).isEmpty(); });
    });
    if (rows.isEmpty())
        return;
    QList<QStringList> lines{columns.join(' ').toUpper().split(' ')};
    for (const auto &value : rows) {
        const QJsonObject row = withoutUnchangedFields(value.toObject());
        QStringList &cells = lines.emplace_back();
        for (const QString &column : columns)
            cells << cellText(row[column]);
    }
    m_out << alignedText(lines);
}

void Printer::printEvent(const QJsonObject &event, bool isFirst)
{
    const QStringList columns = eventColumns(event);
    if (event.contains("dropped") && m_format != OutputFormat::Json)
        remark(QString("%1 events were dropped.").arg(event["dropped"].toInteger()));
    if (m_format == OutputFormat::Json) {
        printJson(event);
    } else if (m_format == OutputFormat::Csv) {
        m_out << (isFirst ? csvLine(columns) : "") << csvLine(event, columns);
    } else if (event.contains("steps")) {
        m_out << (isFirst ? "" : "\n");
        printTrace(event);
    } else {
        QStringList cells;
        for (const QString &column : columns)
            cells << cellText(event[column]);
        m_out << cells.replaceInStrings(QRegularExpression("^$"), "-").join("  ") << '\n';
    }
    m_out.flush();
}

void Printer::printRefusal(const QJsonObject &reply)
{
    if (m_format == OutputFormat::Json) {
        printJson(reply);
        return;
    }
    QStringList lines;
    for (const QString &line : reply["error"].toString().split('\n'))
        lines << cellText(line);
    remark("slcrmgr: " + lines.join('\n'));
}

void Printer::printText(const QString &text)
{
    if (m_format == OutputFormat::Json)
        printJson({{"ok", true}, {"text", text}});
    else
        m_out << text << Qt::flush;
}

void Printer::remark(const QString &text)
{
    m_remarks << text << Qt::endl;
}

void Printer::printJson(const QJsonObject &message)
{
    m_out << QJsonDocument(message).toJson(QJsonDocument::Compact) << Qt::endl;
}

QString alignedText(const QList<QStringList> &rows)
{
    // One very long cell must not push every other row off the screen.
    constexpr qsizetype widestPadded = 60;
    QList<qsizetype> widths;
    for (const QStringList &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], std::min(row[i].size(), widestPadded));
    }
    QString text;
    for (const QStringList &row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i)
            text += row[i].leftJustified(widths[i]) + "  ";
        while (text.endsWith(' '))
            text.chop(1);
        text += '\n';
    }
    return text;
}

} // namespace slcr
