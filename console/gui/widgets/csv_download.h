#pragma once

#include "console/gui/link/workspace.h"

#include <QCoreApplication>
#include <QProgressDialog>
#include <QSaveFile>

namespace slcr {

/// Writes every row of a `show` command to a CSV file, page by page, with progress and Cancel. It deletes itself.
class CsvDownload : public QProgressDialog
{
    Q_DECLARE_TR_FUNCTIONS(CsvDownload)

public:
    CsvDownload(QWidget *parent, Workspace &workspace, EngineLink::Channel channel, const CommandLine &query,
                const QString &path);

private:
    void ask(CommandLine command);
    void end(const QString &notice);

    Workspace &m_workspace;
    EngineLink::Channel m_channel;
    QStringList m_columns;
    QSaveFile m_file;
    qint64 m_rows = 0;
};

/// askForFile(), for a CSV file.
void chooseCsvFile(QWidget *parent, const QString &suggestedName, std::function<void(const QString &path)> chosen);

} // namespace slcr
