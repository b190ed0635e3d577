#pragma once

#include "console/gui/guides/guide_editor.h"
#include "console/gui/guides/guide_view.h"
#include "console/gui/widgets/page.h"
#include "console/gui/widgets/table_pane.h"

namespace slcr {

/// The route guides, with the chosen one drawn as a tree and edited in place.
class GuidesPage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(GuidesPage)

public:
    explicit GuidesPage(Workspace &workspace);

    /// `steps` are those of a trace, whose path is then marked.
    void showGuide(const QString &id, const QJsonArray &steps);

protected:
    void refresh() override;

private:
    QWidget *makeListCard();
    QWidget *makeTreeCard();
    QWidget *makeEditorCard();
    void draw(const QString &id);
    void selectDrawnGuide();
    /// What a new branch would join, if that is a policy.
    GuideNode currentPolicy() const;
    void editRoute();
    void openRow();

    GuideGraph *m_graph;
    GuideModel *m_tree;
    GuideView *m_view;
    GuideEditor *m_editor;
    PagedModel *m_guides;
    TablePane *m_list;
    QLineEdit *m_search = new QLineEdit;
    QWidget *m_pathNote = nullptr;
    QString m_guide;
    /// While rows are on their way, another may slide under the selection; that is not a choice.
    bool m_isListChanging = false;
};

} // namespace slcr
