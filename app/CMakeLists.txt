bspwalk_library(core PUBLIC bspwalk_camera bspwalk_floor_plan bspwalk_scanline bspwalk_lines bspwalk_gl
                            bspwalk_bsp2d
                     PRIVATE bspwalk_assets bspwalk_import nlohmann_json::nlohmann_json)
include(viewer/viewer.cmake)

add_executable(bspwalk)
bspwalk_sources(bspwalk ${CMAKE_CURRENT_SOURCE_DIR}/cli)
target_link_libraries(bspwalk PRIVATE
  bspwalk_core bspwalk_viewer bspwalk_assets CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(bspwalk PRIVATE BSPWALK_VERSION="${PROJECT_VERSION}")
set_target_properties(bspwalk PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
install(TARGETS bspwalk)
