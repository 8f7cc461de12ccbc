#include "engine/base/number_text.h"
#include "engine/text/typeset.h"
#include "tests/core/support.h"

namespace epi {
namespace {

const std::string declarations = "x' = 0; y' = 0; x(0) = 2; y(0) = 3; k = 5; β = 7; K = 4; τ = 1; β1 = 11\n";

/// The value of a formula at t = 1.
double textbookValue(const std::string& formula) {
    return lastOf(solved(declarations + "result = 0*x + " + formula, 1), "result");
}

std::optional<Failure> refusalOfFormula(const std::string& formula) {
    return buildModel(declarations + "result = " + formula).failure();
}

TEST(Notation, ReadsProductsAsATextbookPrintsThem) {
    const std::vector<std::pair<std::string, double>> cases{{"βxy", 42},
                                                            {"betaxy", 42},
                                                            {"β₁x", 22},
                                                            {"2x", 4},
                                                            {"2 x y", 12},
                                                            {"−βx", -14},
                                                            {"(k + β)x", 24},
                                                            {"x(k + β)", 24},
                                                            {"kx(1 − x/K)", 5},
                                                            {"(x)(y)", 6},
                                                            {"βx(t)y(t)", 42},
                                                            {"k・xy²", 90},
                                                            {"x²y", 12},
                                                            {"x^2y", 12},
                                                            {"kx(0)", 10},
                                                            {"2(x + 1)^2", 18},
                                                            {"y(x + 1)^2", 27},
                                                            {"βxy/K", 10.5},
                                                            {"1/(2x)", 0.25},
                                                            {"1/(xy)", 1.0 / 6},
                                                            {"(xy)^2", 36},
                                                            {"1/2*x", 1},
                                                            {"kexp(0)", 5},
                                                            {"2πt", 2 * pi},
                                                            {"e^(−t)", std::exp(-1)},
                                                            {"xe^(kt)", 2 * std::exp(5)},
                                                            {"e^t x", 2 * std::numbers::e},
                                                            {"x(1 + cos(πt))", 0},
                                                            {"k|x − y|", 5},
                                                            {"x√(K)", 4},
                                                            {"50%x", 1},
                                                            {"0.2E-0.1x; E = 5", 0.8},
                                                            {"f(y); f(u) = ku(1 + u)", 60},
                                                            {"sum(ix for i = 1..3)", 12},
                                                            {"kN; N(t) = x(t) + y(t)", 25},
                                                            {"kc[2]c[1]; c[1] = 2; c[2] = 3", 30},
                                                            {"1400万x", 2.8e7},
                                                            {"1億2500万", 1.25e8}};
    for (const auto& [formula, value] : cases)
        EXPECT_NEAR(textbookValue(formula), value, 1e-12 * (1 + std::abs(value))) << formula;
}

TEST(Notation, KeepsWhatTextsAlwaysMeant) {
    const std::vector<std::pair<std::string, double>> cases{{"xy; xy = 9", 9},
                                                            {"2e-1", 0.2},
                                                            {"2e-1; e = 3", 0.2},
                                                            {"e^2; e = 3", 9},
                                                            {"x(0)", 2},
                                                            {"kx_1; kx[1] = 8; x[1] = 1", 8},
                                                            {"z(t − τ/2); z = 4t", 2},
                                                            {"z(−τ/2 + t); z = 4t", 2},
                                                            {"z(s + 0); z = 4t; s = t − 0.5", 2},
                                                            {"g(t); g(u) = z(u − 0.5); z = 4t", 2},
                                                            {"z(h(t) + 0); h(u) = u − 0.5; z = 4t", 2}};
    for (const auto& [formula, value] : cases)
        EXPECT_NEAR(textbookValue(formula), value, 1e-12) << formula;
}

TEST(Notation, NotesALookAlikeInATextThatWritesItsStars) {
    EXPECT_EQ(textbookValue("0.4E1; E1 = 7"), 4);
    EXPECT_EQ(describe(orThrow(buildModel("x' = acos(x); a = 1; x(0) = 0"))->notes.at(0)),
              "Line 1: “acos” is read as arccos. If you mean the product, write a*cos.");
}

TEST(Notation, LeavesTheListsAndWordsOfDirectivesAlone) {
    const ModelPtr model =
        orThrow(buildModel("x' = -rx; y' = 0; r = 1; e = 2; d = 3; a = 4; x(0) = 1; y(0) = 1; m = 2r\n"
                           "@phase y x\n@slider m, moves r d, range 0 2pi, colour red, tick ad\n"
                           "@say \"{area(x)} {2r}\", when area(x) > 0"));
    const Quantity& linked = model->quantities[model->find("m")];
    EXPECT_EQ(model->presentation.phaseAxes, (std::vector{1, 0}));
    EXPECT_EQ(linked.moves.size(), 2);
    EXPECT_EQ(linked.look.range, (SliderRange{0, 2 * pi}));
    EXPECT_EQ(linked.look.colour, 1);
    EXPECT_EQ(orThrow(run(Scenario::of(model)))->formula(linked.look.tick), 12);
}

TEST(Notation, NamesBothReadingsOfADoubtfulText) {
    const std::vector<std::array<std::string, 3>> cases{{"1/2x", "(1/2)*x", "1/(2*x)"},
                                                        {"β/kK", "(β/k)*K", "β/(k*K)"},
                                                        {"βx/K y/2", "(β*x/K)*y/2", "β*x/(K*y)/2"},
                                                        {"1/k(1 + x)", "(1/k)*(1 + x)", "1/(k*(1 + x))"},
                                                        {"e^-kt", "e^(-k*t)", "e^(-k)*t"},
                                                        {"e^2t", "e^(2*t)", "e^2*t"},
                                                        {"0.4E1 + 2x; E1 = 1", "0.4*E1", "4"},
                                                        {"βx(1 + acos(t/9)); a = 1", "a*cos", "arccos"},
                                                        {"2E+3x; E = 1", "2*E + 3*x", "2000*x"},
                                                        {"abc; a = 1; ab = 2; bc = 3; c = 4", "ab*c", "a*bc"}};
    for (const auto& [formula, first, second] : cases)
        EXPECT_THAT(refusalOfFormula(formula), failsWith(Fault::TwoReadings, {first, second})) << formula;
}

TEST(Notation, RefusesWhatMightBeAValueAtAnotherTime) {
    for (const std::string formula : {"x(5)", "x(k)", "x(2t)", "x(t/2)", "x(t − y)", "x(1 − t)"})
        EXPECT_EQ(refusalOfFormula(formula).value().kind, Fault::BadDelay) << formula;
}

TEST(Notation, ReadsTheLinesThatTheWindowShows) {
    for (const char* id : {"sir", "seir", "sis", "sirs", "sir-vital", "sir-campaign", "sir-scaled", "logistic",
                           "logistic-delay", "malthus", "oregonator", "oregonator-3"}) {
        std::string shown;
        for (const RichText& line : typesetEquations(*builtInModel(id), 8))
            shown += line.plain() + "\n";
        const QString text = QString::fromStdString(builtInModel(id)->text).normalized(QString::NormalizationForm_KC);
        EXPECT_TRUE(text.startsWith(QString::fromStdString(shown).normalized(QString::NormalizationForm_KC))) << shown;
    }
}

TEST(Notation, RefusesATextOfManyLongUnknownNamesQuickly) {
    std::string text = "x' = 0; x(0) = 1; xx = 1\n";
    for (int line = 0; line < 9000; ++line)
        text += "a" + std::to_string(line) + " = q" + std::string(95, 'x') + "\n";
    EXPECT_EQ(buildModel(text, UnknownNames::BecomeSliders).failure().value().kind, Fault::TooManyOperations);
}

TEST(JapaneseNumbers, AreReadInFields) {
    const std::vector<std::pair<std::string, double>> cases{
        {"1400万", 1.4e7},       {"1億2500万", 1.25e8}, {"1.4億", 1.4e8},   {"3千万", 3e7},
        {"1億2千5百万", 1.25e8}, {"1万5000", 15000},    {"1,400万", 1.4e7}, {"１４００万", 1.4e7},
        {"-2万", -2e4},          {"1兆", 1e12},         {"5千", 5000},      {"1/1万", 1e-4}};
    for (const auto& [text, value] : cases)
        EXPECT_EQ(orThrow(parseNumber(text)), value) << text;
    for (const std::string text :
         {"万", "1万2億", "1万万", "1万50000", "1千2千", "1,40万", "1万円", "1億万", "1.2.3万"})
        EXPECT_THAT(parseNumber(text).failure(), failsWith(Fault::NotANumber, {text}));
}

} // namespace
} // namespace epi
