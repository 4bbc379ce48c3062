#pragma once

#include <functional>

#include "import/dxf/groups.h"
#include "import/placed/placed_model.h"

namespace bspwalk::dxf {

/// From the coordinates of a flat entity or an INSERT to those of its block.
glm::dmat4 object_axes(const Entity& entity);

/// Takes a face, with the face record of a polyface mesh, or else the entity itself.
using TakeFace = std::function<void(std::span<const Point> ring, const Entity& styled)>;

/// Gives the faces of `entity`, whose VERTEX entities are `vertices`. Tells `model` what has to be
/// left out. Throws Error with the cause.
void make_faces(const Entity& entity, std::span<const Entity> vertices, const TakeFace& take,
                PlacedModel& model);

}  // namespace bspwalk::dxf
