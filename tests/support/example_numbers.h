#pragma once

#include "tests/support/running_engine.h"
#include "tests/support/test_main.h"

namespace slcr::test {

/// Debian's own, which has its python3 packages whatever comes first on the PATH.
inline Finished runSystemPython(const QString &script)
{
    return runProgram("/usr/bin/python3", {script});
}

/// One of libphonenumber's examples, as that library writes it.
struct ExampleNumber {
    QString region;
    QString type;
    QString countryCode;
    QString e164; ///< With its +.
    QString atHome;
    QString fromAbroad; ///< As it is dialled under the next code.
    QString abroadCode;
};

/// Empty without python3-phonenumbers.
inline QList<ExampleNumber> exampleNumbers()
{
    const Finished printed = runSystemPython(sourcePath("tests/support/example_numbers.py"));
    if (printed.exitCode != 0 && !printed.errors.contains("No module named"))
        throw std::runtime_error(printed.errors.toStdString());
    QList<ExampleNumber> examples;
    for (const QString &line : printed.output.split('\n', Qt::SkipEmptyParts)) {
        const QStringList cells = line.split('\t');
        examples.append({cells[0], cells[1], cells[2], cells[3], cells[4], cells[5], cells[6]});
    }
    return examples;
}

} // namespace slcr::test
