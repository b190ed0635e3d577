#include "tests/support/test_main.h"

#include <QApplication>

const bool usesWidgets = slcr::test::useApplication([](int &argc, char **argv) -> QCoreApplication * {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    return new QApplication(argc, argv);
});
