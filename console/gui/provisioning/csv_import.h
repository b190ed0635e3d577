#pragma once

#include "common/files/problems.h"
#include "common/protocol/command_line.h"
#include "common/schema/table.h"

#include <QCoreApplication>

namespace slcr {

/// A CSV file of a table's records, as commands that add each or change it. The header names the fields.
struct CsvImport {
    Q_DECLARE_TR_FUNCTIONS(CsvImport)

public:
    static constexpr qsizetype maxRows = 100'000;
    static constexpr qsizetype maxColumns = 256;
    static constexpr int maxTitleRows = 199;

    /// It can run on any thread.
    static CsvImport read(const Table &table, const QString &path);

    QList<CommandLine> commands;
    QList<qint64> lines; ///< Of each command.
    QStringList errors;

    void addError(qint64 line, const QString &text) { errors << tr("Line %1: %2").arg(line).arg(text); }

private:
    QList<const Field *> headerOf(const Table &table, const QStringList &cells, qint64 line);
    void addRow(const Table &table, const QList<const Field *> &header, const QStringList &cells, qint64 line);
};

} // namespace slcr
