#pragma once

#include <QCoreApplication>
#include <QJsonArray>
#include <QListWidget>
#include <QPlainTextEdit>

namespace slcr {

/// A call's messages as arrows between the switch and slcr, above the text of the one that is selected.
class LadderView : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(LadderView)

public:
    LadderView();

    void showMessages(const QJsonArray &messages);

private:
    QListWidget *m_arrows = new QListWidget;
    QPlainTextEdit *m_text = new QPlainTextEdit;
};

} // namespace slcr
