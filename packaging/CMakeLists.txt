set(CPACK_PACKAGE_VENDOR "The epiphase authors")
# Debian requires the form of an address. The project has none, and this domain is reserved to say so.
set(CPACK_PACKAGE_CONTACT "The epiphase authors <maintainers@epiphase.invalid>")
set(CPACK_PACKAGE_DESCRIPTION [[
Drag a slider, and a model's time curves and phase plane follow at once.
epiphase has built-in models from Malthus to SIR and its extensions, an
editor for your own equations, interventions, random runs, sweeps and fits
to data. It speaks English and Japanese, and its commands need no display.]])
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_GENERATOR ZIP)

if(WIN32)
    include(windows/package.cmake)
    include(CPack)
    return()
endif()

include(GNUInstallDirs)
install(TARGETS epiphase BUNDLE DESTINATION .)
# The manual keeps the layout of the source tree, so that its links hold.
file(GLOB front_pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README*.md)
install(FILES ${front_pages} ${PROJECT_SOURCE_DIR}/LICENSE copyright TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC)

configure_file(epiphase.1.in epiphase.1 @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/epiphase.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# Desktops that follow freedesktop.org.
if(NOT APPLE)
    set(icon ${PROJECT_SOURCE_DIR}/resources/icons/epiphase)
    install(FILES ${icon}.svg DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)
    install(FILES ${icon}.png DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/256x256/apps)
    install(FILES epiphase.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
    install(FILES epiphase.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/mime/packages)
endif()

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    string(TIMESTAMP changelog_date "%a, %d %b %Y %H:%M:%S +0000" UTC)
    configure_file(changelog.in changelog @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog TYPE DOC)

    set(CPACK_GENERATOR DEB)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION education)
    set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # What is loaded while running, which the linker's records do not show. On Debian 12 the xcb and offscreen
    # plugins come with libqt6gui6 itself, and qt6-qpa-plugins has the other platforms.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS
        "fonts-dejavu-core, fonts-noto-cjk, fonts-stix, qt6-qpa-plugins, qt6-translations-l10n")
    # Their triggers register the icon, the file type and its program, so the package needs no scripts.
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "desktop-file-utils, hicolor-icon-theme, shared-mime-info")
    set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/compress_documents.cmake)
    # Otherwise the builder's umask would decide who may enter /usr/share.
    set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
        OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
endif()
include(CPack)
