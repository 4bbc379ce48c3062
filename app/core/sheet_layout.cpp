#include "core/sheet_layout.h"

#include <cmath>
#include <numbers>

#include "camera/setback.h"
#include "geometry/clipping.h"
#include "scene/alignment.h"

namespace bspwalk {
namespace {

using lines::TitleBlock;

constexpr double clearance = 3;  ///< Millimetres between the subject and the border.

Vector direction_to_eye(Preset preset, Vector east, Vector up, const Cutaway& cutaway) {
  const Vector south = glm::cross(east, up);
  switch (preset) {
    case Preset::plan:
      return up;
    case Preset::front:
      return south;
    case Preset::back:
      return -south;
    case Preset::left:
      return -east;
    case Preset::right:
      return east;
    case Preset::section:
      return cutaway.cuts.front().normal;
    default:
      return glm::normalize(east + up + south);
  }
}

/// The box, in the frustum's own axes, of what the cuts leave of some polygons.
Box seen_of(const Mesh& mesh, std::span<const Index> polygons, std::span<const Plane> cuts,
            const Frustum& frustum) {
  Box seen;
  Ring ring;
  for (const Index polygon : polygons) {
    ring.clear();
    for (const Corner& corner : mesh.corners_of(polygon)) ring.push_back(mesh.position(corner));
    for (const Plane& cut : cuts) ring = clipped(ring, cut.flipped());
    for (const Point point : ring) seen.add(frustum.to_view(point));
  }
  return seen;
}

}  // namespace

SheetLayout::SheetLayout(const Model& model, const Settings& settings,
                         const DrawingSettings& drawing, const View& view, glm::ivec2 resolution)
    : model_(model),
      drawing_(drawing),
      options_(settings.draw),
      world_(settings.world_of(*model.scene)),
      cutaway_(resolve(settings.cutaway, *model.scene)),
      sun_(resolve(settings.sun, *model.scene, world_)),
      north_(north_of(settings.sun, *model.scene, world_)),
      sheet_(resolution, drawing.paper),
      frustum_(frustum_of(view, world_, model.scene->bounds, resolution)) {
  if (drawing.preset == Preset::section && !settings.cutaway.section) {
    throw UsageError("the section preset needs a section");
  }
  if (drawing.preset != Preset::camera || drawing.paper) {
    subject_ = find_subject(*model.scene, world_.up_axis,
                            [&](Index part) { return cutaway_.hides(part); });
  }
  if (drawing.preset != Preset::camera) aim_preset();
  if (drawing.scale.value_or(DrawingSettings::fit) == DrawingSettings::fit) return;
  if (!frustum_.orthographic) throw UsageError("a scale needs a preset or an orthographic camera");
  set_scale(*drawing.scale);
}

void SheetLayout::aim_preset() {
  const Scene& scene = *model_.scene;
  const Vector east =
      drawing_.align ? east_of_walls(scene, subject_.polygons, world_) : world_.east();
  const Vector to_eye = direction_to_eye(drawing_.preset, east, world_.up(), cutaway_);
  const bool is_upright = glm::length(glm::cross(to_eye, world_.up())) < 1e-9;
  const Point centre = scene.bounds.centre();
  const View view{centre + scene.bounds.diagonal() * to_eye, centre, 60, true,
                  is_upright ? glm::cross(to_eye, east) : Vector(0)};
  frustum_ = frustum_of(view, world_, scene.bounds, frustum_.resolution);
  Box seen = seen_of(scene.mesh, subject_.polygons, cutaway_.cuts, frustum_);
  if (seen.empty()) seen = seen_of(scene.mesh, subject_.polygons, {}, frustum_);
  frustum_.position += seen.centre().x * frustum_.right + seen.centre().y * frustum_.up;
  const Point2 size = glm::max(Point2(seen.size()), 1e-9 * scene.bounds.diagonal());

  subject_height_ = size.y;
  const Point2 whole = sheet_.millimetres_per_pixel * Point2(frustum_.resolution);
  const Point2 framed =
      sheet_.millimetres - 2 * (TitleBlock::margin + clearance) - Point2(0, TitleBlock::height);
  const Point2 room =
      drawing_.paper
          ? glm::min(framed, whole - Point2(0, std::min(TitleBlock::height, whole.y / 2)))
          : whole / 1.1;
  const Point2 needed = 1000 * world_.metres_per_unit * size / room;
  const double least = std::max(needed.x, needed.y);
  set_scale(drawing_.paper && !drawing_.scale ? lines::standard_scale(least) : least);
}

std::optional<double> SheetLayout::scale() const {
  if (!frustum_.orthographic) return std::nullopt;
  const double pixel = 2 * frustum_.half_size.y / frustum_.resolution.y;
  return 1000 * world_.metres_per_unit * pixel / sheet_.millimetres_per_pixel;
}

void SheetLayout::set_scale(double scale) {
  const double pixel = world_.from_metres(scale * sheet_.millimetres_per_pixel / 1000);
  frustum_.half_size = 0.5 * pixel * Point2(frustum_.resolution);
}

bool SheetLayout::cuts_the_subject(const Plane& cut) const {
  const Box& bounds = subject_.bounds;
  return cut.distance(bounds.centre()) + bounds.reach_along(cut.normal) > 0;
}

std::string SheetLayout::kind_of_view() const {
  if (!frustum_.orthographic) return "Perspective";
  const double rise = glm::dot(frustum_.forward, world_.up());
  if (rise < -0.9999) return "Plan";
  if (rise > 0.9999) return "View from below";
  const auto is_square_on = [&](const Plane& cut) {
    return glm::dot(cut.normal, frustum_.forward) < -0.9999 && cuts_the_subject(cut);
  };
  if (std::ranges::any_of(cutaway_.cuts, is_square_on)) return "Section";
  if (std::abs(rise) > 0.01)
    return drawing_.preset == Preset::isometric ? "Isometric" : "Axonometric";
  constexpr std::array points{"North", "North-east", "East", "South-east",
                              "South", "South-west", "West", "North-west"};
  const double bearing = std::atan2(-glm::dot(frustum_.forward, glm::cross(north_, world_.up())),
                                    -glm::dot(frustum_.forward, north_));
  return points[(std::lround(4 * bearing / std::numbers::pi) + 8) % 8] + std::string(" elevation");
}

std::optional<double> SheetLayout::plan_height() const {
  std::optional<double> lowest;
  for (const Plane& cut : cutaway_.cuts) {
    if (cut.normal == world_.up() && cuts_the_subject(cut))
      lowest = std::min(lowest.value_or(cut.offset), cut.offset);
  }
  return glm::dot(frustum_.forward, world_.up()) < -0.5 ? lowest : std::nullopt;
}

lines::SheetDrawing SheetLayout::draw(const std::string& title, const std::string& note,
                                      Progress& progress) const {
  const Scene& scene = *model_.scene;
  Frustum frustum = frustum_;
  const double pixel = 2 * frustum.half_size.y / frustum.resolution.y;
  if (drawing_.paper && drawing_.preset != Preset::camera) {
    // It stays in the middle of the page unless the title block is in its way.
    const double millimetre = pixel / sheet_.millimetres_per_pixel;
    const double spare =
        (sheet_.millimetres.y - subject_height_ / millimetre) / 2 - TitleBlock::margin;
    const double rise =
        std::clamp(TitleBlock::height + clearance - spare, 0.0, TitleBlock::height / 2);
    frustum.position -= rise * millimetre * frustum.up;
  }
  frustum = set_back(frustum, {scene, model_.tree, world_, &cutaway_});
  lines::SheetDrawing drawn{
      lines::make_drawing({scene, model_.tree, frustum, world_, cutaway_, options_.cull,
                           drawing_.options, options_.caps, sun_},
                          progress),
      sheet_};
  if (frustum.orthographic) {
    const Point eye = scene.to_file(frustum.position);
    drawn.origin = {glm::dot(eye, frustum.right) - frustum.half_size.x,
                    glm::dot(eye, frustum.up) + frustum.half_size.y};
    drawn.pixel = pixel;
    drawn.metres_per_unit = world_.metres_per_unit;
  } else {
    drawn.origin.y = drawn.pixel * frustum.resolution.y;
  }
  if (!drawing_.paper) return drawn;
  const std::string_view unit = name_of(units, world_.metres_per_unit);
  TitleBlock& block = drawn.sheet.title_block.emplace(TitleBlock{
      drawing_.title.empty() ? title_of(model_.source, model_.other_files.size()) : drawing_.title,
      title, note, scale(), std::nullopt, unit == "ft" || unit == "in"});
  // Level north, as it runs across the page.
  const Point2 across(glm::dot(north_, frustum.right), -glm::dot(north_, frustum.up));
  if (glm::dot(frustum.forward, world_.up()) < -0.5 && glm::length(across) > 0.1) {
    block.north = glm::normalize(across);
  }
  return drawn;
}

}  // namespace bspwalk
