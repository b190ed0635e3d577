#include "engine/fleet/fleet.h"
#include "engine/fleet/node_export.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/paging.h"
#include "engine/management/session.h"

namespace slcr {

namespace {

Fleet &fleetOf(const Call &call)
{
    if (!call.engine.fleet)
        throw Refusal("this engine is in no fleet, as there is no <main><fleet><database>");
    return *call.engine.fleet;
}

Result showNodes(const Call &call)
{
    Fleet &fleet = fleetOf(call);
    const QString &own = fleet.member().settings.node;
    std::vector<QJsonObject> nodes = fleet.nodeRegistry().nodes();
    qint64 newest = 0;
    for (QJsonObject &node : nodes) {
        node["self"] = node.value("name") == own;
        if (node.value("self").toBool())
            node["revision"] = call.engine.store.revision();
        newest = std::max(newest, node.value("revision").toInteger());
    }
    Reply reply = Paging(call).replyFrom(nodes, [&](QJsonObject node) {
        node["lag"] = newest - node.value("revision").toInteger();
        node["sip"] = endpointOf(node, "sip-port");
        node["management"] = endpointOf(node, "management-port");
        return node;
    });
    if (const QString fault = fleet.fault(); !fault.isEmpty())
        reply["warnings"] = QJsonArray{"the list may be out of date, because of " + fault};
    return reply;
}

Result exportNodes(const Call &call)
{
    Fleet &fleet = fleetOf(call);
    const std::vector<QJsonObject> nodes = fleet.nodeRegistry().nodes();
    const QStringList lines = call.arguments.text("format") == u"srv"
                                  ? srvRecordsOf(nodes, call.arguments.text("domain"))
                                  : dispatcherListOf(nodes, call.arguments.integer("set"));
    // A job that keeps the switches' list up to date had better keep the old one.
    if (const QString fault = fleet.fault(); !fault.isEmpty() || lines.isEmpty())
        throw Refusal(fault.isEmpty() ? "no engine is up and takes SIP queries"
                                      : "the list is not known, because of " + fault);
    QJsonArray rows;
    for (const QString &line : lines)
        rows << QJsonObject{{"line", line}};
    Reply reply{{"rows", rows}, {"total", rows.size()}};
    if (call.arguments.has("file")) {
        const std::shared_ptr<ScratchFile> file = call.session.files().makeScratchFile();
        file->append((lines.join('\n') + '\n').toStdString());
        call.session.files().offerDownload(file);
        reply["size"] = file->size();
    }
    return reply;
}

Result deleteNode(const Call &call)
{
    fleetOf(call).nodeRegistry().forget(fleetOf(call).database(), call.arguments.text("name"));
    return Reply();
}

} // namespace

Handler handlerOf(FleetCommand command)
{
    switch (command) {
    case FleetCommand::ShowNodes:
        return showNodes;
    case FleetCommand::ExportNodes:
        return exportNodes;
    case FleetCommand::DeleteNode:
        return deleteNode;
    }
    return nullptr;
}

} // namespace slcr
