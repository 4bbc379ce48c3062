#include "terrain/terrain_scene.h"

#include <algorithm>
#include <bit>

#include "scene/scene_builder.h"
#include "terrain/land_colors.h"
#include "terrain/roughness.h"
#include "terrain/tin.h"

namespace bspwalk::terrain {
namespace {

/// With more, a map would take over about ten seconds or a gigabyte to open.
constexpr std::size_t affordable_triangles = 900'000;

double rounded_up_to_two_digits(double metres) {
  if (metres < 1e-6) return 0;
  const double steps = std::pow(10, 1 - std::floor(std::log10(metres)));
  return std::ceil(metres * steps - 1e-6) / steps;
}

/// The network and its error in metres. Unless one is `asked` for, that is too little to see, or
/// else the least that is affordable.
std::pair<Tin, double> suitable_tin(const HeightGrid& grid, const Country& country, TinNeeds needs,
                                    std::optional<double> asked, Progress& progress) {
  const auto within = [&](double metres) {
    needs.error = metres / country.height_metres;
    return std::pair(make_tin(grid, needs, progress), metres);
  };
  if (asked) return within(*asked);
  const double cell = std::min(country.cell_metres.x, country.cell_metres.y);
  const double unseen = std::min(cell / 20, country.range.relief() * country.height_metres / 500);
  const double guess = error_for(grid, affordable_triangles / 4) * country.height_metres;
  auto made = within(rounded_up_to_two_digits(std::max(unseen, guess)));
  for (int round = 0; round < 2 && made.first.triangles.size() > affordable_triangles; ++round) {
    const double excess = count_of(made.first.triangles) / double{affordable_triangles};
    made = within(rounded_up_to_two_digits(made.second * 1.05 * std::min(excess, 2.0)));
  }
  return made;
}

Image over_land(Image picture, const Land& land, const Country& country, const GridRect& rect) {
  if (std::ranges::all_of(picture.pixels, [](Pixel pixel) { return pixel.a == 255; }))
    return picture;
  const int coarser = std::max(picture.size.x / 2048, 1);
  const Image under = paint_land(land.grid, country, rect, picture.size.x / coarser);
  for (int y = 0; y < picture.size.y; ++y) {
    for (int x = 0; x < picture.size.x; ++x) {
      Pixel& pixel = picture.at(x, y);
      const glm::vec3 below = under.at(x / coarser, y / coarser);
      const float share = static_cast<float>(pixel.a) / 255;
      pixel = Pixel(glm::mix(below, glm::vec3(pixel), share) + 0.5F, 255);
    }
  }
  return picture;
}

/// A part of the scene, whose texture is stretched over a rectangle.
struct Cover {
  GridRect rect;
  Index part = 0;
};

Cover add_cover(SceneBuilder& builder, const Land& land, Drape drape) {
  const Index texture = builder.add_texture({drape.name, std::move(drape.image)});
  const Index material = builder.add_material({.name = drape.name,
                                               .color = glm::vec4(1),
                                               .texture = texture,
                                               .wrap_u = Wrap::clamp,
                                               .wrap_v = Wrap::clamp});
  return {drape.rect, builder.add_part(land.name, material)};
}

/// The last covers the whole grid.
std::vector<Cover> add_covers(SceneBuilder& builder, const Land& land, const Country& country,
                              std::optional<Drape> drape) {
  std::vector<Cover> covers;
  const GridRect whole = land.grid.whole();
  if (drape) {
    drape->image = over_land(std::move(drape->image), land, country, drape->rect);
    covers.push_back(add_cover(builder, land, std::move(*drape)));
    if (covers[0].rect == whole) return covers;
  }
  const auto longest = static_cast<unsigned>(std::max(whole.high.x, whole.high.y));
  const int side = std::clamp(static_cast<int>(std::bit_ceil(2 * longest)), 128, 2048);
  covers.push_back(
      add_cover(builder, land, {"Land", whole, paint_land(land.grid, country, whole, side)}));
  return covers;
}

void add_triangles(SceneBuilder& builder, const Land& land, const Tin& tin,
                   std::span<const Cover> covers, double height_scale) {
  const bool is_mirrored = glm::determinant(land.to_plan) < 0;
  for (const GridTriangle& triangle : tin.triangles) {
    const auto [a, b, c] = triangle;
    const GridRect bounds{glm::min(a, glm::min(b, c)), glm::max(a, glm::max(b, c))};
    const Cover& cover = covers.front().rect.holds(bounds) ? covers.front() : covers.back();
    const auto corner = [&](Sample at) {
      return FaceCorner{.position = {land.plan_of(at), height_scale * land.grid[at]},
                        .uv = glm::vec2(at - cover.rect.low) / glm::vec2(cover.rect.span())};
    };
    builder.add_face(cover.part, std::array{corner(a), corner(is_mirrored ? c : b),
                                            corner(is_mirrored ? b : c)});
  }
}

std::vector<Terrain::Seam> seams_in(const Scene& scene, const Land& land, const Tin& tin) {
  std::vector<Terrain::Seam> seams;
  for (const auto& [axis, place, depth, triangle] : tin.seams) {
    Point2 sample(0);
    sample[axis] = place;
    const Vector along = land.to_plan[1 - axis];
    seams.push_back({Plane::through(scene.to_local(Point(land.plan_of(sample), 0)),
                                    glm::normalize(Vector(-along.y, along.x, 0))),
                     triangle, depth});
  }
  return seams;
}

}  // namespace

Scene make_terrain(const Land& land, const TerrainOptions& options, std::optional<Drape> drape,
                   std::span<const GridRect> exact, Progress& progress) {
  Country country{
      range_of(land.grid),
      land.metres_per_unit * Point2(glm::length(land.to_plan[0]), glm::length(land.to_plan[1])),
      land.height_metres};
  if (country.range.empty()) throw Error("none of its samples has a height");
  country.has_sea = country.range.low <= 0 && country.range.relief() > 0 &&
                    Terrain::may_have_sea(land.site, country.range.low);
  if (land.site.location) country.latitude = land.site.location->latitude;
  const TinNeeds needs{.exact = exact, .patch = drape ? std::optional(drape->rect) : std::nullopt};
  const auto [tin, error] = suitable_tin(land.grid, country, needs, options.error, progress);
  if (tin.triangles.empty()) throw Error("no four samples with heights make a square");

  progress.begin("Colouring the terrain");
  SceneBuilder builder;
  builder.up_axis = Axis::plus_z;
  builder.metres_per_unit = land.metres_per_unit;
  builder.crease_degrees = 89;
  add_triangles(builder, land, tin, add_covers(builder, land, country, std::move(drape)),
                options.exaggeration * land.height_metres / land.metres_per_unit);
  Scene scene = std::move(builder).finish(progress);
  scene.building.site = land.site;
  scene.terrain = {error, 0, count_of(scene.mesh.polygons), seams_in(scene, land, tin)};
  return scene;
}

}  // namespace bspwalk::terrain
