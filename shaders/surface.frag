// One layer of paint, in linear light premultiplied by alpha. Derivatives are undefined within a
// branch and after `discard`, so none is taken there.

SURFACE_FIELDS(in)
#if RANKED
flat in uint rank;
#endif
#if EDGES
flat in vec4 ink;
#endif

uniform Daylight light;
uniform vec3 paper;
uniform vec3 haze_color;
uniform float xray;
uniform vec2 rank_to_priority;

#if TEXTURE_ARRAYS
uniform sampler2DArray textures[TEXTURE_ARRAYS];

// The sampler repeats. Clamping and mirroring keep far enough from the border that no mipmap in
// use reaches round to the other side.
float wrapped(float u, float mode, float footprint, int side) {
  if (mode == 0.0) return u;
  if (mode == 2.0) u = 1.0 - abs(mod(u, 2.0) - 1.0);
  float margin = min(max(footprint, 0.5 / float(side)), 0.5);
  return clamp(u, margin, 1.0 - margin);
}

vec4 tap(sampler2DArray array, vec2 uv, vec2 dx, vec2 dy) {
#if WRAPS
  float footprint = max(length(dx), length(dy));
  int side = textureSize(array, 0).x;
  uv = vec2(wrapped(uv.x, mod(surface_sampling.z, 4.0), footprint, side),
            wrapped(uv.y, floor(surface_sampling.z / 4.0), footprint, side));
#endif
  return textureGrad(array, vec3(uv, surface_sampling.y), dx, dy);
}

// Anisotropic filtering: taps of a finer mipmap, in a row along the pixel's longer side.
vec4 sample_layer(sampler2DArray array, vec2 dx, vec2 dy) {
#if TAPS > 1
  bool is_wide = dot(dx, dx) > dot(dy, dy);
  vec2 along = is_wide ? dx : dy;
  vec2 across = is_wide ? dy : dx;
  float share = max(length(across) / (length(along) + 1e-30), 1.0 / float(3 * TAPS));
  vec4 sum = vec4(0);
  for (int i = 0; i < TAPS; ++i) {
    float place = (float(i) + 0.5) / float(TAPS) - 0.5;
    sum += tap(array, surface_uv + (1.0 - share) * place * along, share * along, across);
  }
  return sum / float(TAPS);
#else
  return tap(array, surface_uv, dx, dy);
#endif
}
#endif

vec4 material_color() {
  vec4 color = clamp(surface_color, 0.0, 1.0);
  vec4 texel = vec4(1);
  int side = 1;
  vec2 dx = dFdx(surface_uv);
  vec2 dy = dFdy(surface_uv);
#if TEXTURE_ARRAYS == 1 && !WRAPS && TAPS == 1
  vec4 sampled = texture(textures[0], vec3(surface_uv, surface_sampling.y));
  if (surface_sampling.x == 0.0) texel = sampled;
  side = textureSize(textures[0], 0).x;
#elif TEXTURE_ARRAYS
#define SAMPLE(i) if (surface_sampling.x == float(i)) { texel = sample_layer(textures[i], dx, dy); side = textureSize(textures[i], 0).x; }
  EACH_ARRAY(SAMPLE)
#endif
  float cutoff = surface_sampling.w;
#if MASKS
  // A ramp one pixel wide antialiases the edge that the vertices' alpha makes.
  float kept = clamp((color.a - cutoff + 1e-6) / max(fwidth(color.a), 1e-6) + 0.5, 0.0, 1.0);
  if (cutoff > 0.0) {
    color.a = kept;
    texel.a = cover_of(texel.a, float(side) * sqrt(max(dot(dx, dx), dot(dy, dy))));
  }
#endif
  color *= texel;
  if (cutoff < 0.0) color.a = 1.0;
  return color;
}

vec3 seen_normal() {
#if SHADING_smooth
  return unit_vector(gl_FrontFacing ? surface_normal : -surface_normal);
#else
  return unit_vector(cross(dFdx(surface_ray), dFdy(surface_ray)));
#endif
}

float facing_of(vec3 normal) {
  return dot(normal, orthographic ? forward : normalize(surface_ray));
}

vec4 in_daylight(vec4 color) {
  vec3 normal = seen_normal();
  float facing = facing_of(normal);
  vec2 shares = light_reaching(surface_ray, 1.0, normal);
  vec3 lit = rolled_off(color.rgb * occluded_light(ambient_light(light, normal, facing),
                                                   direct_light(light, normal), shares.x, shares.y));
  if (surface_glow.a > 0.0) color.rgb = lit;
#if XRAY
  // Not a mover, which stays solid.
  float opacity = abs(surface_glow.a);
  if (opacity < 1.0) {
    color = vec4(xray_color(color.rgb, facing, xray), color.a * xray_opacity(opacity, facing, xray) / opacity);
  }
#endif
  return color;
}

// These stand in for a study until its rays are traced.
vec3 study_draft() {
  vec3 normal = seen_normal();
#if SHADING_sunlit
  bool faces_sun = dot(normal, light.to_sun) > 0.0 && light.sun != vec3(0);
  return vec3(light_reaching(surface_ray, 1.0, normal).x * float(faces_sun));
#else
  return 0.25 * light_on(light, normal, facing_of(normal));
#endif
}

vec4 paint() {
#if SHADING_outline || SHADING_wireframe
  return vec4(paper, 1);
#elif SHADING_priority
  return vec4(ramp(rank_to_priority.x * float(rank) + rank_to_priority.y), 1);
#elif SHADING_overdraw
  return vec4(1, 0, 0, surface_sampling.w < 0.0 && abs(surface_glow.a) == 1.0 ? 1 : 0);
#else
  vec4 color = material_color();
#if SHADING_sunlit || SHADING_sun_hours
  vec3 draft = study_draft();
  if (surface_sampling.w > 0.0 && color.a < 0.5) discard;
  return vec4(draft, 1);
#endif
#if LIT
  color = in_daylight(color);
#endif
#if DISCARDS_HOLES
  if (color.a < 0.5) discard;
#endif
  color.rgb += surface_glow.rgb;
  color.a *= abs(surface_glow.a);
  color.rgb = min(color.rgb, 1.0);
#if HAZY
  color.rgb = through_haze(color.rgb, haze_color, haze_density * cell_size * length(surface_ray));
#endif
  return vec4(color.rgb * color.a, color.a);
#endif
}

layout(location = 0) out vec4 result;

void main() {
#if (WRITES_RANKS || CASTS_SHADOWS) && DISCARDS_HOLES
  float alpha = material_color().a;
  if (surface_sampling.w >= 0.0 && alpha < (surface_sampling.w > 0.0 ? 0.5 : 0.002)) discard;
#endif
#if CASTS_SHADOWS
  result = vec4(0);
#elif WRITES_RANKS
  // In four bytes: some drivers cannot draw integers.
  result = vec4(uvec4(rank + 1u) >> uvec4(0, 8, 16, 24) & 0xFFu) / 255.0;
#else
  result = paint();
#endif
#if EDGES
  if (ink.a > 0.0) result = vec4(ink.rgb * ink.a, ink.a);
#endif
}
