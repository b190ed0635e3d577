#include "console/gui/rate_import/import_wizard.h"

#include "console/gui/widgets/wording.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>

namespace slcr {

namespace {

/// Whether two dry runs do the same to the deck. The calls that they replayed may differ.
bool haveSameChanges(const QJsonObject &one, const QJsonObject &other)
{
    const std::array keys{"deck", "read", "rows", "rises", "falls", "appears", "vanishes", "unchanged", "changes"};
    return std::ranges::all_of(keys, [&](const char *key) { return one[key] == other[key]; });
}

} // namespace

ImportWizard::ImportWizard(Workspace &workspace, QWidget *parent, const QJsonObject &deck)
    : QDialog(parent),
      m_workspace(workspace),
      m_source(new SourceStep(workspace.link)),
      m_layout(new LayoutStep(workspace.link,
                              [this] {
                                  m_typingPause.start();
                                  updateControls();
                              })),
      m_review(new ReviewStep([this] { review(); })),
      m_job(new JobStrip(workspace.link, EngineLink::Channel::Search))
{
    setWindowTitle(tr("Import rates"));
    setAttribute(Qt::WA_DeleteOnClose);
    setAcceptDrops(true);
    for (QWidget *each : std::initializer_list<QWidget *>{m_source, m_layout, m_review})
        m_steps->addWidget(each);
    auto *close = new QPushButton(tr("Close"));
    m_message->setObjectName("message");
    m_pendingNote->setObjectName("pending-note");
    m_back->setObjectName("back");
    m_next->setObjectName("next");
    m_next->setProperty("primary", true);
    for (QPushButton *button : {close, m_back, m_next})
        button->setAutoDefault(false);
    setLayout(column(
        {makeHeading(), m_pendingNote, Growing{m_steps}, m_message, row({m_job, Stretch(), close, m_back, m_next})}));
    layout()->setContentsMargins(12, 12, 12, 12);
    resize(1120, 640);

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(350);
    connect(&m_typingPause, &QTimer::timeout, this, &ImportWizard::preview);
    connect(close, &QPushButton::clicked, this, &ImportWizard::reject);
    connect(m_next, &QPushButton::clicked, this, &ImportWizard::advance);
    connect(m_back, &QPushButton::clicked, this, [this] {
        m_job->cancel();
        goTo(step() == Step::Review ? Step::Layout : Step::Source);
    });
    connect(&workspace.link, &EngineLink::stateChanged, this, &ImportWizard::updateControls);
    connect(&workspace.edits, &PendingEdits::changed, this, &ImportWizard::updateControls);
    // With CDRs off, any search of them is refused.
    workspace.link.ask(
        EngineLink::Channel::Data, {"show", "cdrs", {{"from", "-1s"}, {"limit", "1"}}}, this,
        [this](const QJsonObject &reply) { m_review->setHasCdrs(isOk(reply) || reply.contains("disconnected")); });
    m_source->chooseDeck(deck);
    goTo(Step::Source);
    m_source->form().focus("file");
}

QLayout *ImportWizard::makeHeading()
{
    QBoxLayout *heading = row({});
    heading->setSpacing(24);
    for (const QString &title : {tr("1. File"), tr("2. Columns"), tr("3. Review")}) {
        m_stepTitles << (new Label(title))->strong(1.1);
        heading->addWidget(m_stepTitles.last());
    }
    m_subject->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    heading->addWidget(m_subject, 1);
    return heading;
}

void ImportWizard::goTo(Step step)
{
    m_typingPause.stop();
    m_steps->setCurrentIndex(static_cast<int>(step));
    m_steps->currentWidget()->setFocus();
    m_message->say({});
    updateControls();
}

void ImportWizard::updateControls()
{
    for (int at = 0; at < m_stepTitles.size(); ++at)
        m_stepTitles[at]->setTone(at == m_steps->currentIndex() ? Tone::Accent : Tone::Muted);
    const bool isReview = step() == Step::Review;
    const QString subject = isReview && m_layout->replaces() ? tr("%1, replacing the rates of %2") : tr("%1, for %2");
    m_subject->setText(step() == Step::Source ? QString()
                                              : subject.arg(QFileInfo(m_source->path()).fileName(), m_source->owner()));
    m_pendingNote->say(m_workspace.edits.isEmpty()
                           ? QString()
                           : tr("Your pending edits stay pending, and the import does not see them. If it needs one, "
                                "such as a new carrier or exchange rate, commit them first."),
                       Tone::Warning);

    const bool isIdle = !m_job->isRunning() && !m_typingPause.isActive();
    m_next->setEnabled(m_workspace.link.may(Role::Operator) && isIdle &&
                       (step() != Step::Layout || !m_hasReadingProblem));
    const QString lastAction = m_report.isEmpty() && isIdle ? tr("&Try again") : tr("&Commit");
    m_next->setText(isReview ? lastAction : tr("&Next"));
    m_next->setDefault(!isReview); // One Enter too many must not commit.
    m_back->setEnabled(step() != Step::Source && !m_isCommitting);
    m_review->setEnabled(!m_isCommitting);
}

void ImportWizard::advance()
{
    if (step() == Step::Source && m_source->isComplete()) {
        if (std::exchange(m_previewedPath, m_source->path()) != m_source->path())
            m_layout->reset();
        goTo(Step::Layout);
        preview();
    } else if (step() == Step::Layout) {
        goTo(Step::Review);
        review();
    } else if (step() == Step::Review) {
        m_report.isEmpty() ? review() : commitAsReviewed();
    }
}

void ImportWizard::run(const CommandLine &command, const QString &activity, Client::ReplyHandler onSuccess)
{
    m_message->say({});
    m_job->run(command, activity, [this, from = step(), onSuccess = std::move(onSuccess)](const QJsonObject &reply) {
        const bool wasCommitting = std::exchange(m_isCommitting, false);
        if (from == step() && isOk(reply))
            onSuccess(reply);
        else if (wasCommitting && reply.contains("disconnected"))
            m_message->say(
                tr("The connection was lost. The history on the Changes page tells whether the import was committed."));
        else if (from == step())
            showRefusal(reply["field"].toString(), reply["error"].toString());
        updateControls();
    });
    updateControls();
}

void ImportWizard::showRefusal(const QString &field, const QString &text)
{
    if (m_layout->showProblem(field, text)) {
        if (step() != Step::Layout)
            goTo(Step::Layout);
    } else if (m_source->form().showProblem(field, text)) {
        goTo(Step::Source);
        m_source->form().focus(field);
    } else {
        m_message->say(text);
    }
}

void ImportWizard::preview()
{
    m_hasReadingProblem = false;
    run({"preview", "rates", m_source->arguments() + m_layout->readingArguments()}, tr("Reading the file…"),
        [this](const QJsonObject &preview) {
            if (m_typingPause.isActive())
                return; // It answers options that have changed since.
            m_layout->showPreview(preview);
            m_hasReadingProblem = preview.contains("problem");
            // Even a fault of the file itself is told here, where its rows can be seen.
            if (m_hasReadingProblem &&
                !m_layout->showProblem(preview["field"].toString(), preview["problem"].toString()))
                m_message->say(preview["problem"].toString());
        });
}

CommandLine ImportWizard::importCommand() const
{
    return {"import", "rates", m_source->arguments() + m_layout->readingArguments() + m_layout->mergingArguments()};
}

ImportWizard::Basis ImportWizard::basis() const
{
    const QFileInfo file(m_source->path());
    return {m_workspace.link.revision(), file.size(), file.lastModified()};
}

void ImportWizard::review(const std::function<void()> &then)
{
    m_report = {};
    m_review->showReport({});
    m_reviewed = basis();
    CommandLine dryRun = importCommand();
    dryRun.pairs << m_review->dryRunArguments();
    run(dryRun, tr("Working out the effect…"), [this, then](const QJsonObject &report) {
        m_report = report;
        m_review->showReport(report);
        if (then)
            then();
    });
}

/// A commit reads the file anew, so if it or the data has changed, another dry run must bear out the one on show.
void ImportWizard::commitAsReviewed()
{
    if (basis() == m_reviewed) {
        commit();
        return;
    }
    review([this, seen = m_report] {
        if (haveSameChanges(seen, m_report))
            commit();
        else
            m_message->say(tr("The file or the deck has changed, so nothing was committed. Review the new figures."),
                           Tone::Warning);
    });
}

void ImportWizard::commit()
{
    m_isCommitting = true;
    run(importCommand(), tr("Importing…"), [this](const QJsonObject &reply) {
        Q_EMIT m_workspace.notice(tr("Rows imported into deck %1: %2")
                                      .arg(reply["deck"].toString(), Wording::count(reply["kept"].toInteger())));
        accept();
    });
}

void ImportWizard::reject()
{
    m_typingPause.stop();
    m_job->cancel();
    // Only the reply tells whether the commit was stopped in time.
    if (!m_isCommitting)
        QDialog::reject();
}

void ImportWizard::chooseFile(const QString &path)
{
    m_job->cancel();
    m_source->form().setValue("file", path);
    m_source->form().clearProblems();
    goTo(Step::Source);
    m_source->form().focus(m_source->form().value("kind"));
}

QString ImportWizard::droppedFile(const QMimeData &data)
{
    return data.urls().size() == 1 ? data.urls().first().toLocalFile() : QString();
}

void ImportWizard::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(!m_isCommitting && !droppedFile(*event->mimeData()).isEmpty());
}

void ImportWizard::dropEvent(QDropEvent *event)
{
    chooseFile(droppedFile(*event->mimeData()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace slcr
