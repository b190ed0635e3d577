#include "console/gui/forms/file_command_dialog.h"

#include "common/protocol/command.h"
#include "console/gui/widgets/wording.h"

#include <QFileInfo>

namespace slcr {

FileCommandDialog *FileCommandDialog::importTariff(Workspace &workspace, QWidget *parent)
{
    auto *dialog = new FileCommandDialog(
        workspace, parent, {"import", "tariff", {}}, tr("Import a CGRateS tariff"),
        tr("The folder's CSV files become decks, prefix lists, LCR rules and a tier, in one revision."));
    OptionForm &form = *dialog->m_form;
    form.addPath("folder", tr("Folder"), OptionForm::PathKind::Folder);
    form.addText("tier", tr("Tier"), findCommand(dialog->m_command).field("tier")->defaultText);
    form.addText("currency", tr("Currency"), tr("The home currency"));
    form.focus("folder");
    return dialog;
}

FileCommandDialog *FileCommandDialog::importCdrs(Workspace &workspace, QWidget *parent)
{
    auto *dialog = new FileCommandDialog(
        workspace, parent, {"import", "cdrs", {}}, tr("Import a switch's CDRs"),
        tr("How these calls ended counts towards each carrier's live quality. This cannot be undone."));
    OptionForm &form = *dialog->m_form;
    form.addPath("file", tr("File"), OptionForm::PathKind::FileToRead);
    form.addChoice("format", tr("Format"),
                   {{{}, tr("Automatic")}, {"freeswitch", "FreeSWITCH"}, {"asterisk", "Asterisk"}});
    form.addText("columns", tr("Columns"), tr("For other formats, such as %1").arg("carrier,called,-,end,duration"));
    form.addPicker("carrier", tr("Carrier"), "carrier", tr("For rows that name none"));
    form.addText("time-zone", tr("Time zone"), "UTC");
    form.focus("file");
    return dialog;
}

FileCommandDialog *FileCommandDialog::importPortedNumbers(Workspace &workspace, QWidget *parent)
{
    auto *dialog = new FileCommandDialog(
        workspace, parent, {"import", "ported-numbers", {}}, tr("Import ported numbers"),
        tr("Each row has a number and its LRN. The import is one revision, apart from your pending edits."));
    OptionForm &form = *dialog->m_form;
    form.addPath("file", tr("File"), OptionForm::PathKind::FileToRead);
    form.addChoice("mode", tr("The file holds"),
                   {{"merge", tr("Changes to the table")}, {"replace", tr("The whole table, replacing it")}});
    form.addText("columns", tr("Columns"), tr("For other formats, such as %1").arg("lrn,-,number,action"));
    form.focus("file");
    return dialog;
}

FileCommandDialog *FileCommandDialog::exportTier(Workspace &workspace, QWidget *parent, const QString &tier,
                                                 const QString &jurisdiction)
{
    auto *dialog = new FileCommandDialog(
        workspace, parent, {"export", "tier", {}}, tr("Export a tier"),
        tr("For each prefix, the carriers and costs that a call gets, without your pending edits."));
    OptionForm &form = *dialog->m_form;
    form.addPicker("id", tr("Tier"), "tier");
    form.addPath("file", tr("File"), OptionForm::PathKind::FileToWrite, tr("CSV files (*.csv);;Tier files (*.xml)"));
    form.addChoice("format", tr("Format"),
                   {{{}, tr("As the file's name ends")}, {"csv", "CSV"}, {"xml", tr("Tier file")}});
    form.addChoice("jurisdiction", tr("Jurisdiction"), OptionForm::jurisdictions());
    form.addText("at", tr("Rates in force at"), tr("Now, or 2027-01-05T09:00Z"));
    form.setValue("id", tier);
    form.setValue("jurisdiction", jurisdiction);
    form.focus("id");
    return dialog;
}

FileCommandDialog *FileCommandDialog::exportNodes(Workspace &workspace, QWidget *parent)
{
    auto *dialog = new FileCommandDialog(workspace, parent, {"export", "nodes", {}}, tr("Export the nodes"),
                                         tr("The engines that are up and take SIP queries."));
    OptionForm &form = *dialog->m_form;
    form.addPath("file", tr("File"), OptionForm::PathKind::FileToWrite);
    form.addChoice("format", tr("Format"),
                   {{"srv", tr("DNS SRV records")}, {"dispatcher", tr("Kamailio dispatcher list")}});
    form.addText("domain", tr("SRV domain"), tr("The zone's own"));
    form.addText("set", tr("Dispatcher set"), findCommand(dialog->m_command).field("set")->defaultText);
    form.focus("file");
    return dialog;
}

FileCommandDialog::FileCommandDialog(Workspace &workspace, QWidget *parent, CommandLine command, const QString &title,
                                     const QString &purpose)
    : QDialog(parent),
      m_link(workspace.link),
      m_command(std::move(command)),
      m_form(new OptionForm(m_link)),
      m_remarkModel(new RowsModel({{"line", tr("Line"), 5}, {"reason", tr("Remark"), 0}})),
      m_remarks(new TablePane("remarks", m_remarkModel, tr("Refused rows and warnings appear here."))),
      m_job(new JobStrip(m_link, EngineLink::Channel::Search))
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    auto *close = new QPushButton(tr("Close"));
    m_message->setObjectName("message");
    m_dryRun->setObjectName("dry-run");
    m_run->setObjectName("run");
    m_run->setText(isExport() ? tr("&Export") : tr("&Import"));
    m_run->setProperty("primary", true);
    setLayout(column({(new Label(purpose, Tone::Muted))->wrapping(), m_form, m_message, Growing{m_remarks, 100},
                      Stretch(), row({m_job, Stretch(), close, m_dryRun, m_run})}));
    layout()->setContentsMargins(12, 12, 12, 12);
    (isExport() ? m_run : m_dryRun)->setDefault(true);
    m_dryRun->setHidden(isExport());
    m_remarks->setHidden(isExport());
    m_message->hide();
    resize(720, isExport() ? 300 : 460);

    m_form->onEdited([this](const QString &) {
        m_isDone = false;
        updateButtons();
    });
    connect(close, &QPushButton::clicked, this, &FileCommandDialog::reject);
    connect(m_dryRun, &QPushButton::clicked, this, [this] { run(true); });
    connect(m_run, &QPushButton::clicked, this, &FileCommandDialog::start);
    connect(&m_link, &EngineLink::stateChanged, this, &FileCommandDialog::updateButtons);
}

void FileCommandDialog::updateButtons()
{
    for (QPushButton *button : {m_dryRun, m_run})
        button->setEnabled(m_link.isConnected() && !m_job->isRunning() && !m_isDone);
}

void FileCommandDialog::start()
{
    if (isExport() && m_form->value("file").isEmpty())
        m_message->say(tr("Choose a file to write."));
    else if (isExport() && QFileInfo::exists(m_form->value("file")))
        confirm(this, tr("%1 exists. Replace it?").arg(m_form->value("file")), tr("Replace"), [this] { run(false); });
    else
        run(false);
}

void FileCommandDialog::run(bool isDryRun)
{
    m_command.pairs = m_form->arguments();
    if (isDryRun)
        m_command.set("dry-run", "y");
    m_form->clearProblems();
    m_message->say({});
    m_job->run(m_command, tr("Working…"), [this, isDryRun](const QJsonObject &reply) { showReply(reply, isDryRun); });
    updateButtons();
}

void FileCommandDialog::showReply(const QJsonObject &reply, bool wasDryRun)
{
    m_isDone = isOk(reply) && !wasDryRun;
    updateButtons();
    QList<QJsonObject> remarks;
    for (const auto &warning : reply["warnings"].toArray())
        remarks << QJsonObject{{"reason", warning.toString()}};
    remarks << objectsOf(reply["rows"]);
    m_remarkModel->setRows(remarks);
    if (isOk(reply))
        m_message->say((wasDryRun ? tr("Nothing has changed yet.") : tr("Done.")) + ' ' + countsOf(reply),
                       wasDryRun ? Tone::Text : Tone::Good);
    else if (!m_form->showProblem(reply["field"].toString(), reply["error"].toString()))
        m_message->say(reply["error"].toString());
}

QString FileCommandDialog::countsOf(const QJsonObject &reply)
{
    QStringList counts;
    for (const auto &[key, text] : {std::pair("read", tr("Read: %1.")),
                                    {"kept", tr("Kept: %1.")},
                                    {"refused", tr("Refused: %1.")},
                                    {"counted", tr("Counted: %1.")},
                                    {"duplicates", tr("Counted before: %1.")},
                                    {"outside-window", tr("Too old: %1.")},
                                    {"suppliers", tr("Carriers: %1.")},
                                    {"decks", tr("Decks: %1.")},
                                    {"rates", tr("Rates: %1.")},
                                    {"rules", tr("Rules: %1.")},
                                    {"prefix-lists", tr("Prefix lists: %1.")},
                                    {"added", tr("Added: %1.")},
                                    {"changed", tr("Changed: %1.")},
                                    {"removed", tr("Records removed: %1.")},
                                    {"prefixes", tr("Prefixes: %1.")}}) {
        if (const QJsonValue count = reply[key]; count.isDouble())
            counts << text.arg(Wording::count(count.toInteger()));
    }
    return counts.join(' ');
}

void FileCommandDialog::reject()
{
    // Only the reply tells whether the command was stopped in time.
    m_job->isRunning() ? m_job->cancel() : QDialog::reject();
}

} // namespace slcr
