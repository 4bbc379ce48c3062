include(GoogleTest)

bspwalk_library(support PUBLIC bspwalk_core GTest::gmock rapidcheck PkgConfig::zip
                        PRIVATE embree PkgConfig::clipper)
target_compile_definitions(bspwalk_support PRIVATE BSPWALK_PROGRAM="$<TARGET_FILE:bspwalk>")
target_compile_definitions(bspwalk_support PUBLIC BSPWALK_TESTS="${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(bspwalk_support PRIVATE BSPWALK_MOCK_DRIVER="$<TARGET_FILE:mock_driver>")
add_dependencies(bspwalk_support bspwalk mock_driver)
bspwalk_library(main PUBLIC bspwalk_support)

add_library(mock_driver MODULE)
bspwalk_sources(mock_driver ${CMAKE_CURRENT_SOURCE_DIR}/mock_driver)
target_compile_options(mock_driver PRIVATE -fno-sanitize=all)
target_link_options(mock_driver PRIVATE -fno-sanitize=all)

# Makes the program <folder>_tests. Its tests have the folder's name as their CTest label.
function(bspwalk_tests folder)
  add_executable(${folder}_tests)
  bspwalk_sources(${folder}_tests ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  target_link_libraries(${folder}_tests PRIVATE bspwalk_main ${ARGN})
  # Test bodies take far longer to optimise than to run; heavy checks belong in support/.
  target_compile_options(${folder}_tests PRIVATE -O0)
  set(discovery DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
    PROPERTIES LABELS ${folder} TIMEOUT 400 ENVIRONMENT RC_PARAMS=seed=1)
  gtest_discover_tests(${folder}_tests TEST_FILTER -Soak.* ${discovery})
  if(folder STREQUAL window)  # The soak is long and mostly waits, so it starts first.
    gtest_discover_tests(${folder}_tests TEST_FILTER Soak.* ${discovery} COST 1000)
  endif()
endfunction()

bspwalk_tests(engine bspwalk::engine)
bspwalk_tests(import assimp::assimp bspwalk_decoders)
bspwalk_tests(session bspwalk_session nlohmann_json::nlohmann_json)
bspwalk_tests(page bspwalk_publish bspwalk_page_files)
bspwalk_tests(ui bspwalk_ui)
bspwalk_tests(teaching bspwalk_teach)
bspwalk_tests(window)
bspwalk_tests(cli nlohmann_json::nlohmann_json)
bspwalk_tests(promises bspwalk::engine nlohmann_json::nlohmann_json)
if(NOT BSPWALK_SANITIZE)
  bspwalk_tests(shared nlohmann_json::nlohmann_json)
endif()

# The published page, in Chromium.
if(BSPWALK_PUBLISH)
  file(GLOB browser_tests CONFIGURE_DEPENDS web/*.test.mjs)
  foreach(file IN LISTS browser_tests)
    cmake_path(GET file STEM name)
    add_test(NAME Browser.${name} COMMAND node ${file})
    set(label $<IF:$<STREQUAL:${name},shared>,shared,web>)
    set_tests_properties(Browser.${name} PROPERTIES LABELS ${label} TIMEOUT 900 COST 500 PROCESSORS 2
      ENVIRONMENT BSPWALK=$<TARGET_FILE:bspwalk>)
  endforeach()
endif()
