#include "console/gui/guides/guide_editor.h"

#include "common/schema/dialling_tables.h"
#include "common/schema/qt_strings.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

GuideEditor::GuideEditor(Workspace &workspace) : m_workspace(workspace)
{
    m_kind->setObjectName("kind");
    m_kind->setAccessibleName(tr("Kind of policy"));
    for (const PolicyType type : enumerators<PolicyType>) {
        if (type != PolicyType::Route && type != PolicyType::RouteGuide)
            m_kind->addItem(Wording::policyKind(spellingOf(type)), QString(spellingOf(type)));
    }
    m_formArea->setWidgetResizable(true);
    m_formArea->setFocusPolicy(Qt::NoFocus);
    m_formArea->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_refusal->setObjectName("refusal");
    setLayout(column({m_heading, m_kind, m_help, Growing{m_formArea}, m_refusal}));
    connect(m_kind, &QComboBox::activated, this, &GuideEditor::openPolicyForm);
    connect(&workspace.link, &EngineLink::stateChanged, this, [this] {
        if (!isBusy())
            revert();
    });
    revert();
}

void GuideEditor::openForm(Task task, const Table &table, const QString &heading)
{
    m_task = task;
    m_heading->setText(heading);
    m_help->setText(Wording::declared(table.help));
    m_kind->setVisible(task == Task::PolicyAbove);
    m_refusal->say({});
    m_form = new RecordForm(m_workspace.link, table, [this] { Q_EMIT edited(); }, [this] { apply(); });
    m_formArea->setWidget(m_form);
    m_form->setAutoFillBackground(false);
}

void GuideEditor::follow(const GuideRow &row)
{
    const bool isSameRow = row.path == m_row.path;
    const bool isAsItWas = isSameRow && row.branch == m_row.branch;
    // An edit keeps the revision that it began on, so that it cannot overwrite someone else's unseen.
    if (isSameRow && isBusy() && !isAsItWas)
        return;
    m_row = row;
    if (!isAsItWas)
        revert();
}

void GuideEditor::revert()
{
    if (m_row.branch.isEmpty()) {
        m_task = Task::Branch;
        m_form = nullptr;
        m_formArea->setWidget(new Label);
        m_formArea->widget()->setAutoFillBackground(false);
        m_heading->setText(tr("Select a branch"));
        m_help->setText(tr("Its condition, and what it leads to, can then be changed here."));
        m_kind->hide();
        m_refusal->say({});
        Q_EMIT edited();
        return;
    }
    const GuideNode &owner = m_row.owner;
    openForm(Task::Branch, *owner.table, Wording::policyKind(owner.type()) + ' ' + owner.id);
    m_form->allowNewKeys();
    m_form->load({m_row.branch}, m_row.revision, m_workspace.link.may(Role::Operator));
}

void GuideEditor::startGuide()
{
    openForm(Task::Guide, tables::routeGuide(), tr("New route guide"));
    m_form->loadNew({{"policy-type", "route"}}, {});
    focusForm();
}

void GuideEditor::startBranch(const GuideNode &policy)
{
    openForm(Task::NewBranch, *policy.table, tr("New branch of %1").arg(policy.id));
    m_form->loadNew({{"id", policy.id}, {"policy-type", policy.table == &tables::nxxPolicy() ? "" : "route"}}, {"id"});
    focusForm();
}

void GuideEditor::startRoute(const QString &id, const GuideGraph::Records &records)
{
    openForm(Task::Route, tables::route(), records.rows.isEmpty() ? tr("New route") : tr("Route %1").arg(id));
    if (records.rows.isEmpty())
        m_form->loadNew({{"id", id}}, {});
    else
        m_form->load(records.rows, records.revision, true);
    focusForm();
}

void GuideEditor::startPolicyAbove()
{
    openPolicyForm();
    m_kind->setFocus();
}

void GuideEditor::openPolicyForm()
{
    const Table &table =
        *GuideNode::after(tables::routeGuide(), {{"policy-type", m_kind->currentData().toString()}}).table;
    openForm(Task::PolicyAbove, table, tr("New policy above %1").arg(m_row.target.id));
    m_help->setText(m_help->text() + ' ' + tr("This is its first branch."));
    m_form->loadNew(
        {{"policy-type", m_row.target.type()}, {"policy-id", m_row.target.id}, {"begin-range", 1}, {"end-range", 100}},
        {"policy-type", "policy-id"});
}

void GuideEditor::focusForm()
{
    if (m_form)
        m_form->focusFirstField();
}

void GuideEditor::apply()
{
    QList<CommandLine> commands = m_form && m_form->isModified() ? m_form->commands() : QList<CommandLine>();
    if (commands.isEmpty())
        return;
    // A branch with a new condition may overlap its old self, which goes first unless the policy would go with it.
    if (m_task == Task::Branch && m_row.hasSiblings)
        std::ranges::reverse(commands);
    m_task == Task::PolicyAbove ? insertPolicy(commands.first()) : propose(commands);
}

void GuideEditor::insertPolicy(const CommandLine &add)
{
    CommandLine point = commandOn("change", *m_row.owner.table, m_row.branch);
    point.set("policy-type", m_kind->currentData().toString()).set("policy-id", add.value("id"));
    point.set("revision", m_row.revision);
    if (m_row.branch.contains("route-id"))
        point.set("route-id", QString());
    // With an id that is taken, the branch would join a policy that other guides may use.
    const CommandLine lookUp{"show", add.noun, {{"id", add.value("id")}, {"limit", "1"}}};
    m_workspace.link.ask(EngineLink::Channel::Data, lookUp, m_form, [this, add, point](const QJsonObject &reply) {
        if (reply["total"].toInteger() > 0)
            showRefusal({{"field", "id"}, {"error", tr("There is a policy with this id already.")}});
        else
            propose({add, point});
    });
}

void GuideEditor::deleteBranch()
{
    propose({commandOn("delete", *m_row.owner.table, m_row.branch).set("revision", m_row.revision)});
}

void GuideEditor::propose(const QList<CommandLine> &commands)
{
    m_refusal->say({});
    m_workspace.edits.propose(commands, m_form, [this, first = commands.first()](const auto &refused) {
        if (!refused.isEmpty()) {
            showRefusal(refused.first().reply);
            return;
        }
        const bool isNewGuide = m_task == Task::Guide && first.verb == u"add";
        revert();
        Q_EMIT m_workspace.notice(tr("Added to the pending changes. Commit them on the Changes page."));
        if (isNewGuide)
            Q_EMIT guideAdded(first.value("id"));
    });
}

void GuideEditor::showRefusal(const QJsonObject &reply)
{
    if (!m_form->showRefusal(reply))
        m_refusal->say(reply["error"].toString());
}

} // namespace slcr
