#include "engine/script/dialect.h"
#include "tests/core/support.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

namespace epi {
namespace {

/// Runs exported scripts in the real interpreters, and compares every variable with our own solution.
class Scripts : public testing::TestWithParam<ScriptLanguage> {
protected:
    static bool inPython() { return GetParam() == ScriptLanguage::Python; }

    /// What the script and then `more` print.
    static QString outputOf(const Scenario& scenario, const std::string& more) {
        const QTemporaryDir folder;
        QFile file(folder.filePath("script"));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        const std::string script = orThrow(scriptFor(scenario, GetParam()));
        file.write(QByteArray::fromStdString(script + more));
        file.close();
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("MPLBACKEND", "agg");
        environment.insert("LC_ALL", "C.UTF-8");
        QProcess interpreter;
        interpreter.setProcessEnvironment(environment);
        interpreter.setWorkingDirectory(folder.path());
        // Debian's packages belong to its own Python, which may not be the first on the path.
        interpreter.start(!inPython()                         ? "Rscript"
                          : QFile::exists("/usr/bin/python3") ? "/usr/bin/python3"
                                                              : "python3",
                          {file.fileName()});
        EXPECT_TRUE(interpreter.waitForFinished(-1));
        EXPECT_EQ(interpreter.exitCode(), 0) << interpreter.readAllStandardError().toStdString() << script;
        return interpreter.readAllStandardOutput();
    }

    static void expectSameSolution(const Scenario& scenario) {
        const Model& model = *scenario.model;
        Dialect dialect(GetParam(), model);
        std::string more = inPython() ? dialect.filled("$figure.savefig('plots.svg')\n") : "";
        for (const int index : model.variables)
            more +=
                fillIn(inPython() ? "print(*%1[::%2])\n" : "cat(sprintf('%.12g', %1[seq(1, length(t), %2)]), '\\n')\n",
                       {dialect.nameOf(index), model.inSteps() ? "1" : "100"});
        const int intervals = model.inSteps() ? static_cast<int>(scenario.until) : 20;
        const QStringList rows = outputOf(scenario, more).split('\n', Qt::SkipEmptyParts);
        const ResultPtr result = orThrow(run(scenario));
        ASSERT_EQ(rows.size(), model.variableCount());
        for (int variable = 0; variable < model.variableCount(); ++variable) {
            const QStringList values = rows[variable].split(' ', Qt::SkipEmptyParts);
            ASSERT_EQ(values.size(), intervals + 1);
            const double size = std::max(result->extremes[variable].peak, -result->extremes[variable].low);
            for (int point = 0; point < values.size(); ++point)
                ASSERT_NEAR(values[point].toDouble(),
                            result->reader().value(variable, scenario.until * point / intervals), 1e-5 * size + 1e-14)
                    << model.seriesAt(variable).name << " at point " << point;
        }
    }
};

TEST_P(Scripts, SolveEveryBuiltInModel) {
    for (const ModelPtr& model : builtInModels()) {
        SCOPED_TRACE(model->id);
        if (model->id == "logistic-delay" && inPython())
            EXPECT_EQ(scriptFor(Scenario::of(model), GetParam()).failure(), Failure{Fault::ScriptDelay});
        else if (model->id == "sir-plane")
            EXPECT_THAT(scriptFor(Scenario::of(model), GetParam()).failure(), failsWith(Fault::ScriptPlane, {"400"}));
        else
            expectSameSolution(Scenario::of(model));
    }
}

TEST_P(Scripts, HaveTheCurrentValuesInterventionsAndView) {
    Scenario scenario = scenarioOf("sir", {{"R0", 4}, {"vacc", 0.1}, {"N", 1.4e7}});
    scenario.periods = {{"R0", 0.5, 10, 30.3}, {"period", 0.5, 20, infinity}};
    scenario.transfers = {{"S", "R", 0.3, 20}, {"R", "S", 0.5, 0}};
    scenario.view = {.curves = {{"Rt", true}, {"incidence", true}}, .logScale = true, .percent = true};
    expectSameSolution(scenario);
    Scenario own = scenarioOf("x' = -mx + y; y = mt; m = 2a; a = 0.1; x(0) = m");
    own.periods = {{"a", 3, 2, 5}, {"m", 0.5, 4, 9}};
    expectSameSolution(own);
}

TEST_P(Scripts, HaveEventsTablesAndPlanes) {
    Scenario scenario = scenarioOf("sir");
    scenario.periods = {{"R0", 0.2, 0, infinity, Trigger{"I", 100, 20}}};
    scenario.transfers = {{"S", "R", 0.05, 3, 14.5}};
    scenario.view.curves["Rt"] = true;
    expectSameSolution(scenario);
    Scenario own =
        scenarioOf("x' = speed + lines(t, 0: 0, 7: 0.2) - steps(t, 0: 0, 11: 0.1); speed = 2a; a = 1; x(0) = a\n"
                   "when x > 5.3: a = -a; when x < 0: a = -a, x = 0.1\n@curve speed, on");
    own.periods = {{"a", 2, 1, 4}};
    expectSameSolution(own);
    expectSameSolution(scenarioOf(
        "x(t+1) = r*x; r = 1.5; x(0) = 1; when x > 9: r = 0.9; every 0.5: x = x + 1; when mod(t, 7) < 5: x = x/2"));
    expectSameSolution(scenarioOf("u[i,j]' = -i*u[i,j]/j for i = 1..3, j = 1..2; u(0) = [1 2; 3 4; 5 6]\n@space u"));
}

TEST_P(Scripts, DrawNoiseOfTheRightSize) {
    // The squared changes of Brownian motion add up to σ²T, here within four standard errors.
    const std::string sum = inPython() ? "print((np.diff(x)**2).sum())\n" : "cat(sum(diff(x)^2))\n";
    for (const std::string equation : {"x' = σξ\n@time 5", "x(t+1) = x + σξ/20\n@time 2000"})
        EXPECT_THAT(outputOf(scenarioOf("ξ ~ white noise; σ = 2; x(0) = 0; " + equation), sum).toDouble(),
                    closeTo(20, 0.13));
}

TEST_P(Scripts, HaveEveryFunctionAndOperator) {
    std::string text = "f(u, v) = u^v - v; z = 2x1 + t + log(N^3); N = 14億; @time 3\n";
    int count = 0;
    for (const std::string rate :
         {"if(t > 0, 1/(t + 0*z) > 1, 0) + (1 < t <= 2) - (not t > 1) + (t < 1 or t > 2 and 1)",
          "step(t - 1) + sign(t - 2) + abs(t - 1)",
          "exp(-t) + e^(-t) + log(1 + t) + ln(2) + log10(5) + sqrt(t) + erf(t - 1)", "min(t, 1, 2 - t) + max(t, 1)",
          "floor(t) + ceil(t) + round(t) + 2mod(t - 1, 0.7)^2",
          "sin(πt) + cos(t) + tan(t/3) + sec(t/3) + csc(1 + t/3) + cot(1 + t/3)",
          "asin(t/4) + acos(t/4) + atan(t) + arcsin(t/4) + arccos(t/4) + arctan(t) + atan2(t, -1)",
          "sinh(t) + cosh(t) + tanh(t) + sech(t) + csch(1 + t) + coth(1 + t) + asinh(t) + acosh(2 + t) + atanh(t/4)",
          "-2^2 + (-2)^2 + 2^-1 + 2^3^0.5 + 8/(4/2) - (1 - t) + f(1 + t, 2)",
          "z(0) + x1(0) + sum(i t for i = 1..3) + if(1 < t < 1.01, 100, 0)"}) {
        const std::string name = "x" + std::to_string(++count);
        text += name + "' = " + rate + "; " + name + "(0) = 1\n";
    }
    expectSameSolution(scenarioOf(text));
}

TEST_P(Scripts, KeepUsersNamesAndWordsHarmless) {
    const Scenario scenario = scenarioOf(
        "λ' = -in*λ; np' = λ; rates' = np; 感染者' = rates; _x' = c; function' = 1; lambda_' = 2; state' = NULL; c' = TRUE; zip' = None\n"
        "in = 1; NULL = 2; TRUE = 3; None = 4; λ(0) = 1; np(0) = 0; rates(0) = 0; 感染者(0) = 0; _x(0) = 0; function(0) = 0\n"
        "lambda_(0) = 0; state(0) = 0; c(0) = 0; zip(0) = 0\n"
        "@title \"coding: rot13\rquit()\"\n@curve np, label \"$\\frac$ \\\"\n@slider in, label \"x\rquit()\"\n@amount \"'); quit(); ('%1\"");
    expectSameSolution(scenario);
    const Dialect dialect(GetParam(), *scenario.model);
    for (const std::string name : {"np", "rates", "lambda_", "state"})
        EXPECT_EQ(dialect.nameOf(scenario.model->find(name)), name);
}

TEST_P(Scripts, AreRefusedByCause) {
    const auto refusalOf = [](const Scenario& scenario) {
        return scriptFor(scenario, GetParam()).failure().value_or(Failure{Fault::Cancelled}).kind;
    };
    Scenario euler = scenarioOf("sir");
    euler.method = Method::Euler;
    EXPECT_EQ(refusalOf(euler), Fault::ScriptFixedStep);
    EXPECT_EQ(refusalOf(scenarioOf("x' = -x(t - 1); x(0) = 1\n@history x, is t")),
              inPython() ? Fault::ScriptDelay : Fault::ScriptDelayWithMore);
    EXPECT_EQ(refusalOf(scenarioOf("x' = lambertw(t); x(0) = 1")),
              inPython() ? Fault::Cancelled : Fault::ScriptFunction);
    EXPECT_EQ(refusalOf(scenarioOf("x' = f(f(f(f(f(f(f(f(f(f(x)))))))))); f(u) = u + u + u + u; x(0) = 0")),
              Fault::ScriptTooLong);
}

INSTANTIATE_TEST_SUITE_P(Exported, Scripts, testing::Values(ScriptLanguage::Python, ScriptLanguage::R),
                         [](const auto& language) {
                             return language.param == ScriptLanguage::Python ? "Python" : "R";
                         });

} // namespace
} // namespace epi
