#pragma once

#include "console/gui/scripts/script_editor.h"
#include "console/gui/trace/pipeline_view.h"
#include "console/gui/widgets/option_form.h"

namespace slcr {

/// Traces a call through the editor's text, on the data with the pending edits, and changes nothing.
class TestCallPanel : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(TestCallPanel)

public:
    /// `runAction` is to call run().
    TestCallPanel(Workspace &workspace, ScriptTrials &trials, ScriptEditor &editor, QAction *runAction);

    void run();

private:
    void clear();
    void showRefusal(const QJsonObject &reply);
    void showTrace(const QJsonObject &trace, bool isOfShownText);

    Workspace &m_workspace;
    ScriptTrials &m_trials;
    ScriptEditor &m_editor;
    OptionForm *m_form;
    Label *m_outcome = new Label;
    PipelineView *m_steps = new PipelineView(PipelineView::Width::Narrow);
    QString m_testedId;
};

} // namespace slcr
