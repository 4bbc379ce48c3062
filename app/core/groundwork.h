#pragma once

#include <string>
#include <string_view>

#include "camera/first_view.h"
#include "core/model.h"
#include "light/footing.h"

namespace bspwalk {

/// What a first picture needs that takes passes over every polygon, and so is saved with a model.
struct Groundwork {
  SubjectShape shape;
  light::Footing footing;

  /// It is for the scene's own world, with nothing hidden.
  static bool holds_for(const Scene& scene, const World& world, const Cutaway& cutaway);
};

Groundwork find_groundwork(const Scene& scene);

/// The model's own, if it has one that holds. Otherwise null.
const Groundwork* groundwork_for(const Model& model, const World& world, const Cutaway& cutaway);
light::Footing find_footing(const Model& model, const World& world, const Cutaway& cutaway);

std::string encode(const Groundwork& groundwork);
/// Throws Error if it is damaged.
Groundwork decode_groundwork(std::string_view bytes, const Scene& scene);

}  // namespace bspwalk
