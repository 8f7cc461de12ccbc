find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
# These two are not built for Windows, where the property tests, the test that draws an SVG file and the tests that run
# exported scripts are left out.
if(NOT WIN32)
    find_package(rapidcheck REQUIRED)
    find_package(Qt6 REQUIRED COMPONENTS Svg)
endif()
set(CMAKE_AUTOMOC OFF)

# One program for each folder of tests.
function(add_suite name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    if(WIN32)
        list(FILTER sources EXCLUDE REGEX "_(property|unix)_test\\.cpp$")
    else()
        list(FILTER sources EXCLUDE REGEX "_windows_test\\.cpp$")
    endif()
    add_executable(${name}_tests ${sources})
    target_link_libraries(${name}_tests PRIVATE GTest::gmock ${ARGN})
    # The time goes into the program, and unoptimised tests compile several times faster.
    target_compile_options(${name}_tests PRIVATE -O0)
    # In a batch GCC takes each test file for a header, and warns about the fixtures in its anonymous namespace.
    target_compile_options(${name}_tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    target_compile_definitions(${name}_tests PRIVATE EPIPHASE_TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
    add_test(NAME ${name} COMMAND ${name}_tests --gtest_brief=1)
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1")
endfunction()

add_suite(core epiphase_core header_libraries libzip $<TARGET_NAME_IF_EXISTS:rapidcheck>)
target_precompile_headers(core_tests PRIVATE <gmock/gmock.h> <gtest/gtest.h> <QString>)
# This one integrates by itself.
set_source_files_properties(core/scenario/second_opinion.cpp PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)
# The macros of windows.h must not reach the other files of a batch.
set_source_files_properties(core/base/files_windows_test.cpp core/data/encoding.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_suite(ui epiphase_ui GIF::GIF Qt6::Test $<TARGET_NAME_IF_EXISTS:Qt6::Svg>)
target_precompile_headers(ui_tests PRIVATE <gmock/gmock.h> <gtest/gtest.h> <QTest> <QtWidgets>)

add_suite(app Qt6::Gui GTest::gmock_main)
target_compile_definitions(app_tests PRIVATE EPIPHASE_PROGRAM="$<TARGET_FILE:$<IF:$<BOOL:${WIN32}>,epiphase_console,epiphase>>")
target_include_directories(app_tests PRIVATE ${PROJECT_SOURCE_DIR})
add_dependencies(app_tests epiphase)

if(WIN32)
    qt_import_plugins(ui_tests INCLUDE Qt6::QOffscreenIntegrationPlugin)
    return()
endif()

add_test(NAME no_japanese_font COMMAND ui_tests --gtest_also_run_disabled_tests --gtest_filter=NoJapaneseFont.*)
set_tests_properties(no_japanese_font PROPERTIES
                     ENVIRONMENT FONTCONFIG_FILE=${CMAKE_CURRENT_SOURCE_DIR}/ui/fonts-without-japanese.conf)

add_test(NAME scaled_screen COMMAND ui_tests --gtest_filter=PartialFrames.*)
set_tests_properties(scaled_screen PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=1.25)

# Selenium is a Debian package, which another Python on the path would not find.
if(EPIPHASE_WEB_PAGE)
    find_program(SYSTEM_PYTHON python3 HINTS /usr/bin NO_CACHE REQUIRED)
    add_test(NAME web COMMAND ${SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/web/page_test.py)
    set_tests_properties(web PROPERTIES ENVIRONMENT EPIPHASE=$<TARGET_FILE:epiphase>)
endif()

add_subdirectory(fuzz)

add_custom_target(benchmarks)
file(GLOB benchmarks CONFIGURE_DEPENDS benchmarks/*.cpp)
foreach(source IN LISTS benchmarks)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    file(STRINGS ${source} window_headers REGEX "^#include \"(tests/)?ui/")
    if(window_headers)
        target_link_libraries(${name} PRIVATE epiphase_ui Qt6::Test)
    else()
        target_link_libraries(${name} PRIVATE epiphase_core header_libraries)
    endif()
    add_dependencies(benchmarks ${name})
endforeach()
find_package(X11 REQUIRED COMPONENTS Xdamage Xtst)
target_link_libraries(key_press_benchmark PRIVATE X11::X11 X11::Xdamage X11::Xtst)
target_compile_definitions(key_press_benchmark PRIVATE EPIPHASE_PROGRAM="$<TARGET_FILE:epiphase>")
add_dependencies(key_press_benchmark epiphase)
