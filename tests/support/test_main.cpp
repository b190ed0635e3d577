#include "tests/support/test_main.h"

#include "tests/support/backstop.h"
#include "tests/support/sandbox.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <iostream>
#include <map>

namespace slcr::test {

namespace {

std::map<QString, std::function<QObject *()>> &registeredTests()
{
    static std::map<QString, std::function<QObject *()>> tests;
    return tests;
}

ApplicationMaker makeApplication = nullptr;

} // namespace

bool useApplication(ApplicationMaker make)
{
    makeApplication = make;
    return true;
}

bool registerTest(const char *file, std::function<QObject *()> make)
{
    return registeredTests().emplace(QFileInfo(file).baseName(), std::move(make)).second;
}

} // namespace slcr::test

int main(int argc, char *argv[])
{
    using namespace slcr::test;
    enterSandbox();
    qputenv("LC_ALL", "C.UTF-8");
    // Qt Test's own limit on a case would otherwise come before the backstop of a wait within it.
    if (qEnvironmentVariableIsEmpty("QTEST_FUNCTION_TIMEOUT"))
        qputenv("QTEST_FUNCTION_TIMEOUT", QByteArray::number(12 * backstopMilliseconds));
    if (qEnvironmentVariableIsEmpty("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=20261218 max_success=200");
    const std::unique_ptr<QCoreApplication> application(makeApplication ? makeApplication(argc, argv)
                                                                        : new QCoreApplication(argc, argv));
    QStringList arguments = QCoreApplication::arguments();
    const auto chosen = registeredTests().find(arguments.value(1));
    if (chosen == registeredTests().end()) {
        std::cerr << "Give one of these, then any Qt Test options:\n";
        for (const auto &[name, make] : registeredTests())
            std::cerr << "  " << name.toStdString() << '\n';
        return 2;
    }
    arguments.removeAt(1);
    const std::unique_ptr<QObject> test(chosen->second());
    return QTest::qExec(test.get(), arguments);
}
