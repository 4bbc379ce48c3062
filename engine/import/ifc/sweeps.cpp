#include "import/ifc/sweeps.h"

#include <algorithm>
#include <cmath>
#include <glm/ext/matrix_transform.hpp>
#include <numbers>

#include "import/ifc/faces.h"
#include "import/ifc/points.h"

namespace bspwalk::ifc {
namespace {

/// Calls `move(corner, the same corner of other)` on a copy of `profile`.
template <class Move>
Profile moved(Profile profile, const Profile& other, Move move, const Context& context) {
  for (std::size_t part = 0; part < profile.parts.size(); ++part) {
    for (std::size_t i = 0; i < profile.parts[part].size(); ++i) {
      Ring& ring = profile.parts[part][i];
      context.spend(4 * ring.size());
      for (std::size_t k = 0; k < ring.size(); ++k)
        ring[k] = move(ring[k], other.parts[part][i][k]);
    }
  }
  return profile;
}

void add_sides(const Ring& from, const Ring& to, bool is_open, Polyhedron& faces) {
  for (std::size_t i = 0; i + (is_open ? 1 : 0) < from.size(); ++i) {
    const std::size_t next = (i + 1) % from.size();
    Ring quad{from[i], from[next], to[next], to[i]};
    drop_repeats(quad);
    if (quad.size() >= 3) faces.push_back({std::move(quad)});
  }
}

/// The direction half way between two, or the first if they are opposed.
Vector bisector(Vector in, Vector out) {
  return glm::length(in + out) > 1e-6 ? glm::normalize(in + out) : in;
}

/// Turns `x` as little as takes `from` to `to`, which it is at right angles to.
Vector carried(Vector x, Vector from, Vector to) {
  const Vector mirror = bisector(from, to);
  return x - 2 * glm::dot(x, mirror) * mirror;
}

}  // namespace

Polyhedron loft(std::span<const Profile> sections, bool is_ring, const Context& context) {
  Polyhedron all;
  const bool is_open = sections[0].is_open;
  for (std::size_t part = 0; part < sections[0].parts.size(); ++part) {
    Polyhedron faces;
    if (!is_ring && !is_open) {
      faces.push_back({face_with_holes(sections.front().parts[part], context)});
      turn_inside_out(faces);
      faces.push_back({face_with_holes(sections.back().parts[part], context)});
      std::erase_if(faces, [](const Face& face) { return face.ring.size() < 3; });
    }
    for (std::size_t i = 0; i + (is_ring ? 0 : 1) < sections.size(); ++i) {
      const ProfilePart& from = sections[i].parts[part];
      const ProfilePart& to = sections[(i + 1) % sections.size()].parts[part];
      for (std::size_t ring = 0; ring < from.size(); ++ring)
        add_sides(from[ring], to[ring], is_open, faces);
    }
    if (!is_open && volume_of(faces) < 0) turn_inside_out(faces);
    std::ranges::move(faces, std::back_inserter(all));
  }
  return all;
}

Polyhedron extrude(const Profile& start, const Profile& end, Vector offset,
                   const Context& context) {
  // Where the ends' edges are not parallel, a side is a saddle, and two triangles would not do.
  double twist = 0;
  for (std::size_t part = 0; &start != &end && part < start.parts.size(); ++part) {
    const Ring& a = start.parts[part][0];
    const Ring& b = end.parts[part][0];
    for (std::size_t i = 0; i + 1 < a.size(); ++i) {
      twist =
          std::max(twist, glm::length(glm::cross(unit_or_zero(a[i + 1] - a[i]), b[i + 1] - b[i])));
    }
  }
  const int steps = static_cast<int>(std::min(64.0, 1 + twist / (4 * context.chord_tolerance())));
  std::vector<Profile> sections;
  for (int i = 0; i <= steps; ++i) {
    const double share = static_cast<double>(i) / steps;
    const auto move = [&](Point a, Point b) { return a + share * (b - a) + share * offset; };
    sections.push_back(moved(start, end, move, context));
  }
  return loft(sections, false, context);
}

Polyhedron revolve(const Profile& start, const Profile& end, const Ray& axis, double angle,
                   const Context& context) {
  const auto foot_of = [&](Point point) {
    return axis.at(glm::dot(point - axis.origin, axis.direction));
  };
  double radius = 0;
  for (const Profile* profile : {&start, &end}) {
    for (const ProfilePart& part : profile->parts) {
      for (const Point point : part[0])
        radius = std::max(radius, glm::distance(point, foot_of(point)));
    }
  }
  const bool is_whole = std::abs(angle) > 2 * std::numbers::pi - 1e-4;
  if (is_whole) angle = 2 * std::numbers::pi;
  const bool is_ring = is_whole && &start == &end;
  const Index steps = context.steps_for(radius, angle);
  std::vector<Profile> sections;
  for (Index i = 0; i < steps + (is_ring ? 0 : 1); ++i) {
    const double share = static_cast<double>(i) / steps;
    const double cosine = std::cos(share * angle);
    const double sine = std::sin(share * angle);
    const auto move = [&](Point a, Point b) {
      const Point point = a + share * (b - a);
      const Point foot = foot_of(point);
      const Vector spoke = point - foot;
      if (glm::length(spoke) < 1e-6 * radius) return foot;
      return foot + cosine * spoke + sine * glm::cross(axis.direction, spoke);
    };
    sections.push_back(moved(start, end, move, context));
  }
  return loft(sections, is_ring, context);
}

Polyhedron sweep(const Profile& profile, Path path, const Reference& reference,
                 const Context& context) {
  const double gap = context.gap_tolerance(bounds_of(path.points));
  path.drop_short_chords(gap);
  const std::size_t count = path.points.size();
  if (count < 2) return {};
  const bool is_ring = path.is_closed(gap);

  // The profile's x axis in each mitre's plane.
  std::vector<Vector> sideways(count);
  Vector x = perpendicular_to(path.directions_at(0, is_ring).first);
  for (std::size_t i = 0; i < count; ++i) {
    const auto [in, out] = path.directions_at(i, is_ring);
    if (i > 0) x = carried(x, path.directions_at(i - 1, is_ring).second, in);
    const Vector tangent = bisector(in, out);
    sideways[i] = carried(x, in, tangent);
    const Vector wanted = reference ? reference(path.points[i]) : Vector(0);
    if (glm::length(glm::cross(wanted, tangent)) > 1e-6) {
      sideways[i] = glm::normalize(wanted - glm::dot(wanted, tangent) * tangent);
    }
    x = carried(sideways[i], tangent, out);
  }

  const auto [last_in, first_out] = path.directions_at(0, is_ring);
  const Vector seam = bisector(last_in, first_out);
  const double twist = is_ring
                           ? std::atan2(glm::dot(glm::cross(sideways.back(), sideways[0]), seam),
                                        glm::dot(sideways.back(), sideways[0]))
                           : 0;
  std::vector<Profile> sections;
  for (std::size_t i = 0; i + (is_ring ? 1 : 0) < count; ++i) {
    const auto [in, out] = path.directions_at(i, is_ring);
    const Vector tangent = bisector(in, out);
    const double turned = twist * static_cast<double>(i) / static_cast<double>(count - 1);
    const glm::dmat3 frame(
        glm::rotate(frame_at(Point(0), tangent, sideways[i]), turned, {0, 0, 1}));
    // A mitre is the section stretched across the bend.
    const Vector across = glm::length(out - in) > 1e-9 ? glm::normalize(out - in) : Vector(0);
    const double stretch = 1 / std::max(glm::dot(in, tangent), 0.1) - 1;
    const auto move = [&](Point corner, Point /*same*/) {
      const Vector offset = frame * corner;
      return path.points[i] + offset + stretch * glm::dot(offset, across) * across;
    };
    sections.push_back(moved(profile, profile, move, context));
  }
  return loft(sections, is_ring, context);
}

}  // namespace bspwalk::ifc
