#include "console/gui/rate_import/role_strip.h"

#include <QEvent>
#include <QHeaderView>
#include <QScrollBar>

namespace slcr {

RoleStrip::RoleStrip(QTableView &view, std::function<void()> onChosen) : m_view(view), m_onChosen(std::move(onChosen))
{
    setFixedHeight(QComboBox().sizeHint().height() + 2);
    connect(view.horizontalHeader(), &QHeaderView::sectionResized, this, &RoleStrip::followColumns);
    connect(view.horizontalScrollBar(), &QScrollBar::valueChanged, this, &RoleStrip::followColumns);
}

void RoleStrip::addChooser()
{
    auto *chooser = new QComboBox(this);
    for (const auto &[role, text] : {std::pair("skip", tr("Skip")),
                                     {"name", tr("Name")},
                                     {"prefix", tr("Prefix")},
                                     {"rate", tr("Rate")},
                                     {"interstate", tr("Interstate")},
                                     {"intrastate", tr("Intrastate")},
                                     {"indeterminate", tr("Indeterminate")},
                                     {"local", tr("Local")},
                                     {"effective", tr("Effective")},
                                     {"until", tr("Until")},
                                     {"increment", tr("Increment")},
                                     {"minimum", tr("Minimum")},
                                     {"connect-fee", tr("Connect fee")},
                                     {"currency", tr("Currency")},
                                     {"blocked", tr("Blocked")},
                                     {"status", tr("Status")}})
        chooser->addItem(text, role);
    chooser->setMaxVisibleItems(chooser->count());
    chooser->setObjectName(QString("role-%1").arg(m_choosers.size()));
    chooser->setAccessibleName(tr("Role of column %1").arg(m_choosers.size() + 1));
    chooser->installEventFilter(this);
    connect(chooser, &QComboBox::activated, this, m_onChosen);
    setTabOrder(m_choosers.isEmpty() ? static_cast<QWidget *>(&m_view) : m_choosers.last(), chooser);
    m_choosers << chooser;
    chooser->show();
}

void RoleStrip::setRoles(const QStringList &roles)
{
    while (m_choosers.size() > roles.size())
        delete m_choosers.takeLast();
    while (m_choosers.size() < roles.size())
        addChooser();
    for (qsizetype at = 0; at < roles.size(); ++at) {
        QComboBox &chooser = *m_choosers[at];
        if (chooser.findData(roles[at]) < 0) // A later engine may know more roles.
            chooser.addItem(roles[at], roles[at]);
        chooser.setCurrentIndex(chooser.findData(roles[at]));
    }
    followColumns();
}

QStringList RoleStrip::roles() const
{
    QStringList roles;
    for (const QComboBox *chooser : m_choosers)
        roles << chooser->currentData().toString();
    return roles;
}

void RoleStrip::followColumns()
{
    for (int column = 1; QComboBox * chooser : std::as_const(m_choosers)) {
        chooser->setGeometry(m_view.columnViewportPosition(column) + 2, 0, m_view.columnWidth(column) - 6, height());
        ++column;
    }
}

bool RoleStrip::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::FocusIn) {
        const auto column = static_cast<int>(m_choosers.indexOf(static_cast<QComboBox *>(watched))) + 1;
        m_view.scrollTo(m_view.model()->index(std::max(m_view.rowAt(0), 0), column));
    }
    // Scrolling across the strip must not change which column is the price.
    return event->type() == QEvent::Wheel;
}

} // namespace slcr
