#include "console/gui/cdrs/filter_bar.h"

#include "common/records/cdr_filter.h"

#include <QInputDialog>
#include <QSettings>

namespace slcr {

namespace {
constexpr const char *namedFiltersKey = "named-filters";
}

FilterBar::FilterBar(EngineLink &link, std::function<void()> onEntered)
    : m_edit(new CompletingEdit(
          link, [](const QString &text, const IdLookup &ids) { return completePair(text, CdrFilter::fields(), ids); })),
      m_onEntered(std::move(onEntered))
{
    m_edit->setObjectName("filter");
    m_edit->setPlaceholderText(tr("Filter, such as: called=1303 result=failed. Ctrl+Space lists the fields."));
    m_edit->setClearButtonEnabled(true);
    m_error->setObjectName("filter-error");
    m_error->hide();
    connect(m_edit, &QLineEdit::textChanged, this, &FilterBar::check);
    connect(m_edit, &QLineEdit::returnPressed, this, m_onEntered);

    auto *named = new QAction(Theme::icon("bookmark"), tr("Named filters"), this);
    QToolButton *button = buttonFor(named, Qt::ToolButtonIconOnly);
    connect(named, &QAction::triggered, this, [this, button] {
        auto *menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fillMenu(*menu);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    setLayout(row({button, Growing{m_edit}}));
    setFocusProxy(m_edit);
}

void FilterBar::check()
{
    QString error;
    try {
        m_terms = parsePairs(text());
        std::ignore = CdrFilter(*m_terms, currentTime(), {});
    } catch (const Refusal &refusal) {
        m_terms.reset();
        error = refusal.message();
    }
    m_error->say(error);
    setStyleProperty(m_edit, "invalid", !m_terms);
    if (text().isEmpty())
        m_onEntered();
}

void FilterBar::fillMenu(QMenu &menu)
{
    const QVariantMap filters = QSettings().value(namedFiltersKey).toMap();
    for (const auto &[name, filter] : filters.asKeyValueRange()) {
        menu.addAction(QString(name).replace('&', "&&"), this, [this, chosen = filter.toString()] {
            setText(chosen);
            m_onEntered();
        });
    }
    menu.addSeparator();
    if (const QString name = filters.key(text()); !name.isEmpty()) {
        menu.addAction(tr("Forget this filter"), this, [remaining = filters, name]() mutable {
            remaining.remove(name);
            QSettings().setValue(namedFiltersKey, remaining);
        });
    } else {
        menu.addAction(tr("Name this filter…"), this, &FilterBar::askForName)
            ->setEnabled(m_terms && !m_terms->isEmpty());
    }
}

void FilterBar::askForName()
{
    auto *dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setLabelText(tr("Name of the filter"));
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString &name) {
        QVariantMap filters = QSettings().value(namedFiltersKey).toMap();
        filters[name.trimmed().isEmpty() ? text() : name.trimmed()] = text();
        QSettings().setValue(namedFiltersKey, filters);
    });
    dialog->open();
}

} // namespace slcr
