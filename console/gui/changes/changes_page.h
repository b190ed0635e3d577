#pragma once

#include "console/gui/changes/what_if_panel.h"
#include "console/gui/widgets/page.h"

#include <QLineEdit>
#include <QTabWidget>

namespace slcr {

/// Pending edits with their preview and commit, the history with undo, and the journal's conflicts.
class ChangesPage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(ChangesPage)

public:
    explicit ChangesPage(Workspace &workspace);

protected:
    void refresh() override;

private:
    QWidget *makePendingTab();
    QWidget *makeRefusedCard();
    QWidget *makeHistoryTab();
    QWidget *makeConflictsTab();
    TablePane *changePane(const QString &name, PagedModel *model, const QString &emptyText);
    void commit();
    void undoRevision();
    void showRefusedEdits();

    QTabWidget *m_tabs = new QTabWidget;
    PagedModel *m_diff;
    QLineEdit *m_comment = new QLineEdit;
    Label *m_commitRefusal = (new Label)->wrapping();
    RowsModel *m_refusedEdits;
    QWidget *m_refusedCard = nullptr;
    WhatIfPanel *m_whatIf = nullptr;

    PagedModel *m_revisions;
    TablePane *m_revisionList = nullptr;
    PagedModel *m_revisionChanges;
    Label *m_undoRefusal = (new Label)->wrapping();
    PagedModel *m_conflicts;
};

} // namespace slcr
