#include "aircraft.h"

#include <algorithm>
#include <array>

#include "geometry/polygon.h"
#include "kit/paint.h"

namespace bspwalk {
namespace {

struct Paints {
  Finish white, livery, dark, metal, glass;
};

Paints mix_paints(SceneBuilder& builder, unsigned livery) {
  return {paint(builder, "Aircraft white", 0xfbfbf8), paint(builder, "Livery", livery),
          paint(builder, "Rubber", 0x26282c), paint(builder, "Aluminium", 0xb9bec4),
          paint(builder, "Canopy glass", 0x3d7fa8, 0.45F)};
}

void add_smooth_face(const Shapes& shapes, Finish finish, const Ring& outline) {
  std::vector<FaceCorner> corners;
  for (const Point point : outline) corners.push_back({point});
  shapes.face(finish, std::move(corners));
}

/// A closed skin over `rings`, each anticlockwise seen from the next.
/// `finish_at(bay, side)` paints the panel that follows that ring and corner.
template <class FinishAt>
void loft(const Shapes& shapes, const std::vector<Ring>& rings, FinishAt finish_at) {
  const std::size_t sides = rings[0].size();
  for (std::size_t bay = 0; bay + 1 < rings.size(); ++bay) {
    for (std::size_t side = 0; side < sides; ++side) {
      const std::size_t next = (side + 1) % sides;
      add_smooth_face(
          shapes, finish_at(bay, side),
          {rings[bay][side], rings[bay][next], rings[bay + 1][next], rings[bay + 1][side]});
    }
  }
  shapes.flat(finish_at(0, 0), Ring(rings[0].rbegin(), rings[0].rend()));
  shapes.flat(finish_at(rings.size() - 2, 0), rings.back());
}

auto all(Finish finish) {
  return [=](std::size_t, std::size_t) { return finish; };
}

struct Station {
  double z, y, radius;
};

/// Ovals along Z, `slimness` times as wide as tall. Being of one shape, their panels are flat.
std::vector<Ring> body(const std::vector<Station>& stations, int sides, double slimness) {
  std::vector<Ring> rings;
  for (const auto [z, y, radius] : stations) {
    Ring& ring = rings.emplace_back();
    for (int side = 0; side < sides; ++side) {
      const Point2 way = radius * on_circle(static_cast<double>(side) / sides);
      ring.emplace_back(slimness * way.x, y + way.y, z);
    }
  }
  return rings;
}

struct Rib {
  Point leading_edge;
  double chord;
};

/// Aerofoils that are thick along `upper`. Its length scales their thickness.
std::vector<Ring> aerofoil(const std::vector<Rib>& ribs, Vector upper) {
  constexpr std::array<Point2, 7> section{
      {{0, 0}, {0.07, 0.05}, {0.3, 0.08}, {0.72, 0.045}, {1, 0}, {0.35, -0.045}, {0.07, -0.035}}};
  const Vector span = ribs[1].leading_edge - ribs[0].leading_edge;
  std::vector<Ring> rings;
  for (const auto& [leading_edge, chord] : ribs) {
    Ring& ring = rings.emplace_back();
    for (const Point2 spot : section) {
      ring.push_back(leading_edge + chord * (Vector(0, 0, spot.x) + spot.y * upper));
    }
    if (glm::cross(upper, span).z > 0) std::ranges::reverse(ring);
  }
  return rings;
}

void add_fuselage(const Shapes& shapes, const Paints& p) {
  const std::vector<Station> hull{{-2.45, 0, 0.27},   {-2.25, -0.03, 0.42}, {-1.5, -0.06, 0.55},
                                  {-0.7, -0.07, 0.6}, {0.8, -0.05, 0.58},   {1.9, 0.04, 0.42},
                                  {4.3, 0.22, 0.14},  {4.7, 0.24, 0.05}};
  loft(shapes, body(hull, 16, 0.95), [&](std::size_t bay, std::size_t side) {
    if (bay == 3 && (side == 3 || side == 4)) return p.dark;  // The cockpit.
    return bay < 2 || side == 8 || side == 15 ? p.livery : p.white;
  });
  loft(shapes, body({{-2.9, 0, 0.015}, {-2.72, 0, 0.13}, {-2.45, 0, 0.2}}, 12, 1), all(p.metal));
  const std::vector<Station> canopy{{-1.25, 0.36, 0.12}, {-0.65, 0.42, 0.42}, {-0.1, 0.48, 0.52},
                                    {0.55, 0.47, 0.5},   {1.15, 0.4, 0.37},   {2.2, 0.34, 0.08}};
  loft(shapes, body(canopy, 12, 0.88),
       [&](std::size_t bay, std::size_t) { return bay < 4 ? p.glass : p.white; });
}

void add_wings_and_tail(const Shapes& shapes, const Paints& p) {
  const auto tipped = [&](std::size_t bay, std::size_t) { return bay == 0 ? p.white : p.livery; };
  for (const double side : {-1, 1}) {
    const std::vector<Rib> wing{{{0.35 * side, -0.4, -0.75}, 1.85},
                                {{4.1 * side, -0.08, -0.52}, 1.25},
                                {{4.8 * side, -0.02, -0.42}, 1.08},
                                {{5 * side, 0.07, -0.05}, 0.65}};
    const std::vector<Rib> tailplane{{{0.05 * side, 0.24, 3.45}, 1.05},
                                     {{1.4 * side, 0.24, 3.75}, 0.7},
                                     {{1.75 * side, 0.24, 3.95}, 0.48}};
    loft(shapes, aerofoil(wing, {0, 1, 0}), tipped);
    loft(shapes, aerofoil(tailplane, {0, 0.7, 0}), tipped);
  }
  const std::vector<Rib> fin{
      {{0, 0.28, 3.05}, 1.5}, {{0, 0.85, 3.6}, 1.1}, {{0, 1.6, 4.1}, 0.75}, {{0, 1.72, 4.35}, 0.5}};
  loft(shapes, aerofoil(fin, {0.7, 0, 0}), tipped);
}

/// A wheel in its spat, on a leg that starts at `root`.
void add_wheel(const Shapes& shapes, const Paints& p, Point root, double x) {
  constexpr double radius = 0.22;
  const Point axle(x, radius - aircraft_standing_height, root.z);
  const Shapes wheel = shapes.at(axle);
  Ring tyre;
  for (int side = 0; side < 12; ++side) {
    const Point2 way = radius * on_circle(side / 12.0);
    tyre.emplace_back(-0.06, way.x, way.y);
  }
  wheel.prism(p.dark, tyre, {0.12, 0, 0});
  loft(wheel,
       body({{-0.42, 0.05, 0.04}, {-0.22, 0.09, 0.2}, {0.15, 0.09, 0.2}, {0.6, 0.1, 0.03}}, 6, 0.7),
       all(p.livery));
  shapes.rod(p.metal, root, axle + Vector(0, 0.24, 0), 0.05, 0.04);
}

void add_airframe(const Shapes& shapes, const Paints& p) {
  add_fuselage(shapes, p);
  add_wings_and_tail(shapes, p);
  add_wheel(shapes, p, {0, -0.5, -1.7}, 0);
  for (const double side : {-1, 1}) add_wheel(shapes, p, {1.1 * side, -0.36, 0.4}, 1.25 * side);
}

constexpr double propeller_z = -2.6;
constexpr double propeller_radius = 0.92;

}  // namespace

Scene generate_aircraft() {
  SceneBuilder builder;
  builder.up_axis = Axis::plus_y;
  builder.metres_per_unit = 1;
  builder.crease_degrees = 50;
  const Shapes shapes = Shapes(builder).named("Aircraft");
  add_airframe(shapes, mix_paints(builder, 0xd8342a));
  shapes.named("Propeller")
      .flat(paint(builder, "Spinning propeller", 0x30343a, 0.18F),
            body({{propeller_z, 0, propeller_radius}}, 24, 1)[0]);
  const Shapes pilot = shapes.named("Pilot").at({0, 0.52, 0.2});
  pilot.lathe(paint(builder, "Jacket", 0x27405e), {{0.24, 0}, {0.2, 0.08}, {0.06, 0.12}}, 10);
  pilot.lathe(paint(builder, "Helmet", 0xf4f0e4),
              {{0.07, 0.13}, {0.13, 0.2}, {0.13, 0.28}, {0.09, 0.35}, {0.03, 0.38}}, 10);
  builder.add_camera({"Three quarters", {-7.5, 3, -8}, {0, -0.2, 0.2}, 35, true});
  Scene scene = std::move(builder).finish();
  // Its solids are closed, so half of what is filtered and painted each frame can be culled.
  for (Material& material : scene.materials) material.one_sided = material.alpha == Alpha::opaque;
  return scene;
}

void add_parked_aircraft(SceneBuilder& builder, const Shapes& ground, unsigned livery) {
  const Shapes shapes = ground.at({0, aircraft_standing_height, 0});
  const Paints paints = mix_paints(builder, livery);
  add_airframe(shapes, paints);
  shapes.box(paints.dark, {-propeller_radius, -0.06, propeller_z},
             {propeller_radius, 0.06, propeller_z + 0.03});
}

}  // namespace bspwalk
