#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "engine/calls/outcomes/switch_cdrs.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

class TestSwitchCdrs : public QObject
{
    Q_OBJECT

    /// Each call as "CARRIER NUMBER END ASR/PDD/ACD/TCC", then each refusal; or the refusal of the whole file.
    static QString readingOf(const QString &text, const QString &options)
    {
        using namespace std::chrono;
        Site site;
        site.define("<carrier id='gw-1'><host>192.0.2.1:5080</host></carrier>"
                    "<carrier id='gw-2'><host>192.0.2.1</host></carrier>");
        site.write("calls.csv", QString(text).replace('\'', '"').replace("T+", "2027-01-05 11:").toUtf8());
        Record arguments;
        for (const QString &option : options.split(' ', Qt::SkipEmptyParts))
            arguments.set(FieldKey::fromText(option.section('=', 0, 0).toStdString()), option.section('=', 1));
        try {
            const SwitchCdrs cdrs = readSwitchCdrs({site.path("calls.csv"), "calls.csv"}, arguments,
                                                   site.load().snapshot(), {4, 1h}, sys_days(year(2027) / 1 / 5) + 12h);
            QStringList lines;
            for (const CallOutcome &call : cdrs.outcomes) {
                QStringList figures;
                for (const Metric metric : {Metric::Asr, Metric::Pdd, Metric::Acd, Metric::Tcc}) {
                    const std::optional<double> value = call.tally.measures()[indexOf(metric)];
                    figures << (value ? QString::number(*value) : "");
                }
                lines << toQString(call.carrier + ' ' + call.number.digits() + ' ' +
                                   isoTime(call.endedAt).substr(11, 8)) +
                             ' ' + figures.join('/');
            }
            for (const SwitchCdrs::RefusedRow &row : cdrs.refusals)
                lines << QString("%1: %2").arg(row.line).arg(row.reason);
            if (cdrs.outsideWindow > 0)
                lines << QString("%1 outside").arg(cdrs.outsideWindow);
            return lines.join('\n');
        } catch (const Refusal &refusal) {
            return refusal.message();
        }
    }

    static QString master(const QString &channel, const QString &dial, const QString &disposition = "ANSWERED")
    {
        return QString("'','100','3035550100','out','''Doe, J'' <100>','PJSIP/100-01','%1','Dial','%2','T+30:00',"
                       "'T+30:05','T+31:05',65,60,'%3','DOCUMENTATION','1799.1',''\n")
            .arg(channel, dial, disposition);
    }

    static void row(const char *name, const QString &text, const QString &options, const QString &reading)
    {
        QTest::newRow(name) << text << options << reading;
    }

private Q_SLOTS:
    void files_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("reading");
        const QString minute = " 13035550100 11:31:05 100//60/";
        const QString example =
            "'J','100','3035550100','default','T+30:00','T+30:05','T+31:05','65','60','NORMAL_CLEARING','u1','','','"
            "PCMU','PCMU'\n"
            "'J','100','011442079460123','default','T+32:00','','T+32:09','9','0','NORMAL_CLEARING','u2','','','',''\n";
        const QString exampleCalls = "A" + minute + "\nA 442079460123 11:32:09 0///";
        row("FreeSWITCH", example, "carrier=A", exampleCalls);
        row("the same ids again", example + example, "carrier=A", exampleCalls);
        row("a row cut short", example + "'J','100','3035550100'", "carrier=A",
            exampleCalls + "\n3: the row has 3 cells; expected 11 or more");
        row("no carrier", example, "",
            "calls.csv: no column names the carrier; give carrier=ID, or name the column in columns=. The columns were "
            "read as -,calling,called,-,start,answer,end,-,duration,-,id");
        row("a zone to the east", example, "carrier=A time-zone=Europe/Paris", "2 outside");
        row("a zone to the west", example, "carrier=A time-zone=America/Denver",
            "calls.csv: no row can be used. Line 1: the call ends in the future, at 2027-01-05T18:31:05Z; check the "
            "clock and the time zone");
        row("FreeSWITCH's asterisk template, whose quotes are not doubled",
            "'','100','3035550100','default',''J' "
            "<100>','sofia/internal/100@pbx','sofia/external/3035550100@B.example:5060',"
            "'bridge','x','T+30:00','T+30:05','T+31:05','65','60','NORMAL_CLEARING','','u1',''\n",
            "format=freeswitch", "B" + minute);
        row("FreeSWITCH's opencdrrate template",
            "'u1','u2','outbound','100','3035550100','T+30:05','T+31:05','60','','','192.0.2.9','J','c'\n", "",
            "C" + minute);
        row("Asterisk", master("PJSIP/gw-1-0000002a", ""), "", "gw-1" + minute);
        row("Asterisk answered the caller itself", master("SIP/a-0000002a", "", "NO ANSWER"), "",
            "A 13035550100 11:31:05 0///");
        row("only the dial string", master("", "PJSIP/3035550100@B,60,tT"), "", "B" + minute);
        row("a shared host, by its port", master("", "SIP/192.0.2.1:5080/3035550100"), "", "gw-1" + minute);
        row("attempts of one call", master("SIP/A-00000001", "") + master("SIP/A-00000002", ""), "",
            "A" + minute + "\nA" + minute);
        row("a channel of no carrier", master("SIP/A-00000001", "") + master("SIP/200-00000002", ""), "",
            "A" + minute + "\n2: \"SIP/200-00000002\" has the id or host of no single carrier; give carrier=ID");
        row("a header below a title",
            "Calls of 2027\n\nVendor;Destination "
            "number;End;Duration;Billsec;PDD;Cost\nb;+13035550100;T+31:05;65;1:00;1,5;0,012\n",
            "", "B 13035550100 11:31:05 100/1.5/60/0.012");
        row("columns, with no time", "x,3035550100,486\nx,3035550100,486\n", "columns=-,called,status carrier=A",
            "A 13035550100 12:00:00 0///\nA 13035550100 12:00:00 0///");
        row("Unix times",
            "carrier,called,start,ring,answer,end\nA,3035550100,1799148600,1799148602,1799148605,1799148665\n", "",
            "A 13035550100 11:31:05 100/2/60/");
        row("bad cells",
            "carrier,called,duration\nA,3035550100,0\nZ,3035550100,1\nA,s,1\nA,3035550100,-4\nA,3035550100,x\n", "",
            "A 13035550100 12:00:00 0///\n3: there is no carrier \"Z\"\n4: called: \"s\" is not a whole telephone "
            "number\n5: duration: -4 is not from 0 to 604800\n6: duration: \"x\" is not a number");
        const QString slashed = "carrier,called,end,duration\nA,3035550100,5/1/2027 11:31:05,60\n";
        row("an open date order", slashed, "",
            "calls.csv:2: the date \"5/1/2027 11:31:05\" can be read in more than one order; give date-order=mdy, dmy "
            "or ymd");
        row("a given date order", slashed, "date-order=dmy", "A" + minute);
        row("a point for thousands, by the times",
            "carrier;called;answer;end;billsec\nA;3035550100;T+01:05;T+31:05;1.800\n", "",
            "A 13035550100 11:31:05 100//1800/");
        row("a point beside a decimal comma", "carrier;called;billsec;pdd\nA;3035550100;1.800;0,5\n", "",
            "calls.csv: no row can be used. Line 2: duration: \"1.800\" may have a decimal mark or a thousands mark; "
            "write 1234 or 1.2340");
        row("just rotated", "", "", "");
    }
    void files()
    {
        QFETCH(QString, text);
        QFETCH(QString, options);
        QTEST(readingOf(text, options), "reading");
    }
};

SLCR_TEST(TestSwitchCdrs)
#include "test_switch_cdrs.moc"
