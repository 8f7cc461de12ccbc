#include "engine/base/limits.h"
#include "tests/core/support.h"

namespace epi {
namespace {

struct Mistake {
    std::string text;
    Fault kind;
    std::string underlined;
};

TEST(Mistakes, AreNamedAndUnderlined) {
    using enum Fault;
    const std::string longName(limits::nameLength + 1, 'a');
    const std::vector<Mistake> mistakes{
        {"a = 1 $ 2", UnexpectedCharacter, "$"},
        {"a = 1 + )", UnexpectedToken, ")"},
        {"a = 1 +", UnexpectedEnd, "+"},
        {"a -> b 1", Expected, "1"},
        {"a = (1 + 2", UnclosedBracket, "("},
        {"@title \"a", UnclosedText, "\"a"},
        {"a = x 2", MissingOperator, "2"},
        {"3 = a", NotAStatement, "3"},
        {"y'' = 1", HigherDerivative, "'"},
        {"a = 1 + 未知", UnknownName, "未知"},
        {"a = βx", UndefinedFactor, "βx"},
        {"a = 1/2x", TwoReadings, "1/2x"},
        {"a = 1万2億", NotANumber, "1万2億"},
        {"a = Sin(x)", UnknownFunction, "Sin(x)"},
        {"r = 1; a = r(t)", NotAFunction, "r(t)"},
        {"a = exp(1, 2)", ArgumentCount, "exp(1, 2)"},
        {"a = x(2*t)", BadDelay, "x(2*t)"},
        {"x = 2", Duplicate, "x"},
        {"t = 1", Reserved, "t"},
        {"a = b; b = a", Circular, "a"},
        {"y' = 1", MissingInitial, "y"},
        {"y(0) = 1", NotAVariable, "y(0)"},
        {"y' = 1; y(0) = x + 1", NotConstant, "x + 1"},
        {"a[0.5] = 1", BadIndex, "0.5"},
        {"@colour red", UnknownDirective, "colour red"},
        {"@curve x, big", UnknownAttribute, "big"},
        {"@phase x", BadAttribute, "phase x"},
        {"a = 1e999", NotANumber, "1e999"},
        {"a = 1/0", UndefinedValue, "1/0"},
        {"@slider x(0), range 2..1", EmptyRange, "range 2..1"},
        {longName + " = 1", NameTooLong, longName},
        {"a = " + std::string(5000, '(') + "1", TooDeep, "("},
        {"a[i] = a[i + 1] for i = 1..2000", TooDeep, "i"},
        {"y[i]' = 1 for i = 1..10000", TooManyVariables, "y[i]"},
        {"a[i] = 1 for i = 1..60000", TooManyOperations, "a[i]"},
        {"a = sum(sum(x for i = 2..1000000) for j = 1..1000)", TooManyOperations, "2"},
    };
    for (const Mistake& mistake : mistakes) {
        SCOPED_TRACE(mistake.text.substr(0, 60));
        const std::string text = "x' = -x; x(0) = 1 # 感染\n" + mistake.text;
        const Failure failure = attempt([&] { orThrow(buildModel(text)); }).value();
        EXPECT_EQ(failure.kind, mistake.kind) << failure;
        EXPECT_EQ(failure.where.line, 2);
        EXPECT_EQ(QString::fromStdString(text)
                      .mid(failure.where.begin, failure.where.end - failure.where.begin)
                      .toStdString(),
                  mistake.underlined);
        EXPECT_THAT(describe(failure), testing::StartsWith("Line 2: "));
    }
}

TEST(Mistakes, OfTheWholeTextHaveNoPlace) {
    EXPECT_EQ(attempt([] { orThrow(buildModel("# nothing")); }), Failure{Fault::NoEquations});
    EXPECT_THAT(attempt([] { orThrow(buildModel(std::string(limits::modelBytes + 1, ' '))); }),
                failsWith(Fault::TextTooLong, {"1,000,000"}));
}

TEST(Mistakes, SayWhatWasMeant) {
    EXPECT_THAT(buildModel("S' = -βSI; I' = 0; S(0) = 1; I(0) = 1").failure(),
                failsWith(Fault::UndefinedFactor, {"βSI", "β"}));
    EXPECT_THAT(buildModel("x' = rate; x(0) = 1").failure(), failsWith(Fault::UnknownName, {"rate"}));
    EXPECT_THAT(attempt([] { orThrow(buildModel("x' = a; a = b; b = a; x(0) = 1")); }),
                failsWith(Fault::Circular, {"a → b → a"}));
}

TEST(Mistakes, InTheEditorAnUnknownNameBecomesASlider) {
    const ModelPtr model = orThrow(buildModel("x' = -k*x; x(0) = 1", UnknownNames::BecomeSliders));
    EXPECT_THAT(model->notes, testing::ElementsAre(Failure{Fault::NewSlider, {"k"}, {1, 6, 7}}));
    EXPECT_EQ(constantOf(*model, {}, "k"), 1);
}

TEST(Mistakes, EveryKindHasWordsForItsArguments) {
    for (int kind = 0; kind <= static_cast<int>(Fault::NoDisplay); ++kind) {
        const std::string text = describe({static_cast<Fault>(kind), {"a", "b", "c", "d"}});
        EXPECT_FALSE(text.empty()) << kind;
        for (const char* placeholder : {"%1", "%2", "%3", "%4", "%5"})
            EXPECT_THAT(text, testing::Not(testing::HasSubstr(placeholder)));
    }
}

} // namespace
} // namespace epi
