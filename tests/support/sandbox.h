#pragma once

#include <QString>

namespace slcr::test {

/// Moves the process into a network namespace with only loopback, and a mount namespace of its own, if the system
/// allows. Nothing that a test sends can then leave, and its ports and mounts are its own.
void enterSandbox();
bool isSandboxed();

/// These need the sandbox.
bool mountSmallDisk(const QString &directory, int kibibytes);
bool resizeSmallDisk(const QString &directory, int kibibytes);
void unmount(const QString &directory);
/// Hides the real /dev behind one in `directory`, where the test can bind its own /dev/log.
bool replaceDevDirectory(const QString &directory);

} // namespace slcr::test

#define NEEDS_SANDBOX()                                                                                                \
    if (!slcr::test::isSandboxed())                                                                                    \
    QSKIP("needs root or user namespaces")
