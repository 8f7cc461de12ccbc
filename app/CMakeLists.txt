file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(epiphase ${sources})
target_link_libraries(epiphase PRIVATE epiphase_ui)
target_compile_definitions(epiphase PRIVATE EPIPHASE_VERSION="${PROJECT_VERSION}")
