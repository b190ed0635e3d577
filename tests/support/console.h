#pragma once

#include "tests/support/running_engine.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QSslSocket>

namespace slcr::test {

/// A management client written from the documentation, with none of the product's code.
class Console
{
public:
    enum class SignIn { WithToken, None };

    /// Throws if it cannot connect or sign in.
    explicit Console(const Site &site, SignIn signIn = SignIn::WithToken, const QString &from = "127.0.0.1");

    void send(const QString &line);
    /// The next line; empty if the connection ends first.
    QJsonObject read();
    QJsonObject ask(const QString &line);
    /// The reply; throws if it is a refusal.
    QJsonObject must(const QString &line);
    /// The error of a refusal; empty if the command is done.
    QString refusal(const QString &line) { return ask(line)["error"].toString(); }
    /// One key of each row, joined by spaces.
    QString column(const QString &line, const QString &key);
    bool startTls();

    QJsonObject greeting;
    QSslSocket socket;
};

QString compactJson(const QJsonValue &value);
/// Runs slcrmgr with the site's configuration.
Finished manage(const Site &site, const QStringList &arguments, const QByteArray &input = {});
/// Makes cert.pem and key.pem for 127.0.0.1, and names them in the configuration.
void addCertificate(Site &site);

} // namespace slcr::test
