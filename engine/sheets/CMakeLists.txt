slcr_library(sheets
    SOURCES delimited_sheet.cpp number_format.cpp separator.cpp sheet.cpp workbook.cpp workbook_part.cpp worksheet.cpp
    USES slcr_files PkgConfig::Zip)
