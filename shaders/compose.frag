// Averages a pixel's samples, puts the sky and the ground behind them, and encodes the result as sRGB.

#if SAMPLES > 1
uniform sampler2DMS color_buffer;
#else
uniform sampler2D color_buffer;
#endif
uniform Sky sky;

in vec3 ray;
in vec2 corner;
layout(location = 0) out vec4 result;

vec3 to_srgb(vec3 linear) {
  vec3 curved = 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055;
  return mix(12.92 * linear, curved, greaterThan(linear, vec3(0.0031308)));
}

#if GROUND
uniform mat3 to_picture;  // From a corner to the way from the eye to that place of the picture.
uniform float eye_height;
uniform vec3 ground_color;
uniform float ground_opacity;

// It melts into the sky at the horizon, where it is furthest.
vec3 over_ground(vec3 behind) {
  vec3 start = orthographic ? to_picture * vec3(corner, 0) : vec3(0);
  vec3 sight = orthographic ? forward : normalize(ray);
  float descent = -dot(sight, light.up);
  vec3 to_ground = start + sight * (eye_height + dot(start, light.up)) / max(descent, 1e-4);
  vec2 shares = light_reaching(to_ground, light.up);
  vec3 color = ground_color * light_on(light, light.up, 0.5, shares.x, shares.y);
  float clear = descent * descent / (descent * descent + 0.0006);
  color = through_haze(mix(sky.horizon, color, clear), sky.horizon, haze_density * cell_size * length(to_ground));
  return descent > 1e-4 ? mix(behind, color, ground_opacity) : behind;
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
  vec3 behind = sky_color(sky, dot(normalize(ray), light.up));
#if GROUND
  behind = over_ground(behind);
#endif
  result = vec4(to_srgb(paint.rgb + (1.0 - paint.a) * behind), 1);
}
