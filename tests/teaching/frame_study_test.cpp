#include "teach/tools/frame_study.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "support/ray_caster.h"
#include "support/test_scenes.h"
#include "teach/diagrams/wrong_pixels.h"

namespace bspwalk::testing {
namespace {

constexpr glm::ivec2 picture_size{96, 64};

struct Easel {
  explicit Easel(Scene scene) : model(build(std::move(scene))) {}

  static std::shared_ptr<const Model> build(Scene scene) {
    Progress progress;
    return std::make_shared<const Model>(
        build_model({.scene = std::make_shared<const Scene>(std::move(scene))}, {}, progress));
  }
  Frustum frustum(const View& view) const {
    return frustum_of(view, model->scene->world, model->scene->bounds, picture_size);
  }

  std::shared_ptr<const Model> model;
  Painter painter{prepare_to_paint(model, RendererKind::scanline)};
  Settings settings{.renderer = RendererKind::scanline};
};

const View front_view{{0.3, 0.2, 5}, {0, 0, 0}};
const View behind{{0.3, 0.2, -5}, {0, 0, 0}};

TEST(Excerpt, UnlitSpansAreThePixelsThatTheFirstPolygonsLeaveEmpty) {
  Easel easel(scene_of(messy_faces(2, 20)));
  easel.settings.draw = {.order = Order::front_to_back, .occlusion = false};
  const int line = picture_size.y / 2;
  int lit = 0;
  for (const Index count : {0U, 3U, 10U, no_index}) {
    easel.painter.set_excerpt(Excerpt{count});
    easel.painter.paint(front_view, easel.settings, picture_size);
    const DrawList& list = easel.painter.draw_list();
    EXPECT_EQ(list.polygons.size(), std::min(count, count_of(easel.painter.whole_order())));
    const std::vector<Span> unlit = unlit_spans(list, easel.frustum(front_view), line);
    const std::vector<float> distances = easel.painter.distances();
    for (int x = 0; x < picture_size.x; ++x) {
      const bool is_unlit =
          std::ranges::any_of(unlit, [&](Span span) { return span.begin <= x && x < span.end; });
      EXPECT_EQ(is_unlit, distances[line * picture_size.x + x] == 0) << count << " " << x;
      lit += !is_unlit;
    }
  }
  EXPECT_GT(lit, 10);
}

TEST(Excerpt, AFrozenOrderIsWrongFromBehindUntilItIsReordered) {
  Easel easel(scene_of({square_at(-1), square_at(1)}));
  easel.settings.draw = {.cull = Cull::off, .occlusion = false};
  const RayCaster caster(*easel.model->scene);
  for (const bool reordered : {false, true}) {
    easel.painter.set_excerpt(Excerpt{std::nullopt, front_view, reordered});
    easel.painter.paint(behind, easel.settings, picture_size);
    EXPECT_TRUE(wrong_pixels(caster, easel.frustum(behind), easel.painter.distances(),
                             reordered ? Surface::nearest : Surface::farthest)
                    .empty());
  }
}

TEST(Fates, EachCulledPolygonHasItsReason) {
  Ring facing_away = square_at(2, 0.1);
  std::ranges::reverse(facing_away);
  Easel easel(scene_of({square_at(1, 2), square_at(8), facing_away, square_at(-8, 0.5)}));
  easel.settings.draw.cull = Cull::on;
  const View view{easel.model->scene->to_local({0, 0, 5}), easel.model->scene->to_local({0, 0, 0})};
  easel.painter.paint(view, easel.settings, picture_size);
  const std::vector<Fate> fates = fates_of(easel.painter.draw_list(), easel.frustum(view));
  const std::array expected{Fate::painted, Fate::outside, Fate::back_facing, Fate::occluded};
  for (Index fragment = 0; fragment < 4; ++fragment) {
    EXPECT_EQ(fates[fragment], expected[easel.model->tree.mesh.polygons[fragment].source]);
  }
}

TEST(JudgeOrders, CountsThePixelsWhereTheFarSquareCoversTheNear) {
  Easel easel(scene_of({square_at(1), square_at(-1)}));
  easel.settings.look.shading = Shading::unlit;
  const auto [file, tree] = judge_orders(easel.painter, front_view, easel.settings, picture_size,
                                         {Order::file, Order::front_to_back});
  EXPECT_EQ(tree.wrong_pixels, 0U);

  easel.settings.draw.order = Order::file;
  easel.painter.paint(front_view, easel.settings, picture_size);
  const auto by_rays = wrong_pixels(RayCaster(*easel.model->scene), easel.frustum(front_view),
                                    easel.painter.distances());
  EXPECT_GT(by_rays.size(), 100U);
  EXPECT_EQ(file.wrong_pixels, by_rays.size());
}

}  // namespace
}  // namespace bspwalk::testing
