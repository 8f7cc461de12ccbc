#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace epi {

/// What went wrong. failure.cpp words each kind, and shows which arguments it takes.
enum class Fault : std::uint8_t {
    // Reading a model
    UnexpectedCharacter,
    UnexpectedToken,
    UnexpectedEnd,
    Expected,
    UnclosedBracket,
    UnclosedText,
    MissingOperator,
    NotAStatement,
    HigherDerivative,
    UnknownName,
    UndefinedFactor,
    TwoReadings,
    UnknownFunction,
    NotAFunction,
    ArgumentCount,
    BadDelay,
    Duplicate,
    Reserved,
    Circular,
    MissingInitial,
    NotAVariable,
    NotConstant,
    BadIndex,
    NoEquations,
    UnknownDirective,
    UnknownAttribute,
    BadAttribute,
    TextTooLong,
    NameTooLong,
    TooDeep,
    TooManyVariables,
    TooManyOperations,
    NewSlider,
    ReadAsProduct,
    NotReadAsProduct,
    // Doubts about a model that runs
    OutdatedLines,
    OwnR0Differs,
    ImplausibleR0,
    ImplausibleMassAction,
    // Drawing a model
    LastBox,
    DiagramFull,
    BadBoxName,
    // Scripts
    ScriptTooLong,
    ScriptDelay,
    ScriptDelayWithMore,
    ScriptFunction,
    ScriptFixedStep,
    // XPPAUT files
    OdeUnsupported,
    OdeSpacing,
    OdeComment,
    OdeSubscript,
    OdeOrder,
    OdeDelay,
    OdeDelayOff,
    OdeIndex,
    OdeSkipped,
    OdeNumber,
    OdeRenamed,
    OdeStartTime,
    // Values
    NotANumber,
    BelowMinimum,
    NotAbove,
    AboveMaximum,
    Consequence,
    Contradiction,
    Unreachable,
    UnknownSetting,
    NotSettable,
    UndefinedValue,
    EmptyRange,
    // Sweeps
    UnknownMeasure,
    UnknownSeries,
    NoFinalSize,
    NothingToSweep,
    RepeatedAxis,
    BadAxisCount,
    BadLogarithmicAxis,
    TooManyCells,
    // Fitting
    NothingToFit,
    RepeatedFree,
    TooManyFree,
    TooFewPoints,
    TooManyPoints,
    BadDataTime,
    AllZeroData,
    NoEffectOnFit,
    TiedFree,
    NoFitFound,
    NoLogarithm,
    FitTooCostly,
    NotCounts,
    ImpossibleCount,
    PopulationTooSmall,
    RowsAbsent,
    PlainOnCounts,
    FitOfRunningTotal,
    Overdispersed,
    // The effective reproduction number
    RtSpacing,
    RtOffStep,
    RtTooLong,
    RtCumulative,
    RtBadDays,
    RtEarly,
    RtSparse,
    TooFewDays,
    BadSerialInterval,
    LongSerialInterval,
    BadGenerationTime,
    // Solving
    NegativeDelay,
    BlowUp,
    Undefined,
    Singular,
    Underflow,
    Chatter,
    TooManyFixedSteps,
    TooCostly,
    Cancelled,
    OutOfMemory,
    // Interventions and chance
    PeriodBackwards,
    BadFactor,
    BadMoment,
    NotScalable,
    ScaledDelay,
    ScaledPopulation,
    BadShare,
    UnknownClass,
    SameClass,
    TooManyInterventions,
    NeedsFlows,
    ChanceWithDelay,
    NeedsPeople,
    NegativePeople,
    TooManyPeople,
    NegativeRate,
    UndefinedRate,
    TooManyEvents,
    TooManySwitches,
    // Data files
    Workbook,
    DataTooLarge,
    TableTooLarge,
    WrongEncoding,
    UnclosedCell,
    NoTable,
    UnknownTable,
    UnevenRow,
    NoTimeColumn,
    UnknownColumn,
    NotATime,
    AmbiguousDates,
    MixedDates,
    AmbiguousNumbers,
    MixedNumbers,
    MissingYear,
    RepeatedTimes,
    RepeatedRow,
    NoSuchRows,
    NothingSelected,
    SeveralTables,
    CellsNotNumbers,
    RowsWithoutTime,
    TimeReadAs,
    TimeAssumed,
    // Scenario files
    NotAScenario,
    DamagedScenario,
    BadScenarioField,
    NewerScenario,
    ScenarioTooLarge,
    TooManyInScenario,
    PictureWithoutScenario,
    // Files and commands
    CannotRead,
    CannotWrite,
    FileInUse,
    NotText,
    UnknownSource,
    BadPictureSize,
    NothingToExport,
    BadOption,
    MissingOption,
    UnknownOption,
    NoDisplay,
};

/// A place in a model's text. Offsets count UTF-16 units, as an editor does; line 0 means nowhere.
struct Span {
    int line = 0;
    int begin = 0;
    int end = 0;
    bool operator==(const Span&) const = default;
};

struct Failure {
    Fault kind{};
    std::vector<std::string> arguments{};
    Span where{};
    bool operator==(const Failure&) const = default;
};

/// The failure in words, in the current language, with its line if it has one.
std::string describe(const Failure& failure);

} // namespace epi
