#include "tests/release/cdr_reader.h"

#include "tests/release/wait_until.h"

#include <QDir>

namespace slcr::test {

namespace {

const QStringList sipFieldNames =
    QString("received query-time call-id status trunk-group tier calling called lrn jurisdiction carriers country code "
            "skipped filters version result source customer inherited-tier costs skip-reasons revision call-type "
            "destination route cause cic signalled")
        .split(' ');
const QStringList ss7FieldNames =
    QString("thread received transaction received-data answered response-data version gateway customer revision")
        .split(' ');

/// As an object, since later releases may add pairs.
QJsonObject pairsOf(const QString &field)
{
    QJsonObject pairs;
    for (const QString &word : field.split(' ', Qt::SkipEmptyParts)) {
        const QString key = word.contains('=') ? word.section('=', 0, 0) : "operation";
        const QString value = word.mid(word.indexOf('=') + 1);
        pairs[key] = pairs.contains(key) ? pairs[key].toString() + ' ' + value : value;
    }
    return pairs;
}

} // namespace

QStringList cdrLines(const Site &site, const QString &folder)
{
    QString text;
    for (const QFileInfo &file : QDir(site.path(folder)).entryInfoList({"*_*_*"}, QDir::Files, QDir::Name))
        text += site.read(file.filePath());
    return text.left(text.lastIndexOf('\n') + 1).split('\n', Qt::SkipEmptyParts);
}

QJsonObject CdrReader::next()
{
    waitUntil([&] { return cdrLines(m_site, m_folder).size() > m_linesRead; }, "a CDR");
    const QStringList fields = csvFields(cdrLines(m_site, m_folder).at(m_linesRead++));
    const QStringList &names = fields.first().startsWith("ss7") ? ss7FieldNames : sipFieldNames;
    QJsonObject record;
    for (qsizetype index = 0; index < fields.size(); ++index) {
        const QString name = names.value(index, "field-" + QString::number(index + 1));
        const bool hasPairs = name == u"signalled" || name.endsWith("-data");
        record[name] = hasPairs ? QJsonValue(pairsOf(fields[index])) : fields[index];
    }
    return record;
}

} // namespace slcr::test
