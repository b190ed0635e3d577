#include "console/cli/runner.h"

#include "console/printing/help.h"

#include <unistd.h>

namespace slcr {

ExitCode Runner::run(const QString &text, const Place &place, bool isQuiet)
{
    QJsonObject reply{{"ok", false}};
    ExitCode code = ExitCode::Refused;
    try {
        if (const QStringList words = text.simplified().toLower().split(' '); words.first() == u"help") {
            m_printer.printText(helpText(words.mid(1)));
            return ExitCode::Done;
        }
        reply = carryOut(CommandLine::parse(text), isQuiet);
        if (isOk(reply))
            return ExitCode::Done;
    } catch (const UsageError &error) {
        reply["error"] = error.message();
        reply["usage"] = true;
    } catch (const NoConnection &error) {
        reply["error"] = error.message();
        m_isInTransaction = false;
        code = ExitCode::NoConnection;
    } catch (const Refusal &refusal) {
        reply["error"] = refusal.message();
    }
    if (place.line > 0) {
        reply["error"] =
            QString("%1, line %2: %3").arg(place.file, QString::number(place.line), reply.value("error").toString());
        reply["line"] = place.line;
    }
    m_printer.printRefusal(reply);
    return reply.contains("usage") ? ExitCode::Usage : code;
}

QJsonObject Runner::carryOut(CommandLine line, bool isQuiet)
{
    const Command &command = findCommand(line);
    // On a new connection the rest of the transaction would be applied piece by piece.
    if (m_isInTransaction && !m_connection.isOpen())
        throw NoConnection("the connection was lost, and the open transaction with it");
    if (command.field("password") &&
        ((command.verb == u"add" && !line.has("password")) || line.value("password") == u"-"))
        line.set("password", promptForPassword("New password: "));
    if (line.toString().toUtf8().size() > maxCommandBytes)
        throw Refusal(QString("the command is longer than the limit of %1 bytes").arg(maxCommandBytes));

    // An export that silently stopped after one page would mislead.
    const bool wantsEveryPage = m_printer.format() == OutputFormat::Csv && !line.has("limit");
    QJsonObject reply = m_connection.ask(line);
    for (bool isFirstPage = true; isOk(reply); isFirstPage = false) {
        if (!isQuiet)
            m_printer.printReply(command, reply, isFirstPage);
        if (!wantsEveryPage || !reply.contains("next"))
            break;
        reply = m_connection.ask(CommandLine::parse(reply["next"].toString()).set("limit", 10'000));
    }
    if (isOk(reply) && command.effect == Effect::Frames)
        m_isInTransaction = command.verb == u"begin";
    if (isOk(reply) && command.effect == Effect::Streams && command.noun != u"progress") {
        followEvents();
        m_connection.ask({"unwatch", {}, {{"events", command.noun}}});
    }
    return reply;
}

void Runner::followEvents()
{
    bool isFirst = true;
    m_connection.follow([&](const QJsonObject &event) {
        m_printer.printEvent(event, std::exchange(isFirst, false));
        return !event["final"].toBool();
    });
}

QString promptForPassword(const char *prompt)
{
    // getpass() is obsolete in POSIX, but glibc keeps it and has nothing newer.
    return ::isatty(STDIN_FILENO) ? QString::fromUtf8(::getpass(prompt)) : QString();
}

} // namespace slcr
