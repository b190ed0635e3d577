#pragma once

#include "common/files/text_file.h"

namespace slcr {

/// Feeds decoded text to an XML parser, and stops if one token grows past the limits.
class XmlSource : public QIODevice
{
public:
    static constexpr qsizetype maxTokenBytes = 1024 * 1024;
    static constexpr qsizetype maxTokenReferences = 4096;

    XmlSource(const QString &path, Problems &problems);

    bool isSequential() const override { return true; }
    bool hasFailed() const { return m_file.hasFailed(); }
    qint64 bytesRead() const { return m_bytesRead; }
    bool tokenIsTooLarge() const { return m_tokenBytes > maxTokenBytes || m_tokenReferences > maxTokenReferences; }
    /// Call before the parser reads each token.
    void startToken() { m_tokenBytes = m_tokenReferences = 0; }

protected:
    qint64 readData(char *data, qint64 room) override;
    qint64 writeData(const char * /*data*/, qint64 /*size*/) override { return -1; }

private:
    void blankDeclaration();

    TextFile m_file;
    QByteArray m_text;
    qsizetype m_position = 0;
    qint64 m_bytesRead = 0;
    qsizetype m_tokenBytes = 0;
    qsizetype m_tokenReferences = 0;
};

} // namespace slcr
