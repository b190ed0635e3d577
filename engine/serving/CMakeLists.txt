slcr_library(serving
    SOURCES call_watch.cpp capture.cpp decision_json.cpp dips.cpp lane.cpp script_desk.cpp signalled_facts.cpp
    USES slcr_routing slcr_reporting slcr_store)
