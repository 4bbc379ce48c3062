// Averages a pixel's samples, puts the sky and the ground behind them, and encodes the result as sRGB.

#if SAMPLES > 1
uniform sampler2DMS color_buffer;
#else
uniform sampler2D color_buffer;
#endif
uniform vec3 up;
uniform Sky sky;

in vec3 ray;
layout(location = 0) out vec4 result;

vec3 to_srgb(vec3 linear) {
  vec3 curved = 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055;
  return mix(12.92 * linear, curved, greaterThan(linear, vec3(0.0031308)));
}

#if GROUND
uniform vec3 ground_in_shade, ground_in_sun;
uniform float ground_opacity;
in vec4 to_ground;

// It melts into the sky at the horizon, where it is furthest.
vec3 over_ground(vec3 behind) {
  float descent = max(to_ground.w, 1e-4);
  vec3 way = to_ground.xyz / descent;
  vec2 shares = light_reaching(way, 1.0 / descent, up);
  vec3 color = occluded_light(ground_in_shade, ground_in_sun, shares.x, shares.y);
  float thickness = 0.03 / descent + haze_density * cell_size * length(way);
  return mix(behind, color, ground_opacity * exp(-thickness));
}
#endif

void main() {
  vec4 paint = vec4(0);
  for (int i = 0; i < SAMPLES; ++i) paint += texelFetch(color_buffer, ivec2(gl_FragCoord.xy), i);
  paint /= float(SAMPLES);
#if COUNTS_LAYERS
  float covered = min(paint.r, 1.0);
  paint = covered * vec4(overdraw_color(paint.r), 1);
#endif
  vec3 behind = sky_color(sky, dot(normalize(ray), up));
#if GROUND
  behind = over_ground(behind);
#endif
  result = vec4(to_srgb(paint.rgb + (1.0 - paint.a) * behind), 1);
}
