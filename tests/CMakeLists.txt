include(GoogleTest)

bspwalk_library(support PUBLIC bspwalk_core bspwalk_assets bspwalk_import GTest::gmock rapidcheck
                        PRIVATE embree PkgConfig::clipper)
target_compile_definitions(bspwalk_support PRIVATE BSPWALK_PROGRAM="$<TARGET_FILE:bspwalk>")
add_dependencies(bspwalk_support bspwalk)

# Makes the program <folder>_tests. Its tests have the folder's name as their CTest label.
function(bspwalk_tests folder)
  add_executable(${folder}_tests)
  bspwalk_sources(${folder}_tests ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  target_link_libraries(${folder}_tests PRIVATE bspwalk_support GTest::gmock_main ${ARGN})
  # Test bodies take far longer to optimise than to run; heavy checks belong in support/.
  target_compile_options(${folder}_tests PRIVATE -O0)
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
    PROPERTIES LABELS ${folder} TIMEOUT 900 ENVIRONMENT RC_PARAMS=seed=1)
endfunction()

bspwalk_tests(engine bspwalk::engine PkgConfig::zip)
bspwalk_tests(teaching bspwalk_teach)
bspwalk_tests(window)
bspwalk_tests(cli nlohmann_json::nlohmann_json)
bspwalk_tests(shared nlohmann_json::nlohmann_json)
