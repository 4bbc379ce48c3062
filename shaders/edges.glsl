// Turns an edge into a thin quad, for surface.vert.

uniform vec2 half_line;  // Half the line's width, in clip space.
uniform vec4 original_ink;
uniform vec4 split_ink;
uniform vec4 section_ink;
uniform float section_boldness;

flat out vec4 ink;  // Transparent for a fill.

// Trims the line to where dot(plane, point) is positive. False if nothing is left.
bool trim(inout vec4 a, inout vec4 b, vec4 plane) {
  float of_a = dot(plane, a);
  float of_b = dot(plane, b);
  vec4 crossing = mix(a, b, of_a / (of_a - of_b));
  if (of_a < 0.0) a = crossing;
  if (of_b < 0.0) b = crossing;
  return of_a >= 0.0 || of_b >= 0.0;
}

// One of the four corners, in the order of a strip. `kind` is 1 for an original edge, 2 for a split
// edge and 3 for an edge of the section.
vec4 line_corner(vec4 a, vec4 b, uint kind, int corner) {
  ink = kind == 1u ? original_ink : kind == 2u ? split_ink : section_ink;
  // The sides come before the near plane, where a long line's depth is mostly rounding.
  bool seen = trim(a, b, vec4(1, 0, 0, 1.1)) && trim(a, b, vec4(-1, 0, 0, 1.1)) &&
              trim(a, b, vec4(0, 1, 0, 1.1)) && trim(a, b, vec4(0, -1, 0, 1.1)) &&
              trim(a, b, vec4(0, 0, 1, 1));
  vec2 along = (b.xy / b.w - a.xy / a.w) / half_line;
  if (!seen || along == vec2(0)) return vec4(2, 2, 0, 1);
  float reach = (kind == 3u ? section_boldness : 1.0) * ((corner & 1) == 0 ? 1.0 : -1.0);
  vec4 end = corner < 2 ? a : b;
  return end + end.w * vec4(normalize(vec2(-along.y, along.x)) * half_line * reach, 0, 0);
}
