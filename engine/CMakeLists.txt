# A library a folder. Each uses only those above it.
bspwalk_library(base       PUBLIC fmt::fmt PRIVATE TBB::tbb)
bspwalk_library(geometry   PUBLIC bspwalk_base glm::glm)
bspwalk_library(scene      PUBLIC bspwalk_geometry PRIVATE PkgConfig::stb tsl::robin_map TBB::tbb)
bspwalk_library(bsp        PUBLIC bspwalk_scene PRIVATE TBB::tbb PkgConfig::highway)
add_subdirectory(api)
if(NOT BSPWALK_BUILD_APP)
  return()
endif()
bspwalk_library(solid      PUBLIC bspwalk_bsp)
bspwalk_library(import     PUBLIC bspwalk_solid
                           PRIVATE assimp::assimp nlohmann_json::nlohmann_json PkgConfig::zip
                                   tsl::robin_map)
bspwalk_library(visibility PUBLIC bspwalk_bsp PRIVATE TBB::tbb PkgConfig::highway)
bspwalk_library(camera     PUBLIC bspwalk_bsp)
bspwalk_library(plan       PUBLIC bspwalk_camera)
bspwalk_library(sketch     PUBLIC bspwalk_bsp PRIVATE nlohmann_json::nlohmann_json)
bspwalk_library(scanline   PUBLIC bspwalk_visibility PRIVATE TBB::tbb)
bspwalk_library(lines      PUBLIC bspwalk_visibility PRIVATE PkgConfig::cairo)
bspwalk_library(gl         PUBLIC bspwalk_visibility bspwalk_glad
                           PRIVATE bspwalk_shaders PkgConfig::egl TBB::tbb)
