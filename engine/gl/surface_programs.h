#pragma once

#include <compare>
#include <map>
#include <string>

#include "appearance/look.h"
#include "gl/program.h"

namespace bspwalk::gl {

struct SurfaceVariant {
  Shading shading = Shading::smooth;
  bool edges = false;
  bool writes_ranks = false;    ///< In place of colour: each polygon's place in the list, plus 1.
  bool discards_holes = false;  ///< So that an alpha mask's holes write no depth.
  bool hazy = false;

  bool needs_ranks() const { return writes_ranks || shading == Shading::priority; }
  bool is_all_opaque() const { return needs_ranks() || is_line_art(shading); }
  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the implied comparison for a pointer.
  auto operator<=>(const SurfaceVariant&) const = default;
};

/// The programs that paint polygons, each compiled when first needed.
class SurfacePrograms {
 public:
  explicit SurfacePrograms(std::string material_macros) : macros_(std::move(material_macros)) {}

  /// Puts the variant in use, with its lights and colours set.
  const Program& use(const SurfaceVariant& variant, const World& world);

 private:
  std::string macros_;
  std::map<SurfaceVariant, Program> programs_;
};

}  // namespace bspwalk::gl
