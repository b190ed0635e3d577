#include "tests/engine/rates/import/described_deck.h"
#include "tests/support/test_main.h"

namespace slcr::test {

class TestDeckVariations : public QObject
{
    Q_OBJECT

    static void addColumns()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("deck");
    }
    static void add(const char *name, const QByteArray &text, const QString &deck, const QString &arguments = {})
    {
        QTest::newRow(name) << text << arguments << deck;
    }
    void check()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, arguments);
        QTEST(describedDeck(m_files.text(text), arguments), "deck");
    }

    SampleFiles m_files;

private Q_SLOTS:
    void readsColumns_data()
    {
        addColumns();
        add("titles", "Acme Ltd\nAccount,1234,Credit,10.5\n\nDestination,Dial Code,Rate\nUK,44,0.02", "44=0.02");
        add("title with heading words", "Prefix list, rates for March\nCode,Price\n44,0.02", "44=0.02");
        add("no header", "Acme rates\nUK,44,blocked\nFR,33,0.03,\nDE,49,0.01", "44=blocked 33=0.03 49=0.01");
        add("no header, every shape", "0.02;44;UK;2025-03-24;60/1;EUR", "44=0.02EUR@2025-03-24(60/1)");
        add("unknown language", "Kohde,Suunta,Hinta\nUK,44,0.02", "44=0.02");
        add("repeated header and notes", "prefix,rate\n44,0.02\nPrefix,Rate\n33,0.03\nEnd of list", "44=0.02 33=0.03");
        add("text between rows", "prefix,rate\n44,0.02\noops\n33,0.03", "44=0.02 33=0.03 !3");
        add("a total", "UK,44,0.02\nFR,33,0.03\nTotal,77,0.05", "44=0.02 33=0.03 !3");
        add("a second table", "prefix,inter,intra\n1201,0.1,0.2\nprefix,intra,inter\n1202,0.1,0.2", "needs file");
        add("only a header", "prefix,rate", "needs file");
        add("given roles", "Acme\na,b,c,d\nx,44,0.5,0.02", "44=0.02", "columns=-,code,,price");
        add("fewer roles", "44,0.02,0.5", "44=0.02", "columns=prefix,rate");
        add("too many roles", "44,0.02", "needs columns", "columns=name,prefix,rate");
        add("old and new", "prefix,old rate,new rate\n44,0.02,0.02\n33,0.03,0.04", "needs columns");
        add("peak and off-peak", "prefix,peak,off-peak\n44,0.02,0.01", "needs columns");
        add("a rival under any heading", "prefix,current rate,new\n44,0.02,0.03", "needs columns");
        add("only an old rate", "prefix,previous rate\n44,0.02", "needs columns");
        add("numeric change", "prefix,rate,rate change\n44,0.02,-0.01", "needs columns");
        add("change in words", "prefix,rate,rate change\n44,0.02,Increase", "44=0.02");
        add("equal twins", "prefix,rate,price\n44,0.02,0.020", "44=0.02");
        add("two unnamed prices", "UK,44,0.02,0.03", "needs columns");
        add("two unnamed codes", "1,44,0.02\n2,33,0.03", "needs columns");
        add("code from and to", "code from,code to,rate\n4470,4479,0.02", "needs columns");
        add("origin codes", "Origin Prefix,Prefix,Rate\n33,44,0.02", "44=0.02");
        add("cents", "prefix,rate (cents/min)\n44,2.5", "needs columns");
        add("jurisdictions", "prefix,intra,inter,IJ,local\n1201,0.2,0.1,0.3,0.05\n1202,0.2,0.1,,\n1203,,0.1,,",
            "1201=0.1/0.2/0.3/0.05 1202=0.1/0.2/0.2/0.2 !4");
        add("most rows fail", "prefix,rate\n44,0.02\n33,x\n49,", "needs columns");
    }
    void readsColumns() { check(); }

    void readsPrefixes_data()
    {
        addColumns();
        add("exit codes", "prefix,rate\n+44 20,1\n0033,2\n01149,3\n1 (201) 555,4\n93.0,5",
            "4420=1 33=2 49=3 1201555=4 93=5");
        add("country and area", "Area Code,Country Code,Rate\n\"76,77\",93,1\n,93,2\n70-72,93,3",
            "9376=1 9377=1 93=2 9370=3 9371=3 9372=3");
        add("country and whole", "Country Code,Code,Rate\n93,9376,1\n44,447,2", "9376=1 447=2");
        add("country and the rest", "Country Code,Code,Rate\n93,76,1\n44,7,2", "9376=1 447=2");
        add("area that may be whole", "Country Code,Area Code,Rate\n7,701,1\n7,702,2", "needs columns");
        add("lone dashes", "prefix,rate\n93-76,1\n20-22,2\n355-672,3\n1-201-555,4", "9376=1 2022=2 355672=3 1201555=4");
        add("lone lists and ranges", "prefix,rate\n9378-9380;9375,1\n447-448,2",
            "9378=1 9379=1 9380=1 9375=1 447=2 448=2");
        add("unclear codes", "prefix,rate\n44,1\n33,1\n49,1\n\"9376,77\",1\n9370-72,1\n9370 9371,1",
            "44=1 33=1 49=1 !5 !6 !7");
        add("bad codes",
            "prefix,rate\n44,1\n33,1\n49,1\n39,1\n4.47E+11,1\n4400000-4499999,1\n1234567890123456,1\n020,1",
            "44=1 33=1 49=1 39=1 !6 !7 !8 !9");
        add("NPA and NXX", "NXX,NPA,Rate\n200,201,1", "1201200=1", "country=1");
        add("NPA-NXX", "NPA-NXX,Rate\n201-202,1\n1201203,2", "1201202=1 1201203=2", "country=1");
        add("US by heading", "NPA,Rate\n201,1", "needs country");
        add("US by shape", "201200,0.1\n303424,0.2", "needs country");
        add("US split, no header", "201,200,0.1\n303,424,0.2", "1201200=0.1 1303424=0.2", "country=1");
        add("said to be complete", "447700,0.1\n447800,0.2", "447700=0.1 447800=0.2", "country=none");
        add("another country", "prefix,rate\n20,1\n+33,2", "4420=1 33=2", "country=44");
        add("country twice", "prefix,rate\n4420,1\n447,2", "needs country", "country=44");
        add("repeats", "prefix,rate\n44,1\n44,1.0\n33,1\n33,2\n49,blocked\n49,9", "44=1 33=2 49=blocked !4 !7");
        add("repeat in a list", "prefix,rate\n\"447,448\",1\n447,2", "448=1 447=2");
        add("repeat at another start", "prefix,rate,effective\n44,1,2025-01-01\n44,2,2025-02-01",
            "44=1@2025-01-01 44=2@2025-02-01");
    }
    void readsPrefixes() { check(); }

    void readsMoney_data()
    {
        addColumns();
        add("forms", "prefix;rate\n44;0,1175\n33;2.5E-3\n49;0.28499999999999998\n39;.5\n34;1.234,5",
            "44=0.1175 33=0.0025 49=0.285 39=0.5 34=1234.5");
        add("bad rates", "prefix,rate\n44,1\n33,1\n49,1\n39,-0.1\n34,\n31,n/a", "44=1 33=1 49=1 !5 !6 !7");
        add("unclear comma", "prefix;rate\n44;1,234", "needs decimal");
        add("comma told by a later row", "prefix;rate\n44;1,234\n33;0,5", "44=1.234 33=0.5");
        add("comma among points", "prefix;rate\n44;1,234\n33;0.5", "needs decimal");
        add("thousands", "prefix;rate\n44;1,234", "44=1234", "decimal=point");
        add("unquoted comma", "prefix,rate,notes\n44,0.1,\n33,0.2,\n49,1,5,", "44=0.1 33=0.2 !4");
        add("zeros", "prefix,inter,intra\n1201,0.1,0\n1202,0.1,0.000", "needs allow-zero");
        add("zeros allowed", "prefix,rate\n44,0", "44=0", "allow-zero");
        add("one zero", "prefix,rate\n800,0\n44,1", "800=0 44=1");
        add("currency heading", "prefix,Rate (EUR)\n44,1", "44=1EUR");
        add("currency symbol", "prefix;rate\n44;0,5 €\n33;£0.1", "44=0.5EUR 33=0.1GBP");
        add("currency title", "Currency:,GBP\nprefix,rate\n44,1", "44=1GBP");
        add("company name", "Euro Telecom ALL RATES\nprefix,rate\n44,1", "44=1");
        add("dollars", "prefix,rate\n44,$1", "44=1CAD", "currency=CAD");
        add("currency at odds", "prefix,rate,currency\n44,1,EUR", "needs currency", "currency=USD");
        add("title at odds", "Prices in EUR\nprefix,rate\n44,1", "needs currency", "currency=USD");
        add("currency in some rows", "prefix,rate\n44,€1\n33,1", "needs currency");
        add("currency in a note", "prefix,rate\n44,1\nAll prices in EUR", "needs currency");
        add("increments", "prefix,rate,billing,connect fee\n44,1,30+6,0.01\n33,1,6,\n49,1,01-Jan,",
            "44=1(30/6)+0.01 33=1(6/6) !4");
        add("minimum", "prefix,rate,min duration,increment\n44,1,60,6", "44=1(60/6)");
        add("status", "prefix,rate,status\n44,,Blocked\n33,1,Code deleted\n49,1,Block removed",
            "44=blocked 33=withdrawn 49=1");
        add("blocked flag", "prefix,rate,blocked\n44,0,Y\n33,1,N\n49,1,maybe", "44=blocked 33=1 !4");
    }
    void readsMoney() { check(); }

    void readsDates_data()
    {
        addColumns();
        add("forms",
            "prefix;rate;effective\n44;1;5-Mar-25\n33;1;March 5th, 2025 1:30 "
            "PM\n49;1;20250305\n39;1;45721.5\n34;1;2025-03-05T02:00:00+02:00\n31;1;",
            "44=1@2025-03-05 33=1@2025-03-05T13:30 49=1@2025-03-05 39=1@2025-03-05T12:00 34=1@2025-03-05 31=1");
        add("no such day", "prefix,rate,effective\n44,1,2025-02-28\n33,1,2025-02-30", "44=1@2025-02-28 !3");
        add("unclear order", "prefix,rate,effective\n44,1,01/02/2025", "needs date-order");
        add("given order", "prefix,rate,effective\n44,1,01/02/03", "44=1@2001-02-03", "date-order=ymd");
        add("order told by a later row", "prefix,rate,effective\n44,1,01/02/2025\n33,1,13/02/2025",
            "44=1@2025-02-01 33=1@2025-02-13");
        add("alike in any order", "prefix,rate,effective\n44,1,01/01/2025", "44=1@2025-01-01");
        add("mixed orders", "prefix,rate,effective\n44,1,02/13/2025\n33,1,13/02/2025", "needs date-order");
        add("time zone", "prefix,rate,effective\n44,1,2025-07-01\n33,1,2025-01-01\n49,1,2025-01-01 00:00Z",
            "44=1@2025-07-01T04:00 33=1@2025-01-01T05:00 49=1@2025-01-01", "time-zone=America/New_York");
        add("unknown zone", "prefix,rate\n44,1", "needs time-zone", "time-zone=Mars");
        add("until", "prefix,rate,valid from,valid to\n44,1,2025-01-01,2025-01-31\n33,1,2025-02-01,2025-01-01",
            "44=1@2025-01-01..2025-02-01 !3");
    }
    void readsDates() { check(); }
};

SLCR_TEST(TestDeckVariations)

} // namespace slcr::test

#include "test_deck_variations.moc"
