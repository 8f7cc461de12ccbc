#include "core/data/data_selection.h"
#include "core/store/catalogue.h"
#include "tests/core/data/imported.h"
#include "tests/core/support.h"

namespace epi {
namespace {

using testing::ElementsAre;
using Repeats = ImportOptions::Repeats;
using WeekSystem = ImportOptions::Weeks;

TEST(Headings, OfSeveralRowsAreJoined) {
    for (const std::string header :
         {",North,,South,\nday,cases,deaths,cases,deaths\n", "day,North,,South,\n,cases,deaths,cases,deaths\n",
          "day,North,North,South,South\nday,cases,deaths,cases,deaths\n",
          "Weekly report,,,,\n,North,North,South,South\nday,cases,deaths,cases,deaths\n"}) {
        EXPECT_EQ(imported(header + "1,2,3,4,5\n2,6,7,8,9\n"),
                  "day,North cases,North deaths,South cases,South deaths|1,2,3,4,5|2,6,7,8,9|")
            << header;
        EXPECT_EQ(importTable(header + "1,2,3,4,5\n2,6,7,8,9\n", "f", {}).headerLines.size(), 2);
    }
    EXPECT_EQ(imported(",A,,,,B\n,m,,f,,m\nt,x,y,x,y,x\n1,1,2,3,4,5\n2,1,2,3,4,5\n"),
              "t,A m x,A m y,A f x,A f y,B m x|1,1,2,3,4,5|2,1,2,3,4,5|");
    EXPECT_EQ(imported("Period,,North,South\nyear,month,n,n\n2020,1,5,6\n2020,2,7,8\n"),
              "year/month,North n,South n|2020-01-01,5,6|2020-02-01,7,8|");
}

TEST(Headings, MayBeYears) {
    const std::string rows = "1,2,3,4,5\n2,6,7,8,9\n";
    const std::string joined = "week,2019 a,2019 b,2020 a,2020 b|1,2,3,4,5|2,6,7,8,9|";
    EXPECT_EQ(imported(",2019,,2020,\nweek,a,b,a,b\n" + rows), joined);
    EXPECT_EQ(imported("week,2019,,2020,\n,a,b,a,b\n" + rows), joined);
    EXPECT_EQ(imported("week,a,,b,\n,2019,2020,2019,2020\n" + rows),
              "week,a 2019,a 2020,b 2019,b 2020|1,2,3,4,5|2,6,7,8,9|");
}

TEST(Headings, ThatAreDistinctAlreadyAndRowsOfDataStayAsTheyAre) {
    EXPECT_EQ(imported("t,a,b\n,people,people\n1,2,3\n2,4,5\n"), "t,a,b|1,2,3|2,4,5|");
    EXPECT_EQ(imported("t,n,n\n1,low,high\n2,4,5\n3,6,7\n"), "t,n,n (2)|1,,|2,4,5|3,6,7|");
    EXPECT_EQ(imported("t,n,n\nTotal,10,12\n2,4,5\n3,6,7\n"), "t,n,n (2)|2,4,5|3,6,7|");
}

TEST(Headings, StillAnswerToTheNamesOfTheirMainRow) {
    const std::string text = ",,North,South\nt,kind,n,n\n1,a,2,3\n1,b,4,5\n";
    const Table table = importTable(text, "f", {.where = {{"kind", "b"}}}).table.value();
    EXPECT_EQ(table.column("n").name, "North n");
    EXPECT_THAT(table.column("n (2)").values, ElementsAre(5));
}

TEST(Headings, DivideTimesThatRunAcross) {
    const std::string joined = "t,A 報告,A 定当,B 報告,B 定当|1,3,0.5,1,0.1|2,4,0.7,2,0.2|";
    const std::string rows = ",報告,定当,報告,定当,報告,定当\nA,7,1.2,3,0.5,4,0.7\nB,3,0.3,1,0.1,2,0.2\n";
    EXPECT_EQ(imported(",総数,総数,01週,01週,02週,02週\n" + rows), joined);
    EXPECT_EQ(imported(",総数,,01週,,02週,\n" + rows), joined);
    EXPECT_EQ(imported(",cases,cases,deaths\n,2020年,2021年,2021年\nA,3,4,1\n"),
              "t,A cases,A deaths|2020,3,|2021,4,1|");
    EXPECT_THAT(refusalOf(",1週,1週,1週\n,a,b,a\nA,1,2,3\n"), failsWith(Fault::RepeatedRow, {"1"}));
}

TEST(Headings, OfStackedTablesKeepTheirTitles) {
    const std::string header = ",North,South\nday,n,n\n";
    EXPECT_EQ(imported("flu\n" + header + "1,2,3\n2,4,5\n\nmumps\n" + header + "1,6,7\n2,8,9\n",
                       {.where = {{"table", "mumps"}}}),
              "day,North n,South n|1,6,7|2,8,9|");
}

TEST(TimeOption, IsObeyedOrRefused) {
    const std::string text = "place,day,2019年,2020年\nA,1,5,6\nB,2,7,8\n";
    EXPECT_EQ(imported(text, {.timeColumn = "day"}), "day,2019年,2020年|1,5,6|2,7,8|");
    EXPECT_THAT(refusalOf(text, {.timeColumn = "place"}), failsWith(Fault::TimeRunsAcross, {"place"}));
    EXPECT_THAT(refusalOf(text, {.timeColumn = "when"}), failsWith(Fault::TimeRunsAcross, {"when"}));
    EXPECT_EQ(imported("day,0,1\ncases,4,5\n", {.timeColumn = "day"}), "day,cases|0,4|1,5|");
    EXPECT_THAT(refusalOf("t,place,n\n1,A,2\n2,B,3\n", {.timeColumn = "place"}), failsWith(Fault::NotATime, {"A"}));
}

TEST(WeekNumbers, BeginOnSundayWhereTheHeadingSaysSo) {
    for (const std::string name : {"epiweek", "Epi Week", "epi_week", "MMWR week", "MMWR"})
        EXPECT_EQ(imported(name + ",n\n202053,1\n202101,2\n"), name + ",n|2020-12-27,1|2021-01-03,2|");
    EXPECT_EQ(imported("MMWR Year,MMWR Week,n\n2019,1,5\n2019,2,6\n"),
              "MMWR Year/MMWR Week,n|2018-12-30,5|2019-01-06,6|");
    EXPECT_EQ(imported("year,epiweek,n\n2020,202052,1\n2020,202053,2\n2021,202101,3\n", {.from = "202053"}),
              "epiweek,year,n|2020-12-27,2020,2|2021-01-03,2021,3|");
    EXPECT_THAT(notesOf("epiweek,n\n202001,1\n"), ElementsAre(Failure{Fault::MmwrWeeks}));
    EXPECT_EQ(imported("epiweek,n\n202053,1\n", {.weeks = WeekSystem::Iso}), "epiweek,n|2020-12-28,1|");
    EXPECT_EQ(imported("week,n\n202053,1\n", {.weeks = WeekSystem::Mmwr}), "week,n|2020-12-27,1|");
}

TEST(WeekNumbers, FollowTheYearsThatHaveAWeek53) {
    EXPECT_EQ(imported("week,n\n201453,1\n201501,2\n"), "week,n|2014-12-28,1|2015-01-04,2|");
    EXPECT_EQ(imported("week,n\n201553,1\n201601,2\n"), "week,n|2015-12-28,1|2016-01-04,2|");
    EXPECT_THAT(refusalOf("epiweek,n\n201553,1\n201601,2\n"), failsWith(Fault::NoSuchWeek, {"2015", "MMWR"}));
    EXPECT_THAT(notesOf("week,n\n201852,1\n201853,2\n"), ElementsAre(Failure{Fault::NoSuchWeek, {"2018", "ISO"}}));
}

TEST(WeekNumbers, AreKnownByTheirJumpAtNewYearUnderAnyHeading) {
    EXPECT_EQ(imported("wk,n\n202052,1\n202053,2\n202101,3\n"), "wk,n|2020-12-21,1|2020-12-28,2|2021-01-04,3|");
    EXPECT_EQ(imported("t,n\n202051,1\n202052,2\n"), "t,n|202051,1|202052,2|");
}

TEST(PatientLists, AreCountedByDayWithZerosBetween) {
    const std::string text = "No,onset,reported,sex\n1,2020-04-04,2020-04-06,f\n2,2020-04-01,2020-04-05,m\n"
                             "3,,2020-04-06,f\n4,2020-04-04,2020-04-06,m\n5,調査中,2020-04-07,m\n";
    EXPECT_EQ(imported(text, {.repeats = Repeats::Count}),
              "onset,count|2020-04-01,1|2020-04-02,0|2020-04-03,0|2020-04-04,2|");
    EXPECT_THAT(notesOf(text, {.repeats = Repeats::Count}),
                ElementsAre(Failure{Fault::CountedBy, {"onset", "reported"}},
                            Failure{Fault::UndatedRows, {"onset", "2", "5"}, {4}}));
    const ImportOptions men{
        .timeColumn = "onset", .where = {{"sex", "m"}}, .from = "2020-04-03", .repeats = Repeats::Count};
    EXPECT_EQ(imported(text, men), "onset,count|2020-04-03,0|2020-04-04,1|");
    EXPECT_THAT(notesOf(text, men), ElementsAre(Failure{Fault::UndatedRows, {"onset", "1", "3"}, {6}}));
}

TEST(PatientLists, NeedNothingButTheirDates) {
    const ImportOptions counted{.repeats = Repeats::Count};
    for (const std::string text : {"onset\n2020-04-02\n2020-04-01\n2020-04-02\n",
                                   "name\tonset\nAi\t2020-04-02\nBo\t2020-04-01\nCy\t2020-04-02\n",
                                   "As of\n\nonset,sex\n2020-04-02,f\n2020-04-01,m\n2020-04-02,f\n\nSource: ours\n"}) {
        EXPECT_EQ(imported(text, counted), "onset,count|2020-04-01,1|2020-04-02,2|");
        EXPECT_THAT(notesOf(text, counted), testing::IsEmpty());
    }
    EXPECT_EQ(imported("id,month\n1,2020-01\n2,2020-03\n3,2020-03\n", counted),
              "month,count|2020-01-01,1|2020-02-01,0|2020-03-01,2|");
    EXPECT_EQ(imported("id,day\n1,3\n2,5.5\n3,3\n", counted), "day,count|3,2|4,0|5,1|");
    EXPECT_THAT(refusalOf("id,day\n1,3\n2,5e9\n", counted),
                failsWith(Fault::TooManyDays, {"3", "5000000000", "1,000,000"}));
}

TEST(Replicates, AreKeptAndComparedOneByOne) {
    const std::string text = "t,n\n0,1\n1,3\n2,6\n3,10\n0,2\n1,5\n3,20\n";
    EXPECT_EQ(imported(text, {.repeats = Repeats::Replicates}), "t,n|0,1|0,2|1,3|1,5|2,6|3,10|3,20|");
    const Import import = importTable(text, "f", {.repeats = Repeats::Replicates});
    EXPECT_THAT(import.notes, ElementsAre(Failure{Fault::UnevenReplicates, {"2"}}));
    const auto valuesWith = [&](Conversion conversion, std::size_t replicate) {
        return selectData(*import.table, *builtInModel("sir"), {.matches = {{{"n"}, conversion}}})
            .observations.at(replicate)
            .values;
    };
    using testing::IsNan;
    EXPECT_THAT(valuesWith(Conversion::None, 0), ElementsAre(1, 3, 6, 10));
    EXPECT_THAT(valuesWith(Conversion::None, 1), ElementsAre(2, 5, IsNan(), 20));
    // The lone row at t = 2 might be of either replicate.
    EXPECT_THAT(valuesWith(Conversion::ToDaily, 0), ElementsAre(IsNan(), 2, IsNan(), IsNan()));
    std::string many = "t,n\n";
    for (int row = 0; row <= 100; ++row)
        many += "1,2\n";
    EXPECT_THAT(refusalOf(many, {.repeats = Repeats::Replicates}), failsWith(Fault::TooManyReplicates, {"1", "100"}));
}

TEST(TypedCells, CorrectAddAndRemoveRows) {
    const std::string text = "t,n\n1,2\n\n3,x\n4,9\n";
    EXPECT_EQ(imported(text, {.typed = {{"", 4, 1, "6"},
                                        {"", 3, 0, "2"},
                                        {"", 3, 1, "4"},
                                        {"", 5, 0, ""},
                                        {"", 5, 1, ""},
                                        {"", 9, 0, "7"},
                                        {"", 9, 1, "1"},
                                        {"other sheet", 2, 1, "0"}}}),
              "t,n|1,2|2,4|3,6|7,1|");
    EXPECT_EQ(imported("t,n\n1,2\n2,3\n", {.typed = {{"", 2, 2, "5"}}}), "t,n,#3|1,2,5|2,3,|");
    EXPECT_EQ(imported("", {.typed = {{"", 1, 0, "t"}, {"", 1, 1, "a,\"b"}, {"", 2, 0, "1"}, {"", 2, 1, "2"}}}),
              "t,\"a,\"\"b\"|1,2|");
}

} // namespace
} // namespace epi
