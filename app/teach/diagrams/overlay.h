#pragma once

#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/picking.h"
#include "teach/diagrams/ink.h"
#include "ui/panel_image.h"
#include "ui/pen.h"
#include "ui/theme.h"

namespace bspwalk {

std::vector<Point> ring_of(const Mesh& mesh, Index polygon);
/// Whether a place is in the convex polygon with these corners, which may run either way round.
bool is_within(std::span<const Point2> corners, Point2 place);

/// Draws over the picture and under the cards, hiding nothing.
class Overlay {
 public:
  /// The picture lies between `low` and `high`, in the window's units.
  Overlay(const Frustum& frustum, Point2 low, Point2 high, bool thick_lines);
  Overlay(const Overlay&) = delete;
  Overlay& operator=(const Overlay&) = delete;
  ~Overlay();

  /// Covers the picture, or a share of its width.
  void cover(const PanelImage& image, double from = 0, double to = 1);
  void fill(std::span<const Point> ring, ImU32 color);
  void outline(std::span<const Point> ring, ImU32 color);
  /// A thick outline with a dark rim, which shows on any colour.
  void highlight(std::span<const Point> ring, ImU32 color);
  void line(Point from, Point to, ImU32 color);
  /// It is left out if it would cover an earlier one.
  void tag(Point point, const std::string& words, ImU32 color);
  void tag_at(Point2 place, const std::string& words, ImU32 color);
  /// Tags a convex ring as near its middle as it can, at a place in the window where it `shows`.
  /// Returns false, and draws nothing, if there is none.
  bool tag_within(std::span<const Point> ring, const std::function<bool(Point2)>& shows,
                  const std::string& words, ImU32 color);

  /// Tags a part of the scene's `polygon` where it is the nearest surface. If that is nowhere and
  /// it `tags_hidden`, the tag is faint. Returns whether there is one.
  bool tag_where_seen(const Picker& picker, Index polygon, std::span<const Point> ring,
                      const std::string& words, bool tags_hidden = true);

  /// Where the corners of the ring's part in sight are in the window.
  std::vector<Point2> places_of(std::span<const Point> ring) const;

  Point2 low() const { return low_; }
  Point2 high() const { return high_; }
  float weight() const { return weight_; }  ///< The width of a thin line.
  const Frustum& frustum() const { return frustum_; }

 private:
  Point2 place_of(Point point) const;
  bool would_cover_tag(Point2 place, Point2 half_size) const;

  Frustum frustum_;
  Point2 low_;
  Point2 high_;
  float weight_;
  ImDrawList& list_;
  std::vector<std::pair<Point2, Point2>> tags_;  ///< Each one's centre and half size.
};

}  // namespace bspwalk
