#include "common/schema/choices.h"
#include "engine/management/commands/dispatch.h"

#include <QDateTime>
#include <QDir>
#include <QJsonArray>

namespace slcr {

namespace {

Result showGateways(const Call &call)
{
    const SignallingStatus status = call.engine.signalling();
    return Reply{
        {"rows", status.links}, {"total", status.links.size()}, {"dialogues", static_cast<qint64>(status.dialogues)}};
}

// The engine names the file, so that no console can make it write anywhere else.
Result startCapture(const Call &call)
{
    const QString directory = call.engine.configuration.path("captureDir");
    QDir().mkpath(directory);
    const QString path = directory + QDateTime::currentDateTimeUtc().toString("'/slcr_'yyyyMMdd_hhmmss_zzz'.pcap'");
    call.engine.services.capture.start(
        {path,
         findChoice<SignallingProtocol>(call.arguments.text("protocol")), // "all" names none
         static_cast<std::uint64_t>(call.arguments.integer("size"))});
    return Reply{{"file", path}};
}

Result stopCapture(const Call &call)
{
    const Capture::Summary summary = call.engine.services.capture.stop();
    return Reply{{"file", summary.path},
                 {"packets", static_cast<qint64>(summary.packets)},
                 {"lost", static_cast<qint64>(summary.lost)},
                 {"full", summary.isFull}};
}

} // namespace

Handler handlerOf(SignallingCommand command)
{
    switch (command) {
    case SignallingCommand::ShowGateways:
        return showGateways;
    case SignallingCommand::StartCapture:
        return startCapture;
    case SignallingCommand::StopCapture:
        return stopCapture;
    }
    return nullptr;
}

} // namespace slcr
