// What the stages of the surface program share. gl/shader_sources.cpp defines the macros.

#define LIT (SHADING_smooth || SHADING_flat)
#define RANKED (WRITES_RANKS || SHADING_priority)

// What each stage hands on. `ray` runs from the eye to the surface. `sampling` is the texture's array
// (negative for none), layer and wrap modes, then the alpha cutoff: negative if opaque, 0 for glass.
// `glow` is the emission, then the opacity that multiplies alpha, negative if the material is unlit.
// GLSL 3.30 cannot continue a line, and GLSL ES 3.00 has no blocks for this.
#define SURFACE_FIELDS(WAY) WAY vec4 surface_color; WAY vec3 surface_normal, surface_ray; WAY vec2 surface_uv; flat WAY vec4 surface_sampling, surface_glow;

// Where a gl::Table keeps an entry.
ivec2 table_place(int index) {
  return ivec2(index & ((1 << TABLE_ROW_BITS) - 1), index >> TABLE_ROW_BITS);
}
