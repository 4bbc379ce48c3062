#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "appearance/cutaway.h"
#include "appearance/look.h"
#include "base/named.h"
#include "base/progress.h"
#include "bsp/tree.h"
#include "geometry/frustum.h"
#include "visibility/draw_list.h"

namespace bspwalk::lines {

/// Where two kinds coincide, the earlier is drawn.
enum class Kind : std::uint8_t {
  section,
  glass,
  silhouette,
  border,
  intersection,
  crease,
  material,
  object,
  mask,
  edge,
  hidden
};
inline constexpr std::array<Named<Kind>, 11> kinds{{
    {Kind::section, "section", "Round what is cut"},
    {Kind::glass, "glass", "Where glass is cut"},
    {Kind::silhouette, "silhouette", "Where a surface turns away"},
    {Kind::border, "border", "Where an open surface ends"},
    {Kind::intersection, "intersection", "Where surfaces pierce each other"},
    {Kind::crease, "crease", "Where a surface bends sharply"},
    {Kind::material, "material", "Where the material changes"},
    {Kind::object, "object", "Where one object is flush with another"},
    {Kind::mask, "mask", "Round the holes in a texture"},
    {Kind::edge, "edge", "Any other edge in the file"},
    {Kind::hidden, "hidden", "Any of these, behind something"},
}};

struct Options {
  double crease_degrees = 30;
  bool all_edges = false;
  bool hidden_lines = false;
  bool see_through_glass = false;
  bool fills = false;
  bool shadows = false;

  bool operator==(const Options&) const = default;
};

/// What is to be drawn, and from where.
struct Subject {
  const Scene& scene;
  const Tree& tree;
  Frustum frustum;
  World world;
  Cutaway cutaway;
  Cull cull = Cull::automatic;
  Options options;
  bool caps = true;
  Sun sun;

  bool is_hidden(const Polygon& polygon) const { return cutaway.hides(polygon.part); }
  /// Its lines are drawn, and so are those behind it.
  bool is_see_through(const Polygon& polygon) const {
    return cutaway.presence_of(polygon.part) == Presence::translucent ||
           (options.see_through_glass && scene.material_of(polygon).alpha == Alpha::blend);
  }
  bool is_culled(const Polygon& fragment) const {
    return culls_back(cull, scene.material_of(fragment).one_sided && cutaway.cuts.empty()) &&
           !frustum.eye().in_front_of(scene.planes[fragment.source]);
  }
};

/// In pixels from the top left corner, as `render` frames the picture.
using Polyline = std::vector<Point2>;

/// All that is seen in one colour. Holes run the other way round.
struct Fill {
  Pixel color;
  std::vector<Polyline> rings;

  bool operator==(const Fill&) const = default;
};

struct Drawing {
  glm::ivec2 size{0};
  std::array<std::vector<Polyline>, kinds.size()> strokes;  ///< By kind.
  std::vector<Fill> fills;                                  ///< No two overlap.
  std::vector<Polyline> cut;     ///< The rings of the cut solids. Holes run the other way round.
  std::vector<Polyline> shadow;  ///< The same for all that is seen and gets no sun.

  const std::vector<Polyline>& of(Kind kind) const { return strokes[static_cast<int>(kind)]; }
  bool operator==(const Drawing&) const = default;
};

/// The same subject always gives the same drawing. Throws Cancelled.
Drawing make_drawing(const Subject& subject, Progress& progress);

}  // namespace bspwalk::lines
