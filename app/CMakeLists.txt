set(font_folders PATHS /usr/share/fonts
  PATH_SUFFIXES truetype/roboto/unhinted/RobotoTTF google-roboto TTF truetype)
find_file(BSPWALK_FONT Roboto-Regular.ttf REQUIRED ${font_folders})
find_file(BSPWALK_HEADING_FONT Roboto-Medium.ttf REQUIRED ${font_folders})
bspwalk_embed(bspwalk_fonts text_font ${BSPWALK_FONT} heading_font ${BSPWALK_HEADING_FONT})

# A library a folder. Each uses only those above it, and cli/ comes last.
bspwalk_library(core    PUBLIC bspwalk_floor_plan bspwalk_scanline bspwalk_lines bspwalk_gl bspwalk_bsp2d
                               bspwalk_assets bspwalk_import bspwalk_saved
                        PRIVATE bspwalk_fonts nlohmann_json::nlohmann_json PkgConfig::utf8proc)
bspwalk_library(page    PUBLIC bspwalk_core bspwalk_packed)
bspwalk_library(web     PUBLIC bspwalk_page)
add_subdirectory(web)
bspwalk_library(publish PUBLIC bspwalk_page
                        PRIVATE bspwalk_page_files nlohmann_json::nlohmann_json PkgConfig::packers)
bspwalk_library(session PUBLIC bspwalk_publish Threads::Threads)
bspwalk_library(ui      PUBLIC bspwalk_gl glfw PkgConfig::imgui PkgConfig::fontconfig PkgConfig::stb
                        PRIVATE bspwalk_fonts)
bspwalk_library(teach   PUBLIC bspwalk_session bspwalk_ui bspwalk_exercises)
bspwalk_library(panels  PUBLIC bspwalk_session bspwalk_ui)
bspwalk_library(viewer  PUBLIC bspwalk_teach bspwalk_panels)
target_compile_definitions(bspwalk_ui PUBLIC GLFW_INCLUDE_NONE)

add_executable(bspwalk)
bspwalk_sources(bspwalk ${CMAKE_CURRENT_SOURCE_DIR}/cli)
target_link_libraries(bspwalk PRIVATE bspwalk_viewer CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(bspwalk PRIVATE BSPWALK_VERSION="${PROJECT_VERSION}")
set_target_properties(bspwalk PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
install(TARGETS bspwalk)
