file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(epiphase_ui STATIC ${sources})
target_link_libraries(epiphase_ui PUBLIC epiphase_core Qt6::Widgets PRIVATE Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(epiphase_ui PRIVATE <algorithm> <functional> <map> <memory> <span> <thread>
                          <QApplication> <QBoxLayout> <QKeyEvent> <QLabel> <QPainter> <QWidget>)
