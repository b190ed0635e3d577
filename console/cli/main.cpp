#include "common/settings/configuration.h"
#include "common/values/version.h"
#include "console/cli/arguments.h"
#include "console/cli/batch.h"
#include "console/cli/shell.h"

#include <QCommandLineParser>
#include <QCoreApplication>

#include <unistd.h>

using namespace slcr;

namespace {

void declareOptions(QCommandLineParser &parser)
{
    parser.setApplicationDescription(
        "The text console of slcr. With no command, it is a shell on a terminal, and otherwise "
        "runs its input as a batch.\nslcrmgr help lists the commands.");
    parser.addPositionalArgument("command", "VERB NOUN key=value ...", "[command]");
    QCommandLineOption complete("complete", "Print the completions of a line.", "line");
    complete.setFlags(QCommandLineOption::HiddenFromHelp);
    parser.addOptions({
        {"c", "The engine's configuration file, for its port and token.", "file", defaultConfigurationFile},
        {"host", "An engine on another host.", "host"},
        {"port", "Its management port.", "port"},
        {"user", "Sign in as this user. The password is asked for, or taken from SLCR_PASSWORD.", "name"},
        {"ca", "Trust the engine's certificate if this PEM file vouches for it.", "file"},
        {"fingerprint", "Trust only the certificate with this SHA-256 fingerprint.", "hex"},
        {"json", "Print each reply as one line of JSON."},
        {"csv", "Print rows as CSV; all of them unless there is a limit."},
        {"f", "Run the commands of a file, as one transaction.", "file"},
        {"no-transaction", "In a batch, apply each line by itself."},
        {QStringList{"v", "version"}, "Print the version."},
        {QStringList{"h", "help"}, "Print this help."},
        complete,
    });
}

QString usageFault(QCommandLineParser &parser)
{
    if (!parser.parse(QCoreApplication::arguments()))
        return parser.errorText();
    if (parser.isSet("json") && parser.isSet("csv"))
        return "Give --json or --csv, not both.";
    if (parser.isSet("f") && !parser.positionalArguments().isEmpty())
        return "Give -f or a command, not both.";
    if (parser.isSet("port") && parser.value("port").toUShort() == 0)
        return "--port takes a number from 1 to 65535.";
    return {};
}

Target targetOf(const QCommandLineParser &parser)
{
    const bool needsFile =
        parser.isSet("c") || !parser.isSet("user") || (!parser.isSet("host") && !parser.isSet("port"));
    Target target = needsFile ? Target::fromConfiguration(parser.value("c")) : Target();
    if (parser.isSet("host"))
        target.host = parser.value("host");
    if (parser.isSet("port"))
        target.port = parser.value("port").toUShort();
    target.user = parser.value("user");
    target.authorityFile = parser.value("ca");
    target.fingerprint = parser.value("fingerprint");
    if (parser.isSet("user")) {
        static const QString password = qEnvironmentVariableIsSet("SLCR_PASSWORD")
                                            ? qEnvironmentVariable("SLCR_PASSWORD")
                                            : promptForPassword("Password: ");
        target.password = password;
    }
    return target;
}

ExitCode runConsole()
{
    QCommandLineParser parser;
    declareOptions(parser);
    const QString fault = usageFault(parser);
    QTextStream out(stdout);
    QTextStream remarks(stderr);
    const OutputFormat forScripts = parser.isSet("json") ? OutputFormat::Json : OutputFormat::Csv;
    Printer printer(parser.isSet("json") || parser.isSet("csv") ? forScripts : OutputFormat::Text, out, remarks);
    if (!fault.isEmpty()) {
        printer.printRefusal({{"ok", false}, {"usage", true}, {"error", fault + " See slcrmgr --help."}});
        return ExitCode::Usage;
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        out << (parser.isSet("help") ? parser.helpText() : QString("slcrmgr %1\n").arg(productVersion()));
        return ExitCode::Done;
    }

    Connection connection([&] { return targetOf(parser); });
    Runner runner(connection, printer);
    if (parser.isSet("complete")) {
        for (const QString &candidate : completeWithIds(connection, parser.value("complete")))
            out << candidate << '\n';
        return ExitCode::Done;
    }
    if (!parser.positionalArguments().isEmpty())
        return runner.run(joinArguments(parser.positionalArguments()));
    if (parser.isSet("f") || !::isatty(STDIN_FILENO))
        return runBatch(runner, parser.isSet("f") ? parser.value("f") : "-", !parser.isSet("no-transaction"));
    return runShell(runner);
}

} // namespace

int main(int argc, char *argv[])
{
    // Commands are UTF-8 even under cron, which sets no locale.
    qputenv("LC_ALL", "C.UTF-8");
    qputenv("QT_NO_GLIB", "1");
    const QCoreApplication application(argc, argv);
    return static_cast<int>(runConsole());
}
