#include <gmock/gmock.h>

#include "core/camera_flags.h"
#include "core/flight.h"
#include "core/groundwork.h"
#include "physics/runway.h"
#include "support/shared_folder.h"
#include "support/shared_scenes.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

class Flights : public SharedFolderTest {
 protected:
  std::vector<std::string> sources() const {
    std::vector<std::string> all{"scene:airfield", "scene:house", shared("cases/terrain/zion.tif"),
                                 shared("cases/terrain/fuji.tif")};
    for (const auto& entry : std::filesystem::directory_iterator(shared("scenes"))) {
      if (entry.is_directory()) all.push_back(model_in(entry.path()));
    }
    return all;
  }

  static void expect_a_good_start(const View& start, const Surroundings& around) {
    FlyCamera camera;
    View view = camera.advance(start, {}, 0, around);
    const Box& scenery = around.subject.value();
    const Frustum frustum = frustum_of(view, around.world, around.scene.bounds, {160, 90});
    int sightings = 0;
    for (int i = 0; i < 11 * 11 * 11; ++i) {
      const Vector share = Vector(glm::ivec3(i % 11, i / 11 % 11, i / 121)) / 10.0;
      const Point2 pixel =
          frustum.project(scenery.low + share * scenery.size()).value_or(Point2(-1));
      sightings += pixel == glm::clamp(pixel, Point2(0), Point2(160, 90)) ? 1 : 0;
    }
    EXPECT_GT(sightings, 0);
    for (int second = 0; second < 30; ++second) {
      view = camera.advance(view, {}, 1, around);
      ASSERT_NE(camera.aircraft().phase, Aircraft::Phase::crashed);
    }
    if (camera_named(around.scene, "Approach")) return;  // Its glide ends on the runway.
    EXPECT_NEAR(camera.aircraft().speed, Aircraft::cruising_speed, 1e-6);
  }
};

TEST_F(Flights, FromAnyViewOfAnySceneThirtySecondsWithHandsOffNeverCrash) {
  for (const std::string& source : sources()) {
    SCOPED_TRACE(source);
    Progress progress;
    const Model model = build_model(load_model(source, progress), {}, progress);
    const Scene& scene = *model.scene;
    const Settings flying{.navigation = Navigation::fly};
    const Surroundings around = for_flight({scene, model.tree, scene.world}, model, flying,
                                           find_footing(model, scene.world, {}));
    const Airspace airspace(around, {});
    expect_a_good_start(requested_view(model, flying, {}, {160, 90}).view, around);
    FlyCamera watched;
    watched.options.view = FlightView::tower;
    std::vector<View> views{requested_view(model, {}, {}, {160, 90}).view};
    views.push_back(watched.advance(views[0], {}, 0, around));
    Random random(1);
    for (int i = 0; i < 12; ++i) views.push_back(random_view(random, scene, i % 2 == 0));
    for (const View& view : views) expect_a_good_start(flight_start(view, airspace), around);
    EXPECT_TRUE(find_runway(airspace));
  }
}

}  // namespace
}  // namespace bspwalk::testing
