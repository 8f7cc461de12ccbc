#include "core/base/files.h"
#include "core/data/import.h"
#include "tests/core/data/encoding.h"
#include "tests/core/data/imported.h"
#include "tests/core/support.h"

#include <QDate>
#include <QLocale>

#include <random>

namespace epi {
namespace {

using Order = ImportOptions::DateOrder;

TEST(Import, TellsEncodingsApart) {
    for (const std::string name : {"感染者", "日", "かんせん", "陽性人数"})
        for (const std::string encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "Shift_JIS", "EUC-JP"}) {
            const std::string bytes = encodedAs("t," + name + "\r\n1,2\r\n2,3\r\n", encoding);
            EXPECT_EQ(imported(bytes), "t," + name + "|1,2|2,3|") << encoding;
            EXPECT_EQ(importTable(bytes, "f", {}).detected.encoding, encoding);
        }
    for (const std::string name : {"Schätzer", "Größe", "décès", "°C", "Übrige", "children’s", "Año"})
        EXPECT_EQ(decodeText(encodedAs(name + " 1", "windows-1252"), "f"), name + " 1");
    EXPECT_THAT(refusalOf("t,\xe4\n1,2\n", {.encoding = "UTF-8"}), failsWith(Fault::WrongEncoding, {"f", "UTF-8"}));
}

TEST(Import, DecodesTheCornersOfJapaneseEncodings) {
    const auto decoded = [](std::string_view bytes, const std::string& encoding) {
        return decodeAs(bytes, "f", encoding).text;
    };
    EXPECT_EQ(decoded("\x87\x40\xb6\x95\x5c\xfb\xfc\xea\xa4\x5c", "Shift_JIS"), "①ｶ表髙熙\\");
    EXPECT_EQ(decoded("\xad\xa1\x8e\xb6\xc9\xbd\x8f\xec\xbf\xf4\xa6\xa5\xe0\xdf\xa1", "EUC-JP"), "①ｶ表鷗熙ム漾");
    EXPECT_EQ(decoded("\xd6\xd0", "GBK"), "中");
    for (const char* cut : {"a\x95", "a\x95\n"})
        EXPECT_THAT(attempt([&] { decoded(cut, "Shift_JIS"); }), failsWith(Fault::WrongEncoding, {"f", "Shift_JIS"}));
    for (const char* cut : {"a\xc9", "\xc9z", "\x8f\xb0"})
        EXPECT_THAT(attempt([&] { decoded(cut, "EUC-JP"); }), failsWith(Fault::WrongEncoding, {"f", "EUC-JP"}));
    EXPECT_THAT(attempt([&] { decoded("a", "none"); }), failsWith(Fault::WrongEncoding, {"f", "none"}));
}

TEST(Import, ReadsDatesInManyForms) {
    for (const std::string date :
         {"2020-02-15", "2020/2/15", "15.02.2020", "2/15/20", "15/2/2020", "2020年2月15日",
          "２０２０年２月１５日（土）", "令和2年2月15日", "R2.2.15", "20200215", "15-Feb-20",
          "\"Sat, February 15th, 2020\"", "2020-02-15T09:30:00Z", "2/15/2020 12:00:00 AM", "43876"})
        EXPECT_EQ(imported("date,n\n" + date + ",4\n"), "date,n|2020-02-15,4|") << date;
    EXPECT_EQ(imported("a,n\n平成31年4月30日,1\n令和元年5月1日,2\n"), "a,n|2019-04-30,1|2019-05-01,2|");
}

TEST(Import, ReadsMonthsWeeksAndYears) {
    EXPECT_EQ(imported("a,n\n2020年12月,1\nJan 2021,2\n2021-02,3\n"), "a,n|2020-12-01,1|2021-01-01,2|2021-02-01,3|");
    EXPECT_EQ(imported("a,n\nDec-20,1\nJan-21,2\n"), "a,n|2020-12-01,1|2021-01-01,2|");
    EXPECT_EQ(imported("a,n\n2020-W53,1\n2021年第1週,2\n"), "a,n|2020-12-28,1|2021-01-04,2|");
    EXPECT_EQ(imported("year_week,n\n2020-01,1\n2020-02,2\n"), "year_week,n|2019-12-30,1|2020-01-06,2|");
    EXPECT_EQ(imported("a,n\n昭和60年,1\n2000年度,2\n"), "a,n|1985,1|2000,2|");
    EXPECT_EQ(imported("年,月,日,n\n2020,1,31,5\n2020,2,1,6\n"), "年/月/日,n|2020-01-31,5|2020-02-01,6|");
    EXPECT_EQ(imported("Year,Week,n\n2020,53,5\n2021,1,6\n"), "Year/Week,n|2020-12-28,5|2021-01-04,6|");
}

TEST(Import, AsksForTheOrderOfADate) {
    const std::string text = "date,n\n01/02/2021,3\n03/04/2021,5\n";
    EXPECT_THAT(refusalOf(text), failsWith(Fault::AmbiguousDates, {"01/02/2021"}));
    EXPECT_EQ(imported(text, {.dates = Order::DayFirst}), "date,n|2021-02-01,3|2021-04-03,5|");
    EXPECT_EQ(imported(text + "03/14/2021,6\n"), "date,n|2021-01-02,3|2021-03-04,5|2021-03-14,6|");
    EXPECT_THAT(refusalOf("date,n\n13/2/2021,1\n2/14/2021,2\n"), failsWith(Fault::MixedDates, {"2/14/2021"}));
    const std::string yearFirst = "date,n\n20/2/15,1\n20/2/16,2\n";
    EXPECT_THAT(refusalOf(yearFirst), failsWith(Fault::AmbiguousDates, {"20/2/15"}));
    EXPECT_EQ(imported(yearFirst, {.dates = Order::YearFirst}), "date,n|2020-02-15,1|2020-02-16,2|");
}

TEST(Import, AsksForTheYearAndCountsPastNewYear) {
    const std::string text = "日付,n\n1月1日,2\n12月31日,1\n";
    EXPECT_THAT(refusalOf(text), failsWith(Fault::MissingYear, {"12月31日"}));
    EXPECT_EQ(imported(text, {.year = 2020}), "日付,n|2020-12-31,1|2021-01-01,2|");
    EXPECT_EQ(imported("week,n\n1,5\n2,6\n"), "week,n|1,5|2,6|");
    EXPECT_THAT(refusalOf("week,n\n51,5\n52,6\n1,7\n"), failsWith(Fault::MissingYear, {"51"}));
}

TEST(Import, SettlesTheDecimalMarkOrAsks) {
    const std::string text = "t;n\n1;987\n2;1.234\n";
    EXPECT_THAT(refusalOf(text), failsWith(Fault::AmbiguousNumbers, {"1.234", "1.234", "1234"}));
    EXPECT_EQ(imported(text, {.decimalComma = true}), "t,n|1,987|2,1234|");
    EXPECT_EQ(imported("t;n;r\n1;987;.\n2;1.234;2,5\n"), "t,n,r|1,987,|2,1234,2.5|");
    EXPECT_EQ(imported("t,n\n1,３\n2,\"1,204\"\n3,1 000\n4,▲2\n"), "t,n|1,3|2,1204|3,1000|4,-2|");
    EXPECT_EQ(imported("t,n\n1,1.204\n2,2.500\n"), "t,n|1,1.204|2,2.5|");
    EXPECT_THAT(refusalOf("t,n\n1,3\n2,1.204\n"), failsWith(Fault::AmbiguousNumbers, {"1.204", "1.204", "1204"}));
    EXPECT_EQ(imported("t;n\n0,5;1\n1,125;2\n"), "t,n|0.5,1|1.125,2|");
    EXPECT_THAT(refusalOf("t;n\n1;1.5\n2;2,5\n"), failsWith(Fault::MixedNumbers, {"1.5", "2,5"}));
}

TEST(Import, MissingIsNeverZero) {
    const std::string text = "t,n\n1,\n2,NA\n3,－\n4,0\n5,<5\n6,7\n";
    EXPECT_EQ(imported(text), "t,n|1,|2,|3,|4,0|5,|6,7|");
    EXPECT_THAT(importTable(text, "f", {}).notes,
                testing::ElementsAre(Failure{Fault::CellsNotNumbers, {"n", "<5", "1"}, {6}}));
}

TEST(Import, SkipsAndCountsWhatSurroundsTheTable) {
    const std::string text =
        "Cases,\n# made by hand\n\nDate,\"new,\ncases\"\n2020-03-02,5\n2020-02-30,9\n2020-03-01,4\n"
        "\nTotal,9\nNote: \"provisional\"\n";
    EXPECT_EQ(imported(text), "Date,\"new, cases\"|2020-03-01,4|2020-03-02,5|");
    const Import import = importTable(text, "f", {});
    EXPECT_EQ(import.detected.headerRow, 4);
    EXPECT_THAT(import.skippedLines, testing::ElementsAre(1, 2, 7, 10, 11));
    EXPECT_THAT(import.notes, testing::ElementsAre(Failure{Fault::RowsWithoutTime, {"2020-02-30", "1"}, {7}}));
}

TEST(Import, FindsTheHeaderOrDoesWithout) {
    EXPECT_EQ(imported("# t  x\n 0   1.5\n 1   2.5\n"), "t,x|0,1.5|1,2.5|");
    EXPECT_EQ(imported("Cases in 2020 2021\nday n\n1 4\n2 5\n"), "day,n|1,4|2,5|");
    EXPECT_EQ(imported("t,\"a \"\"b\"\"\"\n1,4\n2,\"\"\n"), "t,\"a \"\"b\"\"\"|1,4|2,|");
    EXPECT_EQ(imported("0\t5\n1\t7\n2\t6\n"), "#1,#2|0,5|1,7|2,6|");
    EXPECT_EQ(imported("week,2019,2020\n1,5,6\n2,7,8\n"), "week,2019,2020|1,5,6|2,7,8|");
    EXPECT_EQ(imported("date,5-9,10-14\n2020-01-01,5,6\n"), "date,5-9,10-14|2020-01-01,5,6|");
    EXPECT_EQ(imported("date,n,n\nunit,people,people\n2020-01-01,5,6\n"), "date,n,n (2)|2020-01-01,5,6|");
}

TEST(Import, OneDamagedCharacterLeavesTheRestAlone) {
    for (const std::string encoding : {"UTF-8", "UTF-16LE"})
        EXPECT_EQ(imported(encodedAs("日,感染者,備考\n1,3,確\uFFFD\n2,5,\n", encoding)), "日,感染者|1,3|2,5|")
            << encoding;
}

TEST(Import, SkipsCodesAboveTheHeader) {
    EXPECT_EQ(imported(",,/性別 コード,001,002\n地域,時点,/性別,男,女\n北,2020年10月,,5,6\n北,2020年11月,,7,8\n"),
              "時点,男,女|2020-10-01,5,6|2020-11-01,7,8|");
    EXPECT_EQ(imported(",/Time Code,2020000000,2021000000\nArea,/Time,2020,2021\nNorth,,5,6\nSouth,,7,8\n"),
              "t,North,South|2020,5,7|2021,6,8|");
    EXPECT_EQ(imported(",Area code,2020,2021\nNorth,x,5,6\nSouth,x,7,8\n"), "t,North,South|2020,5,7|2021,6,8|");
}

TEST(Import, ReadsRowNamesAsRWritesThem) {
    EXPECT_EQ(imported("\"time\" \"n\"\n\"1\" 0.5 7\n\"2\" 1.5 9\n"), "time,#1,n|0.5,1,7|1.5,2,9|");
    EXPECT_EQ(imported("\"time\"\t\"n\"\n\"a\"\t10\t7\n\"b\"\t20\t9\n"), "time,n|10,7|20,9|");
    EXPECT_EQ(imported("time\tn\n\"1\"\t7\tlate\n\"2\"\t9\tlate\n"), "time,n|1,7|2,9|");
    EXPECT_THAT(refusalOf("time n\n1 5 7\n2 6 9\n"), failsWith(Fault::UnevenRow, {"3", "2"}));
}

TEST(Import, ReadsTimeAcross) {
    const std::string text = "unit,place,,平成27年,平成22年\nk,north,,\"1,200\",900\nk,south,,5,6\n";
    EXPECT_EQ(imported(text), "t,north,south|2010,900,6|2015,1200,5|");
    EXPECT_EQ(imported(text, {.where = {{"place", "South"}}}), "t,south|2010,6|2015,5|");
    EXPECT_EQ(imported("day,0,1,2\ncases,4,5,6\n"), "day,cases|0,4|1,5|2,6|");
    EXPECT_EQ(imported("Country,Lat,1/22/20,1/23/20\n\"Korea, South\",35.9,1,2\nPeru,-9.2,0,3\n"),
              "date,\"Korea, South\",Peru|2020-01-22,1,0|2020-01-23,2,3|");
}

TEST(Import, PicksAStackedTable) {
    const std::string text = "Report,,\n,,\nflu,,\n,1週,2週\n19年,1.5,2\n,,\nmumps,,\n,1週,2週\n19年,3,-\n";
    const Import import = importTable(text, "f", {.table = 1});
    EXPECT_THAT(import.tables, testing::ElementsAre("flu", "mumps"));
    EXPECT_EQ(imported(text), "t,19年|1,1.5|2,2|");
    EXPECT_EQ(imported(text, {.where = {{"table", "mumps"}}}), "t,19年|1,3|2,|");
    EXPECT_EQ(imported(text, import.detected), "t,19年|1,3|2,|");
    EXPECT_EQ(imported("A\nt,x\n1,2\n2,3\n\nB\nt,y\n1,4\n2,5\n", {.table = 1}), "t,y|1,4|2,5|");
}

TEST(Import, AsksForAFilterWhenTimesRepeat) {
    const std::string text = "place,和暦（年）,西暦（年）,n\nA,60,1985,1\nB,60,1985,2\nA,2,1990,3\nB,2,1990,4\n";
    const Import import = importTable(text, "f", {});
    EXPECT_THAT(import.failure, failsWith(Fault::RepeatedTimes, {"1985", "place", "A"}));
    EXPECT_THAT(import.filters.at(0).values, testing::ElementsAre("A", "B"));
    EXPECT_EQ(imported(text, {.where = {{"place", "B"}}}), "西暦（年）,和暦（年）,n|1985,60,2|1990,2,4|");
    EXPECT_THAT(refusalOf(text, {.where = {{"place", "C"}}}), failsWith(Fault::NoSuchRows, {"place", "C", "A, B"}));
    EXPECT_THAT(refusalOf("t,n\n1,2\n1,2\n"), failsWith(Fault::RepeatedRow, {"1"}));
}

TEST(Import, RangeIncludesBothEnds) {
    const std::string text = "date,n\n2020-01-31,1\n2020-02-01,2\n2020-02-29,3\n2020-03-01,4\n";
    EXPECT_EQ(imported(text, {.from = "2020/2/1", .to = "2020-02"}), "date,n|2020-02-01,2|2020-02-29,3|");
    EXPECT_THAT(refusalOf(text, {.from = "2021"}), failsWith(Fault::NothingSelected, {}));
    EXPECT_THAT(refusalOf(text, {.to = "soon"}), failsWith(Fault::NotATime, {"soon"}));
}

TEST(Import, RefusesWhatItWouldMisread) {
    EXPECT_THAT(refusalOf("\xd0\xcf\x11\xe0"), failsWith(Fault::Workbook, {"f"}));
    EXPECT_THAT(refusalOf("Datum;n\n28.02;1\n01.03;2\n"), failsWith(Fault::NotATime, {"28.02"}));
    EXPECT_THAT(refusalOf(""), failsWith(Fault::NoTable, {}));
    EXPECT_THAT(refusalOf("t,n\n1,900\n2,1,204\n"), failsWith(Fault::UnevenRow, {"3", "2"}));
    EXPECT_THAT(refusalOf("t,n,m\n1,2,\"a\n2,3,\"b\"\n"), failsWith(Fault::UnclosedCell, {"\"a"}));
    EXPECT_THAT(refusalOf("No,date,n\n1,spring,4\n2,summer,5\n"), failsWith(Fault::NotATime, {"spring"}));
}

TEST(Import, CanBeCancelled) {
    StopSource source;
    source.requestStop();
    EXPECT_THAT(attempt([&] { importTable("t,n\n1,2\n", "f", {}, {source.token()}); }),
                failsWith(Fault::Cancelled, {}));
}

struct Respelling {
    Table table;
    std::string bytes;
};

/// A random table, written in a random one of the ways that people write them.
Respelling respelled(std::mt19937& random) {
    const auto pick = [&](int count) { return static_cast<int>(random() % count); };
    const QString separator = QStringList{",", ";", "\t"}[pick(3)];
    const QString format =
        QStringList{"yyyy-MM-dd", "yyyy/M/d", "dd.MM.yyyy", "M/d/yy", "d/M/yyyy", "yyyy年M月d日"}[pick(6)];
    QLocale locale(pick(2) ? QLocale::German : QLocale::English);
    if (pick(2))
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
    Table table{"date", true, {}, {{"cases", {}}, {"rate", {}}}};
    QList<QStringList> rows;
    for (int count = 3 + pick(30), day = 18'000 + pick(999); count > 0; --count, ++day) {
        const double cases = pick(pick(2) ? 3'000 : 3'000'000);
        const double rate = count > 1 && pick(5) == 0 ? NAN : (1 + 2 * pick(500)) / 4.0;
        table.times.push_back(day);
        table.columns[0].values.push_back(cases);
        table.columns[1].values.push_back(rate);
        rows.push_back({QDate(1970, 1, 1).addDays(day).toString(format), locale.toString(cases, 'f', 0),
                        std::isnan(rate) ? QStringList{"", "NA", "-"}[pick(3)] : locale.toString(rate, 'f', 2)});
    }
    if (pick(2))
        std::ranges::reverse(rows);
    rows.prepend({"date", "cases", "rate"});
    if (pick(3) == 0) {
        QList<QStringList> across(3);
        for (const QStringList& row : rows)
            for (int i = 0; i < 3; ++i)
                across[i].push_back(row[i]);
        rows = across;
    }
    QString text = pick(2) ? "Report of 3 May, 2021\r\n\r\n" : "";
    for (QStringList& row : rows) {
        for (QString& cell : row)
            cell = cell.contains(separator) ? '"' + cell + '"' : cell;
        text += row.join(separator) + "\r\n";
    }
    text += pick(2) ? "\r\nSource: our own count\r\n" : "";
    return {table, encodedAs(text.toStdString(), encodingNames()[pick(5)])};
}

TEST(Import, RespelledTablesGiveTheSameNumbersOrAQuestion) {
    std::mt19937 random(1);
    for (int trial = 0; trial < 500; ++trial) {
        const auto [table, bytes] = respelled(random);
        const Import import = importTable(bytes, "f", {});
        if (import.table) {
            ASSERT_EQ(*import.table, table) << decodeText(bytes, "f");
            ASSERT_EQ(importTable(bytes, "f", import.detected).table, table) << decodeText(bytes, "f");
        } else {
            ASSERT_EQ(import.failure->kind, Fault::AmbiguousDates) << decodeText(bytes, "f") << *import.failure;
        }
    }
}

TEST(Import, DamagedBytesGiveASoundTableOrAFailure) {
    std::mt19937 random(2);
    const std::string_view marks = "\",;\t\n #-./:(0189e";
    for (int trial = 0; trial < 2'000; ++trial) {
        std::string bytes = respelled(random).bytes;
        for (auto count = random() % 8; count > 0; --count)
            bytes[random() % bytes.size()] = random() % 8 ? marks[random() % marks.size()] : char(random());
        bytes.resize(random() % 4 ? bytes.size() : random() % bytes.size());
        ImportOptions options;
        if (trial % 4 == 0)
            options = {.headerRow = random() % 5, .timeAcross = random() % 2 == 0, .year = 2020};
        const Import import = importTable(bytes, "f", options);
        ASSERT_NE(import.table.has_value(), import.failure.has_value());
        if (!import.table)
            continue;
        const std::vector<double>& times = import.table->times;
        ASSERT_EQ(std::ranges::adjacent_find(times, std::not_fn(std::less{})), times.end());
        for (const Column& column : import.table->columns)
            ASSERT_EQ(column.values.size(), times.size());
    }
}

} // namespace
} // namespace epi
