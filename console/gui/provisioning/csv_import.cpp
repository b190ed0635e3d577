#include "console/gui/provisioning/csv_import.h"

#include "common/files/line_file.h"
#include "common/schema/in_quotes.h"
#include "common/sheets/cell_text.h"
#include "common/sheets/row_splitter.h"
#include "common/sheets/separator.h"
#include "console/gui/widgets/wording.h"

#include <QRegularExpression>

namespace slcr {

namespace {

QString lettersOf(const QString &text)
{
    static const QRegularExpression others(R"([^\p{L}\p{N}])");
    return text.toLower().remove(others);
}

/// By its key, its XML name, or its label in either language.
const Field *fieldHeaded(const Table &table, const QString &heading)
{
    const auto found = std::ranges::find_if(table.fields, [&](const Field &field) {
        return QStringList{lettersOf(field.key), lettersOf(field.label), lettersOf(Wording::declared(field.label))}
            .contains(lettersOf(heading));
    });
    return found == table.fields.end() ? nullptr : &*found;
}

/// The column that tells a header from a title: the first identifying one that has no default.
const Field &leadingField(const Table &table)
{
    const auto found = std::ranges::find_if(
        table.fields, [](const Field &field) { return field.isKey && field.defaultText.isEmpty(); });
    return found == table.fields.end() ? table.idField() : *found;
}

/// The values in a row's cells, less empty ones at its end. Unlike in the data files, a # or a space is only text.
QStringList valuesOf(QStringList cells)
{
    // An export puts an apostrophe before what could pass for a formula; spreadsheets keep digits as ="0123".
    static const QRegularExpression guard(R"re(^'(?=\s*[-+=@\d])|^="(.*)"$)re");
    for (QString &cell : cells)
        cell.replace(guard, "\\1");
    while (!cells.isEmpty() && cells.last().isEmpty())
        cells.removeLast();
    return cells;
}

} // namespace

CsvImport CsvImport::read(const Table &table, const QString &path)
{
    CsvImport result;
    Problems problems;
    QList<const Field *> header;
    char separator = ',';
    int titleRows = 0;
    for (LineFile file(path, problems, maxCommandBytes / 2); file.next();) {
        if (header.isEmpty())
            separator = separatorOfLine(file.line()).value_or(',');
        const SplitLine line = splitLine(file.line(), separator);
        const QStringList cells = valuesOf(line.cells);
        if (cells.isEmpty() || isComment(cells.first()))
            continue;
        if (cells.size() > maxColumns)
            result.addError(file.place().line, tr("the row has more than the limit of %1 columns").arg(maxColumns));
        else if (header.isEmpty())
            header = result.headerOf(table, cells, file.place().line);
        else if (line.hasOpenQuote)
            result.addError(file.place().line, tr("a quote is not closed; a value must stay on one line"));
        else
            result.addRow(table, header, cells, file.place().line);
        titleRows += header.isEmpty() ? 1 : 0;
        if (titleRows > maxTitleRows)
            break;
        if (result.commands.size() + result.errors.size() > maxRows) {
            result.errors = {tr("The file has more than the limit of %1 rows.").arg(Wording::count(maxRows))};
            break;
        }
    }
    result.errors << problems.lines();
    if (header.isEmpty() && result.errors.isEmpty())
        result.errors << tr("None of the first %1 rows names the columns. A header must have at least the column %2.")
                             .arg(maxTitleRows + 1)
                             .arg(leadingField(table).key);
    else if (result.commands.isEmpty() && result.errors.isEmpty())
        result.errors << tr("The file has no rows of data.");
    return result;
}

/// Empty for a title above the header.
QList<const Field *> CsvImport::headerOf(const Table &table, const QStringList &cells, qint64 line)
{
    QList<const Field *> header;
    for (const QString &cell : cells)
        header << fieldHeaded(table, cell);
    if (!header.contains(&leadingField(table)))
        return {};
    for (qsizetype i = 0; i < cells.size(); ++i) {
        if (!header[i] && !cells[i].isEmpty())
            addError(line, tr("the column %1 is no field of this table").arg(inQuotes(cells[i])));
        else if (header[i] && header.indexOf(header[i]) < i)
            addError(line, tr("the column %1 is there twice").arg(inQuotes(cells[i])));
    }
    return header;
}

void CsvImport::addRow(const Table &table, const QList<const Field *> &header, const QStringList &cells, qint64 line)
{
    if (cells.size() > header.size()) {
        addError(line, tr("the row has more values than the header has columns"));
        return;
    }
    if (fieldHeaded(table, cells.value(header.indexOf(&leadingField(table)))) == &leadingField(table))
        return; // The header again, from files that were joined.
    // An export puts a program on one line, where its first comment would swallow the rest. So only the other fields
    // of its record can be imported.
    const bool holdsProgram = std::ranges::count(table.fields, FieldType::Source, &Field::type) > 0;
    CommandLine command =
        holdsProgram ? CommandLine{"change", table.noun, {}} : CommandLine{"add", table.noun, {{"update", "true"}}};
    for (qsizetype i = 0; i < header.size(); ++i) {
        if (!header[i] || header[i]->type == FieldType::Source)
            continue;
        const bool isFreeText = header[i]->type == FieldType::Text || header[i]->type == FieldType::Secret;
        const QString text = isFreeText ? cells.value(i) : plainNumber(cells.value(i));
        try {
            header[i]->parse(text);
        } catch (const Refusal &refusal) {
            addError(line, header[i]->key + ": " + refusal.message());
        }
        command.set(header[i]->key, text);
    }
    commands << command;
    lines << line;
}

} // namespace slcr
