#include "engine/data/files/xml_edit.h"

#include "common/files/xml_source.h"
#include "common/schema/refusal.h"
#include "common/schema/tables.h"

#include <QXmlStreamWriter>

namespace slcr {

namespace {

/// Ids as the reader takes them: "+44" is 44, "703-484" is 703484, and "Default" is default where digits are expected.
QString childKey(QStringView element, QStringView id)
{
    const QString name = element.toString().toLower();
    id = id.trimmed();
    if (name == u"code" || name == u"country")
        return name + ' ' + id.toString().toLower().remove('+');
    for (const Table *table : tables::all()) {
        if (table->home != TableHome::TgCarFile || name.compare(table->xmlName, Qt::CaseInsensitive) != 0)
            continue;
        try {
            return name + ' ' + table->keyText(table->keyFrom(id.toString()));
        } catch (const Refusal &) {
            break;
        }
    }
    return name + ' ' + id.toString();
}

QString indentAt(int depth)
{
    return '\n' + QString(2 * qsizetype{depth}, ' ');
}

class XmlRewriter
{
public:
    explicit XmlRewriter(QIODevice &out) : m_writer(&out) { m_writer.writeStartDocument(); }

    void writeNewFile(XmlEdit &root)
    {
        m_writer.writeCharacters("\n");
        m_writer.writeStartElement("LCR");
        writeAdditions(root, 1);
        m_writer.writeCharacters("\n");
        m_writer.writeEndDocument();
    }

    void copyFile(const QString &path, XmlEdit &root)
    {
        Problems problems;
        XmlSource source(path, problems);
        m_source = &source;
        m_reader.setDevice(&source);
        m_reader.setNamespaceProcessing(false);
        while (advance() && !m_reader.isEndDocument()) {
            if (m_reader.isStartDocument())
                continue;
            m_writer.writeCharacters("\n");
            if (m_reader.isStartElement())
                editElement(root, 0);
            else
                copyToken();
        }
        m_writer.writeEndDocument();
        m_source = nullptr;
        if (m_reader.hasError() || problems.errorCount() > 0)
            throw Refusal(QString("cannot save: %1 can no longer be read: %2")
                              .arg(path, problems.lines().value(0, m_reader.errorString())));
    }

    bool hasChanged() const { return m_hasChanged; }

private:
    bool advance()
    {
        m_source->startToken();
        return m_reader.readNext() != QXmlStreamReader::Invalid;
    }

    void copyToken()
    {
        if (!m_reader.isStartElement()) {
            m_writer.writeCurrentToken(m_reader);
            return;
        }
        m_writer.writeStartElement(m_reader.qualifiedName().toString());
        for (const QXmlStreamAttribute &attribute : m_reader.attributes())
            m_writer.writeAttribute(attribute.qualifiedName().toString(), attribute.value().toString());
    }

    void passElement(bool copies)
    {
        int depth = 0;
        do {
            depth += m_reader.isStartElement() ? 1 : 0;
            depth -= m_reader.isEndElement() ? 1 : 0;
            if (copies)
                copyToken();
        } while (depth > 0 && advance());
        m_hasChanged = m_hasChanged || !copies;
    }

    XmlEdit *editForChild(XmlEdit &parent) const
    {
        for (const QXmlStreamAttribute &attribute : m_reader.attributes()) {
            if (attribute.qualifiedName().compare(u"id", Qt::CaseInsensitive) == 0)
                return parent.findChild(m_reader.name(), attribute.value());
        }
        return nullptr;
    }

    /// White space is held back, so that it goes with an element that is removed, and additions come before it.
    void editElement(XmlEdit &edit, int depth)
    {
        copyToken();
        QString space;
        while (advance() && !m_reader.isEndElement()) {
            if (m_reader.isWhitespace())
                space += m_reader.text();
            else
                editContent(edit, std::exchange(space, {}), depth + 1);
        }
        const bool isOneLine = edit.element == u"code";
        if (writeAdditions(edit, depth + 1) && !space.contains('\n') && !isOneLine)
            space = indentAt(depth);
        m_writer.writeCharacters(space);
        m_writer.writeEndElement();
    }

    void editContent(XmlEdit &parent, const QString &space, int depth)
    {
        if (!m_reader.isStartElement()) {
            m_writer.writeCharacters(space);
            copyToken();
            return;
        }
        const auto value = std::ranges::find_if(parent.values, [&](const XmlEdit::Value &candidate) {
            return m_reader.name().compare(candidate.element, Qt::CaseInsensitive) == 0;
        });
        XmlEdit *child = editForChild(parent);
        if (value != parent.values.end()) {
            passElement(false);
            // A code that stands twice must have the same list in both places.
            value->isWritten = value->isWritten && !value->isKeptEmpty;
            writeValue(*value, space);
        } else if (child && child->action == XmlEdit::Action::Remove) {
            passElement(false);
        } else {
            m_writer.writeCharacters(space);
            child ? editElement(*child, depth) : passElement(true);
        }
    }

    bool writeValue(XmlEdit::Value &value, const QString &space)
    {
        if (std::exchange(value.isWritten, true) || (value.text.isEmpty() && !value.isKeptEmpty))
            return false;
        m_writer.writeCharacters(space);
        m_writer.writeTextElement(value.element, value.text);
        return true;
    }

    bool writeAdditions(XmlEdit &edit, int depth)
    {
        edit.isPlaced = true;
        bool wrote = false;
        for (XmlEdit::Value &value : edit.values)
            wrote = writeValue(value, edit.element == u"code" ? QString() : indentAt(depth)) || wrote;
        for (auto &[key, child] : edit.children) {
            if (child.action != XmlEdit::Action::Add || child.isPlaced)
                continue;
            m_writer.writeCharacters(indentAt(depth));
            m_writer.writeStartElement(child.element);
            m_writer.writeAttribute("id", child.id);
            if (writeAdditions(child, depth + 1) && child.element != u"code")
                m_writer.writeCharacters(indentAt(depth));
            m_writer.writeEndElement();
            wrote = true;
        }
        m_hasChanged = m_hasChanged || wrote;
        return wrote;
    }

    QXmlStreamReader m_reader;
    QXmlStreamWriter m_writer;
    XmlSource *m_source = nullptr;
    bool m_hasChanged = false;
};

} // namespace

XmlEdit &XmlEdit::child(const QString &childElement, const QString &childId)
{
    return children.try_emplace(childKey(childElement, childId), XmlEdit{childElement, childId}).first->second;
}

XmlEdit *XmlEdit::findChild(QStringView childElement, QStringView childId)
{
    const auto found = children.find(childKey(childElement, childId));
    return found == children.end() ? nullptr : &found->second;
}

bool rewriteXml(const QString &path, XmlEdit &root, QIODevice &out)
{
    XmlRewriter rewriter(out);
    if (path.isEmpty())
        rewriter.writeNewFile(root);
    else
        rewriter.copyFile(path, root);
    return rewriter.hasChanged();
}

} // namespace slcr
