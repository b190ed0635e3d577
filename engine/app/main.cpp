#include "common/settings/configuration.h"
#include "common/values/version.h"
#include "engine/app/startup.h"

#include <QCommandLineParser>
#include <QCoreApplication>

#include <iostream>

int main(int argc, char *argv[])
{
    // A service often has no locale, and Qt would complain of that on every start.
    qputenv("LC_ALL", "C.UTF-8");
    // glib's event loop adds nothing here but cost.
    qputenv("QT_NO_GLIB", "1");
    const QCoreApplication application(argc, argv);

    QCommandLineParser parser;
    parser.setApplicationDescription("The slcr least-cost-routing engine. It runs in the foreground.");
    const QCommandLineOption configuration("c", "Main configuration file.", "file", slcr::defaultConfigurationFile);
    const QCommandLineOption licence("l", "Accepted and ignored: no licence is needed.", "file");
    const QCommandLineOption version(QStringList{"v", "version"}, "Print the version.");
    const QCommandLineOption check("check", "Load everything, list every problem, and exit with 0 or 1.");
    const QCommandLineOption move(
        "move-to-fleet",
        "Move the files and the journal, with its history, into the fleet's empty database, and exit.");
    const QCommandLineOption take("take-fleet-data", "Set this engine's own data aside, join the fleet, and exit.");
    const QCommandLineOption help(QStringList{"h", "help"}, "Print this help.");
    parser.addOptions({configuration, licence, version, check, move, take, help});
    if (!parser.parse(QCoreApplication::arguments()) || !parser.positionalArguments().isEmpty()) {
        const QString cause = parser.errorText().isEmpty()
                                  ? "Unexpected argument " + parser.positionalArguments().first() + '.'
                                  : parser.errorText();
        std::cerr << "slcr: " << cause.toStdString() << " See slcr --help.\n";
        return 2;
    }
    if (parser.isSet(help))
        parser.showHelp();
    if (parser.isSet(version)) {
        std::cout << "slcr " << slcr::productVersion() << '\n';
        return 0;
    }
    using enum slcr::Joining;
    slcr::Joining joining = parser.isSet(take) ? TakingFleets : AsFits;
    joining = parser.isSet(move) ? MovingOwnData : joining;
    return parser.isSet(check) ? slcr::checkFiles(parser.value(configuration))
                               : slcr::runEngine(parser.value(configuration), joining);
}
