// Where a point is in the textures of light.glsl. A software driver reads a uniform far more slowly
// than it interpolates, so this is done for each vertex.

#if SHADOW_MAPS
uniform mat3 to_sun_view;
uniform vec3 map_scales[4], map_offsets[4];
#define DECLARE_MAP(i, map_place) out vec3 map_place;
EACH_MAP(DECLARE_MAP)
#endif

#if CLEARANCE
uniform vec3 grid_scale, grid_offset;
out vec3 grid_place;
#endif

// `ray` runs from the eye to the point, in the cells of gl::Vertices. It is homogeneous.
void hand_on_places(vec4 ray) {
#if SHADOW_MAPS
  vec3 seen = to_sun_view * ray.xyz;
#define PLACE_IN_MAP(i, map_place) map_place = seen * map_scales[i] + ray.w * map_offsets[i];
  EACH_MAP(PLACE_IN_MAP)
#endif
#if CLEARANCE
  grid_place = ray.xyz * grid_scale + ray.w * grid_offset;
#endif
}
