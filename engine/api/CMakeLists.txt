# bspwalk::engine, the library that other programs link: one archive and one header.

add_library(bspwalk_engine STATIC
  $<TARGET_OBJECTS:bspwalk_base> $<TARGET_OBJECTS:bspwalk_geometry> $<TARGET_OBJECTS:bspwalk_image>
  $<TARGET_OBJECTS:bspwalk_scene> $<TARGET_OBJECTS:bspwalk_bsp>)
add_library(bspwalk::engine ALIAS bspwalk_engine)
bspwalk_sources(bspwalk_engine ${CMAKE_CURRENT_SOURCE_DIR})
target_sources(bspwalk_engine PUBLIC
  FILE_SET HEADERS BASE_DIRS include FILES include/bspwalk/sorted_mesh.h)
target_include_directories(bspwalk_engine PRIVATE ..)
target_compile_features(bspwalk_engine PUBLIC cxx_std_20)
target_link_libraries(bspwalk_engine PRIVATE
  fmt::fmt TBB::tbb PkgConfig::highway PkgConfig::stb $<BUILD_INTERFACE:glm::glm>)
set_target_properties(bspwalk_engine PROPERTIES EXPORT_NAME engine)

if(PROJECT_IS_TOP_LEVEL)
  include(CMakePackageConfigHelpers)
  set(folder ${CMAKE_INSTALL_LIBDIR}/cmake/bspwalk)
  # A program written against one release works with every later one.
  write_basic_package_version_file(bspwalk-config-version.cmake COMPATIBILITY AnyNewerVersion)
  install(TARGETS bspwalk_engine EXPORT bspwalk-targets FILE_SET HEADERS)
  install(EXPORT bspwalk-targets NAMESPACE bspwalk:: DESTINATION ${folder})
  install(FILES bspwalk-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/bspwalk-config-version.cmake
          DESTINATION ${folder})
endif()
