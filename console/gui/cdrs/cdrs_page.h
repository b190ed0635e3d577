#pragma once

#include "console/gui/cdrs/filter_bar.h"
#include "console/gui/charts/time_chart.h"
#include "console/gui/widgets/page.h"
#include "console/gui/widgets/table_pane.h"

#include <QComboBox>
#include <QProgressBar>

namespace slcr {

class CdrsPage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(CdrsPage)

public:
    static constexpr qsizetype maxLiveRows = 2000;

    explicit CdrsPage(Workspace &workspace);

    void showFilter(const QString &filter);

protected:
    void refresh() override;

private:
    static QList<Column> cdrColumns();
    QLayout *makeToolbar();
    /// The filter with the period, and with its times fixed, so that rows stay where they are.
    Pairs fixedTerms() const;
    void search();
    void countOverTime();
    void follow(bool isOn);
    void takeLiveRow(const QJsonObject &cdr);
    void pickRange(double from, double to);
    void showStatus();
    void showSs7Messages();
    void noteWhetherRowsHaveNodes();

    FilterBar *m_filter;
    QComboBox *m_period = new QComboBox;
    TimeChart *m_histogram;
    PagedModel *m_found;
    RowsModel *m_live;
    TablePane *m_table;
    QAction *m_follow = nullptr;
    QWidget *m_searching = nullptr;
    Label *m_status = new Label({}, Tone::Muted);
    Label *m_ss7Messages = (new Label)->wrapping();
    Label *m_warnings = (new Label)->wrapping();
    QProgressBar *m_progress = new QProgressBar;
    QList<QJsonObject> m_justArrived;
    QTimer m_recount;
    bool m_isCountDue = false;
    bool m_rowsHaveNodes = false;
    qint64 m_dropped = 0;
};

} // namespace slcr
