#include "console/gui/scripts/script_list.h"

#include "console/gui/widgets/wording.h"

#include <QScopedValueRollback>

namespace slcr {

QList<Column> ScriptList::columns()
{
    const auto failing = [](const QJsonObject &script) {
        return script["failures"].toInteger() > 0 ? Tone::Bad : Tone::Text;
    };
    Column failures = Column::count("failures", tr("Failures"), 6);
    failures.tone = failing;
    return {{"id",
             tr("Script"),
             18,
             {},
             false,
             {},
             [](const QJsonObject &script) {
                 return script.contains("draft") ? Theme::icon("edit", Tone::Warning) : QIcon();
             }},
            {"version", tr("Version"), 5, {}, true},
            {"active", tr("Active"), 5,
             [](const QJsonValue &value, const QJsonObject &) { return Wording::term(valueText(value)); }},
            Column::count("calls", tr("Calls")),
            failures,
            {"mean-time", tr("Mean time"), 7,
             [](const QJsonValue &seconds, const QJsonObject &script) {
                 return script["calls"].toInteger() > 0 ? Wording::duration(seconds.toDouble() * 1e6) : QString();
             },
             true},
            {"last-failure", tr("Last failure"), 0, {}, false, failing}};
}

ScriptList::ScriptList() : ScriptList(new RowsModel(columns())) {}

ScriptList::ScriptList(RowsModel *rows)
    : TablePane("script-list", rows, tr("There are no scripts. A new one can start from an example.")), m_rows(rows)
{}

void ScriptList::setStored(const QJsonArray &rows)
{
    m_stored = objectsOf(rows);
    rebuild();
}

void ScriptList::setDrafts(const QStringList &ids)
{
    if (std::exchange(m_drafts, ids) != ids)
        rebuild();
}

void ScriptList::rebuild()
{
    const QScopedValueRollback rearranging(m_isRearranging, true);
    QList<QJsonObject> rows = m_stored;
    QStringList unlisted = m_drafts;
    for (QJsonObject &script : rows) {
        if (unlisted.removeOne(script.value("id").toString()))
            script["draft"] = true;
    }
    for (const QString &id : unlisted)
        rows << QJsonObject{{"id", id}, {"draft", true}};
    m_rows->setRows(rows);
}

void ScriptList::select(const QString &id)
{
    const QScopedValueRollback rearranging(m_isRearranging, true);
    if (const qsizetype position = ids().indexOf(id); position < 0)
        view().clearSelection();
    else if (currentRow().value("id") != id)
        goToRow(position);
}

QStringList ScriptList::ids() const
{
    QStringList all;
    for (const QJsonObject &script : m_rows->rows())
        all << script["id"].toString();
    return all;
}

QJsonObject ScriptList::stored(const QString &id) const
{
    const auto found = std::ranges::find_if(m_stored, [&](const QJsonObject &script) { return script["id"] == id; });
    return found == m_stored.end() ? QJsonObject() : *found;
}

} // namespace slcr
