#include "console/gui/changes/changes_page.h"

#include "common/protocol/command.h"
#include "console/gui/changes/change_columns.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

ChangesPage::ChangesPage(Workspace &workspace)
    : Page(workspace, "changes", tr("Changes")),
      m_diff(new PagedModel(link, Channel::Data, changeColumns())),
      m_refusedEdits(new RowsModel({{"command", tr("Edit"), 0}, {"problem", tr("Why it is refused"), 0}})),
      m_revisions(new PagedModel(link, Channel::Control,
                                 {{"revision", tr("Revision"), 6},
                                  Column::time("time", tr("Time (UTC)")),
                                  {"user", tr("User"), 14},
                                  {"action", tr("Action"), 0},
                                  {"unsaved", tr("In the files"), 13,
                                   [](const QJsonValue &unsaved, const QJsonObject &revision) {
                                       if (!unsaved.toBool() && revision["journal-only"].toBool())
                                           return tr("Journal only");
                                       return Wording::term(unsaved.toBool() ? "false" : "true");
                                   }},
                                  Column::count("changes", tr("Changes"))})),
      m_revisionChanges(new PagedModel(link, Channel::Control, changeColumns())),
      m_conflicts(new PagedModel(
          link, Channel::Control,
          QList<Column>{{"revision", tr("Revision"), 6}, {"reason", tr("Why it is refused"), 0}} + changeColumns()))
{
    m_tabs->addTab(makePendingTab(), tr("Pending"));
    m_tabs->addTab(makeHistoryTab(), tr("History"));
    m_tabs->addTab(makeConflictsTab(), tr("Conflicts"));
    for (int tab = 0; tab < m_tabs->count(); ++tab)
        m_tabs->widget(tab)->layout()->setContentsMargins(0, 8, 0, 0);
    setContent(column({Growing{m_tabs}}));
    setFocusProxy(m_tabs);
    connect(m_tabs, &QTabWidget::currentChanged, this, &ChangesPage::updateActions);
    connect(&workspace.edits, &PendingEdits::changed, this, &ChangesPage::showRefusedEdits);
    showRefusedEdits();
}

TablePane *ChangesPage::changePane(const QString &name, PagedModel *model, const QString &emptyText)
{
    auto *pane = new TablePane(name, model, emptyText);
    connect(pane, &TablePane::activated, this, [this](const QJsonObject &change) {
        Q_EMIT workspace.recordWanted(change["table"].toString(), change["key"].toString());
    });
    return pane;
}

QWidget *ChangesPage::makePendingTab()
{
    const auto hasEdits = [this] { return !workspace.edits.isEmpty(); };
    const auto isSound = [=, this] {
        return hasEdits() && workspace.edits.refusedCount() == 0 && m_tabs->currentIndex() == 0;
    };
    const auto discard = [this] {
        confirm(this, tr("Discard all pending edits?"), tr("Discard"), [this] { workspace.edits.discard(); });
    };
    QAction *commitAction =
        makeAction("apply", tr("Commit"), Qt::CTRL | Qt::Key_Return, Role::Operator, [this] { commit(); }, isSound);
    QAction *dropAction = makeAction(
        "back", tr("Drop the last edit"), {}, Role::Anyone, [this] { workspace.edits.dropNewest(); }, hasEdits);
    QAction *discardAction = makeAction("delete", tr("Discard all"), {}, Role::Anyone, discard, hasEdits);
    m_whatIf = new WhatIfPanel(
        workspace, makeAction("play", tr("Preview"), Qt::Key_F5, Role::Operator, [this] { m_whatIf->run(); }, isSound));
    m_comment->setObjectName("comment");
    m_comment->setPlaceholderText(tr("Why this change is made, for the history"));
    m_comment->setMaxLength(200);
    m_commitRefusal->hide();
    TablePane *diff = changePane(
        "diff", m_diff,
        tr("Nothing is pending. Edits from the Provisioning and Routes pages gather here until you commit them."));
    QWidget *diffCard =
        card({}, column({row({Growing{m_comment}, primaryButtonFor(commitAction), dropAction, discardAction}),
                         m_commitRefusal, Growing{diff}}));
    return panelOf(column(
        {makeRefusedCard(), Growing{splitter("pending", Qt::Vertical, {{diffCard, 42}, {card({}, m_whatIf), 58}})}}));
}

QWidget *ChangesPage::makeRefusedCard()
{
    const auto hasRefused = [this] { return workspace.edits.refusedCount() > 0; };
    auto *pane = new TablePane("refused-edits", m_refusedEdits, {});
    pane->setFixedHeight(fontMetrics().height() * 6);
    m_refusedCard = card(
        {},
        column({row({Growing{(new Label(
                                  tr("These edits no longer apply, because the data has changed since they were made."),
                                  Tone::Warning))
                                 ->strong()
                                 ->wrapping()},
                     makeAction(
                         "edit", tr("Apply them anyway"), {}, Role::Operator,
                         [this] { workspace.edits.insistOnRefused(); }, hasRefused),
                     makeAction(
                         "clear", tr("Drop them"), {}, Role::Anyone, [this] { workspace.edits.dropRefused(); },
                         hasRefused)}),
                pane}));
    return m_refusedCard;
}

QWidget *ChangesPage::makeHistoryTab()
{
    m_revisionList = new TablePane("revisions", m_revisions, tr("No change has been committed yet."));
    connect(m_revisionList, &TablePane::selectionChanged, this, [this] {
        const QJsonObject revision = m_revisionList->currentRow();
        revision.isEmpty() ? m_revisionChanges->clear()
                           : m_revisionChanges->setQuery(
                                 CommandLine{"show", "history", {}}.set("revision", revision["revision"].toInteger()));
        m_undoRefusal->say({});
        updateActions();
    });
    const auto canUndo = [this] {
        return m_tabs->currentIndex() == 1 && m_revisionList->currentRow().value("changes").toInteger() > 0;
    };
    QAction *undo = makeAction(
        "undo", tr("Undo this revision"), Qt::CTRL | Qt::Key_U, Role::Operator, [this] { undoRevision(); }, canUndo);
    QAction *save = makeAction("save", tr("Save to the files"), QKeySequence::Save, Role::Operator,
                               [this] { order({"save", {}, {}}, tr("The changes are in the files.")); });
    m_undoRefusal->hide();
    QWidget *list = card({}, column({row({undo, save, Stretch()}), m_undoRefusal, Growing{m_revisionList}}));
    QWidget *changes = card(tr("What it changed"), changePane("revision-changes", m_revisionChanges,
                                                              tr("Select a revision to see its changes.")));
    return panelOf(column({Growing{splitter("history", Qt::Vertical, {{list, 58}, {changes, 42}})}}));
}

QWidget *ChangesPage::makeConflictsTab()
{
    const auto dismiss = [this] {
        confirm(this, tr("Stop trying to apply these changes? They stay in the history."), tr("Dismiss"),
                [this] { order({"dismiss", "conflicts", {}}, tr("The conflicts are dismissed.")); });
    };
    QAction *action = makeAction("acknowledge", tr("Dismiss the conflicts"), {}, Role::Operator, dismiss,
                                 [this] { return m_conflicts->total() > 0; });
    connect(m_conflicts, &PagedModel::progressed, this, [this] {
        m_tabs->setTabText(2,
                           m_conflicts->total() > 0 ? tr("Conflicts (%1)").arg(m_conflicts->total()) : tr("Conflicts"));
        updateActions();
    });
    TablePane *pane =
        changePane("conflicts", m_conflicts,
                   tr("No conflicts. An unsaved change appears here if a file is edited by hand where it applies."));
    return panelOf(column({Growing{card({}, column({row({action, Stretch()}), Growing{pane}}))}}));
}

void ChangesPage::refresh()
{
    workspace.edits.isEmpty() ? m_diff->clear() : m_diff->setQuery({"diff", {}, {}});
    m_revisions->setQuery({"show", "revisions", {}});
    m_conflicts->setQuery({"show", "conflicts", {}});
}

void ChangesPage::commit()
{
    workspace.edits.commit(m_comment->text(), this, [this](const QJsonObject &reply) {
        m_commitRefusal->say(reply["error"].toString());
        if (isOk(reply)) {
            m_comment->clear();
            Q_EMIT workspace.notice(tr("Committed as revision %1.").arg(reply["revision"].toInteger()));
        }
    });
}

void ChangesPage::undoRevision()
{
    const CommandLine undo =
        CommandLine{"undo", {}, {}}.set("revision", m_revisionList->currentRow().value("revision").toInteger());
    workspace.edits.propose({undo}, this, [this](const QList<PendingEdits::Refused> &refused) {
        if (refused.isEmpty())
            m_tabs->setCurrentIndex(0);
        else
            m_undoRefusal->say(refused.first().reply["error"].toString());
    });
}

void ChangesPage::showRefusedEdits()
{
    QList<QJsonObject> rows;
    for (const PendingEdits::Edit &edit : workspace.edits.edits()) {
        if (!edit.problem.isEmpty())
            rows << QJsonObject{{"command", findCommand(edit.command).masked(edit.command)}, {"problem", edit.problem}};
    }
    m_refusedEdits->setRows(rows);
    m_refusedCard->setVisible(!rows.isEmpty());
}

} // namespace slcr
