#pragma once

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
  Plane plane;
  float thickness = 0;
  DraftNode* front = nullptr;
  DraftNode* back = nullptr;
  PlacedPiece* pieces = nullptr;  ///< Those in the plane, the last placed first.
};

/// A tree while it grows: linked nodes and pieces. `finish_tree` turns it into a Tree.
class Draft {
 public:
  /// Adds nodes and cuts pieces. Each thread needs its own.
  class Worker {
   public:
    explicit Worker(Draft& draft) : draft_(draft) {}

    DraftNode* add_node(const ThickPlane& plane) {
      return nodes_.add({plane.plane, plane.thickness});
    }
    void place(DraftNode& node, const Piece& piece) {
      node.pieces = placed_.add({piece, node.pieces});
    }
    /// Fuchs's Split_polygon: the front and back parts of a piece that is on both sides.
    /// Throws LimitError once the fragment budget is spent.
    std::pair<Piece, Piece> split(const Piece& piece, const ThickPlane& plane);
    /// Cuts a piece of four or more corners from `corner` to the one half way round. The part that
    /// follows `corner` is first. It spends the budget as `split` does.
    std::pair<Piece, Piece> halve(const Piece& piece, Index corner);

   private:
    friend class Draft;
    struct Crossing;
    Crossing find_crossing(const Piece& piece, const ThickPlane& plane, Index start, Index step);
    Piece cut_off(const Piece& piece, const Crossing& from, const Crossing& to, LineId cut);

    Draft& draft_;
    Arena<DraftNode> nodes_;
    Arena<PlacedPiece> placed_;
    Arena<PieceCorner> corners_;
    Arena<CutPoint> cut_points_;
  };

  Draft(const Scene& source, Index max_fragments);

  /// Safe from any thread. The worker lasts as long as the draft.
  Worker& add_worker();
  Piece whole(Index polygon) const;

  std::size_t node_count() const;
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
  /// Frees the nodes and keeps the pieces.
  void drop_nodes();
  void drop_pieces();

  const Scene& scene;
  DraftNode* root = nullptr;

 private:
  LineId add_cut_line(Vector direction);

  std::vector<PieceCorner> whole_corners_;
  LineId first_cut_line_;
  Index max_fragments_;
  std::atomic<Index> cut_count_{0};
  std::mutex workers_mutex_;
  std::deque<Worker> workers_;
};

}  // namespace bspwalk
