#include "console/gui/scripts/new_script_dialog.h"

#include "common/schema/tables.h"
#include "console/gui/scripts/script_files.h"

#include <QFile>
#include <QPushButton>

namespace slcr {

namespace {
constexpr const char *blankScript = "function query(call)\nend\n\n"
                                    "function route(call, carriers)\n    return carriers\nend\n";
}

NewScriptDialog::NewScriptDialog(QWidget *parent, EngineLink &link, QStringList takenIds, Handler onChosen)
    : QDialog(parent), m_form(new OptionForm(link)), m_takenIds(std::move(takenIds)), m_onChosen(std::move(onChosen))
{
    setWindowTitle(tr("New script"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_form->addText("id", tr("Id"));
    m_form->addChoice("start", tr("Start from"),
                      {{{}, tr("A blank script")},
                       {"do-not-originate", tr("Example: block callers in a list")},
                       {"call-rate-limit", tr("Example: limit each customer's calls a second")},
                       {"costly-burst-brake", tr("Example: brake bursts of costly calls")},
                       {"toll-free", tr("Example: translate toll-free numbers")},
                       {"file", tr("A file")}});
    m_form->addPath("file", tr("File"), OptionForm::PathKind::FileToRead, tr("Lua scripts (*.lua);;All files (*)"));
    m_form->setShown("file", false);
    m_form->onEdited([this](const QString &) { m_form->setShown("file", m_form->value("start") == u"file"); });

    auto *cancel = new QPushButton(tr("Cancel"));
    auto *create = new QPushButton(tr("Create"));
    create->setObjectName("create");
    create->setProperty("primary", true);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(create, &QPushButton::clicked, this, &QDialog::accept);
    QBoxLayout *content = column({m_form, Stretch(), row({Stretch(), cancel, create})});
    content->setContentsMargins(14, 12, 14, 12);
    setLayout(content);
    create->setDefault(true);
    setMinimumWidth(fontMetrics().averageCharWidth() * 75);
}

QString NewScriptDialog::chosenSource() const
{
    const QString start = m_form->value("start");
    if (start.isEmpty())
        return blankScript;
    if (start == u"file")
        return ScriptFiles::read(m_form->value("file"));
    QFile example(":/scripts/" + start + ".lua");
    example.open(QIODevice::ReadOnly);
    return QString::fromUtf8(example.readAll());
}

void NewScriptDialog::accept()
{
    const QString id = m_form->value("id");
    const char *currentField = "id";
    try {
        if (tables::script().idField().parse(id).isUndefined())
            throw Refusal(tr("Give the script an id."));
        if (m_takenIds.contains(id))
            throw Refusal(tr("There is a script %1 already.").arg(id));
        currentField = "file";
        m_onChosen(id, chosenSource());
        QDialog::accept();
    } catch (const Refusal &refusal) {
        m_form->showProblem(currentField, refusal.message());
    }
}

} // namespace slcr
