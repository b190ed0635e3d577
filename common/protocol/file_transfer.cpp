#include "common/protocol/file_transfer.h"

#include "common/protocol/command.h"

#include <QDir>

namespace slcr {

const Field *FileTransfer::fileFieldOf(const CommandLine &line)
{
    if (!line.has("file") && !line.has("folder"))
        return nullptr;
    try {
        const Command &command = findCommand(line);
        command.arguments(line); // So that a slip is told before a long upload.
        const auto found = std::ranges::find_if(command.fields, [&](const Field &field) {
            using enum FieldType;
            return (field.type == Upload || field.type == UploadFolder || field.type == Download) &&
                   line.has(field.key);
        });
        return found == command.fields.end() ? nullptr : &*found;
    } catch (const Refusal &) {
        return nullptr;
    }
}

FileTransfer::FileTransfer(Client &client, CommandLine line, const Field &field, Client::ReplyHandler handler)
    : m_client(client),
      m_line(std::move(line)),
      m_field(field),
      m_path(m_line.value(field.key).trimmed()),
      m_handler(std::move(handler)),
      m_earlierCancellations(client.m_cancellations)
{}

void FileTransfer::start(Client &client, const CommandLine &line, const Field &field, Client::ReplyHandler handler)
{
    const auto transfer = std::make_shared<FileTransfer>(client, line, field, std::move(handler));
    transfer->attempt([&] {
        if (field.type == FieldType::Download) {
            transfer->sendCommand();
        } else {
            transfer->listSources();
            transfer->uploadNextPart();
        }
    });
}

QString FileTransfer::localPath(const QString &typed)
{
    return typed.startsWith("~/") ? QDir::homePath() + typed.mid(1) : typed;
}

void FileTransfer::listSources()
{
    if (m_field.type == FieldType::Upload) {
        m_sources.append({localPath(m_path), m_path});
    } else {
        for (const QFileInfo &file : QDir(localPath(m_path)).entryInfoList({"*.csv"}, QDir::Files, QDir::Name))
            m_sources.append({file.filePath(), file.fileName()});
        if (m_sources.isEmpty())
            throw Refusal(Client::tr("%1 is no folder with CSV files").arg(m_path));
    }
    for (const Source &source : std::as_const(m_sources))
        m_total += QFileInfo(source.path).size();
    requireUploadsFit(m_sources.size(), m_total);
}

void FileTransfer::uploadNextPart()
{
    if (m_sources.isEmpty()) {
        sendCommand();
        return;
    }
    const Source source = m_sources.first();
    const auto cannotRead = [&] {
        return Refusal(Client::tr("cannot read %1: %2").arg(source.path, m_input.errorString()));
    };
    if (!m_input.isOpen()) {
        m_input.setFileName(source.path);
        m_sentOfInput = 0;
        if (!m_input.open(QIODevice::ReadOnly))
            throw cannotRead();
    }
    const QByteArray part = m_input.read(maxUploadPartBytes);
    if (m_input.error() != QFile::NoError)
        throw cannotRead();
    CommandLine upload{"upload", {}, {{"name", source.name}}};
    upload.set("offset", m_sentOfInput).set("size", part.size());
    m_sentOfInput += part.size();
    m_done += part.size();
    if (part.isEmpty()) {
        m_input.close();
        m_sources.removeFirst();
    }
    send(upload, part, [this](const QJsonObject &) { uploadNextPart(); });
}

void FileTransfer::sendCommand()
{
    if (m_field.type != FieldType::Download) {
        m_client.write(m_line, m_handler);
        return;
    }
    m_output.setFileName(localPath(m_path));
    m_output.setDirectWriteFallback(true); // For /dev/stdout.
    if (!m_output.open(QIODevice::WriteOnly))
        throw Refusal(Client::tr("cannot write %1: %2").arg(m_path, m_output.errorString()));
    send(m_line, {}, [this](const QJsonObject &reply) {
        m_reply = reply;
        m_total = reply["size"].toInteger();
        downloadNextPart();
    });
}

void FileTransfer::downloadNextPart()
{
    send(CommandLine{"download", {}, {}}.set("offset", m_done), {}, [this](const QJsonObject &reply) {
        const QByteArray part = QByteArray::fromBase64(reply["data"].toString().toLatin1());
        m_done += part.size();
        if (m_output.write(part) != part.size() || (part.isEmpty() && !m_output.commit()))
            throw Refusal(Client::tr("cannot write %1: %2").arg(m_path, m_output.errorString()));
        if (part.isEmpty())
            finish(m_reply);
        else
            downloadNextPart();
    });
}

void FileTransfer::send(const CommandLine &line, const QByteArray &payload,
                        std::function<void(const QJsonObject &)> next)
{
    const auto onReply = [this, self = shared_from_this(), next = std::move(next)](const QJsonObject &reply) {
        if (!isOk(reply)) {
            finish(reply);
            return;
        }
        attempt([&] {
            reportProgress();
            if (m_client.m_cancellations != m_earlierCancellations || !m_client.isReady())
                throw Refusal("cancelled");
            next(reply);
        });
    };
    m_client.write(line, onReply, payload);
}

void FileTransfer::attempt(const std::function<void()> &step)
{
    try {
        step();
    } catch (const Refusal &refusal) {
        // Not from inside Client::send(), whose callers expect the reply later.
        QTimer::singleShot(0, &m_client, [self = shared_from_this(), why = refusal.message()] {
            self->finish({{"ok", false}, {"error", why}, {"field", self->m_field.key}});
        });
    }
}

void FileTransfer::reportProgress() const
{
    Q_EMIT m_client.eventArrived(
        {{"event", "progress"}, {"transfer", true}, {"done", m_done}, {"total", std::max(m_total, m_done)}});
}

void FileTransfer::finish(const QJsonObject &reply) const
{
    if (m_handler)
        m_handler(reply);
}

} // namespace slcr
