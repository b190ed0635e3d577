slcr_library(sip
    SOURCES answer_memory.cpp call_facts.cpp contacts.cpp header_lines.cpp overload_watch.cpp plain_reader.cpp
            reply.cpp request_parser.cpp responder.cpp sip_cdr.cpp sip_server.cpp sip_trace.cpp sofia_reader.cpp
            stream_framer.cpp tcp_worker.cpp udp_socket.cpp udp_worker.cpp user_part.cpp waiting_invites.cpp
    USES slcr_serving Qt6::Network)
target_link_libraries(slcr_sip PRIVATE PkgConfig::Sofia PkgConfig::XxHash)
