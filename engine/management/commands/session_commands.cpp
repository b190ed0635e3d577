#include "engine/management/commands/dispatch.h"
#include "engine/management/events.h"
#include "engine/management/local_user.h"
#include "engine/management/management_server.h"
#include "engine/management/session.h"

namespace slcr {

namespace {

constexpr std::chrono::milliseconds refusalDelay(500);

Reply signedIn(const Session &session)
{
    return {{"user", session.user()}, {"role", nameOf(session.role())}};
}

Later refuseSlowly(Session &session, const QString &why)
{
    return [&session, why](const Finish &finish) {
        QTimer::singleShot(refusalDelay, &session, [finish, why] { finish([&]() -> Reply { throw Refusal(why); }); });
    };
}

Result signInWithToken(const Call &call)
{
    Session &session = call.session;
    if (!session.isLocal())
        return refuseSlowly(session,
                            "the token works only on the engine's own host; sign in with a user and a password");
    if (!session.server().authenticator().isToken(call.arguments.text("token")))
        return refuseSlowly(session, "the token is wrong");
    const QString owner = localUserAt(session.peer(), session.local());
    session.signIn(owner.isEmpty() ? "token:" : "token:" + owner);
    return signedIn(session);
}

Result signInWithPassword(const Call &call)
{
    Session &session = call.session;
    ManagementServer &server = session.server();
    const IpAddress source = session.peer().address;
    if (!session.isEncrypted() && !source.isLoopback())
        return refuseSlowly(session, "a password needs TLS; send starttls first");
    if (const auto wait = server.authenticator().admit(source); wait.count() > 0) {
        call.engine.services.alarms.raiseRateLimited(Alarm::SignInsFailing, {},
                                                     [&] { return "from " + toQString(source.toString()); });
        return refuseSlowly(session, QString("too many failed sign-ins; try again in %1 s").arg(wait.count()));
    }
    const QString user = call.arguments.text("user");
    const QString password = call.arguments.text("password");
    const QString hash =
        call.engine.store.data().find(tables::user(), Record({{"id", user}})).value_or(Record()).text("password");
    return Later([&session, &server, source, user, password, hash](const Finish &finish) {
        server.passwordPool().start([=, &session, &server] {
            const bool matches = matchesPassword(hash, password);
            // `finish` runs the outcome only if the session is still there.
            QMetaObject::invokeMethod(&server, [=, &session, &server] {
                if (matches)
                    server.authenticator().clearFailures(source);
                finish([&] {
                    if (!matches)
                        throw Refusal("the user or the password is wrong");
                    session.signIn(user, hash);
                    return signedIn(session);
                });
            });
        });
    });
}

Result logIn(const Call &call)
{
    if (call.session.isSignedIn())
        throw Refusal("this connection is signed in already");
    if (!call.arguments.has("token") && !call.arguments.has("user"))
        throw Refusal("expected token=, or user= and password=");
    return call.arguments.has("token") ? signInWithToken(call) : signInWithPassword(call);
}

Result startTls(const Call &call)
{
    if (call.session.isEncrypted() || call.session.isSignedIn())
        throw Refusal("starttls can come only once, before login");
    call.session.encryptAfterReply(call.session.server().tls());
    return Reply();
}

Result receiveUpload(const Call &call)
{
    call.session.files().receive(call.arguments.text("name"), call.arguments.integer("offset"), call.session.payload());
    return Reply();
}

Result sendDownload(const Call &call)
{
    return Reply{
        {"data", QString(call.session.files().nextPartOfDownload(call.arguments.integer("offset")).toBase64())}};
}

Result doNothing(const Call & /*call*/)
{
    return Reply();
}

Result watchEvents(const Call &call)
{
    call.engine.events.watch(call);
    return Reply();
}

Result unwatchEvents(const Call &call)
{
    call.engine.events.unwatch(call.session, call.arguments.list("events"));
    return Reply();
}

} // namespace

Handler handlerOf(SessionCommand command)
{
    switch (command) {
    case SessionCommand::Upload:
        return receiveUpload;
    case SessionCommand::Download:
        return sendDownload;
    case SessionCommand::Login:
        return logIn;
    case SessionCommand::StartTls:
        return startTls;
    case SessionCommand::Ping:
    case SessionCommand::Cancel:
        return doNothing;
    case SessionCommand::Watch:
        return watchEvents;
    case SessionCommand::Unwatch:
        return unwatchEvents;
    }
    return nullptr;
}

} // namespace slcr
