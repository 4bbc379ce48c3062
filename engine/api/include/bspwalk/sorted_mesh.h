#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <string>

namespace bspwalk {

/// A fixed set of polygons, cut so that for any eye they can be listed from far to near. Drawn in
/// that order they need no depth buffer, and blend rightly. It needs no window and no OpenGL.
///
/// One object serves one thread at a time. One that was moved from may only be assigned to or
/// destroyed.
class SortedMesh {
 public:
  using Position = std::array<double, 3>;

  struct Options {
    std::string splitter = "default";  ///< As `bspwalk --splitter` takes it.
    std::uint64_t seed = 1;            ///< The same seed gives the same result on any `threads`.
    int threads = 0;                   ///< For building, at most 1024; 0 for every core.
    /// The step to which the positions were rounded, as a share of each, from 0 to under 1: 1.2e-7
    /// if they were floats. Polygons count as coplanar if that could account for their gap.
    double relative_rounding = 0;
    /// Building fails rather than cut the polygons into more pieces than this, which bounds its
    /// memory. 0 for four million, plus four for each polygon.
    std::uint32_t max_fragments = 0;
  };

  /// A corner of a triangle to draw. Any attribute of yours is the weighted sum of its values at
  /// the three input vertices.
  struct Vertex {
    Position position;
    std::array<std::uint32_t, 3> from;  ///< Indices into `positions`, all of this polygon.
    std::array<float, 3> weights;
    std::uint32_t polygon;  ///< The input polygon that it is part of.
  };

  /// Builds the tree, and keeps no hold on its arguments. `indices` has the polygons' corners one
  /// after another, and `sizes` how many each has; with no sizes they are triangles. Polygons may
  /// be concave, warped or crossing. Those with no area are left out.
  ///
  /// Throws std::runtime_error for a bad index, size or option, a coordinate that is not finite or
  /// is beyond 1e18, a mesh with no area, or one that is too much for the splitter or for
  /// `max_fragments`.
  SortedMesh(std::span<const Position> positions, std::span<const std::uint32_t> indices,
             std::span<const std::uint32_t> sizes, const Options& options);
  SortedMesh(std::span<const Position> positions, std::span<const std::uint32_t> indices,
             std::span<const std::uint32_t> sizes = {});
  SortedMesh(SortedMesh&& other) noexcept;
  SortedMesh& operator=(SortedMesh&& other) noexcept;
  ~SortedMesh();

  /// The vertex buffer. It never changes.
  std::span<const Vertex> vertices() const;

  /// An index buffer of every triangle, wound as its polygon is, in which none hides a later one
  /// from `eye`. Of coplanar polygons, those that face away (are seen clockwise) come first, and
  /// each group keeps its order. It lasts until the next call of either function, and neither
  /// allocates or throws. The order is kept between calls, so a short step costs little.
  std::span<const std::uint32_t> back_to_front(Position eye);
  /// The same for a parallel projection that looks along `direction`.
  std::span<const std::uint32_t> back_to_front_along(Position direction);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace bspwalk
