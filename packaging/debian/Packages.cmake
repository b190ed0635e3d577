# The Debian packages, which `cpack` builds into packages/ in the build directory.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_PACKAGE_CONTACT "slcr maintainers")
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
# Files outside the prefix are staged only with DESTDIR.
set(CPACK_SET_DESTDIR ON)
set(CPACK_INSTALL_PREFIX /opt/slcr)

set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION comm)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

# dpkg-shlibdeps finds what is linked; these lists add what Qt loads at run time, and what the scripts call.
set(CPACK_DEBIAN_ENGINE_PACKAGE_NAME slcr)
set(CPACK_DEBIAN_ENGINE_PACKAGE_DEPENDS "libqt6sql6-sqlite, libqt6sql6-psql, libssl3, passwd, procps, init-system-helpers")
set(CPACK_DEBIAN_ENGINE_PACKAGE_RECOMMENDS logrotate)
set(CPACK_DEBIAN_ENGINE_DESCRIPTION "The engine, as a systemd service, and its text console slcrmgr.")
set(CPACK_DEBIAN_ENGINE_PACKAGE_CONTROL_EXTRA conffiles postinst prerm postrm)
list(TRANSFORM CPACK_DEBIAN_ENGINE_PACKAGE_CONTROL_EXTRA PREPEND ${CMAKE_CURRENT_LIST_DIR}/)

set(CPACK_DEBIAN_CONSOLE_PACKAGE_NAME slcr-console)
set(CPACK_DEBIAN_CONSOLE_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, libssl3")
set(CPACK_DEBIAN_CONSOLE_DESCRIPTION "The desktop console slcrmgr-gui, for an engine on this host or another.")

include(CPack)
