#pragma once

#include <QPlainTextEdit>

namespace slcr {

/// Lua text with colours, line numbers, and a message beside the line that is wrong.
class CodeView : public QPlainTextEdit
{
public:
    CodeView();

    QString text() const;
    /// Lines count from 1; 0 takes the mark away.
    void markLine(int line, const QString &message = {});
    int markedLine() const { return m_markedLine; }
    void goToLine(int line);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void placeGutter();
    void paintGutter();
    QRectF areaOf(const QTextBlock &line) const;

    QWidget *m_gutter = new QWidget(this);
    int m_markedLine = 0;
    QString m_message;
};

} // namespace slcr
