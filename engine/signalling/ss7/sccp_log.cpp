#include "engine/signalling/ss7/sccp_log.h"

#include "common/schema/refusal.h"
#include "common/values/timestamp.h"
#include "engine/signalling/ss7/ss7_settings.h"
#include "engine/signalling/ss7/tcap/ber.h"

#include <QDateTime>
#include <QDir>

namespace slcr {

namespace {

LineQueue::Sink hourlyFilesIn(const QString &directory)
{
    if (!QDir().mkpath(directory) || !QFileInfo(directory).isWritable())
        throw Refusal(QString("cannot write to %1, which <main><tcap><messageLog> names").arg(directory));
    return [directory, name = QString()](const std::vector<std::string> &lines) mutable {
        const QString newName = "sccp_" + QDateTime::currentDateTimeUtc().toString("yyyyMMdd_hhmm") + ".log";
        if (!name.startsWith(newName.chopped(QStringView(u"mm.log").size())))
            name = newName;
        QFile file(directory + '/' + name);
        return file.open(QIODevice::Append) &&
               std::ranges::all_of(lines, [&](const std::string &line) { return file.write(line.c_str()) > 0; }) &&
               file.flush();
    };
}

} // namespace

std::string addressText(const SccpAddress &address, Ss7Variant variant)
{
    std::string text;
    if (address.pointCode)
        text += "/pc=" + pointCodeText(*address.pointCode, variant);
    if (address.ssn)
        text += "/ssn=" + std::to_string(*address.ssn);
    if (address.title)
        text += "/gt=" + address.title->digits;
    return text.empty() ? "-" : text.substr(1);
}

std::string unitdataText(const LinkSettings &link, bool isIncoming, const Unitdata &message)
{
    return (isIncoming ? "in " : "out ") + link.name.toStdString() + ' ' + addressText(message.calling, link.variant) +
           " > " + addressText(message.called, link.variant) + ' ' + ber::toHex(message.data);
}

SccpLog::SccpLog(const QString &directory) : m_queue(hourlyFilesIn(directory)) {}

void SccpLog::write(const std::string &text)
{
    m_queue.push(isoTime(currentTime()) + ' ' + text + '\n');
}

} // namespace slcr
