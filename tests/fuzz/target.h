#pragma once

#include <QByteArray>

#include <functional>
#include <source_location>
#include <string>
#include <vector>

namespace slcr::fuzz {

using Samples = std::vector<std::string>;

/// One parser under test. `run` returns for any input, good or refused; whatever it throws is a finding.
struct Target {
    std::string name;
    std::function<void(std::string_view input)> run;
    Samples samples; ///< Good inputs, for mutation to start from.
};
using Targets = std::vector<Target>;

Targets allTargets();

Targets commandTargets();
Targets fileTargets();
Targets importTargets();
Target patternTarget();
Targets sipTargets();
Targets ss7Targets();

/// Throws unless the property holds.
void require(bool holds, std::source_location place = std::source_location::current());

/// Between the files of an input that stands for several.
constexpr char partSeparator = '\f';

inline QByteArray bytesOf(std::string_view input)
{
    return {input.data(), static_cast<qsizetype>(input.size())};
}

/// A file of the project.
std::string sampleFile(const char *path);

} // namespace slcr::fuzz
