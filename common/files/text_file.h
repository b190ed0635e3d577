#pragma once

#include "common/files/problems.h"

#include <QFile>

#include <iconv.h>

#include <memory>

namespace slcr {

/// The one place where operators' text is decoded. Whatever its encoding, a file comes out as UTF-8 with LF
/// line ends, no byte-order mark, and plain spaces for non-breaking ones.
class TextFile
{
public:
    /// The engine refuses a pipe, which could hold up a load for ever.
    enum class Pipes { Refused, Allowed };
    static constexpr const char *standardInput = "standard input";

    /// Reports to `problems` if the file cannot be read; it is then empty.
    TextFile(const QString &path, Problems &problems, Pipes pipes = Pipes::Refused);

    /// The next part of the text; empty at the end.
    QByteArray read();
    bool hasFailed() const { return m_failed; }

private:
    void readMore();
    void detectEncoding();
    QByteArray convert();
    QByteArray repairUtf8();
    void normalise(QByteArray &text);
    void fail(const QString &cause);

    QString m_path;
    QFile m_file;
    Problems &m_problems;
    std::unique_ptr<void, int (*)(iconv_t)> m_converter{nullptr, iconv_close};
    QByteArray m_encoding;
    QByteArray m_undecoded;
    qint64 m_bytesRead = 0;
    bool m_atEnd = false;
    bool m_afterCarriageReturn = false;
    bool m_failed = false;
};

} // namespace slcr
