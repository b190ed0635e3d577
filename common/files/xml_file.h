#pragma once

#include "common/files/problems.h"
#include "common/schema/field.h"

#include <QXmlStreamReader>

#include <memory>

namespace slcr {

class XmlSource;

/// A streaming reader for the <LCR> files, with their limits and their error reports. Names ignore case.
/// After nextChild() returns true, consume the element with nextChild() until false, text() or skip().
class XmlFile
{
public:
    static constexpr int maxDepth = 32;
    static constexpr int maxEntityCharacters = 4096;
    /// Entities may make the text this many times the size of the file.
    static constexpr qint64 maxExpansion = 20;

    /// Opens the file and enters its root element.
    XmlFile(const QString &path, Problems &problems);
    ~XmlFile();
    Q_DISABLE_COPY_MOVE(XmlFile)

    /// Enters the next child of the current element, or leaves that element and returns false.
    bool nextChild();
    /// The text that nextChild() passed over while it looked. Unless it is taken, it draws a warning.
    QString takeLooseText() { return std::exchange(m_looseText, {}); }
    /// The current element's trimmed text. Valid until the next call.
    QStringView text();
    /// The current element's text as a value of `field`; undefined if it is blank, or after reporting it as invalid.
    QJsonValue value(const Field &field, const QString &owner);
    void skip();
    /// Skips the element with a warning that names the nearest of `known`.
    void skipUnknown(const QStringList &known);

    QStringView name() const { return m_reader.name(); }
    bool is(QStringView wanted) const { return name() == wanted || name().compare(wanted, Qt::CaseInsensitive) == 0; }
    /// The trimmed `id` attribute. Valid until the next call.
    QStringView id();
    /// The `id` attribute as a value of `field`; empty after reporting it as missing or invalid.
    QString id(const Field &field);

    qint64 line() const { return m_reader.lineNumber(); }
    Place place() const { return {m_path, line()}; }
    bool hasFailed() const { return m_failed; }

private:
    QXmlStreamReader::TokenType advance();
    void fail(const QString &cause);
    void warnOfLooseText();

    QString m_path;
    Problems &m_problems;
    std::unique_ptr<XmlSource> m_source;
    QXmlStreamReader m_reader;
    QString m_text;
    QString m_looseText;
    qint64 m_looseLine = 0;
    qint64 m_characters = 0;
    int m_depth = 0;
    bool m_hasEntities = false;
    bool m_failed = false;
};

} // namespace slcr
