#include "console/gui/rate_import/layout_step.h"

#include <QAction>
#include <QScrollArea>

namespace slcr {

LayoutStep::LayoutStep(EngineLink &link, std::function<void()> onEdited)
    : m_onEdited(std::move(onEdited)),
      m_reading(new OptionForm(link)),
      m_merging(new OptionForm(link)),
      m_table(new TablePane("preview", m_model, tr("No rows have been read from the file."))),
      m_roles(new RoleStrip(m_table->view(),
                            [this] {
                                setMapped(true);
                                m_onEdited();
                            })),
      m_detect(new QAction(Theme::icon("undo"), tr("Detect the columns again"), this))
{
    addOptions();
    m_detect->setObjectName("detect");
    connect(m_detect, &QAction::triggered, this, [this] {
        setMapped(false);
        m_onEdited();
    });
    m_reading->onEdited([this](const QString &key) {
        if (key == u"sheet")
            setMapped(false);
        m_onEdited();
    });
    m_columnsProblem->setObjectName("columns-error");

    const auto heading = [](const QString &text) { return (new Label(text, Tone::Muted))->strong(); };
    QWidget *options = panelOf(
        column({heading(tr("Reading the file")), m_reading, heading(tr("Changing the deck")), m_merging, Stretch()}));
    options->setObjectName("plain");
    auto *area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidget(options);
    QWidget *rows = card({}, column({row({Growing{m_header}, m_detect}), m_columnsProblem, m_roles, Growing{m_table}}));
    setLayout(row({Growing{rows, 68}, Growing{card({}, area), 32}}));
    setFocusProxy(m_table);
    reset();
}

void LayoutStep::addOptions()
{
    const std::pair<QString, QString> automatic{{}, tr("Automatic")};
    m_reading->addChoice("sheet", tr("Sheet"), {});
    m_reading->addText("country", tr("Country code"), tr("Such as 1, or none"));
    m_reading->addText("currency", tr("Currency"), tr("If the file names none"));
    m_reading->addChoice(
        "date-order", tr("Date order"),
        {automatic, {"mdy", tr("Month, day, year")}, {"dmy", tr("Day, month, year")}, {"ymd", tr("Year, month, day")}});
    m_reading->addText("time-zone", tr("Time zone"), "UTC");
    m_reading->addChoice("decimal", tr("Decimal sign"), {automatic, {"point", tr("Point")}, {"comma", tr("Comma")}});
    m_reading->addChoice("allow-zero", tr("Zero rates"),
                         {{{}, tr("Stop if most are zero")}, {"y", tr("They are meant")}});
    m_merging->addChoice("mode", tr("Other prefixes"),
                         {{"merge", tr("Keep them (merge)")}, {"replace", tr("Withdraw them (replace)")}});
    m_merging->addText("effective", tr("Not before"), tr("Now, or 2027-01-05T09:00Z"));
}

void LayoutStep::setMapped(bool isMapped)
{
    m_isMapped = isMapped;
    m_detect->setEnabled(isMapped);
}

void LayoutStep::reset()
{
    setMapped(false);
    for (const auto &argument : m_reading->arguments())
        m_reading->setValue(argument.first, {});
    showPreview({});
}

void LayoutStep::showPreview(const QJsonObject &preview)
{
    m_reading->clearProblems();
    m_merging->clearProblems();
    m_columnsProblem->say({});

    const QStringList sheets = preview["sheets"].toVariant().toStringList();
    const bool isDetected = m_reading->value("sheet").isEmpty() && preview["field"] != "sheet";
    OptionForm::Choices choices{
        {{}, isDetected ? tr("Automatic: %1").arg(preview["sheet"].toString()) : tr("Automatic")}};
    for (const QString &sheet : sheets)
        choices.append({sheet, sheet});
    m_reading->setChoices("sheet", choices);
    m_reading->setShown("sheet", sheets.size() > 1);

    const qint64 headerLine = preview["header-line"].toInteger();
    const QString header =
        headerLine > 0 ? tr("The headings are on line %1.").arg(headerLine) : tr("The file has no headings.");
    m_header->setText(preview.isEmpty() ? QString() : header + ' ' + tr("Check what each column is taken for."));
    const QStringList roles = m_isMapped ? m_roles->roles() : preview["columns"].toVariant().toStringList();
    const int scrolled = m_table->view().horizontalScrollBar()->value();
    m_model->load(preview, roles);
    m_table->view().horizontalScrollBar()->setValue(scrolled);
    m_roles->setRoles(roles);
}

bool LayoutStep::showProblem(const QString &field, const QString &text)
{
    if (field != u"columns")
        return m_reading->showProblem(field, text) || m_merging->showProblem(field, text);
    m_columnsProblem->say(text);
    return true;
}

Pairs LayoutStep::readingArguments() const
{
    Pairs pairs = m_reading->arguments();
    if (m_isMapped)
        pairs.append({"columns", m_roles->roles().join(',')});
    return pairs;
}

} // namespace slcr
