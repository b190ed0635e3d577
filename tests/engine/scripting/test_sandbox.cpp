#include "engine/scripting/sandbox.h"
#include "tests/support/test_main.h"

#include <lualib.h>

#include <random>

using namespace slcr;

class TestSandbox : public QObject
{
    Q_OBJECT

    static void evaluate(lua_State *lua, const std::string &source, QString &result)
    {
        if (luaL_loadbufferx(lua, source.data(), source.size(), "=s", "t") != LUA_OK)
            lua_error(lua);
        lua_call(lua, 0, 1);
        result = luaL_tolstring(lua, -1, nullptr);
        lua_pop(lua, 2);
    }

    struct Confined {
        Confined() { sandbox.protect(loadAllowance, openSafeLibrary); }

        /// What it returns, or "error: " and why.
        QString run(const std::string &source)
        {
            QString result;
            const auto error = sandbox.protect(callAllowance, [&](lua_State *lua) { evaluate(lua, source, result); });
            return error ? "error: " + QString::fromStdString(*error) : result;
        }

        Sandbox sandbox;
    };

private Q_SLOTS:
    void reachesNothingOutside()
    {
        Confined lua;
        for (const std::string name : {"io", "os", "debug", "package", "coroutine", "require", "load", "loadfile",
                                       "dofile", "collectgarbage", "string.dump", "('').dump", "warn"})
            QCOMPARE(lua.run("return " + name), "nil");
        VERIFY_CONTAINS(lua.run("\x1bLua"), "binary chunk");
        VERIFY_CONTAINS(lua.run("setmetatable({}, {__gc = function() while true do end end})"), "__gc");
    }

    void nothingGetsRoundTheLimits_data()
    {
        QTest::addColumn<QString>("source");
        for (const char *source : {
                 "while true do end",
                 "while true do pcall(function() while true do end end) end",
                 "local function f() while true do end end while true do xpcall(f, f) end",
                 "local function f() while true do end end local x <close> = setmetatable({}, {__close = f}) f()",
                 "local function f() return pcall(f) end for i = 1, 1e9 do f() end",
                 "pcall(string.rep, 'x', 1 << 30) return 'caught'",
                 "pcall(string.rep, '', 1 << 60) return 'caught'",
                 "pcall(function() local s = 'x' while true do s = s .. s end end) return 'caught'",
                 "local t = {} for i = 1, 1e9 do t[i] = {} end",
                 "return pcall(string.find, ('a'):rep(100), ('a*'):rep(20) .. 'b')",
                 "return ('a'):rep(200000):find(('a'):rep(100000) .. 'b', 1, true)",
                 "return ('a'):rep(100000):gsub('.-b', '')",
                 "for _ in ('a'):rep(100000):gmatch('a-b') do end",
                 "table.move({}, 1, 1 << 60, 2)",
                 "return table.concat(setmetatable({}, {__index = table.concat}), '', 1, 1 << 60)",
                 "local a, b = ('x'):rep(400000), ('x'):rep(400000) while a <= b do end",
                 "local s = ('x'):rep(400000) while utf8.len(s) do end",
                 "local s = (' '):rep(400000) while true do tonumber(s) end",
             })
            QTest::newRow(source) << source;
    }

    void nothingGetsRoundTheLimits()
    {
        QFETCH(QString, source);
        Confined lua;
        VERIFY_CONTAINS(lua.run(source.toStdString()), "it reached the limit on");
        QCOMPARE(lua.run("return 1 + 1"), "2");
    }

    void ordinaryErrorsCanBeCaught()
    {
        Confined lua;
        QCOMPARE(lua.run("return select(2, pcall(error, 'no'))"), "no");
        QCOMPARE(lua.run("return select(2, xpcall(error, string.upper, 'no'))"), "NO");
        QCOMPARE(lua.run("local t = {3, 1, 2} table.sort(t) return table.concat(t, ',')"), "1,2,3");
        QCOMPARE(lua.run("error({})"), "error: it raised a table as an error");
    }

    void patternsMatchAsLuasOwnDo()
    {
        const std::unique_ptr<lua_State, void (*)(lua_State *)> plain(luaL_newstate(), lua_close);
        luaL_openlibs(plain.get());
        Confined confined;
        std::mt19937 random(QTest::currentTestFunction()[0]);
        const auto drawn = [&](const QStringList &pieces, unsigned most) {
            QString text;
            for (auto count = random() % (most + 1); count > 0; --count)
                text += pieces[static_cast<qsizetype>(random() % static_cast<unsigned>(pieces.size()))];
            return "'" + text.toStdString() + "'";
        };
        const QStringList items =
            QString("a b 1 . * + - ? ( ) () ^ $ %d %a %D %s %. [ab] [^a] [%d-] [a-c] [ ] % %1 %b() %f[%d] (a*) (.)")
                .split(' ');
        const QStringList letters{"a", "a", "b", "1", "2", " ", "(", ")", "-", "."};
        int matches = 0;
        for (int round = 0; round < 4000; ++round) {
            const std::string source =
                "local s, p, r, i = " + drawn(letters, 8) + ", " + drawn(items, 5) + ", " +
                drawn({"x", "%0", "%1", "%%", "%2"}, 2) + ", " + std::to_string(static_cast<int>(random() % 12) - 4) +
                " local out = {} local function show(ok, ...) out[#out + 1] = ok and table.concat({...}, ',') or '!' "
                "end"
                " local function all() local t = {} for a in s:gmatch(p) do t[#t + 1] = a end return table.unpack(t) "
                "end"
                " show(pcall(string.find, s, p)) show(pcall(string.find, s, p, i)) show(pcall(string.find, s, p, i, "
                "true))"
                " show(pcall(string.match, s, p, i)) show(pcall(string.gsub, s, p, r)) show(pcall(all))"
                " show(pcall(string.gsub, s, p, {a = 'A', b = false}, 2)) show(pcall(string.gsub, s, p, string.upper))"
                " return table.concat(out, '|')";
            QString expected;
            evaluate(plain.get(), source, expected);
            QVERIFY2(confined.run(source) == expected, qPrintable(QString::fromStdString(source.substr(0, 70)) + '\n' +
                                                                  expected + '\n' + confined.run(source)));
            matches += expected[0].isDigit() ? 1 : 0;
        }
        QVERIFY(matches > 500);
    }
};

SLCR_TEST(TestSandbox)
#include "test_sandbox.moc"
