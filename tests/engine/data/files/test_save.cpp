#include "engine/data/files/load.h"
#include "engine/data/files/save.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

#include <QJsonDocument>
#include <QRandomGenerator>

using namespace slcr;
using namespace slcr::test;

class TestSave : public QObject
{
    Q_OBJECT

    static DataFiles filesOf(const Site &site)
    {
        Problems problems;
        DataFiles files = loadDataFiles(Configuration::read(site.configurationFile(), problems),
                                        std::make_shared<SharedResources>(), problems);
        if (problems.errorCount() > 0)
            throw std::runtime_error(problems.lines().join('\n').toStdString());
        return files;
    }

    static QStringList recordsOf(const Dataset &data)
    {
        QStringList records;
        for (const Table *table : tables::all()) {
            data.scan(*table, {}, [&](const Record &record) {
                records << table->noun + QJsonDocument(record.json()).toJson(QJsonDocument::Compact);
                return true;
            });
        }
        return records;
    }

    static Record recordOf(const Table &table, const QString &pairs)
    {
        Record record;
        for (const QString &pair : pairs.split('|'))
            record.set(
                FieldKey::fromText(pair.section('=', 0, 0).toStdString()),
                table.field(FieldKey::fromText(pair.section('=', 0, 0).toStdString())).parse(pair.section('=', 1)));
        return record;
    }

    static void commit(Store &store, const std::function<void(Transaction &)> &edit)
    {
        Transaction transaction(store.data());
        edit(transaction);
        store.commit(transaction, "test", "test");
    }

    static void save(Store &store)
    {
        const SavePlan plan = store.planSave();
        const Drafts drafts = draftFiles(plan);
        store.finishSave(plan, drafts.replacements, drafts.saved);
    }

    static void editAtRandom(Transaction &edits, QRandomGenerator &random)
    {
        const auto pick = [&](const QString &choices) {
            return choices.split(' ').value(random.bounded(choices.count(' ') + 1));
        };
        const QString tier = pick("T U V");
        const QString carrier = pick("A B X Y");
        const std::vector<std::pair<const Table *, QString>> candidates{
            {&tables::tier(), "id=" + tier + "|inherit-tier=" + pick("T U ")},
            {&tables::routeCode(),
             QString("tier=%1|country=%2|code=%3|list=%4")
                 .arg(tier, pick("1 44 default"), pick("303 7 default"), pick("A B,45,X Y,0.0000001 "))},
            {&tables::carrier(), "id=" + carrier + "|name=" + pick("<a>&\"é' ]]> ") + "|in-service=" + pick("no yes ")},
            {&tables::trunkGroup(), QString("id=%1|tier=%2|skips=%3").arg(pick("1 2"), tier, pick("A A,X "))},
            {&tables::quality(),
             QString("carrier=%1|prefix=%2|quality=%3").arg(carrier, pick("1 44 default"), pick("0 72.5"))},
        };
        const auto &[table, pairs] = candidates[random.bounded(2) == 0 ? 1 : random.bounded(5U)];
        const Record record = recordOf(*table, pairs);
        QStringList unset;
        for (const Field &field : table->fields) {
            if (pairs.contains(field.key + '=') && !record.has(field))
                unset << field.key;
        }
        if (!edits.data().find(*table, record))
            edits.add(*table, record);
        else if (random.bounded(2) == 0)
            edits.remove(*table, record, true);
        else
            edits.change(*table, record, unset);
    }

private Q_SLOTS:
    void keepsWhatItDoesNotChange()
    {
        const Site site;
        const QByteArray before =
            "<LCR>\n  <!-- ours -->\n  <Carrier ID=\"A\">\n    <HOST>old</HOST> <!-- why -->\n    <swid>1</swid>\n    "
            "<contract>7</contract>\n"
            "  </Carrier>\n  <carrier id=\"GONE\"/>\n  <carrier id=\"B\"><host>b</host></carrier>\n</LCR>\n";
        site.write("tgcar.xml", before);
        Journal journal(site.path("journal"));
        Store store(journal, filesOf(site));
        const QByteArray tiers = site.read("tiers/routes.xml");
        commit(store, [](Transaction &edits) {
            edits.change(tables::carrier(), recordOf(tables::carrier(), "id=A|host=new|name=R&D"), {"swid"});
            edits.remove(tables::carrier(), recordOf(tables::carrier(), "id=GONE"));
            edits.add(tables::trunkGroup(), recordOf(tables::trunkGroup(), "id=7|intra-area-tier=T"));
            edits.add(tables::tier(), recordOf(tables::tier(), "id=NEW"));
            edits.add(tables::routeCode(), recordOf(tables::routeCode(), "tier=NEW|country=1|code=303|list=A,45"));
        });
        save(store);
        const QString declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
        QCOMPARE(site.read("tgcar.xml"),
                 declaration +
                     "<LCR>\n  <!-- ours -->\n  <Carrier ID=\"A\">\n    <host>new</host> <!-- why -->\n    "
                     "<contract>7</contract>\n"
                     "    <name>R&amp;D</name>\n  </Carrier>\n  <carrier id=\"B\"><host>b</host></carrier>\n"
                     "  <trunkGroup id=\"7\">\n    <intraAreaTier>T</intraAreaTier>\n  </trunkGroup>\n</LCR>\n");
        QCOMPARE(
            site.read("tiers/NEW.xml"),
            declaration +
                "<LCR>\n  <tier id=\"NEW\">\n    <country id=\"1\">\n      <code id=\"303\"><list>A,45</list></code>\n"
                "    </country>\n  </tier>\n</LCR>\n");
        QCOMPARE(site.read("tgcar.xml.bak"), before);
        QCOMPARE(site.read("tiers/routes.xml"), tiers);
        QCOMPARE(store.unsavedChanges(), 0U);
    }

    void theFilesAloneGiveTheLiveData()
    {
        QRandomGenerator random(6);
        for (const char *quality : {"A,1,50\n", "<LCR/>"}) {
            Site site;
            site.configure("<qualityFile>quality</qualityFile>").write("quality", quality);
            site.write("tiers/more.xml", "<LCR>" + tierXml("T", "+44", "7", "A").toUtf8() +
                                             tierXml("U", "Default", "DEFAULT", "B").toUtf8() + "</LCR>");
            Journal journal(site.path("journal"));
            Store store(journal, filesOf(site));
            for (int round = 0; round < 60; ++round) {
                for (int edits = random.bounded(1, 12); edits > 0; --edits) {
                    try {
                        commit(store, [&](Transaction &transaction) { editAtRandom(transaction, random); });
                    } catch (const Refusal &refusal) {
                        QVERIFY2(refusal.message().contains("is in use") || refusal.message().contains("there is no"),
                                 refusal.what());
                    }
                }
                DataFiles replayed = filesOf(site);
                QCOMPARE(replayJournal(journal, replayed).conflicts.size(), 0U);
                QCOMPARE(recordsOf(replayed.data), recordsOf(store.data()));
                save(store);
                QCOMPARE(recordsOf(filesOf(site).data), recordsOf(store.data()));
            }
            QVERIFY(store.revision() > 150);
        }
    }

    void anyExceptionTakesTheWritesBack()
    {
        const Site site;
        Journal journal(site.path("journal"));
        const auto write = [&] {
            journal.setFact("name", "lost");
            throw std::bad_alloc();
        };
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, journal.durably(write));
        QCOMPARE(journal.fact("name"), "");
        journal.durably([&] { journal.setFact("name", "kept"); });
        QCOMPARE(journal.fact("name"), "kept");

        Transaction edits(filesOf(site).data);
        const auto edit = [&] {
            edits.add(tables::carrier(), recordOf(tables::carrier(), "id=X"));
            throw std::bad_alloc();
        };
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, edits.allOrNone(edit));
        QVERIFY(edits.changes().empty());
    }

    void aSaveCutShortIsFinishedAtTheNextStart()
    {
        const Site site;
        Journal journal(site.path("journal"));
        Store store(journal, filesOf(site));
        commit(store, [](Transaction &edits) {
            edits.add(tables::carrier(), recordOf(tables::carrier(), "id=X"));
            edits.add(tables::tier(), recordOf(tables::tier(), "id=NEW"));
        });
        const SavePlan plan = store.planSave();
        const Drafts drafts = draftFiles(plan);
        QVERIFY(QDir().mkdir(site.path("tiers/NEW.xml"))); // The second move fails, as if the process had died there.
        QVERIFY_THROWS_EXCEPTION(Refusal, store.finishSave(plan, drafts.replacements, drafts.saved));
        QVERIFY(QDir().rmdir(site.path("tiers/NEW.xml")));
        QVERIFY(recordsOf(filesOf(site).data) != recordsOf(store.data()));
        Store::completeSave(journal);
        QCOMPARE(recordsOf(filesOf(site).data), recordsOf(store.data()));
        QCOMPARE(Store(journal, filesOf(site)).revision(), 1);
    }
};

SLCR_TEST(TestSave)
#include "test_save.moc"
