#include "tests/support/site.h"

#include "engine/data/files/load.h"
#include "tests/support/test_main.h"

#include <QDirIterator>
#include <QTcpServer>

namespace slcr::test {

Site::Site() : m_sipPort(freePort()), m_managementPort(freePort())
{
    write("config.xml", QString("<LCR>\n<main>\n<baseDir>.</baseDir>\n<useSip>true</useSip>\n"
                                "<tgCarFile>tgcar.xml</tgCarFile>\n<tierDir>tiers</tierDir>\n"
                                "<sip><port>%1</port></sip>\n<management><port>%2</port></management>\n"
                                "<log><filename>slcr.log</filename></log>\n<cdr><directory>cdr</directory></cdr>\n"
                                "</main>\n</LCR>\n")
                            .arg(m_sipPort)
                            .arg(m_managementPort)
                            .toUtf8());
    write("tgcar.xml", "<LCR>\n<trunkGroup id='1'><tier>T</tier></trunkGroup>\n</LCR>\n");
    for (int i = 0; i < 12; ++i) {
        const QChar id('A' + i);
        define(QString("<carrier id='%1'><host>%2.example</host><swid>1</swid><tgid>%3</tgid></carrier>")
                   .arg(id)
                   .arg(id.toLower())
                   .arg(101 + i));
    }
    write("tiers/routes.xml", "<LCR>\n</LCR>\n");
    addTiers(tierXml("T", "1", "303", "A,B")).addTiers(tierXml("T", "44", "default", "C"));
}

void Site::write(const QString &name, const QByteArray &bytes) const
{
    QFileInfo(path(name)).dir().mkpath(".");
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("cannot write " + name.toStdString());
}

QByteArray Site::read(const QString &name) const
{
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void Site::insertBefore(const QString &name, const QByteArray &endTag, const QString &elements) const
{
    write(name, read(name).replace(endTag, elements.toUtf8() + '\n' + endTag));
}

Site &Site::configure(const QString &elements)
{
    insertBefore("config.xml", "</main>", elements);
    return *this;
}

Site &Site::define(const QString &elements)
{
    insertBefore("tgcar.xml", "</LCR>", elements);
    return *this;
}

Site &Site::addTiers(const QString &elements)
{
    insertBefore("tiers/routes.xml", "</LCR>", elements);
    return *this;
}

Site &Site::addAreas(const QStringList &rows)
{
    QByteArray text;
    for (const QString &row : rows)
        text += areaRow(row.left(6), row.right(2));
    write("areas.dat", text);
    return configure("<area><file>areas.dat</file></area>");
}

Site &Site::useDemoData()
{
    write("tiers/routes.xml", "<LCR>\n</LCR>\n");
    const QDir demo(sourcePath("resources/demo"));
    for (QDirIterator files(demo.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString file = files.next();
        write(demo.relativeFilePath(file), read(file));
    }
    write("tgcar.xml", read("slcrTgCar.xml"));
    write("config.xml", read("slnpConfig.xml")
                            .replace("slcrTgCar.xml", "tgcar.xml")
                            .replace(">5070<", '>' + QByteArray::number(m_sipPort) + '<')
                            .replace(">5334<", '>' + QByteArray::number(m_managementPort) + '<'));
    return *this;
}

Dataset Site::load(Problems &problems) const
{
    return loadDataFiles(Configuration::read(configurationFile(), problems), std::make_shared<SharedResources>(),
                         problems)
        .data;
}

Dataset Site::load() const
{
    Problems problems;
    Dataset data = load(problems);
    if (problems.errorCount() > 0)
        throw std::runtime_error(problems.lines().join('\n').toStdString());
    return data;
}

QString Site::problems() const
{
    Problems problems;
    load(problems);
    return problems.lines().join('\n').remove(m_directory.path() + '/');
}

QStringList Site::cdrFiles() const
{
    return QDir(path("cdr")).entryList({"*_*_*"}, QDir::Files, QDir::Name);
}

QList<QStringList> Site::cdrs() const
{
    QList<QStringList> records;
    for (const QString &file : cdrFiles()) {
        for (const QString &line : QString(read("cdr/" + file)).split('\n', Qt::SkipEmptyParts))
            records << csvFields(line);
    }
    return records;
}

quint16 freePort()
{
    QTcpServer probe;
    probe.listen(QHostAddress::LocalHost);
    return probe.serverPort();
}

QByteArray areaRow(const QString &npaNxx, const QString &area, char block)
{
    return (QString(32, ' ') + npaNxx + block + QString(38, ' ') + area).leftJustified(170).toUtf8() + '\n';
}

QString tierXml(const QString &id, const QString &country, const QString &code, const QString &list)
{
    return QString("<tier id='%1'><country id='%2'><code id='%3'><list>%4</list></code></country></tier>")
        .arg(id, country, code, list);
}

QStringList csvFields(const QString &line)
{
    QStringList fields{""};
    bool quoted = false;
    for (qsizetype i = 0; i < line.size(); ++i) {
        if (quoted && line.mid(i, 2) == u"\"\"")
            fields.last() += line[i++];
        else if (line[i] == u'"')
            quoted = !quoted;
        else if (line[i] == u',' && !quoted)
            fields << "";
        else
            fields.last() += line[i];
    }
    return fields;
}

} // namespace slcr::test
