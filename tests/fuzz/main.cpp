// slcr-fuzz: libFuzzer's entry points. --target=NAME chooses the parser, and --samples=DIR first writes its samples
// there; libFuzzer passes over flags with two dashes. With no target, it lists them.

#include "tests/fuzz/target.h"
#include "tests/support/sandbox.h"

#include <QCoreApplication>

#include <fstream>
#include <iostream>
#include <span>

namespace {

std::function<void(std::string_view)> chosenTarget;

std::string flagValue(std::span<char *> arguments, std::string_view flag)
{
    for (const std::string_view argument : arguments) {
        if (argument.starts_with(flag))
            return std::string(argument.substr(flag.size()));
    }
    return {};
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    slcr::test::enterSandbox();
    static const auto *application = new QCoreApplication(*argc, *argv);
    Q_UNUSED(application)
    const std::span arguments(*argv, static_cast<std::size_t>(*argc));
    const std::string name = flagValue(arguments, "--target=");
    const std::string folder = flagValue(arguments, "--samples=");
    for (const slcr::fuzz::Target &target : slcr::fuzz::allTargets()) {
        if (name.empty())
            std::cout << target.name << '\n';
        if (target.name != name)
            continue;
        chosenTarget = target.run;
        for (std::size_t i = 0; !folder.empty() && i < target.samples.size(); ++i)
            std::ofstream(folder + "/sample-" + std::to_string(i), std::ios::binary) << target.samples[i];
    }
    if (!chosenTarget)
        std::exit(name.empty() ? 0 : 2);
    return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const char *bytes, std::size_t size)
{
    chosenTarget({bytes, size});
    return 0;
}
