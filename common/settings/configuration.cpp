#include "common/settings/configuration.h"

#include "common/files/xml_file.h"
#include "common/settings/settings.h"

#include <QDir>
#include <QFileInfo>

#include <stdexcept>

namespace slcr {

namespace {

const Setting *findSetting(const QString &path)
{
    const auto found = std::ranges::find(allSettings(), path, &Setting::path);
    return found == allSettings().end() ? nullptr : &*found;
}

/// The settings and sections directly below `prefix`.
QStringList childNames(const QString &prefix)
{
    QStringList names;
    for (const Setting &setting : allSettings()) {
        if (setting.path.startsWith(prefix))
            names << setting.path.mid(prefix.size()).section('/', 0, 0);
    }
    names.removeDuplicates();
    return names;
}

} // namespace

Configuration::Configuration()
{
    for (const Setting &setting : allSettings())
        m_values.set(setting.path, setting.field.defaultValue());
}

Configuration Configuration::read(const QString &file, Problems &problems)
{
    Configuration configuration;
    configuration.m_file = QFileInfo(file).absoluteFilePath();
    XmlFile xml(configuration.m_file, problems);
    configuration.readSection(xml, "", problems);
    configuration.m_readWhole = !xml.hasFailed();
    for (const Setting &setting : allSettings()) {
        const bool comesFromFleet = configuration.has("fleet/database") && setting.path != u"baseDir";
        if (configuration.m_readWhole && setting.field.isRequired && !configuration.has(setting.path) &&
            !comesFromFleet) {
            problems.error(
                configuration.placeOf(setting.path),
                QString("%1 is missing; expected %2").arg(elementsOf(setting.path), setting.field.expectation()));
        }
    }
    return configuration;
}

// <main> only groups: what may stand inside it may stand beside it.
void Configuration::readSection(XmlFile &xml, const QString &prefix, Problems &problems)
{
    const QStringList known = childNames(prefix) + QStringList(prefix.isEmpty() ? 1 : 0, "main");
    while (xml.nextChild()) {
        const auto name = std::ranges::find_if(known, [&](const QString &candidate) {
            return xml.is(candidate) || (candidate == u"tierDir" && xml.is(u"tiersDir"));
        });
        if (name == known.end())
            xml.skipUnknown(known);
        else if (findSetting(prefix + *name))
            readValue(xml, prefix + *name, problems);
        else
            readSection(xml, *name == u"main" ? prefix : prefix + *name + '/', problems);
    }
}

void Configuration::readValue(XmlFile &xml, const QString &setting, Problems &problems)
{
    const Place place = xml.place();
    const QString section = setting.section('/', 0, -2);
    const QJsonValue value = xml.value(findSetting(setting)->field, section.isEmpty() ? "<main>" : elementsOf(section));
    if (value.isUndefined())
        return;
    if (m_lines.contains(setting) && m_values.value(setting) != value) {
        problems.error(place, QString("%1 has another value on line %2; expected it once")
                                  .arg(elementsOf(setting))
                                  .arg(m_lines.value(setting)));
    }
    m_values.set(setting, value);
    m_lines.insert(setting, place.line);
}

QString Configuration::path(const QString &setting) const
{
    if (!has(setting))
        return {};
    const QDir start(setting == u"baseDir" ? QFileInfo(m_file).absolutePath() : path("baseDir"));
    return QDir::cleanPath(start.absoluteFilePath(text(setting)));
}

QString Configuration::elementsOf(const QString &setting)
{
    return "<main><" + QString(setting).replace('/', "><") + '>';
}

const QString &Configuration::declared(const QString &setting)
{
    const Setting *found = findSetting(setting);
    if (!found)
        throw std::logic_error("undeclared setting " + setting.toStdString());
    return found->path;
}

} // namespace slcr
