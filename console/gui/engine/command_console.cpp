#include "console/gui/engine/command_console.h"

#include "console/gui/widgets/parts.h"
#include "console/printing/help.h"
#include "console/printing/printer.h"

#include <QAbstractItemView>
#include <QKeyEvent>

namespace slcr {

CommandConsole::CommandConsole(EngineLink &link) : m_link(link), m_input(new CompletingEdit(link, completeCommand))
{
    m_output->setObjectName("output");
    m_output->setReadOnly(true);
    m_output->setTabChangesFocus(true);
    m_output->setMaximumBlockCount(maxLines);
    m_output->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_output->setPlaceholderText(
        tr("Type any slcrmgr command below, or help to list them. Edits typed here apply at once."));
    m_input->setObjectName("command");
    m_input->setPlaceholderText("show carrier in-service=false");
    m_input->setAccessibleName(tr("Command"));
    for (QWidget *widget : std::initializer_list<QWidget *>{m_output, m_input})
        useFixedFont(widget);
    m_input->installEventFilter(this);
    setLayout(column({Growing{m_output}, m_input}));
    setFocusProxy(m_input);

    connect(m_input, &QLineEdit::returnPressed, this, [this] {
        const QString text = m_input->text().trimmed();
        m_input->clear();
        if (!text.isEmpty())
            run(text);
    });
    connect(&link, &EngineLink::eventArrived, this,
            [this](const QString &, const QJsonObject &event, EngineLink::Channel channel) {
                if (channel == EngineLink::Channel::Typed)
                    print([&](Printer &printer) { printer.printEvent(event, false); });
            });
    connect(&link, &EngineLink::stateChanged, this,
            [this] { m_lostTransaction = std::exchange(m_isInTransaction, false) || m_lostTransaction; });
}

void CommandConsole::run(const QString &text)
{
    const bool isSecret = text.contains("password", Qt::CaseInsensitive);
    if (!isSecret)
        m_history << text;
    m_recalled = m_history.size();
    try {
        const QStringList words = text.simplified().toLower().split(' ');
        const CommandLine line = words.first() == u"help" ? CommandLine() : CommandLine::parse(text);
        const Command *command = line.verb.isEmpty() ? nullptr : &findCommand(line);
        m_output->appendPlainText("> " + (command && isSecret ? command->masked(line) : text));
        if (!command) {
            m_output->appendPlainText(helpText(words.mid(1)));
            return;
        }
        // Otherwise the rest of the transaction would be applied piece by piece.
        if (std::exchange(m_lostTransaction, false))
            throw Refusal(tr("The connection was lost, and the open transaction with it. This command was not sent."));
        m_link.ask(EngineLink::Channel::Typed, line, this, [this, command](const QJsonObject &reply) {
            if (isOk(reply) && command->effect == Effect::Frames)
                m_isInTransaction = command->verb == u"begin";
            print([&](Printer &printer) {
                isOk(reply) ? printer.printReply(*command, reply) : printer.printRefusal(reply);
            });
        });
    } catch (const Refusal &refusal) {
        m_output->appendPlainText(refusal.message() + '\n');
    }
}

void CommandConsole::print(const std::function<void(Printer &)> &write)
{
    QString text;
    QTextStream stream(&text);
    Printer printer(OutputFormat::Text, stream, stream);
    write(printer);
    m_output->appendPlainText(text);
}

bool CommandConsole::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() != QEvent::KeyPress || m_input->completions().popup()->isVisible())
        return false;
    const auto *press = static_cast<QKeyEvent *>(event);
    if ((press->key() != Qt::Key_Up && press->key() != Qt::Key_Down) || press->modifiers() == Qt::AltModifier)
        return false;
    m_recalled = std::clamp<qsizetype>(m_recalled + (press->key() == Qt::Key_Up ? -1 : 1), 0, m_history.size());
    m_input->setText(m_history.value(m_recalled));
    return true;
}

} // namespace slcr
