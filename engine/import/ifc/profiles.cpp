#include "import/ifc/profiles.h"

#include <algorithm>
#include <cmath>
#include <glm/ext/matrix_transform.hpp>
#include <numbers>

#include "base/sorted.h"
#include "import/ifc/curves.h"
#include "import/ifc/points.h"
#include "import/ifc/steel_sections.h"
#include "import/ifc/tidy_profile.h"

namespace bspwalk::ifc {
namespace {

Ring ellipse(double x_radius, double y_radius, const Context& context) {
  return elliptic_arc(Point(0), {x_radius, 0, 0}, {0, y_radius, 0}, 0, 2 * std::numbers::pi,
                      context)
      .points;
}

Ring rectangle(Point2 half, double radius, const Context& context) {
  const std::array<FilletedCorner, 4> corners{{{{-half.x, -half.y, 0}, radius},
                                               {{half.x, -half.y, 0}, radius},
                                               {{half.x, half.y, 0}, radius},
                                               {{-half.x, half.y, 0}, radius}}};
  return with_fillets(corners, true, context);
}

Ring trapezium(const Value& profile) {
  const double bottom = profile[3].number();
  const double left = profile[6].number();
  const double right = left + profile[4].number();
  const double y = profile[5].number() / 2;
  const double middle = (std::min(left, 0.0) + std::max(right, bottom)) / 2;
  return {
      {-middle, -y, 0}, {bottom - middle, -y, 0}, {right - middle, y, 0}, {left - middle, y, 0}};
}

/// About the middle of its bounding box. Its first three attributes are a kind, a name and a place.
Profile parameterised(const Value& profile, const Context& context) {
  const std::string_view type = profile.type();
  if (type == "IFCCIRCLEPROFILEDEF" || type == "IFCCIRCLEHOLLOWPROFILEDEF") {
    const double radius = profile[3].number();
    return disk_profile(radius, radius - profile[4].number_or(radius), context);
  }
  if (type == "IFCELLIPSEPROFILEDEF") {
    return tidy_profile({ellipse(profile[3].number(), profile[4].number(), context)}, context);
  }
  if (type == "IFCTRAPEZIUMPROFILEDEF") return tidy_profile({trapezium(profile)}, context);
  if (type.find("RECTANGLE") == std::string_view::npos) {
    return tidy_profile({steel_section(profile, context)}, context);
  }
  const Point2 half = Point2(profile[3].number(), profile[4].number()) / 2.0;
  if (type != "IFCRECTANGLEHOLLOWPROFILEDEF") {
    return tidy_profile({rectangle(half, profile[5].number_or(0), context)}, context);
  }
  ProfilePart rings{rectangle(half, profile[7].number_or(0), context)};
  const Point2 inner = half - profile[5].number();
  if (inner.x > 0 && inner.y > 0)
    rings.push_back(rectangle(inner, profile[6].number_or(0), context));
  return tidy_profile(std::move(rings), context);
}

Profile centre_line(const Value& profile, const Context& context) {
  const Path middle = path_of(profile[2], context);
  const double half = profile[3].number() / 2;
  Ring right = offset_path(middle, -half, {0, 0, 1}, context).points;
  Ring left = offset_path(middle, half, {0, 0, 1}, context).points;
  if (!middle.is_closed(context.gap_tolerance(bounds_of(middle.points)))) {
    right.insert(right.end(), left.rbegin(), left.rend());
    return tidy_profile({std::move(right)}, context);
  }
  if (perimeter_of(right) < perimeter_of(left)) std::swap(left, right);
  return tidy_profile({std::move(right), std::move(left)}, context);
}

/// The slopes of a road or a bank, one after another.
Profile open_cross(const Value& profile, const Context& context) {
  const std::vector<Value> widths = profile[3].items();
  const std::vector<Value> slopes = profile[4].items();
  Ring line{profile[6] ? point_of(profile[6]) : Point(0)};
  for (std::size_t i = 0; i < std::min(widths.size(), slopes.size()); ++i) {
    const double slope = context.radians(slopes[i]);
    const double length = widths[i].number() / (profile[2].is_false() ? 1 : std::cos(slope));
    line.push_back(line.back() + length * Vector(-std::cos(slope), std::sin(slope), 0));
  }
  return {{{std::move(line)}}, true};
}

/// Shares of the way round, at which a ring has corners.
std::vector<double> stations_of(const Ring& ring) {
  const double whole = perimeter_of(ring);
  std::vector<double> stations{0};
  for (std::size_t i = 0; i < ring.size(); ++i) {
    stations.push_back(stations.back() +
                       glm::distance(ring[i], ring[(i + 1) % ring.size()]) / whole);
  }
  return stations;
}

/// Gives each ring a corner wherever the other has one.
void match_corners(Ring& a, Ring& b, const Context& context) {
  context.spend((a.size() + b.size()) * (a.size() + b.size()) / 64);
  const auto distance = [&](Point point) { return glm::distance(point, a[0]); };
  std::rotate(b.begin(), std::ranges::min_element(b, {}, distance), b.end());
  std::vector<double> stations = stations_of(a);
  std::ranges::copy(stations_of(b), std::back_inserter(stations));
  std::erase_if(stations, [](double station) { return !(station < 1 - 1e-9); });
  sort_unique(stations);
  for (Ring* ring : {&a, &b}) {
    Path round{*ring, stations_of(*ring)};
    round.points.push_back(round.points[0]);
    ring->clear();
    for (const double station : stations) ring->push_back(round.part(station, station).points[0]);
  }
}

/// Calls `visit` with each pair of rings. Throws Error if they do not pair off.
template <class Visit>
void for_each_pair(Profile& a, Profile& b, Visit visit) {
  const auto size = [](const ProfilePart& part) { return part.size(); };
  if (!std::ranges::equal(a.parts, b.parts, {}, size, size)) {
    throw Error("the two ends of a tapered solid differ in their parts or holes");
  }
  for (std::size_t part = 0; part < a.parts.size(); ++part) {
    for (std::size_t i = 0; i < a.parts[part].size(); ++i)
      visit(a.parts[part][i], b.parts[part][i]);
  }
}

}  // namespace

Profile Profile::transformed_by(const glm::dmat4& matrix) const {
  Profile moved = *this;
  for (ProfilePart& part : moved.parts) {
    for (Ring& ring : part) {
      for (Point& point : ring) point = transformed(matrix, point);
      if (!is_open && glm::determinant(matrix) < 0) std::reverse(ring.begin() + 1, ring.end());
    }
  }
  return moved;
}

Profile profile_of(const Value& profile, const Context& outer) {
  const Context context = outer.within(profile);
  const std::string_view type = profile.type();
  if (type == "IFCARBITRARYCLOSEDPROFILEDEF" || type == "IFCARBITRARYPROFILEDEFWITHVOIDS") {
    return profile_within(profile[2], profile[3], context);
  }
  if (type == "IFCARBITRARYOPENPROFILEDEF") return {{{path_of(profile[2], context).points}}, true};
  if (type == "IFCOPENCROSSPROFILEDEF") return open_cross(profile, context);
  if (type == "IFCCENTERLINEPROFILEDEF") return centre_line(profile, context);
  if (type == "IFCDERIVEDPROFILEDEF") {
    return profile_of(profile[2], context).transformed_by(transform_of(profile[3]));
  }
  if (type == "IFCMIRROREDPROFILEDEF") {
    return profile_of(profile[2], context).transformed_by(glm::scale(glm::dmat4(1), {-1, 1, 1}));
  }
  if (type != "IFCCOMPOSITEPROFILEDEF") {
    const Profile centred = parameterised(profile, context);
    return centred.transformed_by(frame_of(profile[2]));
  }
  Profile whole;
  for (const Value& member : profile[2].items()) {
    Profile part = profile_of(member, context);
    whole.is_open |= part.is_open;
    std::ranges::move(part.parts, std::back_inserter(whole.parts));
  }
  return whole;
}

Profile profile_within(const Value& outline, const Value& holes, const Context& context) {
  ProfilePart rings{path_of(outline, context).points};
  for (const Value& hole : holes.items()) rings.push_back(path_of(hole, context).points);
  return tidy_profile(std::move(rings), context);
}

Profile disk_profile(double radius, double inner_radius, const Context& context) {
  Context alike = context;  // Or the chords of a thin wall would cross.
  alike.fixed_step = context.angle_step(radius);
  ProfilePart rings{ellipse(radius, radius, alike)};
  if (inner_radius > 0 && inner_radius < radius)
    rings.push_back(ellipse(inner_radius, inner_radius, alike));
  return tidy_profile(std::move(rings), context);
}

std::pair<Profile, Profile> matched_profiles(const Value& start, const Value& end,
                                             const Context& context) {
  Profile a = profile_of(start, context);
  Profile b = profile_of(end, context);
  double size = 0;
  for_each_pair(a, b, [&](const Ring& first, const Ring& second) {
    if (first.size() == second.size()) return;
    size = std::max({size, bounds_of(first).diagonal(), bounds_of(second).diagonal()});
  });
  if (size == 0) return {a, b};
  Context alike = context;
  alike.fixed_step = context.angle_step(size / 2);
  a = profile_of(start, alike);
  b = profile_of(end, alike);
  for_each_pair(a, b, [&](Ring& first, Ring& second) {
    if (first.size() != second.size()) match_corners(first, second, context);
  });
  return {a, b};
}

}  // namespace bspwalk::ifc
