#pragma once

#include <array>
#include <atomic>
#include <deque>
#include <mutex>
#include <utility>
#include <vector>

#include "base/arena.h"
#include "bsp/piece.h"
#include "bsp/thick_plane.h"

namespace bspwalk {

struct PlacedPiece {
  Piece piece;
  PlacedPiece* next;
};

struct DraftNode {
  static constexpr Index no_polygon = no_index >> 1;

  Index polygon : 31;       ///< The one whose plane it has. A DividingNode has none.
  Index holds_polygon : 1;  ///< Whole. As most nodes do, that piece is left out of `pieces`.
  float thickness = 0;
  DraftNode* front = nullptr;
  DraftNode* back = nullptr;
  PlacedPiece* pieces = nullptr;  ///< Those in the plane, the last placed first.
};

struct DividingNode : DraftNode {
  Plane plane;
};

/// A tree while it grows: linked nodes and pieces. `finish_tree` turns it into a Tree.
class Draft {
 public:
  /// Adds nodes and cuts pieces. Each thread needs its own.
  class Worker {
   public:
    explicit Worker(Draft& draft) : draft_(draft) {}

    DraftNode* add_node(const ThickPlane& plane) {
      return dividing_nodes_.add({{DraftNode::no_polygon, false, plane.thickness}, plane.plane});
    }
    /// In a scene polygon's plane. The thickness is for sorting more pieces by it later.
    DraftNode* add_node(Index polygon, float thickness = 0) {
      return nodes_.add({polygon, false, thickness});
    }
    void place(DraftNode& node, const Piece& piece) {
      if (piece.polygon == node.polygon && draft_.is_whole(piece)) {
        node.holds_polygon = true;
      } else {
        node.pieces = placed_.add({piece, node.pieces});
      }
    }
    /// Fuchs's Split_polygon: the front and back parts of a piece that is on both sides.
    /// Throws LimitError once the fragment budget is spent.
    std::pair<Piece, Piece> split(const Piece& piece, const ThickPlane& plane);
    /// Cuts a piece of four or more corners from `corner` to the one half way round. The part that
    /// follows `corner` is first. It spends the budget as `split` does.
    std::pair<Piece, Piece> halve(const Piece& piece, Index corner);
    /// Lets later pieces have the corners of one that has been split, unless the draft keeps them.
    void recycle(const Piece& piece);

   private:
    friend class Draft;
    struct Crossing;
    Crossing find_crossing(const Piece& piece, const ThickPlane& plane, Index start, Index step);
    Piece cut_off(const Piece& piece, const Crossing& from, const Crossing& to, LineId cut);

    Draft& draft_;
    Arena<DraftNode> nodes_;
    Arena<DividingNode> dividing_nodes_;
    Arena<PlacedPiece> placed_;
    Arena<PieceCorner> corners_;
    Arena<CutPoint> cut_points_;
    std::array<std::vector<PieceCorner*>, 8> spare_corners_;  ///< By the length of the run.
  };

  Draft(const Scene& source, Index max_fragments);

  /// Safe from any thread. The worker lasts as long as the draft.
  Worker& add_worker();
  Piece whole(Index polygon) const;
  PieceCorner whole_corner(Index corner) const {
    const Index vertex = scene.mesh.corners[corner].vertex;
    return {&scene.mesh.points[scene.mesh.vertices[vertex].point], vertex, corner};
  }
  bool is_whole(const Piece& piece) const {
    return reinterpret_cast<std::uintptr_t>(piece.first_corner) - whole_corners_address_ <
           first_cut_line_ * sizeof(PieceCorner);
  }
  const Plane& plane_of(const DraftNode& node) const {
    if (node.polygon != DraftNode::no_polygon) return scene.planes[node.polygon];
    return static_cast<const DividingNode&>(node).plane;
  }

  std::size_t node_count() const;
  std::size_t dividing_node_count() const;
  Index cut_count() const { return cut_count_; }
  bool is_cut(LineId line) const { return line >= first_cut_line_; }
  /// Cuts are numbered from 0, in an order that depends on the timing of threads.
  Index cut_number(LineId line) const { return (line - first_cut_line_) / 3; }
  /// The axis that the cut runs most nearly along.
  int cut_axis(LineId line) const { return static_cast<int>((line - first_cut_line_) % 3); }

  template <class Visit>
  void for_each_cut_point(Visit visit) {
    for (Worker& worker : workers_) worker.cut_points_.for_each(visit);
  }
  /// Each frees a part, for good. A whole piece still `is_whole` once its corners are gone.
  void drop_whole_corners();
  void drop_nodes();
  void drop_cut_corners();
  void drop_cut_points();
  /// Hands what is free back to the system, if the scene is large enough for that to be worth
  /// while.
  void return_memory() const;

  const Scene& scene;
  DraftNode* root = nullptr;
  bool keeps_split_pieces = false;  ///< For someone who will look at them again.

 private:
  LineId add_cut_line(Vector direction);

  std::vector<PieceCorner> whole_corners_;
  std::uintptr_t whole_corners_address_ = 0;
  LineId first_cut_line_;
  Index max_fragments_;
  std::atomic<Index> cut_count_{0};
  std::mutex workers_mutex_;
  std::deque<Worker> workers_;
};

}  // namespace bspwalk
