#pragma once

#include "common/schema/refusal.h"

#include <QList>

namespace slcr {

constexpr int protocolVersion = 1;
constexpr qsizetype maxCommandBytes = 1024 * 1024;
constexpr qsizetype maxUploadPartBytes = maxCommandBytes;

/// Throws a Refusal if that is more than one command may send.
void requireUploadsFit(qsizetype files, qint64 bytes);

/// A line that is no command at all, as opposed to a command that is refused.
class UsageError : public Refusal
{
public:
    using Refusal::Refusal;
};

using Pairs = QList<std::pair<QString, QString>>;

/// `verb noun key=value ...`, taken apart. The verb, the noun and the keys are in lower case.
struct CommandLine {
    QString verb;
    QString noun;
    Pairs pairs;

    /// Throws a UsageError that names the column.
    static CommandLine parse(const QString &text);

    /// Replaces the key's value, or adds it.
    CommandLine &set(const QString &key, const QString &value);
    CommandLine &set(const QString &key, qint64 value) { return set(key, QString::number(value)); }
    bool has(const QString &key) const;
    QString value(const QString &key) const;
    QString name() const { return noun.isEmpty() ? verb : verb + ' ' + noun; }
    /// One line, which parse() turns back into the same command whatever the values hold.
    QString toString() const;
};

/// Only the `key=value ...` part of the grammar.
Pairs parsePairs(const QString &text);
QString quotedIfNeeded(const QString &value);

} // namespace slcr
