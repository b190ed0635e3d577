#pragma once

#include "console/gui/charts/time_chart.h"
#include "console/gui/widgets/page.h"
#include "console/gui/widgets/table_pane.h"

#include <QComboBox>
#include <QLineEdit>

namespace slcr {

class AlarmsPage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(AlarmsPage)

public:
    explicit AlarmsPage(Workspace &workspace);

    void showAlarm(qint64 id);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *detailsCard();
    void showList(qint64 selectedId);
    void showChart();
    void showDetails();
    void handle(const char *verb, const QString &done);

    TimeChart *m_chart;
    QComboBox *m_state = new QComboBox;
    QComboBox *m_severity = new QComboBox;
    QLineEdit *m_search = new QLineEdit;
    RowsModel *m_model;
    TablePane *m_table;
    Label *m_title = (new Label)->strong(1.1)->wrapping();
    Label *m_detail = (new Label)->wrapping();
    Label *m_story = (new Label({}, Tone::Muted))->wrapping();
    Label *m_cause = (new Label)->wrapping();
    Label *m_remedy = (new Label)->wrapping();
};

} // namespace slcr
