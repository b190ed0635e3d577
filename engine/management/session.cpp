#include "engine/management/session.h"

#include "common/values/ascii.h"
#include "common/values/version.h"
#include "engine/management/events.h"
#include "engine/management/management_server.h"
#include "engine/management/settled.h"

#include <QJsonDocument>
#include <QPointer>

#include <sys/resource.h>

namespace slcr {

namespace {

Reply replyOrRefusal(const std::function<Reply()> &outcome)
{
    try {
        Reply reply = outcome();
        reply["ok"] = true;
        return reply;
    } catch (const Refusal &refusal) {
        Reply reply{{"ok", false}, {"error", refusal.message()}};
        if (!refusal.field().isEmpty())
            reply["field"] = refusal.field();
        if (dynamic_cast<const UsageError *>(&refusal))
            reply["usage"] = true;
        if (dynamic_cast<const StaleEdit *>(&refusal))
            reply["stale"] = true;
        return reply;
    } catch (const std::bad_alloc &) {
        return {{"ok", false}, {"error", "the engine has not enough memory for this"}};
    } catch (const std::exception &fault) {
        // Whatever a command runs into, the calls must go on.
        return {{"ok", false}, {"error", QString("internal error: ") + fault.what()}};
    }
}

} // namespace

Session::Session(ManagementServer &server, qintptr descriptor)
    : QObject(&server), m_server(server), m_engine(server.engine()), m_files(m_engine.configuration.path("stateDir"))
{
    m_socket.setSocketDescriptor(descriptor);
    m_socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    m_socket.setSocketOption(QAbstractSocket::KeepAliveOption, 1);
    m_socket.setReadBufferSize(maxAnonymousLineBytes + 1);
    m_peer = {IpAddress::fromBytes(m_socket.peerAddress().toIPv6Address().c), m_socket.peerPort()};
    m_local = {IpAddress::fromBytes(m_socket.localAddress().toIPv6Address().c), m_socket.localPort()};
    connect(&m_socket, &QSslSocket::readyRead, this, &Session::serve);
    connect(&m_socket, &QSslSocket::bytesWritten, this, &Session::serve, Qt::QueuedConnection);
    connect(&m_socket, &QSslSocket::encryptedBytesWritten, this, &Session::serve, Qt::QueuedConnection);
    connect(&m_socket, &QSslSocket::disconnected, this, &QObject::deleteLater);

    m_deadline.setSingleShot(true);
    connect(&m_deadline, &QTimer::timeout, this, [this] {
        const bool isAwaited = m_isBusy || (m_engine.events.isWatching(*this) && m_droppedEvents == 0);
        if (m_isClosing)
            deleteLater();
        else if (isSignedIn() && isAwaited)
            restartIdleClock();
        else
            closeWith(isSignedIn() ? "closed after the idle time" : "closed for not signing in");
    });
    m_deadline.start(signInTime);
    send({{"ok", true},
          {"product", "slcr"},
          {"version", productVersion()},
          {"protocol", protocolVersion},
          {"tls", server.offersTls()}});
}

Session::~Session()
{
    *m_cancelled = true;
    m_socket.disconnect(this);
    m_socket.flush();
    m_engine.events.unwatch(*this);
}

void Session::signIn(const QString &user, const QString &passwordHash)
{
    if (m_server.sessions(true).size() >= ManagementServer::maxSessions)
        throw Refusal(QString("the limit of %1 consoles is reached").arg(ManagementServer::maxSessions));
    m_user = user;
    m_passwordHash = passwordHash;
    m_socket.setReadBufferSize(maxCommandBytes + 1);
    restartIdleClock();
}

// A user who is deleted, demoted or given a new password loses their rights at once.
Role Session::role() const
{
    if (m_passwordHash.isEmpty())
        return isSignedIn() ? Role::Admin : Role::Anyone;
    const Record user = m_engine.store.data().find(tables::user(), Record({{"id", m_user}})).value_or(Record());
    return user.text("password") == m_passwordHash ? roleNamed(user.text("role")) : Role::Anyone;
}

const Dataset &Session::data() const
{
    return m_transaction ? m_transaction->edits.data() : m_engine.store.data();
}

/// Takes one line, and comes back through the event loop for the next, so that every console gets its turn.
void Session::serve()
{
    if (m_isBusy && m_socket.peek(7).trimmed().toLower() == "cancel")
        *m_cancelled = true;
    if (m_isBusy || m_isClosing || m_socket.bytesToWrite() + m_socket.encryptedBytesToWrite() > maxUnsentBytes)
        return;
    const qint64 limit = isSignedIn() ? maxCommandBytes : maxAnonymousLineBytes;
    QByteArray line = std::exchange(m_lineAwaitingPayload, {});
    if (line.isEmpty() && m_socket.canReadLine())
        line = m_socket.readLine();
    else if (line.isEmpty() && m_socket.bytesAvailable() <= limit)
        return;
    if (line.isEmpty() || line.size() > limit + 1) {
        closeWith(QString("the line is longer than the limit of %1 bytes").arg(limit));
        return;
    }
    if (isSignedIn())
        restartIdleClock();
    if (takePayload(line))
        execute(line);
}

/// An upload's bytes are taken even if it is then refused, so that they can never pass for commands.
bool Session::takePayload(const QByteArray &line)
{
    m_payload.clear();
    // The grammar lets separators come before a verb.
    const char *verb = std::ranges::find_if(line, ascii::isLetter);
    if (!ascii::equalsIgnoringCase(std::string_view(verb, line.end()).substr(0, 6), "upload"))
        return true;
    qint64 size = 0;
    try {
        const CommandLine upload = CommandLine::parse(QString::fromUtf8(line));
        if (!upload.has("size"))
            return true;
        if (!isSignedIn())
            throw Refusal("sign in first, with login");
        size = findCommand(upload).arguments(upload).integer("size");
    } catch (const Refusal &refusal) {
        closeWith(refusal.message());
        return false;
    }
    if (m_socket.bytesAvailable() < size) {
        m_lineAwaitingPayload = line;
        return false;
    }
    m_payload = m_socket.read(size);
    return true;
}

void Session::execute(const QByteArray &bytes)
{
    m_commandText.clear();
    try {
        if (!bytes.isValidUtf8())
            throw UsageError("the line is not UTF-8");
        const CommandLine line = CommandLine::parse(QString::fromUtf8(bytes.constData(), bytes.size()));
        dispatch(findCommand(line), line);
    } catch (const std::exception &) {
        conclude([error = std::current_exception()]() -> Reply { std::rethrow_exception(error); });
    }
}

void Session::dispatch(const Command &command, const CommandLine &line)
{
    const bool writes =
        command.effect == Effect::Edits || command.effect == Effect::Acts || command.effect == Effect::Frames;
    m_commandText = command.masked(line);
    m_commandLevel = writes && isSignedIn() ? LogLevel::ManagementWrite : LogLevel::ManagementRead;
    if (role() == Role::Anyone && command.role != Role::Anyone)
        throw Refusal(isSignedIn() ? "your user was changed or deleted; connect again" : "sign in first, with login");
    if (role() < command.role)
        throw Refusal(
            QString("%1 needs the role %2, and yours is %3").arg(command.name(), nameOf(command.role), nameOf(role())));

    const Record arguments = command.arguments(line);
    const Call call{command, line, arguments, *this, m_engine};
    const Result result = m_server.dispatch(call);
    if (const auto *reply = std::get_if<Reply>(&result))
        conclude([&] { return *reply; });
    else if (const auto *work = std::get_if<Work>(&result))
        runInBackground(
            [work = *work](const Progress &progress) -> Conclusion {
                return [reply = work(progress)](const Call &) { return reply; };
            },
            call);
    else if (const auto *twoPartWork = std::get_if<TwoPartWork>(&result))
        runInBackground(*twoPartWork, call);
    else
        std::get<Later>(result)(finisher());
}

Finish Session::finisher()
{
    m_isBusy = true;
    return [session = QPointer(this)](const std::function<Reply()> &outcome) {
        if (session)
            session->conclude(outcome);
    };
}

void Session::runInBackground(const TwoPartWork &work, const Call &call)
{
    m_cancelled = std::make_shared<std::atomic<bool>>(false);
    QMetaObject::invokeMethod(this, &Session::serve, Qt::QueuedConnection); // A cancel may be waiting already.
    // Called only while the session lives.
    const auto lastPart = [this, &command = call.command, line = call.line,
                           arguments = call.arguments](const Conclusion &conclusion) {
        if (command.effect != Effect::Reads && *m_cancelled)
            throw Refusal("cancelled");
        if (role() < command.role)
            throw Refusal("your user was changed or deleted; connect again");
        return conclusion({command, line, arguments, *this, m_engine});
    };
    m_server.workPool().start(
        [work, lastPart, finish = finisher(), cancelled = m_cancelled, server = &m_server, session = QPointer(this)] {
            // On Linux this lowers only the calling thread, so that calls come before searches.
            ::setpriority(PRIO_PROCESS, 0, 10);
            RateLimit reports;
            const Progress progress = [&](std::uint64_t done, std::uint64_t total) {
                if (reports.allows(std::chrono::milliseconds(200))) {
                    QMetaObject::invokeMethod(server, [=] {
                        if (session)
                            session->m_engine.events.sendProgress(*session, done, total);
                    });
                }
                return !*cancelled;
            };
            const auto outcome = settled<Conclusion>([&] { return work(progress); });
            QMetaObject::invokeMethod(server, [=] { finish([&] { return lastPart(outcome()); }); });
        });
}

void Session::conclude(const std::function<Reply()> &outcome)
{
    const Reply reply = replyOrRefusal(outcome);
    if (reply.contains("error") && m_commandText.startsWith("login"))
        m_commandLevel = LogLevel::Error;
    if (Log &log = m_engine.services.log; !m_commandText.isEmpty() && log.records(m_commandLevel)) {
        constexpr qsizetype longestLogged = 4096;
        const QString result = reply.contains("error") ? "refused: " + reply["error"].toString() : "done";
        log.write(m_commandLevel, QString("%1 from %2: %3: %4")
                                      .arg(isSignedIn() ? m_user : "-", toQString(m_peer.toString()),
                                           m_commandText.left(longestLogged), result.left(longestLogged)));
    }
    send(reply);
    m_isBusy = false;
    if (const auto tls = std::exchange(m_pendingTls, std::nullopt)) {
        // Whatever came before the handshake must not pass for a command that came inside it.
        m_socket.readAll();
        m_socket.setSslConfiguration(*tls);
        m_socket.startServerEncryption();
    }
    QMetaObject::invokeMethod(this, &Session::serve, Qt::QueuedConnection);
}

bool Session::sendEvent(QJsonObject event)
{
    if (m_isClosing || role() == Role::Anyone ||
        m_socket.bytesToWrite() + m_socket.encryptedBytesToWrite() > maxUnsentBytes) {
        ++m_droppedEvents;
        return false;
    }
    if (m_droppedEvents > 0)
        event["dropped"] = std::exchange(m_droppedEvents, 0);
    m_socket.write(QJsonDocument(event).toJson(QJsonDocument::Compact) + '\n');
    return true;
}

void Session::send(const QJsonObject &message)
{
    m_socket.write(QJsonDocument(message).toJson(QJsonDocument::Compact) + '\n');
    m_socket.flush();
}

void Session::closeWith(const QString &why)
{
    send({{"ok", false}, {"error", why}});
    m_isClosing = true;
    m_deadline.start(std::chrono::seconds(1));
    m_socket.disconnectFromHost();
}

void Session::restartIdleClock()
{
    m_deadline.start(std::chrono::seconds(m_engine.configuration.integer("management/idleTime")));
}

} // namespace slcr
