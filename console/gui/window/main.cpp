#include "common/settings/configuration.h"
#include "common/values/version.h"
#include "console/gui/window/main_window.h"
#include "console/gui/window/preferences.h"
#include "console/gui/window/saved_connections.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFile>

int main(int argc, char *argv[])
{
    using namespace slcr;
    const QApplication application(argc, argv);
    QApplication::setApplicationVersion(productVersion());
    applyPreferences();
    QCommandLineParser parser;
    parser.setApplicationDescription(MainWindow::tr("The desktop console of slcr."));
    parser.addOption({"c", MainWindow::tr("The configuration file of an engine on this host."), "file"});
    parser.addHelpOption();
    parser.addVersionOption();
    parser.process(application);

    MainWindow window;
    window.show();
    if (parser.isSet("c"))
        window.connectLocally(parser.value("c"));
    else if (savedConnections().isEmpty() && QFile::exists(defaultConfigurationFile))
        window.connectLocally(defaultConfigurationFile);
    else
        window.askForEngine();
    return QApplication::exec();
}
