#include "common/files/xml_file.h"

#include "common/files/xml_source.h"
#include "common/schema/in_quotes.h"
#include "common/schema/nearest_name.h"
#include "common/schema/refusal.h"

namespace slcr {

XmlFile::XmlFile(const QString &path, Problems &problems)
    : m_path(path),
      m_problems(problems),
      m_source(std::make_unique<XmlSource>(path, problems)),
      m_reader(m_source.get())
{
    m_reader.setNamespaceProcessing(false);
    m_reader.setEntityExpansionLimit(maxEntityCharacters);
    if (nextChild() && !is(u"LCR"))
        fail(QString("the root element is <%1>; expected <LCR>").arg(name()));
}

XmlFile::~XmlFile() = default;

QXmlStreamReader::TokenType XmlFile::advance()
{
    if (m_failed)
        return QXmlStreamReader::Invalid;
    m_source->startToken();
    const QXmlStreamReader::TokenType token = m_reader.readNext();
    switch (token) {
    case QXmlStreamReader::StartElement:
        if (++m_depth > maxDepth)
            fail(QString("elements are nested deeper than the limit of %1").arg(maxDepth));
        if (m_hasEntities) {
            for (const QXmlStreamAttribute &attribute : m_reader.attributes())
                m_characters += attribute.value().size();
        }
        break;
    case QXmlStreamReader::EndElement:
        --m_depth;
        break;
    case QXmlStreamReader::Characters:
        m_characters += m_reader.text().size();
        break;
    case QXmlStreamReader::EntityReference:
        fail(QString("the entity &%1; is external or undeclared; expected its text in this file").arg(name()));
        break;
    case QXmlStreamReader::DTD:
        m_hasEntities = true;
        for (const QXmlStreamEntityDeclaration &entity : m_reader.entityDeclarations()) {
            if (!entity.systemId().isEmpty())
                fail(QString("the entity &%1; is external; expected its text in this file").arg(entity.name()));
        }
        break;
    case QXmlStreamReader::Invalid:
        fail(m_source->tokenIsTooLarge()
                 ? QString("a tag or text exceeds the limit of %1 bytes or %2 entity references")
                       .arg(XmlSource::maxTokenBytes)
                       .arg(XmlSource::maxTokenReferences)
                 : QString("not well-formed XML at column %1: %2")
                       .arg(m_reader.columnNumber())
                       .arg(m_reader.errorString()));
        break;
    default:
        break;
    }
    if (m_characters > XmlSource::maxTokenBytes + maxExpansion * m_source->bytesRead())
        fail(QString("entities expand the text past the limit of %1 times the file's size").arg(maxExpansion));
    return m_failed ? QXmlStreamReader::Invalid : token;
}

bool XmlFile::nextChild()
{
    warnOfLooseText();
    for (;;) {
        switch (advance()) {
        case QXmlStreamReader::StartElement:
            return true;
        case QXmlStreamReader::EndElement:
            if (m_depth > 0)
                return false;
            warnOfLooseText(); // Read on, since whatever follows the root would otherwise be lost unseen.
            break;
        case QXmlStreamReader::Characters:
            if (!m_reader.isWhitespace() && m_looseText.size() < maxTextLength) {
                m_looseText += m_reader.text();
                m_looseLine = line();
            }
            break;
        case QXmlStreamReader::EndDocument:
        case QXmlStreamReader::Invalid:
            return false;
        default:
            break;
        }
    }
}

void XmlFile::warnOfLooseText()
{
    if (!m_looseText.isEmpty())
        m_problems.warning(
            {m_path, m_looseLine},
            QString("the text %1 between elements is ignored").arg(inQuotes(takeLooseText().simplified())));
}

QStringView XmlFile::text()
{
    m_text.resize(0);
    for (;;) {
        switch (advance()) {
        case QXmlStreamReader::Characters:
            m_text += m_reader.text();
            if (m_text.size() > XmlSource::maxTokenBytes)
                fail(QString("the text is longer than the limit of %1 characters").arg(XmlSource::maxTokenBytes));
            break;
        case QXmlStreamReader::StartElement:
            m_problems.error(place(), QString("found <%1> inside a value; expected only text").arg(name()));
            skip();
            break;
        case QXmlStreamReader::EndElement:
            return QStringView(m_text).trimmed();
        case QXmlStreamReader::Invalid:
            return {};
        default:
            break;
        }
    }
}

QJsonValue XmlFile::value(const Field &field, const QString &owner)
{
    const Place start = place();
    const QString element = name().toString();
    try {
        return field.parse(text().toString());
    } catch (const Refusal &refusal) {
        m_problems.error(start, QString("<%1> of %2: %3").arg(element, owner, refusal.message()));
        return QJsonValue::Undefined;
    }
}

void XmlFile::skip()
{
    const int parentDepth = m_depth - 1;
    while (m_depth > parentDepth && !m_failed)
        advance();
}

void XmlFile::skipUnknown(const QStringList &known)
{
    m_problems.warning(place(), QString("unknown element <%1> is ignored; the nearest known one is <%2>")
                                    .arg(name().left(maxTextLength), nearestName(name().toString(), known)));
    skip();
}

QStringView XmlFile::id()
{
    m_text.resize(0);
    const QXmlStreamAttributes attributes = m_reader.attributes();
    for (const QXmlStreamAttribute &attribute : attributes) {
        if (attribute.qualifiedName().compare(u"id", Qt::CaseInsensitive) == 0)
            m_text += attribute.value();
    }
    return QStringView(m_text).trimmed();
}

QString XmlFile::id(const Field &field)
{
    try {
        const QString text = field.parse(id().toString()).toString();
        if (text.isEmpty())
            m_problems.error(place(),
                             QString("<%1> has no id; expected id=\"...\" with %2").arg(name(), field.expectation()));
        return text;
    } catch (const Refusal &refusal) {
        m_problems.error(place(), QString("id of <%1>: %2").arg(name(), refusal.message()));
        return {};
    }
}

void XmlFile::fail(const QString &cause)
{
    if (!m_failed && !m_source->hasFailed())
        m_problems.error(place(), cause);
    m_failed = true;
}

} // namespace slcr
