#pragma once

#include "console/gui/link/workspace.h"
#include "console/gui/rate_import/layout_step.h"
#include "console/gui/rate_import/review_step.h"
#include "console/gui/rate_import/source_step.h"
#include "console/gui/widgets/job_strip.h"

#include <QDialog>
#include <QPushButton>
#include <QStackedWidget>

class QMimeData;

namespace slcr {

/// Takes a price list from its file to a revision. It deletes itself when it closes.
///
/// An import is never a pending edit: those are sent again after every commit by anyone, which would read the file
/// again, unseen. So it runs beside their transaction, on the committed data, and is a revision of its own.
class ImportWizard : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(ImportWizard)

public:
    /// `deck` is the record of the deck to offer, or empty.
    ImportWizard(Workspace &workspace, QWidget *parent, const QJsonObject &deck);

    void chooseFile(const QString &path);
    void reject() override;

    /// Empty unless `data` is one file of this host.
    static QString droppedFile(const QMimeData &data);

protected:
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    enum class Step { Source, Layout, Review };
    /// What a dry run was made on.
    struct Basis {
        qint64 revision = 0;
        qint64 fileSize = 0;
        QDateTime fileTime;
        bool operator==(const Basis &) const = default;
    };

    Step step() const { return static_cast<Step>(m_steps->currentIndex()); }
    QLayout *makeHeading();
    void goTo(Step step);
    void advance();
    void updateControls();
    void preview();
    void review(const std::function<void()> &then = {});
    void commitAsReviewed();
    void commit();
    void run(const CommandLine &command, const QString &activity, Client::ReplyHandler onSuccess);
    void showRefusal(const QString &field, const QString &text);
    CommandLine importCommand() const;
    Basis basis() const;

    Workspace &m_workspace;
    QStackedWidget *m_steps = new QStackedWidget;
    SourceStep *m_source;
    LayoutStep *m_layout;
    ReviewStep *m_review;
    QList<Label *> m_stepTitles;
    Label *m_subject = (new Label({}, Tone::Muted))->wrapping();
    Label *m_pendingNote = (new Label)->wrapping();
    Label *m_message = (new Label)->wrapping();
    JobStrip *m_job;
    QPushButton *m_back = new QPushButton(tr("&Back"));
    QPushButton *m_next = new QPushButton;
    QTimer m_typingPause;

    QString m_previewedPath;
    bool m_hasReadingProblem = false;
    /// Of the dry run on show; empty if there is none.
    QJsonObject m_report;
    Basis m_reviewed;
    bool m_isCommitting = false;
};

} // namespace slcr
