#include "tests/release/samples.h"
#include "tests/release/scene.h"
#include "tests/release/transcript.h"
#include "tests/support/sandbox.h"

#include <iostream>
#include <thread>

using namespace slcr::test;

namespace {

void recordScene(const QFileInfo &file, const QString &release)
{
    // A scene masks the times since its first second, which must not take in those of the last scene's samples.
    std::this_thread::sleep_for(std::chrono::seconds(1));
    std::cout << file.baseName().toStdString() << '\n' << std::flush;
    Scene scene(release, Scene::Samples::Store);
    Transcript transcript;
    for (const QString &question : readScene(file.filePath())) {
        try {
            transcript.append({question, scene.ask(question)});
        } catch (const std::runtime_error &error) {
            throw std::runtime_error(question.toStdString() + ": " + error.what());
        }
    }
    writeTranscript(release + "/answers/" + file.fileName(), transcript);
}

} // namespace

int main(int argc, char *argv[])
{
    enterSandbox();
    qputenv("LC_ALL", "C.UTF-8");
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.size() != 3 || QFileInfo::exists(arguments[2])) {
        std::cerr << "Usage: slcr-pin BIN_DIR NEW_FOLDER\n";
        return 2;
    }
    qputenv("SLCR_PROGRAM_DIR", QDir(arguments[1]).absolutePath().toUtf8());
    const QString release = QDir(arguments[2]).absolutePath();
    try {
        storeSample(sourcePath("tests/release/inputs"), release + "/inputs");
        // In order of name, so that each make-* has stored its samples before an open-* needs them.
        for (const QFileInfo &file : QDir(sourcePath("tests/release/scenes")).entryInfoList(QDir::Files, QDir::Name))
            recordScene(file, release);
        return 0;
    } catch (const std::exception &error) {
        std::cerr << "slcr-pin: " << error.what() << "\nRemove " << release.toStdString() << " before the next try.\n";
        return 1;
    }
}
