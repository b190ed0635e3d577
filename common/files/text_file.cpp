#include "common/files/text_file.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <unistd.h>

#include <array>
#include <cerrno>
#include <string_view>

namespace slcr {

namespace {

constexpr qint64 chunkBytes = 64 * 1024;

/// Bytes in the valid UTF-8 sequence that starts `text`; 0 if it is invalid, and -1 if it is cut short.
int utf8SequenceLength(QByteArrayView text)
{
    const auto lead = static_cast<uchar>(text[0]);
    if (lead < 0xc2 || lead > 0xf4)
        return lead < 0x80 ? 1 : 0;
    const int length = 2 + (lead >= 0xe0 ? 1 : 0) + (lead >= 0xf0 ? 1 : 0);
    if (text.size() < length)
        return -1;
    return text.first(length).isValidUtf8() ? length : 0;
}

QByteArray windows1252AsUtf8(char byte)
{
    // Only 0x80 to 0x9f differ from Latin-1.
    constexpr std::u16string_view differing = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    const std::size_t code = static_cast<uchar>(byte);
    return QString(QChar(code < 0xa0 ? differing[code - 0x80] : static_cast<char16_t>(code))).toUtf8();
}

bool isAscii(const QByteArray &bytes)
{
    char bits = 0;
    for (const char byte : bytes)
        bits = static_cast<char>(bits | byte);
    return (bits & 0x80) == 0;
}

/// The encoding that needs converting, or nothing for UTF-8 and the Western code pages.
QByteArray encodingOf(const QByteArray &start)
{
    using namespace std::string_view_literals;
    constexpr std::array<std::pair<std::string_view, const char *>, 5> marks{{{"\xff\xfe\0\0"sv, "UTF-32LE"},
                                                                              {"\0\0\xfe\xff"sv, "UTF-32BE"},
                                                                              {"\xff\xfe"sv, "UTF-16LE"},
                                                                              {"\xfe\xff"sv, "UTF-16BE"},
                                                                              {"\xef\xbb\xbf"sv, ""}}};
    for (const auto &[mark, encoding] : marks) {
        if (start.startsWith(QByteArrayView(mark)))
            return encoding;
    }
    if (start.size() >= 2 && (start[0] == '\0') != (start[1] == '\0'))
        return start[0] == '\0' ? "UTF-16BE" : "UTF-16LE";

    // Editors change a file's encoding and leave its declaration, so those of the common ones are not trusted.
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+))");
    static const QRegularExpression common("^(utf.*|unicode|(us-)?ascii|iso-?8859-1|latin-?1|(windows-|cp)1252)$",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString declared = declaration.match(QString::fromLatin1(start)).captured(1);
    return common.match(declared).hasMatch() ? QByteArray() : declared.toLatin1();
}

} // namespace

TextFile::TextFile(const QString &path, Problems &problems, Pipes pipes)
    : m_path(path), m_file(path), m_problems(problems)
{
    const QFileInfo info(path);
    if (pipes == Pipes::Refused && info.exists() && !info.isFile())
        fail("this is not a regular file");
    else if (path == standardInput ? !m_file.open(STDIN_FILENO, QIODevice::ReadOnly)
                                   : !m_file.open(QIODevice::ReadOnly))
        fail("cannot be read: " + m_file.errorString());
    else
        detectEncoding();
}

// QFile would wait for a pipe to fill the whole chunk.
void TextFile::readMore()
{
    const qsizetype kept = m_undecoded.size();
    m_undecoded.resize(kept + chunkBytes);
    ssize_t count = 0;
    do
        count = ::read(m_file.handle(), m_undecoded.data() + kept, chunkBytes);
    while (count < 0 && errno == EINTR);
    if (count < 0)
        fail("cannot be read: " + qt_error_string(errno));
    m_undecoded.resize(kept + std::max<ssize_t>(count, 0));
    m_bytesRead += m_undecoded.size() - kept;
    m_atEnd = count <= 0;
}

void TextFile::detectEncoding()
{
    readMore();
    const QByteArray start = m_undecoded.left(256);
    if (start.startsWith("PK\x03\x04") || start.startsWith("\x1f\x8b") || start.startsWith("\xd0\xcf\x11\xe0")) {
        fail("this is a compressed file or a workbook; expected plain text");
        return;
    }
    m_encoding = encodingOf(start);
    if (m_encoding.isEmpty())
        return;
    iconv_t converter = iconv_open("UTF-8", m_encoding.constData());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        fail(QString("the encoding %1 is not known; save the file as UTF-8").arg(m_encoding));
    else
        m_converter.reset(converter);
}

QByteArray TextFile::read()
{
    QByteArray text;
    for (bool needsMore = m_undecoded.isEmpty(); text.isEmpty() && !m_failed && !(m_atEnd && m_undecoded.isEmpty());
         needsMore = true) {
        if (needsMore)
            readMore();
        text = m_converter ? convert() : repairUtf8();
        normalise(text);
        if (text.contains('\0'))
            fail("holds NUL bytes; expected plain text");
    }
    return m_failed ? QByteArray() : text;
}

QByteArray TextFile::convert()
{
    QByteArray text(m_undecoded.size() * 4, Qt::Uninitialized);
    char *in = m_undecoded.data();
    char *out = text.data();
    auto inLeft = static_cast<std::size_t>(m_undecoded.size());
    auto outLeft = static_cast<std::size_t>(text.size());
    const bool stopped = iconv(m_converter.get(), &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1);
    if (stopped && (errno != EINVAL || m_atEnd))
        fail(QString("is not valid %1 at byte %2").arg(m_encoding).arg(m_bytesRead - static_cast<qint64>(inLeft)));
    m_undecoded = m_undecoded.right(static_cast<qsizetype>(inLeft));
    text.truncate(out - text.constData());
    return text;
}

// Bytes that are not UTF-8 are read as Windows-1252, so a file edited in both still loads.
QByteArray TextFile::repairUtf8()
{
    if (isAscii(m_undecoded))
        return std::exchange(m_undecoded, {});
    QByteArray text;
    QByteArrayView rest(m_undecoded);
    while (!rest.isEmpty()) {
        const int length = utf8SequenceLength(rest);
        if (length < 0 && !m_atEnd)
            break;
        if (length > 0)
            text.append(rest.first(length));
        else
            text.append(windows1252AsUtf8(rest[0]));
        rest = rest.sliced(std::max(length, 1));
    }
    m_undecoded = rest.toByteArray();
    return text;
}

void TextFile::normalise(QByteArray &text)
{
    if (text.isEmpty())
        return;
    const bool splitLineEnd = m_afterCarriageReturn && text.startsWith('\n');
    m_afterCarriageReturn = text.endsWith('\r');
    if (splitLineEnd)
        text.remove(0, 1);
    if (text.contains('\r'))
        text.replace("\r\n", "\n").replace('\r', '\n');
    if (text.contains('\xef'))
        text.replace("\xef\xbb\xbf", "");
    if (text.contains('\xc2'))
        text.replace("\xc2\xa0", " ");
    if (text.endsWith('\x1a')) // The DOS end-of-file mark.
        text.chop(1);
}

void TextFile::fail(const QString &cause)
{
    m_failed = true;
    m_problems.error({m_path, 0}, cause);
}

} // namespace slcr
