#pragma once

#include "console/gui/forms/record_form.h"
#include "console/gui/guides/guide_model.h"
#include "console/gui/link/workspace.h"

#include <QScrollArea>

namespace slcr {

/// The form beside the tree. It turns each kind of edit into pending commands, and shows their refusal in place.
class GuideEditor : public QWidget
{
    Q_OBJECT

public:
    explicit GuideEditor(Workspace &workspace);

    /// Shows the selected branch, unless the operator is in the middle of an edit of the same row.
    void follow(const GuideRow &row);
    /// Drops what has been typed, and shows the branch again.
    void revert();
    void startGuide();
    void startBranch(const GuideNode &policy);
    /// Makes a new route if `records` has none.
    void startRoute(const QString &id, const GuideGraph::Records &records);
    /// A new policy between the selected branch and what that leads to.
    void startPolicyAbove();
    void apply();
    void deleteBranch();

    bool isBusy() const { return m_task != Task::Branch || (m_form && m_form->isModified()); }
    void focusForm();

Q_SIGNALS:
    void edited();
    void guideAdded(const QString &id);

private:
    enum class Task { Branch, Guide, NewBranch, Route, PolicyAbove };

    void openForm(Task task, const Table &table, const QString &heading);
    void openPolicyForm();
    void insertPolicy(const CommandLine &add);
    void propose(const QList<CommandLine> &commands);
    void showRefusal(const QJsonObject &reply);

    Workspace &m_workspace;
    GuideRow m_row;
    Task m_task = Task::Branch;
    Label *m_heading = (new Label)->strong(1.1)->wrapping();
    Label *m_help = (new Label({}, Tone::Muted))->wrapping();
    QComboBox *m_kind = new QComboBox;
    QScrollArea *m_formArea = new QScrollArea;
    RecordForm *m_form = nullptr;
    Label *m_refusal = (new Label)->wrapping();
};

} // namespace slcr
