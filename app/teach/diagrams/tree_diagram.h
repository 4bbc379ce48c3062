#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "base/index.h"
#include "teach/diagrams/badge.h"

namespace bspwalk {

struct TreeItem {
  /// The tree's node that it is or, if it is only a mark, that it hangs from.
  Index node = 0;
  bool is_mark = false;
  Index parent = no_index;  ///< Earlier in the list. Only the first item has none.
  bool on_right = false;
  Badge badge;
  ImU32 branch = theme::muted;  ///< From its parent. The first item has one unless it is node 0.
  bool is_bold_branch = false;
};

/// A binary tree on a card. Its items glide to their new places when it changes. If it is too large
/// it keeps its focus in sight, and can be dragged.
class TreeDiagram {
 public:
  struct Pointed {
    Index node = no_index;
    bool is_clicked = false;
  };

  /// Takes a rectangle of `size` at the cursor. `focus` is a node.
  Pointed show(std::span<const TreeItem> items, Index focus, Point2 size);
  /// Whether it has more frames to show.
  bool is_moving() const { return is_moving_ && ImGui::GetFrameCount() == shown_in_frame_; }

 private:
  struct Fit {
    std::vector<Point2> places;
    Point2 extent{0};
    double scale = 1;
  };
  static Fit fit(std::span<const TreeItem> items, Point2 size);
  Point2 scroll(const Fit& fitted, Index focus, Point2 focus_place, Point2 size);
  void glide(std::span<const TreeItem> items, std::vector<Point2>& places);

  std::map<std::uint64_t, Point2> shown_at_;
  Index focus_ = no_index;
  Point2 dragged_{0};
  bool is_moving_ = false;
  int shown_in_frame_ = -1;
};

}  // namespace bspwalk
