# No widgets here: the core adds Qt Core alone to the engine.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(epiphase_core STATIC ${sources})
target_link_libraries(epiphase_core PUBLIC epiphase_engine Qt6::Core PRIVATE header_libraries)
target_precompile_headers(epiphase_core PRIVATE <algorithm> <functional> <map> <memory> <span> <string> <vector>
                          <QCoreApplication>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB files CONFIGURE_DEPENDS ${resources}/models/*.model ${resources}/examples/*.model ${resources}/icons/*
     ${resources}/datasets/* ${resources}/lessons/*.epiphase)
qt_add_resources(epiphase_core files PREFIX / BASE ${resources} FILES ${files})
qt_add_translation(catalogues ${PROJECT_SOURCE_DIR}/translations/epiphase_ja.ts OPTIONS -silent)
qt_add_resources(epiphase_core translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
