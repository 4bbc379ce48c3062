// How much of the sun and the sky reaches a point. gl::LightTextures sets the uniforms. A `ray` runs
// from the eye to the point, in the cells of gl::Vertices.

uniform bool orthographic;
uniform vec3 forward;
uniform Daylight light;
uniform float haze_density, cell_size;

#if SHADOW_MAPS
uniform sampler2DArrayShadow shadow_maps;
uniform mat3 to_sun_view;
// From the sun's view to each map: -1 to 1 across it, and 0 to 1 in depth. The offset's w is half
// the share of its layer's side that the map fills.
uniform vec3 map_scales[4];
uniform vec4 map_offsets[4];

vec4 finer_place(vec4 coarser, vec3 seen, vec3 scale, vec4 offset, float layer) {
  vec3 place = seen * scale + offset.xyz;
  vec4 own = vec4(place.xy * offset.w + offset.w, layer, min(place.z, 1.0));
  return max(abs(place.x), abs(place.y)) < 0.99 ? own : coarser;
}

float mapped_sunlight(vec3 ray) {
  vec3 seen = to_sun_view * ray;
  vec4 place = vec4(0, 0, 0, -1);
  place = finer_place(place, seen, map_scales[3], map_offsets[3], 3.0);
  place = finer_place(place, seen, map_scales[2], map_offsets[2], 2.0);
  place = finer_place(place, seen, map_scales[1], map_offsets[1], 1.0);
  place = finer_place(place, seen, map_scales[0], map_offsets[0], 0.0);
  return texture(shadow_maps, place);
}
#endif

#if CLEARANCE
uniform sampler3D clearance;
uniform vec3 grid_scale, grid_offset, grid_probe;
uniform float probes_to_full;

float estimated_openness(vec3 ray, vec3 normal) {
  float clear = texture(clearance, ray * grid_scale + grid_offset + normal * grid_probe).r;
  float crowding = max(0.97 - probes_to_full * clear, 0.0);
  return 1.0 - crowding * (0.2 + 0.35 * crowding);
}
#endif

#if TRACED
// For each pixel's nearest opaque surface, and then its nearest of any kind: the depth, and the
// sunlight from 0 to 255 plus half the openness. The top row comes first.
uniform sampler2D traced;
uniform float pixel_width;

// A polygon that misses its pixel's centre takes the light of the neighbour that lies in its plane.
vec2 traced_light(vec3 ray) {
  float depth = cell_size * dot(ray, forward);
  vec2 slope = vec2(dFdx(depth), dFdy(depth));
  float slack = pixel_width * (orthographic ? 1.0 : depth) + 0.3 * length(slope) + 2e-5 * abs(depth);
  ivec2 last = textureSize(traced, 0) - 1;
  vec2 best = vec2(1e30, 255.5);
  for (int i = 0; i < 9; ++i) {
    ivec2 away = ivec2(i % 3, i / 3) - 1;
    ivec2 pixel = clamp(ivec2(gl_FragCoord.xy) + away, ivec2(0), last);
    vec4 found = texelFetch(traced, ivec2(pixel.x, last.y - pixel.y), 0);
    vec2 misfit = abs(found.xz - depth - dot(slope, vec2(away))) / slack + 0.1 * length(vec2(away));
    if (misfit.x < best.x) best = vec2(misfit.x, found.y);
    if (misfit.y < best.x) best = vec2(misfit.y, found.w);
  }
  return vec2(floor(best.y) / 255.0, 2.0 * fract(best.y));
}
#endif

// The shares of the sun and of the surroundings. It takes derivatives.
vec2 light_reaching(vec3 ray, vec3 normal) {
  vec2 shares = vec2(1);
#if TRACED
  shares = traced_light(ray);
#elif CLEARANCE
  shares.y = estimated_openness(ray, normal);
#endif
#if SHADOW_MAPS
  shares.x = min(shares.x, mapped_sunlight(ray));
#endif
  return shares;
}
