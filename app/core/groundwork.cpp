#include "core/groundwork.h"

#include <algorithm>

#include "saved/fields.h"

namespace bspwalk {
namespace {

void groundwork_fields(auto& io, auto& groundwork) {
  const auto point = [&](auto& value) { saved::numbers<double>(io, value); };
  point(groundwork.shape.bounds.low);
  point(groundwork.shape.bounds.high);
  point(groundwork.shape.mean_normal);
  io.list(groundwork.shape.points, point);
  point(groundwork.footing.ground.normal);
  io.template number<double>(groundwork.footing.ground.offset);
  io.code(groundwork.footing.floats, true);
  io.template number<double>(groundwork.footing.reach);
}

}  // namespace

bool Groundwork::holds_for(const Scene& scene, const World& world, const Cutaway& cutaway) {
  return world == scene.world && std::ranges::count(cutaway.parts, Presence::hidden) == 0;
}

Groundwork find_groundwork(const Scene& scene) {
  const Subject subject = find_subject(scene, scene.world.up_axis);
  return {thinned(shape_of(subject, scene, scene.world), scene.world),
          light::footing_of(subject, scene, scene.world)};
}

const Groundwork* groundwork_for(const Model& model, const World& world, const Cutaway& cutaway) {
  return Groundwork::holds_for(*model.scene, world, cutaway) ? model.groundwork.get() : nullptr;
}

light::Footing find_footing(const Model& model, const World& world, const Cutaway& cutaway) {
  const Groundwork* known = groundwork_for(model, world, cutaway);
  return known ? known->footing : light::find_footing(*model.scene, world, cutaway);
}

std::string encode(const Groundwork& groundwork) {
  saved::FieldsOut out;
  groundwork_fields(out, groundwork);
  return std::move(out.bytes);
}

Groundwork decode_groundwork(std::string_view bytes, const Scene& scene) {
  Groundwork groundwork;
  saved::FieldsIn in{bytes};
  groundwork_fields(in, groundwork);
  const SubjectShape& shape = groundwork.shape;
  light::Footing& footing = groundwork.footing;
  footing.subject = shape.bounds;

  Box framed;
  for (const Point& point : shape.points) framed.add(point);
  const auto is_in_scene = [&](const Box& box) {
    const Box room = scene.bounds.grown(scene.bounds.diagonal());
    Box both = room;
    both.add(box);
    return both == room && glm::min(box.low, box.high) == box.low && box.diagonal() > 0;
  };
  saved::require(
      is_in_scene(shape.bounds) && is_in_scene(framed) && glm::length(shape.mean_normal) < 2 &&
          footing.ground.normal == scene.world.up() &&
          std::abs(footing.ground.distance(scene.bounds.centre())) <= scene.bounds.diagonal() &&
          footing.reach > 0 && footing.reach <= scene.bounds.diagonal(),
      "its subject is out of range");
  return groundwork;
}

}  // namespace bspwalk
