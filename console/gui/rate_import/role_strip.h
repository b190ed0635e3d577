#pragma once

#include <QComboBox>
#include <QCoreApplication>
#include <QTableView>

namespace slcr {

/// A role chooser above each of a table's columns but the first, which follows them as they scroll and resize.
class RoleStrip : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(RoleStrip)

public:
    RoleStrip(QTableView &view, std::function<void()> onChosen);

    /// As the argument `columns` spells them.
    void setRoles(const QStringList &roles);
    QStringList roles() const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void addChooser();
    void followColumns();

    QTableView &m_view;
    std::function<void()> m_onChosen;
    QList<QComboBox *> m_choosers;
};

} // namespace slcr
