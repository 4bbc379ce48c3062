// How much of the sun and the sky reaches a point. gl::LightTextures sets the uniforms. `scale` is one
// over the w that light_places.glsl was given.

uniform bool orthographic;
uniform vec3 forward;
uniform float haze_density, cell_size;

#if SHADOW_MAPS
uniform sampler2DArrayShadow shadow_maps;
uniform vec4 map_halves;  // Half the share of its layer's side that each map fills.
// From -1 to 1 across the map, and from 0 to 1 in depth.
#define DECLARE_MAP(i, map_place) in vec3 map_place;
EACH_MAP(DECLARE_MAP)

vec4 finer_place(vec4 coarser, vec3 place, float half_share, float layer) {
  vec4 own = vec4(place.xy * half_share + half_share, layer, min(place.z, 1.0));
  return max(abs(place.x), abs(place.y)) < 0.99 ? own : coarser;
}

float mapped_sunlight(float scale) {
  vec4 place = vec4(0, 0, 0, -1);
#define TRY_MAP(i, map_place) place = finer_place(place, scale * map_place, map_halves[i], float(i));
  EACH_MAP(TRY_MAP)
  return textureGrad(shadow_maps, place, vec2(0), vec2(0));
}
#endif

#if CLEARANCE
uniform sampler3D clearance;
uniform vec3 grid_probe;
in vec3 grid_place;

float estimated_openness(float scale, vec3 normal) {
  float clear = textureLod(clearance, scale * grid_place + normal * grid_probe, 0.0).r;
  float crowding = max(0.97 - PROBES_TO_FULL * clear, 0.0);
  return 1.0 - crowding * (0.25 + 0.3 * crowding);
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
vec2 light_reaching(vec3 ray, float scale, vec3 normal) {
  vec2 shares = vec2(1);
#if TRACED
  shares = traced_light(ray);
#elif CLEARANCE
  shares.y = estimated_openness(scale, normal);
#endif
#if SHADOW_MAPS
  shares.x = min(shares.x, mapped_sunlight(scale));
#endif
  return shares;
}
