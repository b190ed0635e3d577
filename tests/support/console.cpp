#include "tests/support/console.h"

#include "tests/support/test_main.h"

#include <QJsonDocument>

namespace slcr::test {

Console::Console(const Site &site, SignIn signIn, const QString &from)
{
    socket.bind(QHostAddress(from));
    socket.connectToHost("127.0.0.1", site.managementPort());
    if (!socket.waitForConnected(backstopMilliseconds))
        throw std::runtime_error("cannot connect to the management port");
    greeting = read();
    if (signIn == SignIn::WithToken)
        must("login token=" + site.read("state/token").trimmed());
}

void Console::send(const QString &line)
{
    socket.write(line.toUtf8() + '\n');
    socket.flush();
}

QJsonObject Console::read()
{
    while (!socket.canReadLine()) {
        if (socket.state() != QSslSocket::ConnectedState || !socket.waitForReadyRead(backstopMilliseconds))
            return {};
    }
    return QJsonDocument::fromJson(socket.readLine()).object();
}

QJsonObject Console::ask(const QString &line)
{
    send(line);
    return read();
}

QJsonObject Console::must(const QString &line)
{
    const QJsonObject reply = ask(line);
    if (!reply["ok"].toBool())
        throw std::runtime_error(QString(line + ": " + compactJson(reply)).toStdString());
    return reply;
}

QString Console::column(const QString &line, const QString &key)
{
    QStringList cells;
    for (const auto &row : must(line)["rows"].toArray())
        cells << (row[key].isString() ? row[key].toString() : compactJson(row[key]));
    return cells.join(' ');
}

bool Console::startTls()
{
    if (!ask("starttls")["ok"].toBool())
        return false;
    socket.setPeerVerifyMode(QSslSocket::VerifyNone);
    socket.startClientEncryption();
    return socket.waitForEncrypted(backstopMilliseconds);
}

QString compactJson(const QJsonValue &value)
{
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).mid(1).chopped(1).replace('"', '\'');
}

Finished manage(const Site &site, const QStringList &arguments, const QByteArray &input)
{
    return runProgram(programPath("slcrmgr"), QStringList{"-c", site.configurationFile()} + arguments, input);
}

void addCertificate(Site &site)
{
    runProgram("openssl", {"req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes",
                           "-days", "2", "-subj", "/CN=lcr.example", "-addext", "subjectAltName=IP:127.0.0.1",
                           "-keyout", site.path("key.pem"), "-out", site.path("cert.pem")});
    site.configure("<management><certificate>cert.pem</certificate><key>key.pem</key></management>");
}

} // namespace slcr::test
