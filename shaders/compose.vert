// One triangle that covers the picture.

uniform mat3 to_world;
out vec3 ray;

#if GROUND
uniform bool orthographic;
uniform vec3 up;
uniform mat3 to_picture;  // From a corner to the way from the eye to that place of the picture.
uniform float eye_height;
out vec4 to_ground;  // Homogeneous. Its w is how far the line of sight falls.
#endif

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
  ray = to_world * vec3(corner, 1);
  gl_Position = vec4(corner, 0, 1);
#if GROUND
  vec3 start = orthographic ? to_picture * vec3(corner, 0) : vec3(0);
  vec3 sight = orthographic ? to_world[2] : ray;
  float descent = -dot(sight, up);
  to_ground = vec4(start * descent + sight * (eye_height + dot(start, up)), descent);
  hand_on_places(to_ground);
#endif
}
