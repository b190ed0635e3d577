#pragma once

#include <QString>

#include <stdexcept>

namespace slcr {

/// Input that cannot be accepted, or work that cannot be done, in words meant for the operator.
class Refusal : public std::runtime_error
{
public:
    explicit Refusal(const QString &message, QString field = {})
        : std::runtime_error(message.toStdString()), m_field(std::move(field))
    {}

    QString message() const { return QString::fromUtf8(what()); }
    /// The key of the field at fault, if one is.
    const QString &field() const { return m_field; }

private:
    QString m_field;
};

} // namespace slcr
