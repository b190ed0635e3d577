#pragma once

#include "console/gui/link/workspace.h"
#include "console/gui/rates/offer_charts.h"
#include "console/gui/widgets/table_pane.h"

#include <QComboBox>
#include <QLineEdit>

namespace slcr {

/// Each carrier's price and live quality for a number, or for a destination that is found by name.
class ComparePanel : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(ComparePanel)

public:
    explicit ComparePanel(Workspace &workspace);

    void refresh();
    QString tier() const { return m_tier->text().trimmed(); }
    QString jurisdiction() const { return m_jurisdiction->currentData().toString(); }

private:
    QLayout *makeQuestion();
    void search();
    QString number() const;
    void compare();
    void showOffers(const QJsonObject &reply);
    void selectCarrier(const QString &carrier);
    void askForHistory();

    EngineLink &m_link;
    QLineEdit *m_search = new QLineEdit;
    QComboBox *m_jurisdiction = new QComboBox;
    QLineEdit *m_tier;
    PagedModel *m_destinationModel;
    TablePane *m_destinations;
    QWidget *m_destinationCard;
    Label *m_heading = (new Label({}, Tone::Muted))->strong()->wrapping();
    RowsModel *m_offerModel;
    TablePane *m_offers;
    OfferCharts *m_charts;
    QTimer m_typingPause;
    /// Quality moves with no revision to announce it.
    QTimer m_qualityTick;
    /// Replies to earlier questions are dropped.
    int m_question = 0;
    int m_historyQuestion = 0;
};

} // namespace slcr
