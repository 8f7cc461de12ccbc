find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/*.cpp)
add_executable(core_tests ${sources})
target_link_libraries(core_tests PRIVATE epiphase_core GTest::gmock rapidcheck)
target_precompile_headers(core_tests PRIVATE <gmock/gmock.h> <gtest/gtest.h> <rapidcheck/gtest.h> <QString>)
if(NOT MSVC)
    # The time goes into the core, and unoptimised tests compile several times faster.
    target_compile_options(core_tests PRIVATE -O0)
endif()
add_test(NAME core COMMAND core_tests --gtest_brief=1)
set_tests_properties(core PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1")
