slcr_library(files SOURCES delimited_file.cpp line_file.cpp problems.cpp text_file.cpp xml_file.cpp xml_source.cpp
             USES slcr_schema)
