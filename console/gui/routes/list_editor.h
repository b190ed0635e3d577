#pragma once

#include <QListWidget>

namespace slcr {

/// A code's carriers with their costs, in an order that dragging changes.
class ListEditor : public QListWidget
{
public:
    /// `onEdited` is called after each change that the operator makes.
    explicit ListEditor(std::function<void()> onEdited);

    void load(const QString &listText);
    QString listText() const;

    void moveCurrent(int by);
    void removeCurrent();
    /// Adds the carrier last, or sets its cost if it is there. `cost` is in currency units, or empty.
    void put(const QString &carrier, const QString &cost);

private:
    void renumber();

    std::function<void()> m_onEdited;
};

} // namespace slcr
