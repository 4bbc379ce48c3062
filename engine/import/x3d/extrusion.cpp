// ISO/IEC 19775-1, 13.3.5: a cross-section is scaled, turned, and set square to each point of a
// spine.

#include <algorithm>
#include <glm/gtc/quaternion.hpp>

#include "import/x3d/geometry.h"

namespace bspwalk::x3d {
namespace {

template <int size>
std::vector<glm::vec<size, double>> vectors(Xml node, const char* field, const char* fallback) {
  const std::vector<double> values =
      numbers_in(node.attribute(field).as_string(fallback), Comma::separator);
  std::vector<glm::vec<size, double>> result(values.size() / size);
  for (std::size_t i = 0; i < result.size() * size; ++i) result[i / size][i % size] = values[i];
  return result;
}

/// Gives each zero the value before it, and those at the start the first that is not zero.
void fill_gaps(std::vector<Vector>& axes) {
  const auto first = std::ranges::find_if(axes, [](Vector axis) { return axis != Vector(0); });
  if (first == axes.end()) return;
  Vector last = *first;
  for (Vector& axis : axes) axis = last = axis == Vector(0) ? last : axis;
}

/// The axes of the plane of each cross-section: Y along the spine, and Z square to its bend.
std::vector<glm::dmat3> planes_along(const std::vector<Point>& spine) {
  const std::size_t last = spine.size() - 1;
  const bool is_closed = spine[0] == spine[last];
  std::vector<Vector> ys;
  std::vector<Vector> zs;
  for (std::size_t i = 0; i <= last; ++i) {
    const Vector back = spine[i > 0 ? i - 1 : is_closed ? last - 1 : 0] - spine[i];
    const Vector ahead = spine[i < last ? i + 1 : is_closed ? 1 : last] - spine[i];
    const Vector bend = glm::cross(ahead, back);
    ys.push_back(ahead - back);
    zs.push_back(glm::length(bend) > 1e-9 * glm::length(ahead) * glm::length(back) ? bend
                                                                                   : Vector(0));
  }
  fill_gaps(ys);
  fill_gaps(zs);
  std::vector<glm::dmat3> planes;
  for (std::size_t i = 0; i <= last; ++i) {
    if (i > 0 && glm::dot(zs[i], zs[i - 1]) < 0) zs[i] = -zs[i];
    const Vector y = ys[i] == Vector(0) ? Vector(0, 1, 0) : glm::normalize(ys[i]);
    const Vector x = glm::cross(y, zs[i]);
    if (x == Vector(0)) {
      planes.push_back(glm::mat3_cast(glm::dquat(Vector(0, 1, 0), y)));
    } else {
      planes.emplace_back(glm::normalize(x), y, glm::cross(glm::normalize(x), y));
    }
  }
  return planes;
}

/// How far along a line each of its points is, from 0 to 1.
template <class Corner>
std::vector<double> shares_along(const std::vector<Corner>& line) {
  std::vector<double> shares{0};
  for (std::size_t i = 1; i < line.size(); ++i) {
    shares.push_back(shares.back() + glm::distance(line[i - 1], line[i]));
  }
  const double length = shares.back();
  for (double& share : shares) share /= length;
  return shares;
}

}  // namespace

Faces extrusion(const Document& document, Xml node) {
  const auto section = vectors<2>(node, "crossSection", "1 1 1 -1 -1 -1 -1 1 1 1");
  const auto spine = vectors<3>(node, "spine", "0 0 0 0 1 0");
  const auto scales = vectors<2>(node, "scale", "1 1");
  const auto turns = vectors<4>(node, "orientation", "0 0 1 0");
  if (section.size() < 2 || spine.size() < 2) return {};
  if (section.size() * spine.size() > max_scene_triangles / 2) {
    throw Error("an Extrusion has more triangles than the limit");
  }
  const std::vector<glm::dmat3> planes = planes_along(spine);
  const std::vector<double> us = shares_along(section);
  const std::vector<double> vs = shares_along(spine);
  const Index width = count_of(section);
  Faces faces;
  for (Index j = 0; j < count_of(spine); ++j) {
    const auto own = [&](const auto& list, auto fallback) {
      return list.empty() ? fallback : list[std::min<std::size_t>(j, list.size() - 1)];
    };
    const glm::dmat3 axes = planes[j] * glm::dmat3(document.rotation(own(turns, glm::dvec4(0))));
    for (Index k = 0; k < width; ++k) {
      const Point2 flat = section[k] * own(scales, Point2(1));
      const Point point = spine[j] + axes * Vector(flat.x, 0, flat.y);
      faces.points.insert(faces.points.end(), {point.x, point.y, point.z});
      faces.uvs.insert(faces.uvs.end(), {us[k], vs[j]});
      const Index i = j * width + k;
      if (j > 0 && k > 0)
        faces.indices.insert(faces.indices.end(), {i - width - 1, i - width, i, i - 1, no_index});
    }
  }

  faces.uv_indices = faces.indices;
  Box bounds;
  for (const Point2 corner : section) bounds.add(Point(corner, 0));
  const Index first_cap_uv = count_of(faces.uvs) / 2;
  for (const Point2 corner : section) {
    const Point2 uv = (corner - Point2(bounds.low)) / std::max(bounds.size().x, bounds.size().y);
    faces.uvs.insert(faces.uvs.end(), {uv.x, uv.y});
  }
  for (const bool is_end : {false, true}) {
    if (!flag(node, is_end ? "endCap" : "beginCap", true)) continue;
    for (Index step = 0; step < width; ++step) {
      const Index k = is_end ? step : width - 1 - step;
      faces.indices.push_back((is_end ? (count_of(spine) - 1) * width : 0) + k);
      faces.uv_indices.push_back(first_cap_uv + k);
    }
    faces.indices.push_back(no_index);
    faces.uv_indices.push_back(no_index);
  }
  return faces;
}

}  // namespace bspwalk::x3d
