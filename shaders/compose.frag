// Averages a pixel's samples, puts the sky behind them, and encodes the result as sRGB.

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

void main() {
  vec4 paint = vec4(0);
  for (int i = 0; i < SAMPLES; ++i) paint += texelFetch(color_buffer, ivec2(gl_FragCoord.xy), i);
  paint /= float(SAMPLES);
#if COUNTS_LAYERS
  float covered = min(paint.r, 1.0);
  paint = covered * vec4(overdraw_color(paint.r), 1);
#endif
  vec3 behind = sky_color(sky, dot(normalize(ray), up));
  result = vec4(to_srgb(paint.rgb + (1.0 - paint.a) * behind), 1);
}
