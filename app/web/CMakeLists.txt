# Makes bspwalk_page_files: the page's markup, style, script and WebAssembly module. Without the
# tools for that, it holds only the names of what is missing.

option(BSPWALK_PUBLISH "Build the web page that `bspwalk publish` writes" ON)
find_program(BSPWALK_WASM_COMPILER NAMES clang++-19 clang++-20 clang++-18)
find_program(BSPWALK_ESBUILD esbuild)
set(wasm_options --target=wasm32-wasi -std=c++20 -msimd128 -mbulk-memory -mnontrapping-fptoint
  -Oz -flto -fno-unroll-loops -DNDEBUG -fignore-exceptions -fno-rtti -ffp-contract=off -fno-math-errno)

set(missing "")
if(NOT BSPWALK_PUBLISH)
  set(missing "-DBSPWALK_PUBLISH=ON")
else()
  if(BSPWALK_WASM_COMPILER AND NOT BSPWALK_WASM_LINKS)
    file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/trial.cpp "#include <string>\nint main() { std::to_string(1.0L); }\n")
    execute_process(COMMAND ${BSPWALK_WASM_COMPILER} ${wasm_options} trial.cpp -o trial.wasm
      WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
    if(status EQUAL 0)
      set(BSPWALK_WASM_LINKS ON CACHE INTERNAL "")
    endif()
  endif()
  if(NOT BSPWALK_WASM_LINKS)
    list(APPEND missing clang-19 lld-19 wasi-libc libc++-19-dev-wasm32 libc++abi-19-dev-wasm32
                        libclang-rt-19-dev-wasm32)
  endif()
  foreach(header fmt/core.h glm/glm.hpp hwy/highway.h stb/stb_image.h tsl/robin_map.h
                 GL/glcorearb.h KHR/khrplatform.h)
    cmake_path(GET header PARENT_PATH folder)
    list(APPEND header_folders ${folder})
    find_path(BSPWALK_${folder}_HEADERS ${header})
    if(NOT BSPWALK_${folder}_HEADERS)
      list(APPEND missing ${header})
    endif()
  endforeach()
  if(NOT BSPWALK_ESBUILD)
    list(APPEND missing esbuild)
  endif()
endif()

list(JOIN missing " " missing)
function(embed_page markup style script engine)
  bspwalk_embed(bspwalk_page_files markup ${markup} style ${style} script ${script} engine ${engine})
  target_compile_definitions(bspwalk_page_files INTERFACE BSPWALK_PUBLISH_NEEDS="${missing}")
endfunction()

if(missing)
  message(STATUS "bspwalk publish is left out. It needs: ${missing}")
  set(nothing ${CMAKE_CURRENT_BINARY_DIR}/nothing)
  file(CONFIGURE OUTPUT ${nothing} CONTENT "")
  embed_page(${nothing} ${nothing} ${nothing} ${nothing})
  return()
endif()

# The libraries that are all in their headers, linked into a folder that has none of this system's own.
set(headers ${CMAKE_CURRENT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${headers})
foreach(folder IN LISTS header_folders)
  file(CREATE_LINK ${BSPWALK_${folder}_HEADERS}/${folder} ${headers}/${folder} SYMBOLIC)
endforeach()

set(small_fmt -DFMT_HEADER_ONLY -DFMT_STATIC_THOUSANDS_SEPARATOR=32 -DFMT_USE_INT128=0
  -DFMT_USE_FLOAT128=0 -DFMT_USE_LONG_DOUBLE=0)

# Compiles the files that match, as one unit. The linker keeps only what the page calls.
set(objects "")
function(wasm_unit name)
  cmake_parse_arguments(ARG "" "EXCEPT" "OPTIONS" ${ARGN})
  list(TRANSFORM ARG_UNPARSED_ARGUMENTS PREPEND ${PROJECT_SOURCE_DIR}/ REGEX "^[a-z]")
  set(sources "")
  foreach(pattern IN LISTS ARG_UNPARSED_ARGUMENTS)
    if(pattern MATCHES "\\*")
      file(GLOB pattern CONFIGURE_DEPENDS ${pattern})
    endif()
    list(APPEND sources ${pattern})
  endforeach()
  if(ARG_EXCEPT)
    list(FILTER sources EXCLUDE REGEX "/(${ARG_EXCEPT})\\.cpp$")
  endif()
  list(TRANSFORM sources REPLACE "^.+$" "#include \"\\0\"\n")
  list(JOIN sources "" text)
  set(unit ${CMAKE_CURRENT_BINARY_DIR}/${name})
  file(CONFIGURE OUTPUT ${unit}.cpp CONTENT "${text}" @ONLY)
  set(folders engine app assets shaders app/web/wasm)
  list(TRANSFORM folders PREPEND -I${PROJECT_SOURCE_DIR}/)
  add_custom_command(OUTPUT ${unit}.o DEPENDS ${unit}.cpp bspwalk_shaders DEPFILE ${unit}.d VERBATIM
    COMMAND ${BSPWALK_WASM_COMPILER} ${wasm_options} ${ARG_OPTIONS} ${folders} ${small_fmt}
            -isystem ${headers} -isystem ${headers}/stb
            -isystem ${PROJECT_BINARY_DIR}/shaders/bspwalk_shaders
            -ffile-prefix-map=${PROJECT_SOURCE_DIR}=. -MD -MF ${unit}.d -c ${unit}.cpp -o ${unit}.o
    COMMENT "Compiling ${name} to WebAssembly")
  set(objects ${objects} ${unit}.o PARENT_SCOPE)
endfunction()

# All is made small, but for what opening and each frame spend their time in.
get_target_property(shader_texts bspwalk_shaders SOURCES)
wasm_unit(shaders ${shader_texts})
wasm_unit(geometry engine/geometry/*.cpp engine/image/*.cpp)
wasm_unit(scene engine/scene/*.cpp OPTIONS -Os)
wasm_unit(resize ${headers}/stb/stb_image_resize.h OPTIONS -O2 -DSTB_IMAGE_RESIZE_IMPLEMENTATION)
wasm_unit(bsp engine/bsp/kept_order.cpp engine/bsp/locate.cpp engine/bsp/plane_watch.cpp
          engine/bsp/sweep.cpp engine/bsp/trace.cpp OPTIONS -O2)
wasm_unit(description engine/saved/description.cpp)
wasm_unit(unpack engine/packed/unpack.cpp OPTIONS -O2)
wasm_unit(section engine/appearance/*.cpp engine/section/*.cpp)
wasm_unit(visibility engine/visibility/*.cpp EXCEPT "cutter|mover_filter|z_buffer_chunks" OPTIONS -Os)
wasm_unit(additions engine/visibility/cutter.cpp engine/visibility/mover_filter.cpp
          engine/visibility/z_buffer_chunks.cpp)
wasm_unit(occlusion engine/visibility/occlusion/*.cpp OPTIONS -O2)
wasm_unit(light engine/light/cascades.cpp engine/light/clearance.cpp engine/light/occluders.cpp
          engine/light/solar.cpp)
wasm_unit(physics engine/physics/*.cpp)
wasm_unit(camera engine/camera/*.cpp)
wasm_unit(storeys engine/floor_plan/storeys.cpp)
wasm_unit(gl engine/gl/*.cpp EXCEPT "device|errors|fitted_renderer|frame_timer|headless_context"
          OPTIONS -Os)
wasm_unit(core app/core/cutaway_settings.cpp app/core/dolls_house.cpp app/core/flight.cpp
          app/core/frame_look.cpp app/core/journey.cpp app/core/picking.cpp app/core/quick_light.cpp
          app/core/sun_settings.cpp)
wasm_unit(page app/page/*.cpp app/web/wasm/*.cpp)

# The link fails if the renderer calls a function that webgl.ts lacks.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS webgl.ts)
file(READ webgl.ts bridge)
string(REGEX MATCHALL "gl[A-Z][A-Za-z0-9]+" imports "${bridge}")
list(JOIN imports "\n" imports)
file(CONFIGURE OUTPUT imports.txt CONTENT "${imports}\n")
add_custom_command(OUTPUT engine.wasm DEPENDS ${objects} ${CMAKE_CURRENT_BINARY_DIR}/imports.txt VERBATIM
  COMMAND ${BSPWALK_WASM_COMPILER} ${wasm_options} -mexec-model=reactor ${objects} -o engine.wasm
          -Wl,--strip-all,--compress-relocations,--stack-first,-z,stack-size=1048576,--max-memory=4294967296
          -Wl,--allow-undefined-file=imports.txt)
file(GLOB scripts CONFIGURE_DEPENDS *.ts)
add_custom_command(OUTPUT page.js page.css DEPENDS ${scripts} ${CMAKE_CURRENT_SOURCE_DIR}/page.css VERBATIM
  COMMAND ${BSPWALK_ESBUILD} page=${CMAKE_CURRENT_SOURCE_DIR}/main.ts
          page=${CMAKE_CURRENT_SOURCE_DIR}/page.css --bundle --minify --target=es2020
          --log-level=warning --outdir=.)
embed_page(${CMAKE_CURRENT_SOURCE_DIR}/page.html ${CMAKE_CURRENT_BINARY_DIR}/page.css
           ${CMAKE_CURRENT_BINARY_DIR}/page.js ${CMAKE_CURRENT_BINARY_DIR}/engine.wasm)
