#pragma once

#include <QStringList>

#include <string_view>

// Between the standard library's UTF-8 text and Qt's.
namespace slcr {

inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

inline std::string_view viewOf(const QByteArray &bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

template <typename Texts>
QStringList toQStringList(const Texts &texts)
{
    QStringList list;
    for (const auto &text : texts)
        list << toQString(text);
    return list;
}

} // namespace slcr
