#include "engine/monitoring/log.h"

#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/system/file_descriptor.h"
#include "common/values/ascii.h"
#include "common/values/timestamp.h"

#include <QDir>
#include <QFileInfo>

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>

namespace slcr {

namespace {

FileDescriptor openForAppending(const QString &path)
{
    if (path.isEmpty())
        return FileDescriptor(::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0));
    return FileDescriptor(::open(QFile::encodeName(path), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0640));
}

void setOldLogAside(const QString &path)
{
    const QString stamped = path + '.' + toQString(fileNameTime(currentTime()));
    QString target = stamped;
    for (int copy = 2; QFileInfo::exists(target); ++copy)
        target = stamped + '-' + QString::number(copy);
    if (QFile old(path); !old.rename(target))
        throw Refusal(QString("cannot rename the old log %1: %2").arg(path, old.errorString()));
}

LineQueue::Sink fileSink(const QString &path)
{
    if (const QFileInfo file(path); file.isFile() && !file.isSymLink())
        setOldLogAside(path);
    else if (!path.isEmpty())
        file.dir().mkpath(".");
    const auto spare = std::make_shared<FileDescriptor>(openForAppending(path));
    if (!path.isEmpty() && !spare->isOpen())
        throw Refusal(QString("cannot write the log %1 (<main><log><filename>): %2").arg(path, systemErrorText()));

    // Opening it for each batch lets logrotate move the file with no signal. The spare descriptor follows it,
    // so that a shortage of descriptors can itself be logged.
    return [path, spare](const std::vector<std::string> &lines) {
        std::string text;
        for (const std::string &line : lines)
            text += line;
        const FileDescriptor file = openForAppending(path);
        if (!file.isOpen())
            return (errno == EMFILE || errno == ENFILE) && spare->writeAll(text);
        ::dup3(file.get(), spare->get(), O_CLOEXEC);
        return file.writeAll(text);
    };
}

} // namespace

Log::Log(const QString &path, LogLevel level)
    : m_level(level), m_isStandardError(path.isEmpty()), m_queue(fileSink(path))
{}

void Log::write(LogLevel level, const QString &text)
{
    if (records(level))
        writeAlways(level, text.toStdString());
}

void Log::writeAlways(LogLevel level, std::string_view text)
{
    constexpr std::array names{"ERROR", "MGMT_WRITE", "MGMT_READ", "LOGIC_TRACE", "SIGNAL_TRACE"};
    writeLabelled(names[static_cast<std::size_t>(level)], text);
}

void Log::writeLabelled(std::string_view label, std::string_view text)
{
    m_queue.push(isoTime(currentTime()) + ' ' + std::string(label) + ' ' + singleLine(text) + '\n');
}

std::string singleLine(std::string_view text)
{
    const QString decoded = toQString(text);
    const bool keepsHighBytes = std::ranges::none_of(decoded, [](QChar c) {
        const bool breaksLine =
            c.category() == QChar::Other_Control || c == QChar::LineSeparator || c == QChar::ParagraphSeparator;
        return c == QChar::ReplacementCharacter || (c.unicode() > 0x7f && breaksLine);
    });
    std::string line;
    for (const char c : text) {
        if (c == '\r' || c == '\n')
            line += c == '\r' ? "\\r" : "\\n";
        else if (ascii::isControl(c) || ((c & 0x80) && !keepsHighBytes))
            line += "\\x" + QByteArray(1, c).toHex().toStdString();
        else
            line += c;
    }
    return line;
}

} // namespace slcr
