#include "engine/management/commands/dispatch.h"

#include "tests/support/test_main.h"

#include <algorithm>
#include <variant>

using namespace slcr;

class TestDispatch : public QObject
{
    Q_OBJECT

    template <typename Group>
    static void checkGroup()
    {
        constexpr int largestGroup = 64;
        for (int value = 0; value < largestGroup; ++value) {
            const CommandId id = static_cast<Group>(value);
            const bool isDeclared = std::ranges::count(allCommands(), id, &Command::id) > 0;
            const bool isHandled = handlerOf(static_cast<Group>(value)) != nullptr;
            QVERIFY2(isDeclared == isHandled, qPrintable(QString("group %1, command %2").arg(id.index()).arg(value)));
        }
    }

    template <typename... Groups>
    static void checkGroups(const std::variant<Groups...> & /*id*/)
    {
        (checkGroup<Groups>(), ...);
    }

private Q_SLOTS:
    // The compiler sees to it that each id has a handler, but not that a command is declared with it.
    void everyHandlerHasACommand() { checkGroups(CommandId()); }

    void onlyTablesAndWatchesShareAnId()
    {
        for (const Command &command : allCommands()) {
            if (!command.table && command.effect != Effect::Streams)
                QVERIFY2(std::ranges::count(allCommands(), command.id, &Command::id) == 1, qPrintable(command.name()));
        }
    }
};

SLCR_TEST(TestDispatch)
#include "test_dispatch.moc"
