#pragma once

#include <map>
#include <tuple>

#include "import/placed/placed_model.h"
#include "import/readers/indexed_model.h"

namespace bspwalk {

/// Makes a scene's materials and parts from a model's finishes, each when a face first needs it.
class Palette {
 public:
  Palette(const PlacedModel& model, const ModelPath& path, SceneBuilder& builder);

  /// `names` run from the outermost. What is nested very deeply joins a group further out.
  Index group_of(std::span<const std::string_view> names);
  Index part_of(const std::string& object, Index group, Index finish, Coloring coloring);

 private:
  Material material_of(const Finish& finish, Coloring coloring);

  const PlacedModel& model_;
  SceneBuilder& builder_;
  TextureStore textures_;
  std::map<std::pair<Index, Coloring>, Index> materials_;
  std::map<std::pair<Index, std::string_view>, Index> groups_;
  std::map<std::tuple<Index, Index, std::string>, Index> parts_;
};

}  // namespace bspwalk
