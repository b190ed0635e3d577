#pragma once

#include <QTest>

#include <functional>

namespace slcr::test {

/// Everything is then many times slower, and memory is mostly the sanitizer's.
#ifdef SLCR_SANITIZED
constexpr bool isSanitized = true;
#else
constexpr bool isSanitized = false;
#endif

/// Replaces the plain QCoreApplication, for tests that need a GUI.
using ApplicationMaker = QCoreApplication *(*)(int &argc, char **argv);
bool useApplication(ApplicationMaker make);
bool registerTest(const char *file, std::function<QObject *()> make);

/// A file of the project, such as "resources/demo".
inline QString sourcePath(const QString &relative)
{
    return SLCR_SOURCE_DIR "/" + relative;
}

/// Real-world samples that are not part of the project. Tests that need them skip when they are absent.
inline QString sharedPath(const QString &relative)
{
    return sourcePath("../shared/" + relative);
}

/// A program of this build, unless the environment names the folder of another's.
inline QString programPath(const QString &name)
{
    return qEnvironmentVariable("SLCR_PROGRAM_DIR", SLCR_PROGRAM_DIR) + '/' + name;
}

inline QByteArray complaintUnlessContains(const QString &whole, const QString &part)
{
    return whole.contains(part) ? QByteArray() : QString("no \"%1\" in:\n%2").arg(part, whole.right(3000)).toUtf8();
}

} // namespace slcr::test

/// Makes a test class run when its program is given this file's name, without the extension.
#define SLCR_TEST(Class) const bool registered##Class = slcr::test::registerTest(__FILE__, [] { return new (Class); });

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QByteArray complaint = slcr::test::complaintUnlessContains((text), (part));                              \
        QVERIFY2(complaint.isEmpty(), complaint.constData());                                                          \
    } while (false)
