#pragma once

#include <optional>
#include <vector>

#include "gl/light_textures.h"
#include "gl/program.h"
#include "gl/table.h"
#include "gl/texture_plan.h"
#include "visibility/draw_list.h"

namespace bspwalk::gl {

/// A scene's materials and textures on the device, as a table that each vertex indexes.
class Materials {
 public:
  /// Texture units from this one up are taken.
  static constexpr int first_unit = LightTextures::last_unit + 1;

  /// Leaves out the mipmaps that are wider than `largest_side`. Throws OutOfMemory.
  Materials(const Scene& scene, const TexturePlan& plan, int largest_side);

  const MaterialFeatures& features() const { return features_; }
  /// The textures for which the device had no unit left.
  int textures_left_out() const { return left_out_; }
  /// Brings the table up to date with the list's paints.
  void update(const DrawList& list);
  void bind(const Program& program) const;

 private:
  std::vector<TexturePlan::Slot> slots_;  ///< In `arrays_`, by material.
  std::optional<std::uint64_t> version_;
  Table parts_{Table::Holds::floats};
  std::vector<TextureObject> arrays_;
  std::vector<int> array_units_;
  MaterialFeatures features_;
  int left_out_ = 0;
};

}  // namespace bspwalk::gl
