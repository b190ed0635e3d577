slcr_library(dipping
    SOURCES dip_cache.cpp dip_client.cpp dip_settings.cpp dipper.cpp enum_dialect.cpp naptr.cpp redirect_dialect.cpp
            routing_number.cpp server_socket.cpp
    USES slcr_serving slcr_settings slcr_sip Qt6::Network)
target_link_libraries(slcr_dipping PRIVATE resolv)
