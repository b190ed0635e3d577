#pragma once

#include "console/gui/widgets/completing_edit.h"

#include <QCoreApplication>
#include <QPlainTextEdit>

namespace slcr {

class Printer;

/// Any command, typed as in slcrmgr. It has a connection of its own, so its edits are not the window's pending ones.
class CommandConsole : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(CommandConsole)

public:
    static constexpr int maxLines = 5000;

    explicit CommandConsole(EngineLink &link);

    void run(const QString &text);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void print(const std::function<void(Printer &)> &write);

    EngineLink &m_link;
    QPlainTextEdit *m_output = new QPlainTextEdit;
    CompletingEdit *m_input;
    QStringList m_history;
    qsizetype m_recalled = 0;
    bool m_isInTransaction = false;
    bool m_lostTransaction = false;
};

} // namespace slcr
