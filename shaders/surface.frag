// One layer of paint, in linear light premultiplied by alpha. Derivatives are undefined within a
// branch and after `discard`, so none is taken there.

in Surface { SURFACE_FIELDS } surface;
#if PULLED
flat in uint rank;
#endif
#if EDGES
flat in vec4 ink;
#endif

uniform bool orthographic;
uniform vec3 forward;
uniform Daylight light;
uniform vec3 paper;
uniform vec3 haze_color;
uniform float haze_density, cell_size;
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

vec4 sample_layer(sampler2DArray array, vec2 dx, vec2 dy) {
#if WRAPS
  float footprint = max(length(dx), length(dy));
  int side = textureSize(array, 0).x;
  vec2 uv = vec2(wrapped(surface.uv.x, mod(surface.sampling.z, 4.0), footprint, side),
                 wrapped(surface.uv.y, floor(surface.sampling.z / 4.0), footprint, side));
#else
  vec2 uv = surface.uv;
#endif
  return textureGrad(array, vec3(uv, surface.sampling.y), dx, dy);
}
#endif

vec4 material_color() {
  vec4 color = clamp(surface.color, 0.0, 1.0);
#if TEXTURE_ARRAYS == 1 && !WRAPS
  vec4 texel = texture(textures[0], vec3(surface.uv, surface.sampling.y));
  if (surface.sampling.x == 0.0) color *= texel;
#elif TEXTURE_ARRAYS
  vec2 dx = dFdx(surface.uv);
  vec2 dy = dFdy(surface.uv);
#define SAMPLE(i) if (surface.sampling.x == float(i)) color *= sample_layer(textures[i], dx, dy);
  EACH_ARRAY(SAMPLE)
#endif
  float cutoff = surface.sampling.w;
#if MASKS
  // A ramp one pixel wide antialiases the mask's edge.
  float kept = clamp((color.a - cutoff) / max(fwidth(color.a), 1e-6) + 0.5, 0.0, 1.0);
  if (cutoff > 0.0) color.a = kept;
#endif
  if (cutoff < 0.0) color.a = 1.0;
  return color;
}

vec3 daylight() {
  vec3 to_eye = orthographic ? -forward : -normalize(surface.ray);
#if SHADING_flat
  vec3 normal = cross(dFdx(surface.ray), dFdy(surface.ray));
#else
  vec3 normal = gl_FrontFacing ? surface.normal : -surface.normal;
#endif
  normal = unit_vector(normal);
  return light_on(light, normal, dot(normal, to_eye));
}

vec4 paint() {
#if SHADING_outline || SHADING_wireframe
  return vec4(paper, 1);
#elif SHADING_priority
  return vec4(ramp(rank_to_priority.x * float(rank) + rank_to_priority.y), 1);
#elif SHADING_overdraw
  return vec4(1, 0, 0, surface.sampling.w < 0.0 && abs(surface.glow.a) == 1.0 ? 1 : 0);
#else
  vec4 color = material_color();
#if LIT
  vec3 lighting = daylight();
  if (surface.glow.a > 0.0) color.rgb *= lighting;
#endif
#if DISCARDS_HOLES
  if (color.a < 0.5) discard;
#endif
  color.rgb += surface.glow.rgb;
  color.a *= abs(surface.glow.a);
  color.rgb = min(color.rgb, 1.0);
#if HAZY
  color.rgb = through_haze(color.rgb, haze_color, haze_density * cell_size * length(surface.ray));
#endif
  return vec4(color.rgb * color.a, color.a);
#endif
}

layout(location = 0) out vec4 result;

void main() {
#if WRITES_RANKS
  // In four bytes: some drivers cannot draw integers.
  result = vec4(uvec4(rank + 1u) >> uvec4(0, 8, 16, 24) & 0xFFu) / 255.0;
#else
  result = paint();
#endif
#if EDGES
  if (ink.a > 0.0) result = vec4(ink.rgb * ink.a, ink.a);
#endif
}
