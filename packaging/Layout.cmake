# Where the files outside bin/ go, and the install-time helpers that put them there.

cmake_policy(VERSION 3.25)
set(packagingDir "${CMAKE_CURRENT_LIST_DIR}")
get_filename_component(prefix "${CMAKE_INSTALL_PREFIX}/" ABSOLUTE)

if(prefix STREQUAL "/opt/slcr")
    set(isSystemWide TRUE)
    set(configurationFile /etc/opt/slcr/slnpConfig.xml)
    set(siteDir /var/opt/slcr)
    set(baseDir ${siteDir}/data)
    set(logrotateDir /etc/logrotate.d)
    set(shareDir /usr/share)
    set(unitDir /usr/lib/systemd/system)
else()
    set(isSystemWide FALSE)
    set(configurationFile "${prefix}/etc/slcr/slnpConfig.xml")
    set(siteDir "${prefix}/var/slcr")
    set(baseDir ../../var/slcr/data) # Relative, so that the tree can be moved.
    set(logrotateDir "${prefix}/etc/logrotate.d")
    set(shareDir "${prefix}/share")
    set(unitDir "${prefix}/lib/systemd/system")
endif()

# New directories are open to all, whatever the umask; existing ones are left as they are.
function(slcr_make_directory directory)
    execute_process(COMMAND sh -c [[umask 022 && mkdir -p "$0"]] "$ENV{DESTDIR}${directory}" COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# A source whose name ends in .in may use the paths above, as @siteDir@.
function(slcr_install_file source path)
    message(STATUS "Installing: $ENV{DESTDIR}${path}")
    cmake_path(GET path PARENT_PATH directory)
    slcr_make_directory("${directory}")
    set(mode COPYONLY)
    if(source MATCHES "\\.in$")
        set(mode @ONLY)
    endif()
    configure_file("${packagingDir}/${source}" "$ENV{DESTDIR}${path}" ${mode} NO_SOURCE_PERMISSIONS)
    set(CMAKE_INSTALL_MANIFEST_FILES ${CMAKE_INSTALL_MANIFEST_FILES} "${path}" PARENT_SCOPE)
endfunction()

# A file that operators edit. It stays out of the manifest, which people use to uninstall.
function(slcr_install_setting source path)
    if(EXISTS "$ENV{DESTDIR}${path}" OR IS_SYMLINK "$ENV{DESTDIR}${path}")
        message(STATUS "Keeping: $ENV{DESTDIR}${path}")
    else()
        slcr_install_file(${source} "${path}")
    endif()
endfunction()

# A program's man page, and its link on PATH.
function(slcr_install_command name section)
    set(page "${shareDir}/man/man${section}/${name}.${section}")
    slcr_install_file(man/${name}.${section}.in "${page}")
    execute_process(COMMAND gzip -9nf "$ENV{DESTDIR}${page}" COMMAND_ERROR_IS_FATAL ANY)
    list(TRANSFORM CMAKE_INSTALL_MANIFEST_FILES APPEND .gz AT -1)
    if(isSystemWide)
        slcr_make_directory(/usr/bin)
        file(CREATE_LINK ${prefix}/bin/${name} "$ENV{DESTDIR}/usr/bin/${name}" SYMBOLIC)
        list(APPEND CMAKE_INSTALL_MANIFEST_FILES /usr/bin/${name})
    endif()
    return(PROPAGATE CMAKE_INSTALL_MANIFEST_FILES)
endfunction()

# A package's list of the libraries that it links, and their licences.
function(slcr_install_copyright package)
    file(READ "${packagingDir}/copyright/every-package.txt" everyPackage)
    slcr_install_file(copyright/${package}.in "${shareDir}/doc/${package}/copyright")
    return(PROPAGATE CMAKE_INSTALL_MANIFEST_FILES)
endfunction()

function(slcr_prepare_site)
    set(options "")
    if(isSystemWide AND "$ENV{DESTDIR}" STREQUAL "")
        set(options --for-service)
    endif()
    execute_process(COMMAND "$ENV{DESTDIR}${prefix}/libexec/slcr/prepare-site" ${options} "$ENV{DESTDIR}${siteDir}"
                    COMMAND_ERROR_IS_FATAL ANY)
endfunction()
