// The shading formulas of every renderer, in linear light. This is both GLSL and, with GLM's names,
// C++: engine/appearance/palette.h includes it, and defines FORMULA.
#ifndef FORMULA
#define FORMULA
#endif

// Sun and sky. The weak fill and the lamp at the eye tell one shaded wall from the next.
struct Daylight {
  vec3 up, to_sun, to_fill;
  vec3 sun, fill, from_above, from_below;
  float lamp;
};

struct Sky {
  vec3 zenith, horizon, nadir;
};

// `facing` is the cosine between the unit normal and the line of sight.
FORMULA vec3 ambient_light(Daylight light, vec3 normal, float facing) {
  return mix(light.from_below, light.from_above, 0.5F + 0.5F * dot(normal, light.up)) +
         light.fill * dot(normal, light.to_fill) + light.lamp * abs(facing);
}

FORMULA vec3 direct_light(Daylight light, vec3 normal) {
  return light.sun * max(dot(normal, light.to_sun), 0.0F);
}

// `sunlit` and `open` are the shares of the sun and of the surroundings that a point sees. Some light
// always bounces in, and corners must read in the sun too.
FORMULA vec3 occluded_light(vec3 ambient, vec3 direct, float sunlit, float open) {
  return ambient * (0.2F + open * (0.45F + 0.35F * open)) + direct * (sunlit * (0.7F + 0.3F * open));
}

// Where nothing is in the way.
FORMULA vec3 light_on(Daylight light, vec3 normal, float facing) {
  return ambient_light(light, normal, facing) + direct_light(light, normal);
}

// Bends what is brighter than the knee toward white without reaching it, so sunlit white keeps its
// detail.
FORMULA vec3 rolled_off(vec3 color) {
  float knee = 0.6F;
  vec3 over = max(color - knee, 0.0F);
  return min(color, knee) + over / (1.0F + over / (1.0F - knee));
}

// Under an x-ray a surface is a thin sheet, which stops more light when it is seen aslant, and
// glows there. `xray` is from 0 to 1.
FORMULA float xray_opacity(float opacity, float facing, float xray) {
  float thickness = mix(1.0F, 0.55F / (0.3F + facing * facing), min(4.0F * xray, 1.0F));
  return opacity * thickness / (1.0F + opacity * (thickness - 1.0F));
}

FORMULA vec3 xray_color(vec3 color, float facing, float xray) {
  vec3 glow = mix(vec3(0.16F, 0.42F, 0.7F), vec3(0.02F, 0.09F, 0.3F), abs(facing));
  return mix(color, glow, 0.8F * min(2.0F * xray, 1.0F));
}

// The share of a pixel that a cut-out covers, from the share of the texels round it and how many
// texels wide it is. Close to, the edge is a ramp of one pixel. From afar, leaves are a veil, which
// the painter's order blends rightly.
FORMULA float cover_of(float share, float texels) {
  return clamp((share - 0.5F) / clamp(texels, 1e-4F, 1.0F) + 0.5F, 0.0F, 1.0F);
}

// A vector of no length stays so.
FORMULA vec3 unit_vector(vec3 v) {
  return v * inversesqrt(dot(v, v) + 1e-30F);
}

// `thickness` is the distance in units of Look::haze.
FORMULA vec3 through_haze(vec3 color, vec3 haze, float thickness) {
  return mix(haze, color, exp(-thickness));
}

// `height` is the sine of the angle above the horizon.
FORMULA vec3 sky_color(Sky sky, float height) {
  float haze = 1.0F - abs(height);
  haze *= haze;
  return mix(height > 0.0F ? sky.zenith : sky.nadir, sky.horizon, haze * haze);
}

// From 0 to 1, for priority and overdraw. It brightens all the way, so it needs no colour vision.
FORMULA vec3 ramp(float share) {
  float place = 4.0F * share;
  vec3 color = mix(vec3(0.012F, 0.018F, 0.16F), vec3(0.02F, 0.13F, 0.38F), clamp(place, 0.0F, 1.0F));
  color = mix(color, vec3(0.02F, 0.36F, 0.33F), clamp(place - 1.0F, 0.0F, 1.0F));
  color = mix(color, vec3(0.24F, 0.62F, 0.14F), clamp(place - 2.0F, 0.0F, 1.0F));
  return mix(color, vec3(0.98F, 0.82F, 0.05F), clamp(place - 3.0F, 0.0F, 1.0F));
}

// Eight layers reach the top of the ramp.
FORMULA vec3 overdraw_color(float layers) {
  return ramp((layers - 1.0F) / 7.0F);
}
