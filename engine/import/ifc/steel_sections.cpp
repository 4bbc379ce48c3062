#include "import/ifc/steel_sections.h"

#include <cmath>

namespace bspwalk::ifc {
namespace {

using Corners = std::vector<FilletedCorner>;

/// A profile's dimensions, by the number of the attribute.
struct Sizes {
  const Value& profile;
  const Context& context;

  double operator[](std::size_t i) const { return profile[i].number(); }
  double radius(std::size_t i) const { return profile[i].number_or(0); }
  double slope(std::size_t i) const {
    return profile[i] ? std::tan(context.radians(profile[i])) : 0;
  }
};

FilletedCorner at(double x, double y, double radius = 0) {
  return {{x, y, 0}, radius};
}

/// Appends `others` backward, with x and y multiplied by `signs`.
Corners with_mirrored(Corners corners, const Corners& others, Point2 signs) {
  for (std::size_t i = others.size(); i-- > 0;) {
    corners.push_back({others[i].point * Vector(signs, 1), others[i].radius});
  }
  return corners;
}

Corners symmetrical(const Corners& half, Point2 signs) {
  return with_mirrored(half, half, signs);
}

/// One side of a flange that lies along y = `base`, from its tip round to the web.
struct Flange {
  double tip;
  double web;
  double base;
  double thickness;  ///< At x = `gauge`.
  double gauge;
  double slope;
  double edge_radius;
  double fillet_radius;

  Corners corners() const {
    return {at(tip, base), at(tip, base + thickness - slope * (tip - gauge), edge_radius),
            at(web, base + thickness + slope * (gauge - web), fillet_radius)};
  }
};

Corners i_section(const Sizes& s) {
  const Flange flange{s[3] / 2, s[5] / 2,   -s[4] / 2,   s[6],
                      s[3] / 4, s.slope(9), s.radius(8), s.radius(7)};
  return symmetrical(symmetrical(flange.corners(), {1, -1}), {-1, 1});
}

Corners asymmetric_i_section(const Sizes& s) {
  // IFC 2x3 ends with a centre of gravity, where IFC 4 has an edge's radius.
  const bool has_edges = s.profile.attributes().items().size() > 12;
  const Flange bottom{
      s[3] / 2,   s[5] / 2, -s[4] / 2, s[6], s[3] / 4, s.slope(12), has_edges ? s.radius(11) : 0,
      s.radius(7)};
  const Flange top{s[8] / 2, s[5] / 2,    -s[4] / 2,    s.profile[9].number_or(s[6]),
                   s[8] / 4, s.slope(14), s.radius(13), s.radius(10)};
  return symmetrical(with_mirrored(bottom.corners(), top.corners(), {1, -1}), {-1, 1});
}

Corners u_section(const Sizes& s) {
  const double x = s[4] / 2;
  Corners half =
      Flange{x, s[5] - x, -s[3] / 2, s[6], 0, s.slope(9), s.radius(8), s.radius(7)}.corners();
  half.insert(half.begin(), at(-x, -s[3] / 2));
  return symmetrical(half, {1, -1});
}

Corners t_section(const Sizes& s) {
  const double y = s[3] / 2;
  const double taper = s.slope(10);
  const Flange flange{
      s[4] / 2,   s[5] / 2 + taper * (y - s[6]), -y, s[6], s[4] / 4, s.slope(11), s.radius(8),
      s.radius(7)};
  return symmetrical(
      with_mirrored({at(s[5] / 2 - taper * y, -y, s.radius(9))}, flange.corners(), {1, -1}),
      {-1, 1});
}

Corners l_section(const Sizes& s) {
  const double y = s[3] / 2;
  const double x = s.profile[4].number_or(s[3]) / 2;
  const double slope = s.slope(8);
  // Each leg has its stated thickness half way along.
  const double inner_x = (s[5] - x - slope * (s[5] - y)) / (1 - slope * slope);
  return {at(-x, -y),
          at(x, -y),
          at(x, s[5] - y - slope * x, s.radius(7)),
          at(inner_x, s[5] - y - slope * inner_x, s.radius(6)),
          at(s[5] - x - slope * y, y, s.radius(7)),
          at(-x, y)};
}

Corners c_section(const Sizes& s) {
  const double y = s[3] / 2;
  const double x = s[4] / 2;
  const double wall = s[5];
  const double inner = s.radius(7);
  const double outer = inner > 0 ? inner + wall : 0;
  return symmetrical({at(-x, -y, outer), at(x, -y, outer), at(x, s[6] - y), at(x - wall, s[6] - y),
                      at(x - wall, wall - y, inner), at(wall - x, wall - y, inner)},
                     {1, -1});
}

Corners z_section(const Sizes& s) {
  const double y = s[3] / 2;
  Corners corners =
      Flange{s[4] - s[5] / 2, s[5] / 2, -y, s[6], 0, 0, s.radius(8), s.radius(7)}.corners();
  corners.push_back(at(s[5] / 2, y));
  return with_mirrored(corners, {corners.rbegin(), corners.rend()}, {-1, -1});
}

Corners crane_rail_a(const Sizes& s) {
  const double y = s[3] / 2;
  return symmetrical(
      {at(s[4] / 2, -y), at(s[4] / 2, s[11] - y), at(s[10] / 2, s[12] - y), at(s[9] / 2, s[13] - y),
       at(s[9] / 2, y - s[7]), at(s[6] / 2, y - s[8]), at(s[6] / 2, y, s.radius(5))},
      {-1, 1});
}

Corners crane_rail_f(const Sizes& s) {
  const double y = s[3] / 2;
  const double x = s[4] / 2;
  return symmetrical({at(x, -y), at(x, s[9] - y), at(s[8] / 2, s[10] - y), at(s[8] / 2, y - s[6]),
                      at(x, y - s[7]), at(x, y, s.radius(5))},
                     {-1, 1});
}

constexpr std::pair<std::string_view, Corners (*)(const Sizes&)> steel_sections[]{
    {"IFCISHAPEPROFILEDEF", i_section},
    {"IFCASYMMETRICISHAPEPROFILEDEF", asymmetric_i_section},
    {"IFCLSHAPEPROFILEDEF", l_section},
    {"IFCTSHAPEPROFILEDEF", t_section},
    {"IFCUSHAPEPROFILEDEF", u_section},
    {"IFCCSHAPEPROFILEDEF", c_section},
    {"IFCZSHAPEPROFILEDEF", z_section},
    {"IFCCRANERAILASHAPEPROFILEDEF", crane_rail_a},
    {"IFCCRANERAILFSHAPEPROFILEDEF", crane_rail_f}};

}  // namespace

Ring steel_section(const Value& profile, const Context& context) {
  for (const auto& [type, corners_of] : steel_sections) {
    if (type == profile.type()) return with_fillets(corners_of({profile, context}), true, context);
  }
  throw Unsupported(profile.type());
}

}  // namespace bspwalk::ifc
