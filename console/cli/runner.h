#pragma once

#include "common/files/problems.h"
#include "console/cli/connection.h"
#include "console/printing/printer.h"

namespace slcr {

enum class ExitCode { Done, Refused, Usage, NoConnection };

/// Carries out lines, and prints what comes of them.
class Runner
{
public:
    Runner(Connection &connection, Printer &printer) : m_connection(connection), m_printer(printer) {}

    /// Any error names `place`. A quiet line prints only errors.
    ExitCode run(const QString &text, const Place &place = {}, bool isQuiet = false);
    bool isInTransaction() const { return m_isInTransaction; }

    Connection &connection() { return m_connection; }
    Printer &printer() { return m_printer; }

private:
    QJsonObject carryOut(CommandLine line, bool isQuiet);
    void followEvents();

    Connection &m_connection;
    Printer &m_printer;
    bool m_isInTransaction = false;
};

/// Reads a password from the terminal without showing it; empty if there is no terminal.
QString promptForPassword(const char *prompt);

} // namespace slcr
