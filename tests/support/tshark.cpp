#include "tests/support/tshark.h"
#include "tests/support/backstop.h"

#include <QDebug>
#include <QProcess>
#include <QTemporaryDir>

namespace slcr::test {

namespace {

QByteArray runCaptureTool(const QString &program, const QStringList &arguments, const QByteArray &input = {})
{
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    if (!process.waitForFinished(backstopMilliseconds) || process.exitCode() != 0) {
        qWarning() << program << "failed:" << process.errorString() << process.readAllStandardError();
        return {};
    }
    return process.readAllStandardOutput();
}

} // namespace

QStringList tsharkFields(const std::vector<std::string> &xuaMessages, Adaptation adaptation, Ss7Variant variant,
                         const QStringList &fields)
{
    QByteArray dump;
    for (const std::string &message : xuaMessages)
        dump += "000000 " + QByteArray::fromStdString(message).toHex(' ') + '\n';
    const QTemporaryDir directory;
    const QString capture = directory.filePath("messages.pcap");
    const QString portsAndProtocol = adaptation == Adaptation::Sua ? "14001,14001,4" : "2905,2905,3";
    runCaptureTool("text2pcap", {"-q", "-S", portsAndProtocol, "-", capture}, dump);

    QStringList arguments{"-n", "-r", capture, "-d", "sccp.ssn==248,tcap", "-T", "fields", "-E", "separator=|"};
    if (variant == Ss7Variant::Ansi)
        arguments << "-o" << "mtp3.standard:ANSI";
    for (const QString &field : fields)
        arguments << "-e" << field;
    QStringList lines = QString::fromUtf8(runCaptureTool("tshark", arguments)).split('\n');
    lines.removeLast();
    return lines;
}

} // namespace slcr::test
