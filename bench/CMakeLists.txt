add_executable(bspwalk_bench)
bspwalk_sources(bspwalk_bench ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(bspwalk_bench PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(bspwalk_bench PRIVATE bspwalk_engine bspwalk_session bspwalk_support embree ${GL2PS_LIBRARY})
set_target_properties(bspwalk_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# These have glad's OpenGL header, and gl2ps brings the system's.
set_source_files_properties(kept_order.cpp page.cpp town_walk.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
