slcr_library(ss7
    SOURCES ain_service.cpp announcements.cpp exchange.cpp inap_service.cpp onward_call.cpp sccp_log.cpp ss7_server.cpp
            ss7_settings.cpp tcap_responder.cpp waiting_queries.cpp
    USES slcr_serving slcr_settings slcr_sigtran slcr_tcap)
