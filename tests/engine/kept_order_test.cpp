// An order that is kept between frames is always that of a fresh traversal.

#include "bsp/kept_order.h"

#include <gmock/gmock.h>

#include "support/studio.h"
#include "support/test_scenes.h"
#include "visibility/sorter.h"

namespace bspwalk::testing {
namespace {

/// Runs of steps of one size, from a millionth of the scene to all of it, with pauses and jumps.
class Wanderer {
 public:
  explicit Wanderer(std::uint64_t seed) : random(seed) {}

  Point step() {
    if (random.below(12) == 0) stride_ = std::pow(10, random.between(-6, 0));
    if (random.below(12) == 0) heading_ = random_direction(random);
    if (random.below(40) == 0 || glm::length(place_) > 4)
      place_ = random.between(0, 3) * random_direction(random);
    if (random.below(20) > 0) place_ += stride_ * heading_;
    return place_;
  }
  Eye eye() {
    is_parallel_ ^= random.below(50) == 0;
    return is_parallel_ ? Eye::looking_along(-step()) : Eye::at(step());
  }

  Random random;

 private:
  Point place_{0.1, 0.2, 0.3};
  Vector heading_{1, 0, 0};
  double stride_ = 0.01;
  bool is_parallel_ = false;
};

TEST(PlaneWatch, FindsJustThePlanesThatWereCrossed) {
  const Tree tree = build_tree(scene_of(messy_faces(1, 600)));
  ASSERT_GT(tree.nodes.size(), 3000);
  Wanderer wanderer(1);
  Eye before = wanderer.eye();
  PlaneWatch watch(tree, before);
  watch.look_round();
  for (int frame = 0; frame < 1500; ++frame) {
    const Plane& plane = tree.nodes[wanderer.random.below(count_of(tree.nodes))].plane;
    Eye eye = wanderer.eye();
    if (frame % 97 == 0) eye = Eye::at(plane.offset * plane.normal);
    if (frame % 499 == 0) eye = Eye::at(Point(frame == 499 ? HUGE_VAL : std::nan("")));
    std::vector<Index> crossed;
    for (Index i = 0; i < count_of(tree.nodes); ++i) {
      if (eye.in_front_of(tree.nodes[i].plane) != before.in_front_of(tree.nodes[i].plane))
        crossed.push_back(i);
    }
    ASSERT_TRUE(std::ranges::equal(watch.move_to(eye), crossed)) << frame;
    before = eye;
  }
}

/// From none to three copies of a fragment's number, which for some tells if it faces the eye.
struct Numbers final : KeptOrder::Content {
  Index size_of(Index fragment) const override { return fragment % 4; }
  Index* write(Index fragment, bool faces_eye, Index* out) override {
    return std::fill_n(out, size_of(fragment), number_of(fragment, faces_eye));
  }
  bool is_one_sided(Index fragment) const override { return fragment % 5 == 0; }
  static Index number_of(Index fragment, bool faces_eye) {
    return 2 * fragment + Index{faces_eye && fragment % 5 == 0};
  }
};

std::vector<Index> traversed(const Tree& tree, Eye eye, Direction direction) {
  std::vector<Index> numbers;
  Traversal traversal(tree);
  for_each_fragment_in_order(traversal, eye, [&](Index fragment, bool faces_eye) {
    numbers.insert(numbers.end(), fragment % 4, Numbers::number_of(fragment, faces_eye));
  });
  if (direction == Direction::front_to_back) std::ranges::reverse(numbers);
  return numbers;
}

void append(std::span<const Index> buffer, KeptOrder::Range range, std::vector<Index>& to) {
  to.insert(to.end(), buffer.begin() + range.first, buffer.begin() + range.end());
}

// NOLINTNEXTLINE(misc-no-recursion)
void read_in_order(const KeptOrder& order, KeptOrder::Branch branch, std::span<const Index> buffer,
                   std::vector<Index>& to) {
  if (order.is_sorted(branch)) return append(buffer, branch.range, to);
  const KeptOrder::Fork fork = order.fork(branch);
  read_in_order(order, fork.before, buffer, to);
  append(buffer, fork.own, to);
  read_in_order(order, fork.after, buffer, to);
}

TEST(KeptOrder, ItsChangedPagesGiveTheOrderOfAFreshTraversal) {
  for (int seed = 0; seed < 6; ++seed) {
    // The first polygon's plane makes one long chain of a sphere's.
    const Tree tree = seed < 4 ? build_tree(scene_of(messy_faces(seed, 250)))
                               : build_tree(scene_of(sphere_faces(500)), {.splitter = "first"});
    const auto direction = seed % 3 == 0 ? Direction::front_to_back : Direction::back_to_front;
    Wanderer wanderer(seed);
    Numbers numbers;
    KeptOrder order(tree, numbers, direction, wanderer.eye(), seed % 2 == 0 ? no_index : 200);
    std::vector<Index> copy(order.indices().size());
    std::uint64_t copied = 0;
    for (int frame = 0; frame < 400; ++frame) {
      const Eye eye = wanderer.eye();
      order.move_to(eye);
      if (frame % 7 == 3) continue;
      for (std::size_t i = 0; i < copy.size(); ++i) {
        if (order.page_versions()[i / KeptOrder::page_size] > copied) copy[i] = order.indices()[i];
      }
      copied = order.version();
      std::vector<Index> kept;
      read_in_order(order, order.root(), copy, kept);
      ASSERT_EQ(kept, traversed(tree, eye, direction)) << seed << ", frame " << frame;
    }
  }
}

/// Faces that are glass, one-sided or plain, by their number.
Scene mixed_scene(std::uint64_t seed, int faces) {
  SceneBuilder builder;
  int number = 0;
  for (const Ring& ring : messy_faces(seed, faces)) {
    ++number;
    const float shade = static_cast<float>(number % 17) / 17;
    add_ring(builder, ring,
             {.color = {shade, 1 - shade, 0.5F, 0.5F},
              .alpha = number % 60 == 0 ? Alpha::blend : Alpha::opaque,
              .one_sided = number % 3 == 0});
  }
  return std::move(builder).finish();
}

std::shared_ptr<const Body> small_body() {
  Scene scene = scene_of(messy_faces(9, 12));
  Tree tree = build_tree(scene);
  return std::make_shared<Body>(Body{std::move(scene), std::move(tree)});
}

struct Triangle {
  std::array<Point, 3> corners;
  Index part;
  bool operator==(const Triangle&) const = default;
};

/// Those that fill anything.
std::vector<Triangle> triangles_of(const DrawList& list, std::span<const Index> indices) {
  std::vector<Triangle> triangles;
  for (std::size_t i = 0; i < indices.size(); i += 3) {
    const bool is_of_an_edge = indices[i] >= Corner::most_vertices;
    if (is_of_an_edge || (indices[i] == 0 && indices[i + 1] == 0)) continue;
    const Mesh& mesh = *list.mesh;
    triangles.push_back(
        {{mesh.position(indices[i]), mesh.position(indices[i + 1]), mesh.position(indices[i + 2])},
         mesh.vertices[indices[i]].part});
  }
  return triangles;
}

std::vector<Index> kept_indices(const DrawList& list) {
  std::vector<Index> buffer(list.kept.order->indices().begin(), list.kept.order->indices().end());
  buffer.insert(buffer.end(), list.indices.begin(), list.indices.end());
  std::vector<Index> indices;
  for (const KeptOrder::Range range : list.kept.ranges) append(buffer, range, indices);
  return indices;
}

Cutaway random_cutaway(Random& random, const Scene& scene) {
  Cutaway cutaway;
  for (Index cuts = random.below(3); cuts > 0; --cuts)
    cutaway.cuts.push_back({random_direction(random), random.between(0, 0.6)});
  if (random.below(2) == 0) {
    for (std::size_t part = 0; part < scene.parts.size(); ++part)
      cutaway.parts.push_back(random.below(4) == 0 ? Presence::hidden : Presence::solid);
  }
  return cutaway;
}

TEST(KeptLists, HaveTheTrianglesOfFreshOnesWithCutsHiddenPartsAndMovers) {
  const Scene scene = mixed_scene(1, 300);
  const Tree tree = build_tree(scene);
  Sorter keeper(scene, tree);
  Sorter fresh(scene, tree);
  Wanderer wanderer(1);
  Random& random = wanderer.random;
  Mover mover{small_body(), Point(0), glm::dmat3(1), 0.1};
  DrawOptions options{.occlusion = false};
  for (int frame = 0; frame < 300; ++frame) {
    if (frame % 20 == 0) {
      Cutaway cutaway = random_cutaway(random, scene);
      options.order = orders[random.below(3)].value;
      options.cull = cull_modes[random.below(3)].value;
      options.movers = frame % 60 == 0;
      // A fresh list cuts a mover only where it has something left to put between the pieces.
      if (options.movers) options.cull = Cull::off;
      if (options.movers) cutaway = {};
      for (Sorter* sorter : {&keeper, &fresh}) sorter->set_cutaway(cutaway, scene.world);
    }
    mover.position = random_point(random, scene.bounds);
    for (Sorter* sorter : {&keeper, &fresh}) sorter->set_movers({&mover, 1});
    // From far enough to see all of it.
    const View view{Point(0, 0, 12) + wanderer.step(), Point(0), 60, frame % 100 > 80};
    const Frustum frustum = frustum_of(view, scene.world, scene.bounds, {100, 100});
    const DrawList& expected = fresh.sort(frustum, options);
    const DrawList& list = keeper.sort_kept(frustum, options, {});
    const std::vector<Index> indices = kept_indices(list);
    ASSERT_TRUE(triangles_of(list, indices) == triangles_of(expected, expected.indices)) << frame;
    EXPECT_EQ(list.counts.drawn, expected.counts.drawn);
    EXPECT_EQ(list.counts.back_facing, expected.counts.back_facing);
    EXPECT_EQ(list.counts.triangles, expected.counts.triangles);

    ASSERT_EQ(list.kept.count, indices.size());
    ASSERT_LE(list.kept.opaque_first + list.kept.opaque_last, indices.size());
    for (const auto end : {std::span(indices).first(list.kept.opaque_first),
                           std::span(indices).last(list.kept.opaque_last)}) {
      for (const Triangle& triangle : triangles_of(list, end))
        ASSERT_TRUE(list.paints[triangle.part].is_opaque()) << frame;
    }
  }
}

TEST(KeptLists, FromInsideAddOnlyWhatIsOutsideTheFrustum) {
  const Scene scene = mixed_scene(2, 300);
  const Tree tree = build_tree(scene);
  Sorter keeper(scene, tree);
  Sorter fresh(scene, tree);
  Wanderer wanderer(2);
  std::size_t drawn = 0;
  for (int frame = 0; frame < 200; ++frame) {
    const Point eye = wanderer.step();
    const Frustum frustum = frustum_of({eye, eye + random_direction(wanderer.random)}, scene.world,
                                       scene.bounds, {100, 100});
    const DrawList& expected = fresh.sort(frustum, {.occlusion = false});
    const DrawList& list = keeper.sort_kept(frustum, {.occlusion = false}, {});
    const std::vector<Triangle> wanted = triangles_of(expected, expected.indices);
    auto next = wanted.begin();
    for (const Triangle& triangle : triangles_of(list, kept_indices(list))) {
      if (next != wanted.end() && triangle == *next) {
        ++next;
        continue;
      }
      const auto is_outside = [&](const Plane& wall) {
        return std::ranges::all_of(triangle.corners,
                                   [&](Point p) { return wall.distance(p) < 1e-6; });
      };
      ASSERT_TRUE(std::ranges::any_of(frustum.planes(), is_outside)) << frame;
    }
    ASSERT_EQ(next, wanted.end()) << frame;
    drawn += list.counts.drawn;
  }
  EXPECT_LT(drawn, 200 * tree.mesh.polygons.size() / 2);
}

TEST(KeptFrames, AreThePicturesOfFreshOnes) {
  Studio kept(mixed_scene(3, 150));
  Studio fresh(mixed_scene(3, 150));
  fresh.painter().keep_order(false);
  Wanderer wanderer(3);
  Mover mover{small_body(), Point(0), glm::dmat3(1), 0.1};
  for (int frame = 0; frame < 48; ++frame) {
    const int round = frame / 6;
    Settings settings =
        Settings{.draw = {.order = orders[round % 3].value, .occlusion = false}}.plainly_lit();
    settings.cutaway.xray = round % 4 == 1 ? 0.5 : 0;
    settings.look.split_edges = round == 2;
    if (round >= 4) settings.cutaway.section = Section(Point(0.2), Vector(1, round, 2));
    if (round % 2 == 1) settings.cutaway.hidden = {name_of_part(kept.scene(), round)};
    const View view{wanderer.step(), Point(0)};
    mover.position = view.position / 2.0;
    for (Studio* studio : {&kept, &fresh}) {
      studio->settings = settings;
      studio->painter().set_movers({&mover, round % 3 == 0 ? 1U : 0U});
    }
    // A mover may be cut in other places, and a line from outside may reach into the picture.
    const int excused = round % 3 == 0 || settings.look.split_edges ? 4 : 0;
    EXPECT_LE(count_different(kept.picture(view), fresh.picture(view), 1), excused) << frame;
    EXPECT_TRUE(kept.painter().draw_list().is_kept());
    EXPECT_FALSE(fresh.painter().draw_list().is_kept());
  }
}

TEST(KeptFrames, UploadNothingWhileTheHeadTurnsAndLittleForAStep) {
  for (const bool is_cut : {false, true}) {
    Studio studio(mixed_scene(4, 600));
    studio.settings = Settings{.draw = {.occlusion = false}}.plainly_lit();
    if (is_cut) studio.settings.cutaway.section = Section(Axis::plus_y, 0.3);
    const Point eye(0.11, 0.23, is_cut ? 9 : 0.37);
    studio.picture({eye, Point(0)});
    const std::size_t whole = studio.painter().uploaded_bytes();
    Random random(4);
    for (int frame = 0; frame < 5; ++frame) {
      studio.picture({eye, random_direction(random)});
      EXPECT_EQ(studio.painter().uploaded_bytes(), 0);
    }
    if (is_cut) continue;
    constexpr int steps = 20;
    std::size_t walking = 0;
    for (int step = 1; step <= steps; ++step) {
      studio.picture({eye + 1e-3 * step, Point(0)});
      walking += studio.painter().uploaded_bytes();
    }
    EXPECT_GT(walking, 0);
    EXPECT_LT(walking, steps * whole / 4);
  }
}

}  // namespace
}  // namespace bspwalk::testing
