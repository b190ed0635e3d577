slcr_library(sigtran
    SOURCES association.cpp gateway_link.cpp gateway_simulator.cpp host_lookup.cpp link_set.cpp listening_link.cpp
            m3ua.cpp sccp.cpp sctp_socket.cpp sctp_stack.cpp sua.cpp switch_session.cpp unavailable_points.cpp xua.cpp
            xua_management.cpp
    USES slcr_schema slcr_values Qt6::Network)
target_link_libraries(slcr_sigtran PRIVATE PkgConfig::UsrSctp)
