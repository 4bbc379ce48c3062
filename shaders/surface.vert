layout(location = 0) in ivec3 cell;
layout(location = 1) in vec3 fraction;
layout(location = 2) in vec3 normal;
layout(location = 3) in vec2 uv;
layout(location = 4) in vec4 color;
layout(location = 5) in int part;

uniform ivec3 eye_cell;
uniform vec3 eye_fraction;
uniform mat3 to_view;
uniform vec2 depth_mapping;
uniform bool orthographic;
uniform sampler2D parts;

out Surface { SURFACE_FIELDS } surface;
#if EDGES
flat out int vertex_id;
#endif

void main() {
  surface.ray = vec3(cell - eye_cell) + (fraction - eye_fraction);
  vec3 view = to_view * surface.ray;
  gl_Position = vec4(view.xy, depth_mapping.x * view.z + depth_mapping.y,
                     orthographic ? 1.0 : view.z);

  surface.color = color * texelFetch(parts, table_place(3 * part), 0);
  surface.glow = texelFetch(parts, table_place(3 * part + 1), 0);
  surface.sampling = texelFetch(parts, table_place(3 * part + 2), 0);
  surface.normal = normal;
  surface.uv = uv;
#if EDGES
  vertex_id = gl_VertexID;
#endif
}
