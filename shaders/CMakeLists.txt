# surface.vert becomes bspwalk::embedded::surface_vert, and so on.
file(GLOB shaders CONFIGURE_DEPENDS *.vert *.frag *.glsl)
foreach(shader IN LISTS shaders)
  cmake_path(GET shader FILENAME name)
  string(MAKE_C_IDENTIFIER ${name} name)
  list(APPEND named_shaders ${name} ${shader})
endforeach()
bspwalk_embed(bspwalk_shaders ${named_shaders})
# engine/appearance compiles shading.glsl as C++.
target_include_directories(bspwalk_shaders PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
