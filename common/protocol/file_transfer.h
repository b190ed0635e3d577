#pragma once

#include "common/protocol/client.h"

#include <QFile>
#include <QSaveFile>

namespace slcr {

/// One command whose file is on the console's host, with the uploads before it or the downloads after it.
class FileTransfer : public std::enable_shared_from_this<FileTransfer>
{
public:
    /// The field that names such a file; null if the line has none.
    static const Field *fileFieldOf(const CommandLine &line);
    /// With ~/ expanded, which a shell does not do after key=.
    static QString localPath(const QString &typed);
    static void start(Client &client, const CommandLine &line, const Field &field, Client::ReplyHandler handler);

    FileTransfer(Client &client, CommandLine line, const Field &field, Client::ReplyHandler handler);

private:
    struct Source {
        QString path;
        QString name;
    };

    void listSources();
    void uploadNextPart();
    void sendCommand();
    void downloadNextPart();
    /// Goes on with `next`, which may throw a Refusal, unless the command is refused or the transfer cancelled.
    void send(const CommandLine &line, const QByteArray &payload, std::function<void(const QJsonObject &)> next);
    void attempt(const std::function<void()> &step);
    void reportProgress() const;
    void finish(const QJsonObject &reply) const;

    Client &m_client;
    CommandLine m_line;
    const Field &m_field;
    QString m_path;
    Client::ReplyHandler m_handler;
    int m_earlierCancellations;

    QList<Source> m_sources;
    QFile m_input;
    qint64 m_sentOfInput = 0;
    QSaveFile m_output;
    QJsonObject m_reply;
    qint64 m_done = 0;
    qint64 m_total = 0;
};

} // namespace slcr
