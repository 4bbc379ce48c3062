// A plain frame gives each vertex as attributes. One that has edges or needs ranks is PULLED: it
// gives only numbers, by which vertices are read from a table. That needs no geometry shader,
// gl_PrimitiveID or gl_VertexID, each of which some driver lacks or gets wrong.

uniform ivec3 eye_cell;
uniform vec3 eye_fraction;
uniform mat3 to_view;
uniform vec2 depth_mapping;
uniform bool orthographic;
uniform sampler2D parts;

SURFACE_FIELDS(out)

vec3 ray_to(ivec3 cell, vec3 fraction) {
  return vec3(cell - eye_cell) + (fraction - eye_fraction);
}

vec4 to_clip(vec3 ray) {
  vec3 view = to_view * ray;
  return vec4(view.xy, depth_mapping.x * view.z + depth_mapping.y, orthographic ? 1.0 : view.z);
}

void hand_on(vec3 ray, vec3 normal, vec2 uv, vec4 color, int part) {
  gl_Position = to_clip(ray);
  hand_on_places(vec4(ray, 1));
  surface_ray = ray;
  surface_color = color * texelFetch(parts, table_place(3 * part), 0);
  surface_glow = texelFetch(parts, table_place(3 * part + 1), 0);
  surface_sampling = texelFetch(parts, table_place(3 * part + 2), 0);
  surface_normal = normal;
  surface_uv = uv;
}

#if PULLED

// Three corners in a row, as Strokes writes them.
layout(location = 0) in uint previous_corner;
layout(location = 1) in uint corner;
layout(location = 2) in uint next_corner;
uniform usampler2D vertices;  // Four texels for each gl::DeviceVertex.
#if RANKED
layout(location = 3) in uint corner_rank;
flat out uint rank;
#endif
const uint vertex_bits = 0x0FFFFFFFu;

uvec4 quarter(uint vertex, int which) {
  return texelFetch(vertices, table_place(4 * int(vertex) + which), 0);
}

vec3 ray_to_vertex(uint vertex) {
  return ray_to(ivec3(quarter(vertex, 0).xyz), uintBitsToFloat(quarter(vertex, 1).xyz));
}

void main() {
  uint vertex = corner & vertex_bits;
#if RANKED
  rank = corner_rank;
#endif
  uvec4 last = quarter(vertex, 3);
  hand_on(ray_to_vertex(vertex), uintBitsToFloat(quarter(vertex, 2).xyz), uintBitsToFloat(last.xy),
          vec4(uvec4(last.z, last.z >> 16, last.w, last.w >> 16) & 0xFFFFu) / 65535.0,
          int(quarter(vertex, 0).w));
#if EDGES
  ink = vec4(0);
  uint edge_kind = corner >> 30;
  if (edge_kind != 0u) {
    int place = int(corner >> 28 & 3u);
    vec4 other = to_clip(ray_to_vertex((place < 2 ? next_corner : previous_corner) & vertex_bits));
    gl_Position = line_corner(place < 2 ? gl_Position : other, place < 2 ? other : gl_Position,
                              edge_kind, place);
  }
#endif
}

#else

layout(location = 0) in ivec3 cell;
layout(location = 1) in vec3 fraction;
layout(location = 2) in vec3 normal;
layout(location = 3) in vec2 uv;
layout(location = 4) in vec4 color;
layout(location = 5) in int part;

void main() {
  hand_on(ray_to(cell, fraction), normal, uv, color, part);
}

#endif
