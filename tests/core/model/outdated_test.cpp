#include "core/store/stored_models.h"
#include "engine/edit/provenance.h"
#include "engine/edit/removal.h"
#include "engine/model/checksum.h"
#include "engine/report/report.h"
#include "engine/report/theory.h"
#include "tests/core/support.h"

namespace epi {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

ModelPtr sirWith(const QString& equations) {
    const QString text = QString::fromStdString(builtInModel("sir")->text);
    return orThrow(buildModel((equations + text.mid(text.indexOf("\n\n"))).toStdString()));
}

bool hasSlider(const Model& model, const std::string& name) {
    return std::ranges::count(model.presentation.sliders, model.find(name)) > 0;
}

TEST(Outdated, NoBuiltInModelIs) {
    for (const ModelPtr& model : builtInModels()) {
        EXPECT_THAT(model->text, HasSubstr(writtenForLine(*model) + "\n")) << model->id;
        EXPECT_THAT(reportOn(*orThrow(run(Scenario::of(model))), {}).warnings, IsEmpty()) << model->id;
    }
}

TEST(Outdated, TheChecksumFollowsTheEquationsAlone) {
    EXPECT_NEAR(checksumOf(*builtInModel("sir")), 10.8934771712, 1e-9); // stored in users' files
    EXPECT_FALSE(sirWith("I -> R : I*gamma\nS -> I : S*I*β")->presentation.outdated);
    for (const char* rate : {"βSI/N", "βS", "1.001βSI", "if(30 < t < 31, 0, βSI)", "βS I(t - 1)"})
        EXPECT_TRUE(sirWith(QString("I -> R : γI\nS -> I : ") + rate)->presentation.outdated) << rate;
}

TEST(Outdated, NothingIsLeftThatDescribesTheOldEquations) {
    const ModelPtr model = sirWith("S -> I : β*S*I/N\nI -> R : γ*I");
    const ResultPtr result = orThrow(run(Scenario::of(model)));
    const Report report = reportOn(*result, {});
    EXPECT_THAT(report.sentence, HasSubstr("No epidemic takes off: at the start each case infects 0.00124"));
    EXPECT_THAT(report.warnings, ElementsAre("The model's own R0 is 2.5, but its equations give ℛ₀ = 0.00125."));
    EXPECT_FALSE(hasSlider(*model, "R0") || hasSlider(*model, "beta0"));
    EXPECT_TRUE(model->presentation.lines.empty() && model->presentation.about.empty());
    EXPECT_EQ(model->quantities[model->find("vacc")].look.tick, -1);
    for (const char* curve : {"Rt", "incidence"})
        EXPECT_FALSE(model->quantities[model->find(curve)].look.offered()) << curve;
    for (const char* title : {"The orbit in closed form", "The final size", "The threshold theorem"})
        EXPECT_THAT(checkTheory(*result, title), IsEmpty()) << title;
    EXPECT_THAT(checkTheory(*result, "The area under I"), testing::SizeIs(1));
}

TEST(Outdated, WhatStillHoldsIsKept) {
    const ModelPtr model = sirWith("S -> E : βSI; E -> I : E/3; I -> R : γI; E(0) = 0");
    const ResultPtr result = orThrow(run(Scenario::of(model)));
    EXPECT_TRUE(hasSlider(*model, "R0"));
    EXPECT_EQ(model->presentation.lines.size(), 1);
    EXPECT_GE(model->quantities[model->find("vacc")].look.tick, 0);
    EXPECT_TRUE(model->quantities[model->find("Rt")].look.offered());
    EXPECT_THAT(checkTheory(*result, "The final size"), testing::SizeIs(2));
    EXPECT_THAT(checkTheory(*result, "The values at the peak"), IsEmpty());
    EXPECT_THAT(reportOn(*result, {}).warnings, IsEmpty());
}

TEST(Outdated, LinesCanBeRemovedOrConfirmed) {
    const ModelPtr model = sirWith("S -> I : βSI/N\nI -> R : γI");
    const ModelPtr cleaned = orThrow(withoutOutdated(model));
    EXPECT_FALSE(cleaned->presentation.withholds);
    EXPECT_EQ(cleaned->find("R0"), -1);
    EXPECT_TRUE(hasSlider(*cleaned, "vacc"));
    EXPECT_EQ(orThrow(buildModel(confirmedText(*model)))->presentation.sentences.size(), 2);
}

TEST(Outdated, ACopyOfABuiltInModelIsKnownByItsSentences) {
    const QString text = QString::fromStdString(builtInModel("sirs")->text).section("@written_for", 0, 0);
    const auto opened = [](const QString& copy) {
        return orThrow(buildOwnModel(copy.toStdString(), UnknownNames::Refuse));
    };
    EXPECT_EQ(opened(text)->text, text.toStdString());
    EXPECT_TRUE(opened(QString(text).replace("ωR", "ωR²"))->presentation.outdated);
}

TEST(Outdated, AnEditOfOwnEquationsUnderTheSameLinesIsMarked) {
    const auto decay = [](const std::string& rate, const std::string& words) {
        return orThrow(buildModel("x' = " + rate + "; x(0) = 1\n@say \"" + words + "\""));
    };
    const std::string marked = markedAsEditOf(*decay("x", "It falls."), *decay("-x", "It falls.")).value();
    EXPECT_THAT(orThrow(buildModel(marked))->presentation.sentences, IsEmpty());
    EXPECT_EQ(markedAsEditOf(*decay("x", "It grows."), *decay("-x", "It falls.")), std::nullopt);
}

TEST(Doubts, AnAbsurdR0GetsOneWarning) {
    const auto warningsOf = [](const std::string& source, const Settings& settings) {
        return reportOn(*solved(source, 1e-6, settings), {}).warnings;
    };
    const std::string start = "; I' = -S_rate - 0.1I; S' = S_rate; N = 14億; S(0) = N; I(0) = 1";
    EXPECT_THAT(warningsOf("S_rate = -0.3SI" + start, {}),
                ElementsAre(HasSubstr("ℛ₀ = 4,200,000,003 is implausibly large. Here infection has the form βSI")));
    EXPECT_THAT(warningsOf("S_rate = -30SI/N" + start, {}), ElementsAre(HasSubstr("Check the rates")));
    EXPECT_THAT(warningsOf("S_rate = -0.3SI/N" + start, {}), IsEmpty());
    EXPECT_THAT(warningsOf("sir", {{"beta", 0.3}}), ElementsAre(HasSubstr("More values")));
}

} // namespace
} // namespace epi
