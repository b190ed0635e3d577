#include "tests/fuzz/target.h"

#include "tests/support/test_main.h"

#include <QFile>

namespace slcr::fuzz {

Targets allTargets()
{
    Targets all;
    for (const Targets &some :
         {sipTargets(), ss7Targets(), commandTargets(), fileTargets(), importTargets(), Targets{patternTarget()}})
        all.insert(all.end(), some.begin(), some.end());
    return all;
}

void require(bool holds, std::source_location place)
{
    if (!holds)
        throw std::logic_error(std::string("broken: ") + place.file_name() + ':' + std::to_string(place.line()));
}

std::string sampleFile(const char *path)
{
    QFile file(test::sourcePath(path));
    require(file.open(QIODevice::ReadOnly));
    return file.readAll().toStdString();
}

} // namespace slcr::fuzz
