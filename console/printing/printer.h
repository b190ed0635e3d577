#pragma once

#include "common/protocol/command.h"

#include <QJsonArray>
#include <QTextStream>

namespace slcr {

enum class OutputFormat { Text, Json, Csv };

/// Writes replies for people or for scripts. Only data goes to `out`; remarks go to `remarks`.
class Printer
{
public:
    Printer(OutputFormat format, QTextStream &out, QTextStream &remarks)
        : m_format(format), m_out(out), m_remarks(remarks)
    {}

    OutputFormat format() const { return m_format; }

    void printReply(const Command &command, const QJsonObject &reply, bool isFirstPage = true);
    void printRefusal(const QJsonObject &reply);
    void printEvent(const QJsonObject &event, bool isFirst);
    void printText(const QString &text);
    void remark(const QString &text);

private:
    void printJson(const QJsonObject &message);
    void printTable(QStringList columns, const QJsonArray &rows);
    void printImport(const Command &command, QJsonObject reply);
    void printTrace(const QJsonObject &trace);
    void printForPeople(const Command &command, QJsonObject reply);

    OutputFormat m_format;
    QTextStream &m_out;
    QTextStream &m_remarks;
};

/// Lines of cells, with each column as wide as its widest.
QString alignedText(const QList<QStringList> &rows);

} // namespace slcr
