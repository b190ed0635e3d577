# What is installed, as the components "engine" and "console". Each becomes a Debian package.

if(CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT)
    set_property(CACHE CMAKE_INSTALL_PREFIX PROPERTY VALUE /opt/slcr)
endif()

# Layout.cmake runs at install time, because `cmake --install --prefix` decides where the rest goes.
install(CODE "include(\"${CMAKE_CURRENT_SOURCE_DIR}/Layout.cmake\")" ALL_COMPONENTS)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME engine)
install(CODE [[
    foreach(directory IN ITEMS bin libexec/slcr share/slcr share/doc/slcr)
        slcr_make_directory("${prefix}/${directory}")
    endforeach()
]])
install(TARGETS slcr DESTINATION bin)
install(PROGRAMS prepare-site.sh DESTINATION libexec/slcr RENAME prepare-site)
install(DIRECTORY starter ${PROJECT_SOURCE_DIR}/resources/demo ${PROJECT_SOURCE_DIR}/resources/demo-europe
        DESTINATION share/slcr
        FILES_MATCHING REGEX "\\.(xml|csv|dat|txt|DAT|TXT)$" PATTERN cdr EXCLUDE PATTERN state EXCLUDE)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/scripts ${PROJECT_SOURCE_DIR}/resources/kamailio
        DESTINATION share/slcr)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION share/doc/slcr)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md DESTINATION share/doc/slcr)
install(CODE [[
    slcr_install_command(slcr 8)
    slcr_install_copyright(slcr)
    slcr_install_file(SLCR-MIB.txt "${shareDir}/snmp/mibs/SLCR-MIB.txt")
    slcr_install_file(slcr.bash "${shareDir}/bash-completion/completions/slcr")
    slcr_install_file(slcr.service.in "${unitDir}/slcr.service")
    slcr_install_setting(slnpConfig.xml.in "${configurationFile}")
    slcr_install_setting(logrotate.in "${logrotateDir}/slcr")
]])

install(TARGETS slcr-ss7sim DESTINATION bin)

if(TARGET slcrmgr)
    install(TARGETS slcrmgr DESTINATION bin)
    install(CODE [[
        slcr_install_command(slcrmgr 1)
        slcr_install_file(slcrmgr.bash "${shareDir}/bash-completion/completions/slcrmgr")
    ]])
endif()

# In no package: dpkg would remove the operator's data with it, so postinst does this instead.
install(CODE "slcr_prepare_site()" COMPONENT site)

set(CPACK_COMPONENTS_ALL engine)
if(TARGET slcrmgr-gui)
    list(APPEND CPACK_COMPONENTS_ALL console)
    install(CODE [[slcr_make_directory("${prefix}/bin")]] COMPONENT console)
    install(TARGETS slcrmgr-gui DESTINATION bin COMPONENT console)
    install(CODE [[
        slcr_install_command(slcrmgr-gui 1)
        slcr_install_copyright(slcr-console)
        slcr_install_file(slcrmgr-gui.desktop.in "${shareDir}/applications/slcrmgr-gui.desktop")
        slcr_install_file(../resources/icons/slcr.svg "${shareDir}/icons/hicolor/scalable/apps/slcr.svg")
    ]] COMPONENT console)
endif()

include(debian/Packages.cmake)
