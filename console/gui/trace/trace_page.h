#pragma once

#include "console/gui/trace/ladder_view.h"
#include "console/gui/trace/pipeline_view.h"
#include "console/gui/widgets/option_form.h"
#include "console/gui/widgets/page.h"
#include "console/gui/widgets/table_pane.h"

#include <QLineEdit>
#include <QTabWidget>

namespace slcr {

class TracePage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(TracePage)

public:
    static constexpr qsizetype maxCaughtCalls = 200;

    explicit TracePage(Workspace &workspace);

    /// Traces a recorded call on today's data.
    void traceRecord(const QJsonObject &cdr);

protected:
    void refresh() override;

private:
    QWidget *makeAskCard();
    void addSignalling(QFormLayout &form, QAction *run);
    QWidget *makeLiveCard();
    /// The first that the call on show passed; empty if it passed none.
    QString guideOnShow() const;
    void trace();
    void ask(const CommandLine &command);
    void catchCalls(bool isOn);
    void showTrace(const QJsonObject &trace, const QString &origin);

    QTabWidget *m_inputs = new QTabWidget;
    std::map<QString, QLineEdit *> m_fields;
    /// The rarer arguments, which count only while they are unfolded.
    OptionForm *m_signalling = new OptionForm(link);
    QToolButton *m_more = foldButton(tr("More of the call"));
    QPlainTextEdit *m_invite = new QPlainTextEdit;
    Label *m_refusal = (new Label)->wrapping();
    /// Asked again when the data changes. Empty while a live call is on show.
    CommandLine m_shownCommand;
    QString m_recordedAnswer;
    QJsonArray m_shownSteps;
    QToolButton *m_guideButton = nullptr;

    QLineEdit *m_liveNumber = new QLineEdit;
    QAction *m_catch = nullptr;
    RowsModel *m_caught;
    QList<QJsonObject> m_justCaught;

    Label *m_origin = new Label({}, Tone::Muted);
    PipelineView *m_pipeline = new PipelineView;
    LadderView *m_ladder = new LadderView;
};

} // namespace slcr
