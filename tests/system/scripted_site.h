#pragma once

#include "tests/support/console.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

namespace slcr::test {

/// A running engine whose tier U lists D,E for 1303, and whose trunk group 2 uses it.
struct ScriptedSite {
    ScriptedSite()
        : engine(site.addTiers(tierXml("U", "1", "303", "D,4000,E,5000"))
                     .addAreas({"303555 CO", "303424 CO", "214555 TX"})
                     .define("<trunkGroup id='2'><tier>U</tier></trunkGroup>"))
    {}

    Finished tryLoad(const QString &id, const QByteArray &source) const
    {
        site.write(id + ".lua", source);
        return manage(site, {"load", "script", "id=" + id, "file=" + site.path(id + ".lua")});
    }

    void load(const QString &id, const QByteArray &source) const
    {
        if (const Finished result = tryLoad(id, source); result.exitCode != 0)
            throw std::runtime_error(result.errors.toStdString());
    }

    /// As script S, on trunk group 1.
    void use(const QByteArray &source)
    {
        load("S", source);
        console.must("change trunk-group id=1 script=S");
    }

    SipReply ask(const QByteArray &target = "1#3035550100", const QByteArray &caller = "2145550199")
    {
        return client.ask(SipRequest(target).from(caller));
    }
    QString route(const QByteArray &target = "1#3035550100") { return client.route(target); }
    QJsonObject figures(int row = 0) { return console.must("show scripts")["rows"].toArray().at(row).toObject(); }

    Site site;
    RunningEngine engine;
    Console console{site};
    SipClient client{site.sipPort()};
};

} // namespace slcr::test
