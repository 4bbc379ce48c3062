# How every target of the project is compiled.

if(BSPWALK_SANITIZE)
  add_compile_options(-fsanitize=${BSPWALK_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -O1 -g1)
  add_compile_definitions(_GLIBCXX_ASSERTIONS BSPWALK_SANITIZED)
  add_link_options(-fsanitize=${BSPWALK_SANITIZE})
  if(BSPWALK_SANITIZE MATCHES address)
    add_compile_definitions(BSPWALK_LEAK_CHECKED)
  endif()
endif()

if(BSPWALK_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Contraction is off so that a cut gives the same bits wherever it is computed. GCC takes the files of
# a unity build for headers, and would warn of their private types.
set(BSPWALK_COMPILE_OPTIONS
  -Wall -Wextra -Wshadow -Wfloat-conversion -Wno-missing-field-initializers
  $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>
  -ffp-contract=off -fno-math-errno $<$<BOOL:${BSPWALK_WERROR}>:-Werror>)

# Adds every .cpp under `folder` to `target`, with the project's options. Library headers and their
# templates are most of the compiler's work, so a target's files are compiled as one: their private
# names must differ.
function(bspwalk_sources target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  target_sources(${target} PRIVATE ${sources})
  target_compile_options(${target} PRIVATE ${BSPWALK_COMPILE_OPTIONS})
  if(NOT BSPWALK_FILE_BY_FILE)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
  foreach(source IN LISTS sources)
    # Highway includes such a file again for each instruction set. GCC must optimise its intrinsics.
    file(STRINGS ${source} is_vector_code REGEX "hwy/foreach_target.h")
    if(is_vector_code)
      set_source_files_properties(${source} PROPERTIES
        SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<CONFIG:Debug>:-O1>)
    endif()
  endforeach()
endfunction()

# Makes the library bspwalk_<folder> from a folder beside the calling CMakeLists.txt.
function(bspwalk_library folder)
  cmake_parse_arguments(ARG "" "" "PUBLIC;PRIVATE" ${ARGN})
  add_library(bspwalk_${folder} STATIC)
  bspwalk_sources(bspwalk_${folder} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  target_include_directories(bspwalk_${folder} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
  target_link_libraries(bspwalk_${folder} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
endfunction()
