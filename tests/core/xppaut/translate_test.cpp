#include "core/xppaut/translate.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/store/source.h"
#include "engine/scenario/result.h"
#include "tests/core/support.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>

namespace epi::xppaut {
namespace {

using testing::ElementsAre;

/// The value of a series at the end of a run over one unit of time.
double odeResult(const std::string& ode, const std::string& series = "x") {
    Scenario scenario = Scenario::of(orThrow(buildModel(translate(ode).text)));
    scenario.until = 1;
    const ResultPtr result = orThrow(run(scenario));
    return result->reader().value(result->model().findSeries(series), 1);
}

std::string repeatedOde(const std::string& piece, int times) {
    return QString::fromStdString(piece).repeated(times).toStdString();
}

TEST(XppautImport, KeepsOrderCommentsAndFirstSpellings) {
    EXPECT_EQ(translate("# Growth\npar Rate=.5 K=1e2\n\ndN/dt=(RATE*n)*(1-\\\n(n/k)) # logistic\ninit n=2\n"
                        "@ total=30\ndone\nnot read")
                  .text,
              "# Growth\nRate = 0.5\nK = 100\n\n# logistic\nN' = Rate*N*(1 - N/K)\nN(0) = 2\n\n@time 30\n");
}

// The expected values in this file are those of XPPAUT 6.11.
TEST(XppautImport, FormulasMeanWhatTheyDoInXppaut) {
    const std::vector<std::pair<std::string, double>> cases{
        {"2^3^2", 64},
        {"2**3", 8},
        {"-2^2", -4},
        {"1<2+3", 4},
        {"2*3<4", 2},
        {"-1<0", 0},
        {"3>2>1", 0},
        {"2<3^2", 1},
        {"1+1&0", 1},
        {"1&1*2", 2},
        {"1|0+2", 3},
        {"not(0)*3", 3},
        {"not(2)<3", 0},
        {"8/(4/2)-(1-3)", 6},
        {"mod(-1,3)", 2},
        {"mod(5,-3)", 2},
        {"mod(-1,-3)", -4},
        {"mod(-3,-3)", 0},
        {"flr(-1.5)", -2},
        {"heav(0)+sign(0)", 1},
        {"LOG(exp(2))", 2},
        {"2*if(-1)then(3)else(4)^2", 18},
        {"sum(-1,3)of(i'^2)*2", 30},
        {"sum(3,1)of((i'))+1", 1},
        {"1 2", 12},
    };
    for (const auto& [formula, value] : cases)
        EXPECT_NEAR(odeResult("x'=0\naux y=" + formula, "y"), value, 1e-12) << formula;
}

TEST(XppautImport, StatementsMeanWhatTheyDoInXppaut) {
    const std::vector<std::pair<std::string, double>> cases{
        {"x'=a+b+c\np a=1,c\nnum b=2\ni x=4\nd\nx'=9", 7},
        {"x'=p+d\np = 2\nd=3", 5},
        {"x'=a\npar a=1/2", 1},
        {"x'=0\nx(0)=1\ninit x=2", 2},
        {"x'=0\ninit x=2\nx(0)=3*5", 3},
        {"x'=b\npar a=2\n!b=a*f(1)\nf(A)=a+1", 4},
        {"x'=f(2)\nf(t)=3*t", 6},
        {"x'=t\n@ t0=2", 2.5},
        {"x'=1\nunused=late\nlate=t", 1},
        {"x'=step*for+sec(1)+PI-pi\npar step=2,for=3\nsec(or)=or", 7},
        {"x'=1\n# swallows the next line \\\ninit x=5", 1},
        {"x'=a1+a2+a3\na[1..3]=[j*2]+[j-1]", 15},
        {"x'=b2\n%[1..2]\na[j]=[j]\nb[j]=10*a[j]\n%", 20},
        {"x'=u1+u2\nu[1..2]'=0\nu[1..2](0)=1+[j]\ninit u1=9", 5},
        {"x'=u1+u2\n%[1..2]\nu[j]'=0\nu[j](0)=1+[j]\n%", 2},
        {"x'=sum(0,2)of(shift(a,mod(i'+1,n))*i')\npar a=1,b=10,c=100\nnumber n=3", 102},
    };
    for (const auto& [ode, value] : cases)
        EXPECT_NEAR(odeResult(ode), value, 1e-9) << ode;
}

TEST(XppautImport, OnlyAValueAtZeroSetsTheHistory) {
    const std::string lagging = "@ delay=2\nx'=delay(x,1)\n";
    EXPECT_NEAR(odeResult(lagging + "x(0)=2"), 4, 1e-6);
    EXPECT_NEAR(odeResult(lagging + "init x=2"), 2, 1e-6);
    EXPECT_NEAR(odeResult(lagging + "x(0)=2\ninit x=5"), 7, 1e-6);
    EXPECT_NEAR(odeResult(lagging + "x(0)=a+t\npar a=3"), 2.5, 1e-6);
    EXPECT_NEAR(odeResult(lagging + "x(0)=t\n@ t0=5"), 4.5, 1e-6);
    EXPECT_NEAR(odeResult("@ delay=2\nx'=f(1)\nf(t)=delay(x,t)\nx(0)=2"), 4, 1e-6);
}

TEST(XppautImport, ShowsParametersAsSlidersAndAuxAsCurves) {
    const ModelPtr model =
        orThrow(buildModel(translate("aux P.E.=e\nx'=v\nv'=-k*x\npar k=1\nnumber g=9\nc=2\n!w=sqrt(k)\n"
                                     "e=g*x\naux e=e\naux one=1\n@ xp=V,yp=p.e.,total=7")
                               .text));
    std::vector<std::string> sliders;
    for (const int index : model->presentation.sliders)
        sliders.push_back(model->quantities[index].name);
    std::vector<std::string> curves;
    for (const int index : model->series)
        if (!model->quantities[index].look.hidden)
            curves.push_back(model->quantities[index].name);
    EXPECT_THAT(sliders, ElementsAre("k", "x(0)", "v(0)"));
    EXPECT_THAT(curves, ElementsAre("x", "v", "PE", "e_aux", "one"));
    EXPECT_EQ(model->presentation.until, 7);
    EXPECT_THAT(model->text, testing::HasSubstr("@phase v PE\n"));
}

TEST(XppautImport, NotesWhatItSkipsOrChanges) {
    EXPECT_THAT(translate("x'=step\nb x-x'\npar step=1/2\n@ dt=.1,total=3,njmp=2\n@ t0=1").notes,
                ElementsAre(Failure{Fault::OdeSkipped, {"b x-x'"}, {2}},
                            Failure{Fault::OdeNumber, {"step=1/2", "1"}, {3}},
                            Failure{Fault::OdeRenamed, {"step", "step_"}, {3}},
                            Failure{Fault::OdeSkipped, {"@ dt, njmp"}, {4}}, Failure{Fault::OdeStartTime, {"1"}, {5}}));
}

TEST(XppautImport, HasMapsEventsNoiseAndTables) {
    const auto ending = [](const std::string& ode, double until) {
        return lastOf(solved(xppaut::translate(ode).text, until), "x");
    };
    EXPECT_EQ(ending("x(t+1)=2*x\ninit x=1", 5), 32);
    EXPECT_EQ(ending("x'=y\ny'=x+y\ninit y=1\n@ meth=discrete", 10), 55);
    EXPECT_THAT(ending("x'=a\npar a=1\nglobal 1 {x-2} {x=0;A=3*a}", 2.5), closeTo(1.5));
    EXPECT_THAT(ending("x'=-1\ninit x=1\nglobal -1 x {x=4}\nglobal 0 t {x=2}", 3), closeTo(3));
    // XPPAUT sets variables in turn, and parameters last.
    EXPECT_THAT(ending("c'=1\nx'=0\npar a=1\nf=c\nglobal 1 c-2 {a=100;c=-7;x=c*10+a+f}", 3), closeTo(-70 + 1 + 2));
    // Beyond its ends a table goes on in straight lines: −1 at −1, and 7 at 3.
    EXPECT_THAT(ending("table f % 3 0 2 a*t^2\npar a=1\nx'=f(t-1)", 4), closeTo(-0.5 + 3 + 5.5));
    EXPECT_EQ(orThrow(buildModel(xppaut::translate("wiener w[1..2]\nx'=w1+w2").text))->equations.noises.size(), 2);
}

TEST(XppautImport, RefusesByLineOfTheFile) {
    using enum Fault;
    const std::vector<std::pair<std::string, Fault>> cases{
        {"global 0 x-1 {x=0}", OdeUnsupported},
        {"global 1 x-1 {z=0}", UnknownName},
        {"global 1 x-1", Fault::Expected},
        {"global 1 x-1 {x=0;a=f(1)}\npar a=0\nf(u)=x", OdeUnsupported},
        {"wiener w\n@ meth=d", OdeUnsupported},
        {"markov z 2", OdeUnsupported},
        {"table w w.tab", OdeUnsupported},
        {"table w % 3 1 0 t", EmptyRange},
        {"y(t)=int[.5]{exp(-t)#y}", OdeUnsupported},
        {"y(t+2)=y", OdeUnsupported},
        {"0=x-1", OdeUnsupported},
        {"y'=ran(1)", OdeUnsupported},
        {"#include other.ode", OdeUnsupported},
        {"@ meth=volterra", OdeUnsupported},
        {"@ tor_per=6", OdeUnsupported},
        {"@ dt=-.1", OdeUnsupported},
        {"par a= 2", OdeSpacing},
        {"dy /dt=1", OdeSpacing},
        {"@total=2", OdeSpacing},
        {"par a=1 # b=2", OdeComment},
        {"x(0)=1 # start", OdeComment},
        {"y[1..2]'=[2*j]", OdeSubscript},
        {"a=b\nb=t\ny'=a", OdeOrder},
        {"a=f(1)\nb=2\nf(u)=b\naux y=a", OdeOrder},
        {"!a=b\nb=2\ny'=a", OdeOrder},
        {"y'=delay(x,1)", OdeDelayOff},
        {"y'=delay(x,y)\n@ delay=2", OdeDelay},
        {"y'=delay(a,1)\na=x\n@ delay=2", OdeDelay},
        {"y'=delay(x,-1)\n@ delay=2", NegativeDelay},
        {"y'=shift(y,1)", OdeIndex},
        {"y'=sum(0,n)of(1)\npar n=2", OdeIndex},
        {"y'=x(t-1)", NotAFunction},
        {"y'=z\naux z=1", UnknownName},
        {"par X=1", Duplicate},
        {"par Pi=3", Reserved},
        {"init z=1", NotAVariable},
        {"!a=x", NotConstant},
        {"f(u)=f(u)\ny'=f(1)", Circular},
        {"a=1/0", UndefinedValue},
        {"y[0..999999999]'=1", TooManyOperations},
        {"%[0..999999]\n%", TooManyOperations},
        {"y[0..9999]'=1", TooManyVariables},
        {"y'=sum(0,999999999)of(1)", TooManyOperations},
        {"y'=sum(0,999999)of(unread)", TooManyOperations},
        {"y'=" + repeatedOde("(", 100'000), TooDeep},
        {"y'=2" + repeatedOde("^2", 100'000), TooDeep},
    };
    for (const auto& [ode, kind] : cases) {
        const std::string text = "x'=1+\\\n2\nu[1..3]'=0\n" + ode + "\ndone";
        const Failure failure = attempt([&] { translate(text); }).value_or(Failure{});
        EXPECT_EQ(failure.kind, kind) << ode.substr(0, 40) << ": " << describe(failure);
        EXPECT_EQ(failure.where.line, 4) << ode.substr(0, 40);
    }
}

TEST(XppautImport, OpensFilesByTheirSuffixInAnyCase) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("DECAY.ODE").toStdString();
    writeFile(path, "x'=-x\r\n@ dt=.1\r\nd\r\n");
    const ModelFile file = readModelFile(path);
    EXPECT_EQ(file.text, "x' = -x\n\nx(0) = 0\n\n@time 20\n");
    EXPECT_FALSE(file.native);
    EXPECT_EQ(file.notes.size(), 1U);
}

} // namespace
} // namespace epi::xppaut
