#include "console/gui/trace/trace_page.h"

#include "common/schema/dialling_tables.h"
#include "console/gui/widgets/completing_edit.h"
#include "console/gui/widgets/wording.h"

#include <QFormLayout>

namespace slcr {

TracePage::TracePage(Workspace &workspace)
    : Page(workspace, "trace", tr("Trace")),
      m_caught(new RowsModel(
          {{"time", tr("Time (UTC)"), 8,
            [](const QJsonValue &time, const QJsonObject &) { return Wording::time(time).right(8); }},
           {"called", tr("Called"), 0},
           {"status", tr("Reply"), 11,
            [](const QJsonValue &status, const QJsonObject &call) {
                return valueText(call.contains("status") ? status : call["reason"]);
            },
            false, [](const QJsonObject &call) { return call["result"] == "routed" ? Tone::Good : Tone::Bad; }}}))
{
    auto *views = new QTabWidget;
    views->setObjectName("views");
    views->addTab(m_pipeline, tr("Decision"));
    views->addTab(m_ladder, tr("Messages"));
    m_origin->setObjectName("origin");
    m_origin->wrapping();
    m_guideButton = buttonFor(makeAction(
        "guides", tr("Show in the route guide"), Qt::CTRL | Qt::SHIFT | Qt::Key_G, Role::Viewer,
        [this] { Q_EMIT this->workspace.guideWanted(guideOnShow(), m_shownSteps); },
        [this] { return !guideOnShow().isEmpty(); }));
    m_guideButton->hide();
    QWidget *side = panelOf(column({makeAskCard(), Growing{makeLiveCard()}}));
    setContent(column({Growing{
        splitter("trace", Qt::Horizontal,
                 {{side, 27}, {card({}, column({Growing{views}, row({Growing{m_origin}, m_guideButton})})), 73}})}}));
    setFocusProxy(m_fields["trunk-group"]);
    m_pipeline->showTrace(
        {}, tr("Enter a trunk group and numbers, paste an INVITE, or catch a live call, to see how it is routed."));
}

QWidget *TracePage::makeAskCard()
{
    QAction *run =
        makeAction("play", tr("Trace the call"), Qt::CTRL | Qt::Key_Return, Role::Viewer, [this] { trace(); });
    auto *form = new QFormLayout;
    form->setContentsMargins(0, 8, 0, 0);
    for (const auto &[key, label] : {std::pair("trunk-group", tr("Trunk group")),
                                     {"calling", tr("Calling")},
                                     {"called", tr("Called")},
                                     {"lrn", tr("LRN")},
                                     {"source", tr("Source address")}}) {
        QLineEdit *edit = m_fields.empty() ? CompletingEdit::picker(link, key) : new QLineEdit;
        edit->setObjectName(key);
        connect(edit, &QLineEdit::returnPressed, run, &QAction::trigger);
        auto *caption = new Label(label, Tone::Muted);
        caption->setBuddy(edit);
        form->addRow(caption, edit);
        m_fields[key] = edit;
    }
    for (const char *optional : {"lrn", "source"})
        m_fields[optional]->setPlaceholderText(tr("Optional"));
    addSignalling(*form, run);
    m_invite->setObjectName("invite");
    m_invite->setTabChangesFocus(true);
    m_invite->setLineWrapMode(QPlainTextEdit::NoWrap);
    useFixedFont(m_invite);
    m_invite->setPlaceholderText(tr("Paste the INVITE here, from its first line on."));
    m_invite->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_inputs->setObjectName("inputs");
    m_inputs->addTab(panelOf(form), tr("Numbers"));
    m_inputs->addTab(m_invite, tr("INVITE"));
    m_refusal->hide();
    return card({}, column({m_inputs, m_refusal, row({primaryButtonFor(run), Stretch()})}));
}

void TracePage::addSignalling(QFormLayout &form, QAction *run)
{
    OptionForm::Choices natures{{{}, tr("Not given")}};
    for (const QString &name : tables::noaRoute().field("noa").choices)
        natures.append({name, name});
    m_signalling->addText("at", tr("Time"), tr("Now, or 2027-01-05T09:00Z"));
    m_signalling->addChoice("npdi", tr("Dipped (npdi)"), {{{}, Wording::term("false")}, {"y", Wording::term("true")}});
    m_signalling->addChoice("noa", tr("Nature of address"), natures);
    m_signalling->addText("oli", tr("OLI"), "0–99");
    m_signalling->addText("cic", tr("Carrier code"));
    m_signalling->addText("circuit-code", tr("Circuit code"), "0–15");
    m_signalling->addText("release-cause", tr("Released with"), tr("An earlier attempt's cause"));
    m_signalling->addText("percentile", tr("Percent draw"), tr("1–100, or by chance"));
    for (const QLineEdit *edit : m_signalling->findChildren<QLineEdit *>())
        connect(edit, &QLineEdit::returnPressed, run, &QAction::trigger);
    m_more->setObjectName("more");
    form.addRow(m_more);
    form.addRow(m_signalling);
    form.setRowVisible(m_signalling, false);
    connect(m_more, &QToolButton::toggled, this, [this, &form](bool isOpen) {
        form.setRowVisible(m_signalling, isOpen);
        m_inputs->updateGeometry();
    });
}

QString TracePage::guideOnShow() const
{
    for (const QJsonValue step : m_shownSteps) {
        if (step["name"] == "route-guide")
            return step["facts"][0].toString();
    }
    return {};
}

QWidget *TracePage::makeLiveCard()
{
    m_catch = makeAction("live", tr("Catch"), Qt::CTRL | Qt::Key_L, Role::Viewer,
                         [this] { catchCalls(m_catch->isChecked()); });
    m_catch->setCheckable(true);
    m_liveNumber->setObjectName("live-number");
    m_liveNumber->setPlaceholderText(tr("Leading digits, or any"));
    connect(m_liveNumber, &QLineEdit::returnPressed, this, [this] { catchCalls(true); });
    auto *list = new TablePane("caught", m_caught,
                               tr("Enter the first digits of a number and choose Catch. Matching calls appear here."));
    connect(list, &TablePane::selectionChanged, this, [this, list] {
        if (const QJsonObject call = list->currentRow(); !call.isEmpty()) {
            m_shownCommand = {};
            showTrace(call, tr("Live call %1, routed on revision %2.")
                                .arg(call["call-id"].toString().left(80))
                                .arg(call["revision"].toInteger()));
        }
    });
    connect(&link, &EngineLink::eventArrived, this,
            [this](const QString &name, const QJsonObject &call, Channel channel) {
                if (name != u"calls" || channel != Channel::Control)
                    return;
                m_justCaught.prepend(call);
                if (m_justCaught.size() == 1)
                    QTimer::singleShot(AlarmFeed::tick, this,
                                       [this] { m_caught->prepend(std::exchange(m_justCaught, {}), maxCaughtCalls); });
            });
    return card(tr("Live calls"), column({row({Growing{m_liveNumber}, m_catch}), Growing{list}}));
}

void TracePage::catchCalls(bool isOn)
{
    m_catch->setChecked(isOn);
    if (!isOn) {
        link.unwatch("calls");
        return;
    }
    link.watch({"watch", "calls", {{"number", m_liveNumber->text()}}}, this, [this](const QJsonObject &reply) {
        if (isOk(reply))
            return;
        catchCalls(false);
        Q_EMIT workspace.notice(reply["error"].toString());
    });
}

void TracePage::traceRecord(const QJsonObject &cdr)
{
    for (const auto &[key, edit] : m_fields)
        edit->setText(cdr[key].toString());
    m_more->setChecked(false);
    m_inputs->setCurrentIndex(0);
    trace();
    const QString reply =
        cdr["protocol"] == "ss7" ? cdr["response"].toString().section(' ', 0, 0) : valueText(cdr["status"]);
    if (!reply.isEmpty())
        m_recordedAnswer =
            tr("When it was made, the call got %1.").arg(QString(reply + ' ' + valueText(cdr["carriers"])).trimmed());
}

void TracePage::trace()
{
    m_recordedAnswer.clear();
    CommandLine command{"trace", "invite", {{"message", m_invite->toPlainText().left(maxMessageLength + 1)}}};
    if (m_inputs->currentIndex() == 0) {
        command = {"trace", "call", {}};
        for (const auto &[key, edit] : m_fields)
            command.set(key, edit->text());
        if (m_more->isChecked())
            command.pairs << m_signalling->arguments();
    }
    if (command.noun == u"call" && command.value("called").trimmed().isEmpty()) {
        m_refusal->say(tr("Enter the called number."));
        m_fields["called"]->setFocus();
        return;
    }
    ask(command);
}

void TracePage::ask(const CommandLine &command)
{
    m_shownCommand = command;
    link.ask(Channel::Data, command, this, [this](const QJsonObject &reply) {
        const QString error = reply["error"].toString();
        m_signalling->clearProblems();
        const bool isShownInPlace = m_more->isChecked() && m_signalling->showProblem(reply["field"].toString(), error);
        m_refusal->say(isShownInPlace ? QString() : error);
        if (!isOk(reply) || m_shownCommand.verb.isEmpty())
            return;
        const QString basis = workspace.edits.isEmpty() ? tr("Routed on revision %1.")
                                                        : tr("Routed on revision %1 with your pending edits.");
        showTrace(reply, basis.arg(reply["revision"].toInteger()) + ' ' + m_recordedAnswer);
    });
}

void TracePage::refresh()
{
    if (!m_shownCommand.verb.isEmpty())
        ask(m_shownCommand);
}

void TracePage::showTrace(const QJsonObject &trace, const QString &origin)
{
    m_origin->setText(origin);
    m_shownSteps = trace["steps"].toArray();
    m_guideButton->setVisible(!guideOnShow().isEmpty());
    updateActions();
    m_pipeline->showTrace(trace);
    m_ladder->showMessages(trace["messages"].toArray());
}

} // namespace slcr
