# Compiles files into the program, so that it runs from any folder.
#
#   bspwalk_embed(<target> <name> <file> [<name> <file>]...)
#
# makes a library whose header "embedded/<target>.h" declares, for each pair,
# `extern const std::string_view bspwalk::embedded::<name>`.

if(CMAKE_SCRIPT_MODE_FILE)
  file(READ ${INPUT} bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  file(WRITE ${OUTPUT} "#include <string_view>\nnamespace bspwalk::embedded {\n"
    "static constexpr char ${NAME}_bytes[] = \"${bytes}\";\n"
    "extern const std::string_view ${NAME}(${NAME}_bytes, sizeof ${NAME}_bytes - 1);\n}\n")
  return()
endif()

function(bspwalk_embed target)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/${target})
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_FILE})
  add_library(${target} STATIC)
  set(declarations "")
  while(ARGN)
    list(POP_FRONT ARGN name input)
    add_custom_command(OUTPUT ${folder}/${name}.cpp DEPENDS ${input} ${script} VERBATIM
      COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DINPUT=${input} -DOUTPUT=${folder}/${name}.cpp
              -P ${script})
    target_sources(${target} PRIVATE ${folder}/${name}.cpp)
    string(APPEND declarations "extern const std::string_view ${name};\n")
  endwhile()
  file(CONFIGURE OUTPUT ${folder}/embedded/${target}.h CONTENT
    "#pragma once\n#include <string_view>\nnamespace bspwalk::embedded {\n${declarations}}\n")
  target_include_directories(${target} SYSTEM PUBLIC $<BUILD_INTERFACE:${folder}>)
endfunction()
