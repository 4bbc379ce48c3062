#include "gl/vertices.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <glm/matrix.hpp>

namespace bspwalk::gl {
namespace {

struct GridPoint {
  glm::ivec3 cell;
  glm::vec3 fraction;
};

/// `cell_size` is a power of two, so its reciprocal is exact.
inline GridPoint to_grid(Point point, double cell_size) {
  const Point cells = point * (1 / cell_size);
  GridPoint place{};
  for (int axis = 0; axis < 3; ++axis) {
    const double kept = std::clamp(cells[axis], -0x1p30, 0x1p30);
    const auto toward_zero = static_cast<int>(kept);
    place.cell[axis] = toward_zero - (toward_zero > kept);  // std::floor is a call, without SSE4.
    place.fraction[axis] = static_cast<float>(cells[axis] - place.cell[axis]);
  }
  return place;
}

/// The factors a and b in clip z = a * depth + b, where depth is in units of `cell_size`.
glm::vec2 depth_mapping(const Frustum& frustum, const Box& bounds, double cell_size,
                        double clearance, bool for_depth_buffer) {
  const double centre = frustum.to_view(bounds.centre()).z;
  const double size = bounds.diagonal();
  const double clear = std::max(centre - size, frustum.orthographic ? 0 : clearance);
  const double near = std::max(frustum.near, for_depth_buffer ? clear : 0) / cell_size;
  if (frustum.orthographic) {
    const double range = std::max((centre + size) / cell_size - near, 1.0);
    return {2 / range, -1 - 2 * near / range};
  }
  return for_depth_buffer ? glm::vec2(1 - 0x1p-20, -2 * near) : glm::vec2(0, -near);
}

}  // namespace

Vertices::Vertices(const Mesh& mesh, const Box& bounds, const World& world)
    : fixed_(mesh),
      bounds_(bounds),
      clearance_(std::min(2e-4 * bounds.diagonal(), world.from_metres(1))),
      cell_size_(std::ldexp(1.0, std::ilogb(bounds.diagonal()) - 20)) {
  glBindVertexArray(layout_);
  update(mesh, false);
  constexpr GLsizei stride = sizeof(DeviceVertex);
  GLuint location = 0;
  const auto integers = [&](int count, std::size_t offset) {
    glVertexAttribIPointer(location, count, GL_INT, stride, buffer_offset(offset));
    glEnableVertexAttribArray(location++);
  };
  const auto reals = [&](int count, GLenum type, std::size_t offset) {
    glVertexAttribPointer(location, count, type, type != GL_FLOAT, stride, buffer_offset(offset));
    glEnableVertexAttribArray(location++);
  };
  integers(3, offsetof(DeviceVertex, cell));
  reals(3, GL_FLOAT, offsetof(DeviceVertex, fraction));
  reals(3, GL_FLOAT, offsetof(DeviceVertex, normal));
  reals(2, GL_FLOAT, offsetof(DeviceVertex, uv));
  reals(4, GL_UNSIGNED_SHORT, offsetof(DeviceVertex, color));
  integers(1, offsetof(DeviceVertex, part));
}

void Vertices::update(const Mesh& mesh, bool pulled) {
  const std::size_t count = std::max(mesh.vertices.size(), fixed_.vertices.size());
  const bool is_empty =
      pulled ? table_.reserve(count * sizeof(DeviceVertex)) : reserve_buffer(count);
  if (is_empty) write(fixed_, 0, pulled);
  write(mesh, fixed_.vertices.size(), pulled);
}

// The buffer is static until a frame first adds to it. It is never mapped: that would wait for the
// draws that read it, and may move it out of the device's memory.
bool Vertices::reserve_buffer(std::size_t count) {
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  if (count <= capacity_) return false;
  const std::size_t added = count - fixed_.vertices.size();
  const std::size_t capacity = added > 0 ? count + added + block_.size() : count;
  capacity_ = 0;
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(capacity * sizeof(DeviceVertex)), nullptr,
               added > 0 ? GL_DYNAMIC_DRAW : GL_STATIC_DRAW);
  check_errors();
  capacity_ = capacity;
  return true;
}

void Vertices::write(const Mesh& mesh, std::size_t first, bool pulled) {
  for (; first < mesh.vertices.size(); first += block_.size()) {
    const std::size_t count = std::min(block_.size(), mesh.vertices.size() - first);
    for (std::size_t i = 0; i < count; ++i) {
      const Vertex& vertex = mesh.vertices[first + i];
      const GridPoint place = to_grid(mesh.points[vertex.point], cell_size_);
      block_[i] = {place.cell, vertex.part, place.fraction, vertex.normal, vertex.uv, vertex.color};
    }
    const std::size_t offset = first * sizeof(DeviceVertex);
    const auto bytes = std::as_bytes(std::span(block_).first(count));
    if (pulled) {
      table_.write(offset, bytes);
    } else {
      glBufferSubData(GL_ARRAY_BUFFER, static_cast<GLintptr>(offset), std::ssize(bytes),
                      bytes.data());
    }
  }
}

void Vertices::bind(const Program& program, const Frustum& frustum, bool for_depth_buffer) const {
  glBindVertexArray(layout_);
  table_.bind(0);
  const GridPoint eye = to_grid(frustum.position, cell_size_);
  const Point2 half = frustum.half_size / (frustum.orthographic ? cell_size_ : 1);
  program.set("eye_cell", eye.cell);
  program.set("eye_fraction", eye.fraction);
  program.set("to_view", glm::transpose(glm::mat3(frustum.right / half.x, frustum.up / half.y,
                                                  frustum.forward)));
  program.set("depth_mapping",
              depth_mapping(frustum, bounds_, cell_size_, clearance_, for_depth_buffer));
}

double Vertices::depth_range(const Frustum& parallel) const {
  return 2 * cell_size_ / depth_mapping(parallel, bounds_, cell_size_, clearance_, false).x;
}

}  // namespace bspwalk::gl
