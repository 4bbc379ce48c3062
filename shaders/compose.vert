// One triangle that covers the picture.

uniform mat3 to_world;
out vec3 ray;
out vec2 corner;

void main() {
  corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
  ray = to_world * vec3(corner, 1);
  gl_Position = vec4(corner, 0, 1);
}
