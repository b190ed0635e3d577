#include "console/cli/connection.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <unistd.h>

#include <csignal>
#include <iostream>

namespace slcr {

namespace {

volatile std::sig_atomic_t wasInterrupted = 0;

/// While in scope, the first Ctrl-C is noted and a second one ends the program.
class InterruptCatcher
{
public:
    InterruptCatcher()
    {
        wasInterrupted = 0;
        struct sigaction action{};
        action.sa_handler = [](int) { wasInterrupted = 1; };
        action.sa_flags = static_cast<int>(SA_RESETHAND);
        ::sigaction(SIGINT, &action, &m_earlier);
    }
    ~InterruptCatcher() { ::sigaction(SIGINT, &m_earlier, nullptr); }
    Q_DISABLE_COPY_MOVE(InterruptCatcher)

private:
    struct sigaction m_earlier{};
};

} // namespace

Connection::Connection(std::function<Target()> target) : m_target(std::move(target))
{
    QObject::connect(&m_client, &Client::lost, [this](Client::Failure failure, const QString &why) {
        m_failure =
            why + (failure == Client::Failure::Untrusted ? "; if that is right, give it with --fingerprint" : "");
    });
    QObject::connect(&m_client, &Client::eventArrived, [this](const QJsonObject &event) {
        if (event["event"] == "progress")
            m_percent = 100 * event["done"].toInteger() / std::max<qint64>(event["total"].toInteger(), 1);
        else
            m_events.push_back(event);
    });
}

bool Connection::isOpen()
{
    for (int round = 0; round < 2; ++round) // One for a last line, and one for the close behind it.
        QCoreApplication::processEvents();
    return m_client.isReady();
}

void Connection::open()
{
    m_failure.clear();
    try {
        m_client.open(m_target());
    } catch (const Refusal &refusal) {
        throw NoConnection(refusal.message());
    }
    waitUntil([&] { return m_client.isReady() || !m_failure.isEmpty(); }, false);
    if (!m_client.isReady())
        throw NoConnection(m_failure.isEmpty() ? "interrupted" : m_failure);
    if (::isatty(STDERR_FILENO))
        m_client.send({"watch", "progress", {}});
}

QJsonObject Connection::ask(const CommandLine &command)
{
    if (!m_client.isReady())
        open();
    m_events.clear();
    QJsonObject reply;
    m_client.send(command, [&](const QJsonObject &arrived) { reply = arrived; });
    const auto hasReply = [&] { return !reply.isEmpty(); };
    const InterruptCatcher catcher;
    const bool wasCancelled = !waitUntil(hasReply, true);
    if (wasCancelled) {
        m_client.send({"cancel", {}, {}});
        waitUntil(hasReply, true);
    }
    if (reply.contains("disconnected"))
        throw NoConnection(m_failure.isEmpty() ? reply["error"].toString() : m_failure);
    // The command is over, but the batch or the paging that it is part of must stop too.
    if (wasCancelled && isOk(reply))
        throw Refusal("interrupted, after the command was carried out");
    return reply;
}

void Connection::follow(const std::function<bool(const QJsonObject &)> &onEvent)
{
    const InterruptCatcher catcher;
    while (waitUntil([&] { return !m_events.empty() || !m_client.isReady(); }, false)) {
        if (m_events.empty())
            throw NoConnection(m_failure);
        const QJsonObject event = m_events.front();
        m_events.pop_front();
        if (!onEvent(event))
            return;
    }
}

bool Connection::waitUntil(const std::function<bool()> &isDone, bool showsProgress)
{
    QTimer heartbeat; // So that the loop turns when nothing arrives.
    heartbeat.start(100);
    QElapsedTimer clock;
    clock.start();
    m_percent.reset();
    bool isShown = false;
    while (!isDone() && !wasInterrupted) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        if (showsProgress && clock.elapsed() > 500 && ::isatty(STDERR_FILENO)) {
            std::cerr << "\rWorking, " << clock.elapsed() / 1000 << " s"
                      << (m_percent ? ", " + std::to_string(*m_percent) + '%' : "") << "\033[K";
            isShown = true;
        }
    }
    if (isShown)
        std::cerr << "\r\033[K";
    const bool isInterrupted = wasInterrupted != 0;
    wasInterrupted = 0;
    return !isInterrupted;
}

} // namespace slcr
