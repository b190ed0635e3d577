# Through pkg-config, since prometheus-cpp's CMake package also demands the HTTP libraries of its other parts.
pkg_check_modules(Prometheus REQUIRED IMPORTED_TARGET prometheus-cpp-core)
pkg_check_modules(NetSnmp REQUIRED IMPORTED_TARGET netsnmp)
pkg_check_modules(Systemd REQUIRED IMPORTED_TARGET libsystemd)

slcr_library(monitoring USES slcr_records slcr_routing_model slcr_settings slcr_system Qt6::Network
             PkgConfig::Prometheus PkgConfig::NetSnmp PkgConfig::Systemd)

# net-snmp's headers define macros with everyday names.
set_source_files_properties(snmp_trap.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
