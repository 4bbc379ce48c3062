// A program written against the header of release 7c9feba, using all that it declares. Never edit
// it: if it stops compiling, a promise is broken.

#include <bspwalk/sorted_mesh.h>
#include <gtest/gtest.h>

#include <stdexcept>
#include <utility>
#include <vector>

namespace {

TEST(Release7c9feba, AProgramOnItsHeaderSortsTwoPanes) {
  using bspwalk::SortedMesh;
  using Numbers = std::vector<std::uint32_t>;
  const std::vector<SortedMesh::Position> positions{{0, 0, 0}, {1, 0, 0}, {0, 1, 0},
                                                    {0, 0, 1}, {1, 0, 1}, {0, 1, 1}};
  const Numbers corners{0, 1, 2, 3, 4, 5};
  const SortedMesh::Options options{
      .splitter = "first", .seed = 2, .threads = 1, .relative_rounding = 1e-7, .max_fragments = 9};
  const SortedMesh::Options by_place{"default", 1, 0, 0.0, 0};

  SortedMesh mesh(positions, corners);
  mesh = SortedMesh(positions, corners, Numbers{3, 3});
  mesh = SortedMesh(positions, corners, {}, by_place);
  SortedMesh made(positions, corners, Numbers{3, 3}, options);
  SortedMesh moved(std::move(made));

  for (SortedMesh* sorted : {&mesh, &moved}) {
    const std::span<const SortedMesh::Vertex> vertices = std::as_const(*sorted).vertices();
    const std::span<const std::uint32_t> from_above = sorted->back_to_front({0, 0, 9});
    ASSERT_EQ(from_above.size(), 6);
    EXPECT_EQ(vertices[from_above[0]].polygon, 0);
    const SortedMesh::Vertex& vertex = vertices[sorted->back_to_front_along({0, 0, 1})[0]];
    EXPECT_EQ(vertex.polygon, 1);
    const std::array<std::uint32_t, 3> from = vertex.from;
    const std::array<float, 3> weights = vertex.weights;
    double x = 0;
    for (int i = 0; i < 3; ++i) x += weights[i] * positions[from[i]][0];
    EXPECT_NEAR(vertex.position[0], x, 1e-6);
  }
  EXPECT_THROW(SortedMesh(positions, Numbers{0, 1, 9}), std::runtime_error);
}

}  // namespace
