#pragma once

#include "console/gui/link/workspace.h"
#include "console/gui/widgets/job_strip.h"
#include "console/gui/widgets/option_form.h"
#include "console/gui/widgets/table_pane.h"

#include <QDialog>
#include <QPushButton>

namespace slcr {

/// Asks for the arguments of a command that reads or writes files, runs it on the committed data, and shows its
/// reply. One that has a dry run offers it. The dialog deletes itself when it closes.
class FileCommandDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(FileCommandDialog)

public:
    static FileCommandDialog *importTariff(Workspace &workspace, QWidget *parent);
    static FileCommandDialog *importCdrs(Workspace &workspace, QWidget *parent);
    static FileCommandDialog *importPortedNumbers(Workspace &workspace, QWidget *parent);
    static FileCommandDialog *exportTier(Workspace &workspace, QWidget *parent, const QString &tier,
                                         const QString &jurisdiction);
    static FileCommandDialog *exportNodes(Workspace &workspace, QWidget *parent);

    void reject() override;

private:
    FileCommandDialog(Workspace &workspace, QWidget *parent, CommandLine command, const QString &title,
                      const QString &purpose);

    bool isExport() const { return m_command.verb == u"export"; }
    void start();
    void run(bool isDryRun);
    void showReply(const QJsonObject &reply, bool wasDryRun);
    static QString countsOf(const QJsonObject &reply);
    void updateButtons();

    EngineLink &m_link;
    CommandLine m_command;
    OptionForm *m_form;
    Label *m_message = (new Label)->wrapping();
    RowsModel *m_remarkModel;
    TablePane *m_remarks;
    JobStrip *m_job;
    QPushButton *m_dryRun = new QPushButton(tr("&Dry run"));
    QPushButton *m_run = new QPushButton;
    /// Until an argument is edited, there is nothing left to do.
    bool m_isDone = false;
};

} // namespace slcr
