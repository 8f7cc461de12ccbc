# No widgets here: the core adds Qt Core alone to the engine.
glob_platform_sources(sources GLOB_RECURSE)
add_library(epiphase_core STATIC ${sources})
target_link_libraries(epiphase_core PUBLIC epiphase_engine Qt6::Core PRIVATE header_libraries)
target_precompile_headers(epiphase_core PRIVATE <algorithm> <functional> <map> <memory> <span> <string> <vector>
                          <QCoreApplication>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB files CONFIGURE_DEPENDS ${resources}/models/*.model ${resources}/examples/*.model ${resources}/icons/*
     ${resources}/datasets/* ${resources}/lessons/*.epiphase ${resources}/model-texts.txt)
qt_add_resources(epiphase_core files PREFIX / BASE ${resources} FILES ${files})
qt_add_translation(catalogues ${PROJECT_SOURCE_DIR}/translations/epiphase_ja.ts OPTIONS -silent)
qt_add_resources(epiphase_core translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
if(WIN32)
    # The words of Qt's own dialogs. Elsewhere they are installed with Qt.
    find_path(QT_CATALOGUE_DIR qtbase_ja.qm PATHS /usr/share/qt6/translations NO_CMAKE_FIND_ROOT_PATH REQUIRED)
    qt_add_resources(epiphase_core qt_translations PREFIX /translations BASE ${QT_CATALOGUE_DIR}
                     FILES ${QT_CATALOGUE_DIR}/qtbase_ja.qm)
endif()
