#include "common/protocol/command.h"
#include "common/schema/qt_strings.h"
#include "common/schema/tables.h"
#include "common/settings/settings.h"
#include "tests/support/test_main.h"

#include <stdexcept>
#include <type_traits>

using namespace slcr;

// A literal compiles only if it is listed, and no other text converts.
static_assert(FieldKey::isListed("min-quality") && !FieldKey::isListed("min-qualty"));
static_assert(!FieldKey::isListed("minQuality") && !FieldKey::isListed("min") && !FieldKey::isListed(""));
static_assert(SettingPath::isListed("sip/port") && !SettingPath::isListed("sip/prot") && !SettingPath::isListed("sip"));
static_assert(!std::is_convertible_v<QString, FieldKey> && !std::is_convertible_v<std::string_view, FieldKey>);
static_assert(!std::is_convertible_v<QString, SettingPath> && !std::is_convertible_v<FieldKey, SettingPath>);

class TestKeys : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyListedKeyIsDeclared()
    {
        QStringList declared;
        for (const Table *table : tables::all()) {
            for (const Field &field : table->fields)
                declared << field.key;
        }
        for (const Command &command : allCommands()) {
            for (const Field &field : command.fields) {
                QCOMPARE(FieldKey(field).toString(), field.key);
                declared << field.key;
            }
        }
        declared.removeDuplicates();
        declared.sort();
        QCOMPARE(toQStringList(fieldKeys), declared);
    }

    void everyListedSettingIsDeclaredOnce()
    {
        QStringList declared;
        for (const Setting &setting : allSettings())
            declared << setting.path.toString();
        declared.sort();
        QCOMPARE(toQStringList(settingPaths), declared);
    }

    void aKeyMadeAtRunTimeIsCheckedToo()
    {
        const Record record({{"min-quality", 95}});
        QCOMPARE(record.integer(FieldKey::fromText("min-quality")), 95);
        QVERIFY_THROWS_EXCEPTION(std::logic_error, FieldKey::fromText("min-qualty"));
        QVERIFY_THROWS_EXCEPTION(std::logic_error, record.has(Field::standalone("minQuality", FieldType::Text, "")));
    }
};

SLCR_TEST(TestKeys)
#include "test_keys.moc"
