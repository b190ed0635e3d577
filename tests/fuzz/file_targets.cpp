#include "engine/data/files/load.h"
#include "engine/routing/route.h"
#include "engine/signalling/dips/dip_settings.h"
#include "engine/signalling/ss7/ss7_settings.h"
#include "tests/fuzz/target.h"
#include "tests/support/site.h"

namespace slcr::fuzz {

namespace {

void readConfiguration(std::string_view input)
{
    static const test::Site site;
    site.write("config.xml", bytesOf(input));
    Problems problems;
    const Configuration configuration = Configuration::read(site.configurationFile(), problems);
    require(configuration.wasReadWhole() || problems.errorCount() > 0);
    if (configuration.flag("useSua"))
        Ss7Settings::from(configuration, problems);
    DipSettings::from(configuration, problems);
}

/// A small site, in which the input replaces the files that `settings` names.
class FuzzedFiles
{
public:
    FuzzedFiles(QStringList files, const QString &settings) : m_files(std::move(files))
    {
        m_site.configure(settings).write("tgcar.xml", "<LCR><trunkGroup id='1001'><tier>GOLD</tier></trunkGroup>"
                                                      "<carrier id='MTN'><host>a</host></carrier></LCR>");
        m_site.write("tiers/routes.xml", ("<LCR>" + test::tierXml("GOLD", "1", "303", "MTN") + "</LCR>").toUtf8());
        Problems problems;
        m_configuration = Configuration::read(m_site.configurationFile(), problems);
    }

    /// Data that loads without an error must also route.
    void load(std::string_view input) const
    {
        for (const QString &file : m_files)
            m_site.write(file, bytesOf(file == m_files.last() ? input : ascii::takeUntil(input, partSeparator)));
        Problems problems;
        const Dataset data = loadDataFiles(m_configuration, std::make_shared<SharedResources>(), problems).data;
        for (const Problem &problem : problems.listed())
            require(!problem.place.file.isEmpty() && !problem.text.isEmpty());
        if (problems.errorCount() > 0)
            return;
        Query query;
        query.trunkGroup = "1001";
        query.called = query.calling = DialledNumber::parse("3035550100");
        Trace trace;
        route(data.snapshot(), query, &trace);
    }

private:
    test::Site m_site;
    QStringList m_files;
    Configuration m_configuration;
};

Target dataFileTarget(const char *name, const QStringList &files, const QString &settings, Samples samples)
{
    const auto made = std::make_shared<std::unique_ptr<FuzzedFiles>>();
    const auto run = [=](std::string_view input) {
        if (!*made)
            *made = std::make_unique<FuzzedFiles>(files, settings);
        (*made)->load(input);
    };
    return {name, run, std::move(samples)};
}

} // namespace

Targets fileTargets()
{
    const std::string withEntity =
        "<?xml version='1.0' encoding='ISO-8859-1'?><!DOCTYPE LCR [<!ENTITY e 'MTN'>]>"
        "<LCR><tier id='GOLD'><inheritTier>B</inheritTier><country id='1'><code id='303-305'>"
        "<list>&e;,4500,<![CDATA[B]]>,0.1</list></code></country></tier></LCR>";
    return {
        {"configuration",
         readConfiguration,
         {sampleFile("resources/demo/slnpConfig.xml"),
          "<LCR><main><useSua>true</useSua><gateway><primary><host>a</host><opc>1-2-3</opc><ssn>248</ssn><variant>ansi"
          "</variant></primary></gateway><tcap><baseKey>4660</baseKey></tcap><lnp><servers>a:5060</servers><domain>"
          "e164.example</domain></lnp><cdr><size>10M</size></cdr></main></LCR>"}},
        dataFileTarget("tg-car-file", {"tgcar.xml"}, {},
                       {sampleFile("resources/demo/slcrTgCar.xml"),
                        "<LCR><trunkGroup id='1001'><tier>GOLD</tier><skips>B</skips></trunkGroup></LCR>"}),
        dataFileTarget("tier-file", {"tiers/routes.xml"}, {},
                       {sampleFile("resources/demo/tiers/bronze.xml"), withEntity}),
        dataFileTarget("area-file", {"areas"}, "<area><file>areas</file></area>",
                       {(test::areaRow("303555", "CO") + test::areaRow("214555", "TX", '1')).toStdString()}),
        dataFileTarget(
            "local-area-files", {"lca", "clusters"},
            "<localArea><lcaFile>lca</lcaFile><clustersFile>clusters</clustersFile></localArea>",
            {sampleFile("resources/demo/LCA.TXT") + partSeparator + sampleFile("resources/demo/LCA_CLUSTERS.TXT")}),
        dataFileTarget(
            "quality-file", {"quality"}, "<qualityFile>quality</qualityFile>",
            {sampleFile("resources/demo/quality.csv"),
             "<LCR><tier id='Q'><country id='1'><code id='303'><list>MTN,90</list></code></country></tier></LCR>"}),
    };
}

} // namespace slcr::fuzz
