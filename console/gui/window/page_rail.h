#pragma once

#include <QListWidget>

namespace slcr {

/// The column of pages at the window's left, each an icon over its name, with a count where something waits.
class PageRail : public QListWidget
{
public:
    PageRail();

    void addPage(const QString &iconName, const QString &title);
    void setBadge(int page, qsizetype count, bool isUrgent);
};

} // namespace slcr
