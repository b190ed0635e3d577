#include "console/gui/guides/guides_page.h"

#include "common/schema/dialling_tables.h"

namespace slcr {

GuidesPage::GuidesPage(Workspace &workspace)
    : Page(workspace, "guides", tr("Guides")),
      m_graph(new GuideGraph(link)),
      m_tree(new GuideModel(*m_graph, this)),
      m_view(new GuideView(*m_tree)),
      m_editor(new GuideEditor(workspace)),
      m_guides(new PagedModel(link, Channel::Data, {{"id", tr("Route guide"), 0}})),
      m_list(new TablePane("guide-list", m_guides, {}))
{
    m_graph->setParent(this);
    setContent(column({Growing{
        splitter("guides", Qt::Horizontal, {{makeListCard(), 14}, {makeTreeCard(), 61}, {makeEditorCard(), 25}})}}));
    setFocusProxy(m_view);
    m_view->setEmptyText(tr("A route guide leads calls through policies to routes. Add a route, and then a guide."));

    connect(m_search, &QLineEdit::textChanged, this, &GuidesPage::refresh);
    connect(m_guides, &PagedModel::progressed, this, &GuidesPage::selectDrawnGuide);
    connect(m_list, &TablePane::selectionChanged, this, [this] {
        if (const QString id = m_list->currentRow().value("id").toString(); !id.isEmpty() && !m_isListChanging)
            draw(id);
    });
    connect(m_list, &TablePane::activated, m_view, qOverload<>(&QWidget::setFocus));
    connect(m_view, &GuideView::rowChosen, this, [this] {
        m_editor->follow(m_view->currentRow());
        updateActions();
    });
    connect(m_view, &GuideView::activated, this, &GuidesPage::openRow);
    connect(m_editor, &GuideEditor::edited, this, &GuidesPage::updateActions);
    connect(m_editor, &GuideEditor::guideAdded, this, &GuidesPage::draw);
}

QWidget *GuidesPage::makeListCard()
{
    m_search->setObjectName("search");
    m_search->setPlaceholderText(tr("Search"));
    m_search->setClearButtonEnabled(true);
    makeAction("find", tr("Search"), QKeySequence::Find, Role::Anyone, [this] { m_search->setFocus(); });
    QAction *guide =
        makeAction("add", tr("New guide"), QKeySequence::New, Role::Operator, [this] { m_editor->startGuide(); });
    QAction *route = makeAction("routes", tr("New route"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, Role::Operator,
                                [this] { m_editor->startRoute({}, {}); });
    return card({}, column({m_search, Growing{m_list}, guide, route}));
}

QWidget *GuidesPage::makeTreeCard()
{
    const auto isBranch = [this] { return !m_view->currentRow().branch.isEmpty(); };
    QAction *branch = makeAction(
        "branch", tr("Add a branch"), Qt::CTRL | Qt::Key_B, Role::Operator,
        [this] { m_editor->startBranch(currentPolicy()); }, [this] { return currentPolicy().isPolicy(); });
    QAction *policy = makeAction(
        "policy", tr("Policy above"), Qt::CTRL | Qt::Key_P, Role::Operator, [this] { m_editor->startPolicyAbove(); },
        [this, isBranch] { return isBranch() && m_view->currentRow().target.table; });
    QAction *route = makeAction(
        "edit", tr("Edit the route"), Qt::CTRL | Qt::Key_R, Role::Operator, [this] { editRoute(); },
        [this] { return m_view->currentRow().target.isRoute(); });
    QAction *remove = makeAction(
        "delete", tr("Delete"), Qt::CTRL | Qt::Key_D, Role::Operator, [this] { m_editor->deleteBranch(); }, isBranch);
    QAction *top = makeAction(
        "up", tr("Back to the top"), Qt::ALT | Qt::Key_Home, Role::Anyone,
        [this] { m_tree->setRoot({&tables::routeGuide(), m_guide}); },
        [this] { return m_tree->root().table && m_tree->root() != GuideNode{&tables::routeGuide(), m_guide}; });
    QAction *forget = makeAction(
        "clear", tr("Hide the path"), {}, Role::Anyone, [this] { showGuide(m_guide, {}); },
        [this] { return m_graph->hasPath(); });
    m_pathNote = panelOf(
        row({Growing{(new Label(tr("The heavy line is the path of the traced call."), Tone::Accent))->wrapping()},
             forget}));
    m_pathNote->hide();
    return card({}, column({row({branch, policy, route, remove, Stretch(), buttonFor(top, Qt::ToolButtonIconOnly)}),
                            Growing{m_view}, m_pathNote}));
}

QWidget *GuidesPage::makeEditorCard()
{
    const auto isBusy = [this] { return m_editor->isBusy(); };
    QAction *apply = makeAction(
        "apply", tr("Add to pending changes"), Qt::CTRL | Qt::Key_Return, Role::Operator, [this] { m_editor->apply(); },
        isBusy);
    QAction *revert = makeAction(
        "undo", tr("Revert"), Qt::Key_Escape, Role::Anyone,
        [this] {
            m_editor->revert();
            m_editor->follow(m_view->currentRow());
            m_view->setFocus();
        },
        isBusy);
    return card({}, column({Growing{m_editor}, row({primaryButtonFor(apply), revert, Stretch()})}));
}

void GuidesPage::showGuide(const QString &id, const QJsonArray &steps)
{
    m_guide = id;
    m_graph->follow(steps);
    m_pathNote->setVisible(m_graph->hasPath());
    if (m_graph->hasPath())
        m_view->followPath();
    m_tree->setRoot({&tables::routeGuide(), id});
    selectDrawnGuide();
}

void GuidesPage::draw(const QString &id)
{
    if (std::exchange(m_guide, id) != id)
        m_tree->setRoot({id.isEmpty() ? nullptr : &tables::routeGuide(), id});
}

/// The list follows the tree, whose guide may have moved in it, or gone.
void GuidesPage::selectDrawnGuide()
{
    if (m_guides->isLoading())
        return;
    m_isListChanging = false;
    if (m_list->currentRow().value("id") == m_guide)
        return;
    for (int at = 0; at < std::min(m_guides->rowCount(), PagedModel::pageRows); ++at) {
        if (m_guides->rowAt(at).value("id") == m_guide) {
            m_list->goToRow(at);
            return;
        }
    }
    const bool listsAll = m_search->text().isEmpty() && m_guides->total() <= PagedModel::pageRows;
    m_list->view().clearSelection();
    if (!m_guide.isEmpty() && !listsAll)
        return;
    draw(m_guides->rowAt(0).value("id").toString());
    if (!m_guide.isEmpty())
        m_list->goToRow(0);
}

void GuidesPage::refresh()
{
    CommandLine query{"show", tables::routeGuide().noun, {}};
    if (!m_search->text().isEmpty())
        query.set("search", m_search->text());
    m_list->setEmptyText(m_search->text().isEmpty() ? tr("There are no route guides.") : tr("No guide matches."));
    m_isListChanging = true;
    m_guides->setQuery(query);
    m_graph->refresh();
    m_tree->rebuild();
}

GuideNode GuidesPage::currentPolicy() const
{
    const GuideRow current = m_view->currentRow();
    return current.target.isPolicy() ? current.target : current.owner;
}

void GuidesPage::editRoute()
{
    const GuideNode route = m_view->currentRow().target;
    if (const auto records = m_graph->findOrRequest(route))
        m_editor->startRoute(route.id, *records);
}

void GuidesPage::openRow()
{
    const GuideRow current = m_view->currentRow();
    if (current.branch.isEmpty() && current.owner.table)
        Q_EMIT workspace.recordWanted(current.owner.table->noun, current.owner.id);
    else
        m_editor->focusForm();
}

} // namespace slcr
