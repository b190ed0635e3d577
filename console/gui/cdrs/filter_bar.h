#pragma once

#include "console/gui/widgets/completing_edit.h"
#include "console/gui/widgets/parts.h"

#include <QCoreApplication>
#include <QMenu>

namespace slcr {

/// The CDR filter as text, checked at each keystroke by the parser that the engine uses, with named filters.
class FilterBar : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(FilterBar)

public:
    FilterBar(EngineLink &link, std::function<void()> onEntered);

    QString text() const { return m_edit->text(); }
    void setText(const QString &text) { m_edit->setText(text); }
    /// Nothing while the text is no valid filter.
    const std::optional<Pairs> &terms() const { return m_terms; }
    Label *errorLabel() const { return m_error; }

private:
    void check();
    void fillMenu(QMenu &menu);
    void askForName();

    CompletingEdit *m_edit;
    Label *m_error = (new Label)->wrapping();
    std::optional<Pairs> m_terms = Pairs();
    std::function<void()> m_onEntered;
};

} // namespace slcr
