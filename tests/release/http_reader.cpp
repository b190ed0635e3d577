#include "tests/release/http_reader.h"

#include "tests/release/wait_until.h"

#include <QRegularExpression>
#include <QTcpSocket>

namespace slcr::test {

namespace {

void addMetrics(QJsonObject &answer, const QString &body)
{
    static const QRegularExpression version(R"(version="[^"]+")");
    QJsonObject types;
    QJsonObject series;
    for (const QString &line : body.split('\n', Qt::SkipEmptyParts)) {
        if (line.startsWith("# TYPE "))
            types[line.section(' ', 2, 2)] = line.section(' ', 3);
        else if (!line.startsWith('#'))
            series[line.section(' ', 0, -2).replace(version, "version=<version>")] = line.section(' ', -1).toDouble();
    }
    answer["types"] = types;
    answer["series"] = series;
}

} // namespace

QJsonObject askOverHttp(quint16 port, const QString &request)
{
    QTcpSocket socket;
    socket.connectToHost("127.0.0.1", port);
    socket.write(request.toUtf8() + " HTTP/1.1\r\nHost: lcr.example\r\nConnection: close\r\n\r\n");
    waitUntil([&] { return socket.state() == QTcpSocket::UnconnectedState; }, "the end of the HTTP reply");
    const QString reply = socket.readAll();
    const QString body = reply.section("\r\n\r\n", 1);
    QJsonObject answer{{"status", reply.section(' ', 1, 1).toInt()},
                       {"content-type", QRegularExpression("Content-Type: ([^\r]*)").match(reply).captured(1)}};
    if (body.contains("# TYPE "))
        addMetrics(answer, body);
    else
        answer["body"] = body;
    return answer;
}

} // namespace slcr::test
