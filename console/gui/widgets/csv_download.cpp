#include "console/gui/widgets/csv_download.h"

#include "common/protocol/command.h"
#include "common/protocol/csv_export.h"
#include "console/gui/widgets/parts.h"
#include "console/gui/widgets/wording.h"

#include <QJsonArray>

namespace slcr {

CsvDownload::CsvDownload(QWidget *parent, Workspace &workspace, EngineLink::Channel channel, const CommandLine &query,
                         const QString &path)
    : QProgressDialog(tr("Exporting…"), tr("Cancel"), 0, 100, parent),
      m_workspace(workspace),
      m_channel(channel),
      m_columns(findCommand(query).columns),
      m_file(path)
{
    setMinimumDuration(400);
    setAutoClose(false);
    setAutoReset(false);
    connect(this, &QProgressDialog::canceled, this, [this] { end(tr("The export was cancelled.")); });
    if (!m_file.open(QIODevice::WriteOnly)) {
        end(tr("Cannot write %1: %2").arg(path, m_file.errorString()));
        return;
    }
    // The mark makes spreadsheets read it as UTF-8.
    m_file.write("\xef\xbb\xbf" + csvLine(m_columns).toUtf8());
    ask(query);
}

void CsvDownload::ask(CommandLine command)
{
    m_workspace.link.ask(m_channel, command.set("limit", 2000), this, [this](const QJsonObject &reply) {
        if (wasCanceled())
            return;
        for (const auto &row : reply["rows"].toArray())
            m_file.write(csvLine(row.toObject(), m_columns).toUtf8());
        m_rows += reply["rows"].toArray().size();
        setValue(static_cast<int>(100 * m_rows / std::max<qint64>(reply["total"].toInteger(), 1)));
        if (!isOk(reply))
            end(tr("The export failed: %1").arg(reply["error"].toString()));
        else if (reply.contains("next"))
            ask(CommandLine::parse(reply["next"].toString()));
        else if (m_file.commit())
            end(tr("Rows exported to %1: %2").arg(m_file.fileName(), Wording::count(m_rows)));
        else
            end(tr("Cannot write %1: %2").arg(m_file.fileName(), m_file.errorString()));
    });
}

void CsvDownload::end(const QString &notice)
{
    Q_EMIT m_workspace.notice(notice);
    deleteLater();
}

void chooseCsvFile(QWidget *parent, const QString &suggestedName, std::function<void(const QString &)> chosen)
{
    askForFile(parent, CsvDownload::tr("CSV files (*.csv *.txt);;All files (*)"), suggestedName, std::move(chosen));
}

} // namespace slcr
