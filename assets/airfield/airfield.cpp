#include "airfield/airfield.h"

#include <cmath>
#include <glm/trigonometric.hpp>

#include "aircraft.h"
#include "airfield/site.h"
#include "base/random.h"

namespace bspwalk {
namespace airfield {
namespace {

void add_parked_fleet(SceneBuilder& builder, const Shapes& site) {
  constexpr std::array<std::pair<int, unsigned>, 3> fleet{
      {{0, 0x1f63b8}, {1, 0xf2b418}, {3, 0x1f8f66}}};
  for (const auto& [stand, livery] : fleet) {
    const Shapes spot = site.named("Aircraft on stand " + std::to_string(stand + 1))
                            .at(on_ground(stand_at(stand)), 90);
    add_parked_aircraft(builder, spot, livery);
  }
}

/// Level sheets over the valley, well above the glide path.
void add_clouds(const Shapes& site, const Palette& p) {
  Random random(8);
  for (const int level : {550, 900, 1400}) {
    const Shapes layer = site.named("Cloud layer at " + std::to_string(level) + " m");
    const double size = 2.2 * level;
    for (int i = 0; i < 7; ++i) {
      const Point centre{random.between(-3.0, 2.4) * (400 + level), level,
                         (i - 3 + random.between(-0.2, 0.2)) * 1.25 * size};
      const double breadth = size * random.between(0.65, 1);
      layer.at(centre, random.between(0, 360))
          .sheet(p.cloud, {0, 0, 0}, {size, 0, 0}, {0, 0, -breadth});
    }
  }
}

void add_cameras(SceneBuilder& builder) {
  constexpr double eye = 1.7;
  constexpr double out = 1500;
  const Point aim(0, 0, aiming_point_z);
  const Vector up_the_slope(0, std::tan(glm::radians(glide_slope_degrees)), 1);
  builder.add_camera({"Approach", aim + out * up_the_slope, aim, 42, true});
  builder.add_camera({"Runway", {0, eye, threshold_z - 40}, {0, eye, 0}, 50});
  builder.add_camera(
      {"Tower", tower_base + Vector(-6.4, tower_gallery_height + eye, 0), {0, 0, 200}, 50});
  const Point under = bridge_soffit * Vector(1, 0.5, 1);
  builder.add_camera({"Bridge", under + Vector(0, 0, 260), under, 50});
}

}  // namespace
}  // namespace airfield

Scene generate_airfield() {
  using namespace airfield;
  SceneBuilder builder;
  builder.up_axis = Axis::plus_y;
  builder.metres_per_unit = 1;
  builder.crease_degrees = 50;
  const Farmland farmland;
  const Palette palette = make_palette(builder, farmland);
  const Shapes site(builder);
  add_terrain(site, palette);
  add_water(site, palette);
  add_paving(site, palette);
  add_airfield_buildings(site, palette);
  add_town(site, palette);
  add_bridge(site, palette);
  add_woods(site, palette, farmland);
  add_parked_fleet(builder, site);
  add_clouds(site, palette);
  add_cameras(builder);
  return std::move(builder).finish();
}

}  // namespace bspwalk
