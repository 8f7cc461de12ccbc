# The libraries that need no Qt, as the targets header_libraries and utf8proc_library.

add_library(header_libraries INTERFACE)
foreach(header boost/version.hpp Eigen/Core fast_float/fast_float.h nlohmann/json.hpp utf8proc.h)
    string(REGEX MATCH "^[^/]+" top ${header})
    find_path(${top}_INCLUDE_DIR ${header} PATHS /usr/include PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH REQUIRED)
    set(folder ${${top}_INCLUDE_DIR})
    if(CMAKE_CROSSCOMPILING)
        # These headers suit every platform, but the C library's headers beside them do not.
        set(folder ${PROJECT_BINARY_DIR}/host-headers)
        file(MAKE_DIRECTORY ${folder})
        file(CREATE_LINK ${${top}_INCLUDE_DIR}/${top} ${folder}/${top} SYMBOLIC)
    endif()
    target_include_directories(header_libraries SYSTEM INTERFACE ${folder})
endforeach()

# The engine alone is an archive, which is not linked, so the header is enough for it.
add_library(utf8proc_library INTERFACE)
if(NOT EPIPHASE_ENGINE_ONLY)
    find_library(UTF8PROC_LIBRARY NAMES utf8proc utf8proc_static REQUIRED)
    target_link_libraries(utf8proc_library INTERFACE ${UTF8PROC_LIBRARY})
endif()
if(WIN32)
    target_compile_definitions(utf8proc_library INTERFACE UTF8PROC_STATIC)
endif()
