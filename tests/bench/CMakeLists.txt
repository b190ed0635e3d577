add_executable(slcr-load flood.cpp load_main.cpp load_generator.cpp query_file.cpp sip_text.cpp udp.cpp)
add_executable(slcr-floor floor_main.cpp udp.cpp)
add_executable(slcr-sctp sctp_main.cpp)
target_link_libraries(slcr-sctp PRIVATE slcr_simulator PkgConfig::UsrSctp)
