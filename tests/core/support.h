#pragma once

#include "core/base/error.h"
#include "core/store/catalogue.h"
#include "engine/scenario/result.h"

#include <QString>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <numbers>

namespace epi {

using Settings = std::vector<Setting>;
using std::numbers::pi;

/// `source` is a built-in model's id or a model's text.
inline Scenario scenarioOf(const std::string& source, const Settings& settings = {}) {
    const ModelPtr builtIn = builtInModel(source);
    Scenario scenario = Scenario::of(builtIn ? builtIn : orThrow(buildModel(source)));
    if (!settings.empty())
        scenario.values = orThrow(applySettings(*scenario.model, {}, settings, LinkPolicy::Any));
    orThrow(scenario.check());
    return scenario;
}

inline ResultPtr solved(const std::string& source, double until, const Settings& settings = {},
                        Method method = Method::Automatic, double step = 1) {
    Scenario scenario = scenarioOf(source, settings);
    scenario.until = until;
    scenario.method = method;
    scenario.step = step;
    return orThrow(run(scenario));
}

inline int seriesOf(const ResultPtr& result, const std::string& name) {
    const int series = result->model().findSeries(name);
    if (series < 0)
        throw std::out_of_range(name);
    return series;
}

/// NaN beyond the end of a solution, so that one which ends early agrees with nothing.
inline double valueAt(const ResultPtr& result, const std::string& name, double t) {
    return t > result->trajectory().end() ? notANumber : result->reader().value(seriesOf(result, name), t);
}

inline double lastOf(const ResultPtr& result, const std::string& name) {
    return valueAt(result, name, result->scenario.until);
}

inline Extremes extremesOf(const ResultPtr& result, const std::string& name) {
    return result->extremes[seriesOf(result, name)];
}

inline double constantOf(const Model& model, const Values& values, const std::string& name) {
    return constantsOf(model, inputsOf(model, values)).at(model.find(name));
}

inline testing::Matcher<double> closeTo(double expected, double relative = 1e-6) {
    return testing::DoubleNear(expected, relative * std::abs(expected));
}

inline testing::Matcher<std::optional<Failure>> failsWith(Fault kind, const std::vector<std::string>& arguments) {
    return testing::Optional(
        testing::AllOf(testing::Field(&Failure::kind, kind), testing::Field(&Failure::arguments, arguments)));
}

inline std::ostream& operator<<(std::ostream& stream, const Failure& failure) {
    return stream << describe(failure);
}

/// The root of z = i + s·(1 − exp(−ℛ₀z)), for shares s and i at the start.
inline double finalSizeOf(double r0, double s, double i) {
    double low = 0;
    double high = 1;
    for (int halving = 0; halving < 200; ++halving) {
        const double z = (low + high) / 2;
        (i - s * std::expm1(-r0 * z) > z ? low : high) = z;
    }
    return low;
}

} // namespace epi
