slcr_library(sheets USES slcr_files PkgConfig::Zip)

# Two objects, so that a program that only splits text does not come to need libzip.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
set_target_properties(slcr_sheets PROPERTIES UNITY_BUILD_MODE GROUP)
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP text)
set_source_files_properties(cell_format.cpp sheet.cpp workbook.cpp workbook_part.cpp worksheet.cpp
                            PROPERTIES UNITY_GROUP workbooks)
