#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/open_session.h"
#include "support/program.h"
#include "support/stored_files.h"

namespace bspwalk::testing {
namespace {

/// The aircraft is of full size, and the cards are all that stands on the plain ground.
class Flying : public OpenSession {
 protected:
  Flying() { request.settings.flight.scale = 1; }

  void fly(double seconds, const CameraInput& input = {}) { session.steer({input, seconds}); }
  const Aircraft& aircraft() const { return session.flight_at_hand()->aircraft(); }
  void land() {
    fly(0.4, {.stick = {0, -0.25}});
    for (int i = 0; i < 200 && aircraft().speed > 0; ++i) {
      const bool rolls = aircraft().phase == Aircraft::Phase::rolling;
      fly(1, {.throttle = rolls ? 0 : 0.3, .brakes = rolls});
    }
    ASSERT_EQ(aircraft().phase, Aircraft::Phase::rolling);
    ASSERT_EQ(aircraft().speed, 0);
  }
};

TEST_F(Flying, BeginsLevelFromADiveAndAgainOnEnter) {
  request.camera = {Point(0, 30, 10), Point(0)};
  start();
  session.navigate(Navigation::fly);
  for (int attempt = 0; attempt < 2; ++attempt) {
    fly(30);
    EXPECT_GT(session.flight()->log().duration(), 29);
    EXPECT_NEAR(aircraft().speed, Aircraft::cruising_speed, 1e-6);
    EXPECT_NEAR(aircraft().nose().y, 0, 1e-9);
    session.reset_view();
  }
}

TEST_F(Flying, AFlightThatIsOnlyPassedThroughLeavesNoTrace) {
  start();
  const View before = session.view();
  session.navigate(Navigation::fly);
  fly(0.5);
  session.navigate(Navigation::orbit);
  EXPECT_TRUE(session.view() == before);
  EXPECT_FALSE(session.aircraft());
  EXPECT_FALSE(session.surroundings().ground);
}

TEST_F(Flying, LandsOnThePlainGroundWaitsWhileOneWalksAndGoesOn) {
  start();
  session.navigate(Navigation::fly);
  land();
  const Point parked_at = aircraft().position;
  EXPECT_NEAR(session.model().scene->to_file(parked_at).y, -2 + Aircraft::wheel_depth, 1e-3);
  session.navigate(Navigation::walk);
  fly(2, {.move = {0, 0, -1}});
  EXPECT_NEAR(eye().y, -2 + 1.6, 1e-3);
  EXPECT_NEAR(glm::distance(session.view().position, parked_at), 13, 2);
  EXPECT_TRUE(session.aircraft().value().is_seen);
  session.navigate(Navigation::free);
  fly(2, {.move = {0, 1, 0}});
  session.navigate(Navigation::fly);
  fly(1);
  EXPECT_EQ(aircraft().position, parked_at);
  EXPECT_EQ(session.view().position, parked_at);

  session.navigate(Navigation::free);
  session.reset_view();
  EXPECT_FALSE(session.aircraft());
}

TEST_F(Flying, StartsAtRestWithRoomToTakeOffOrSaysThatThereIsNone) {
  request.settings.navigation = Navigation::fly;
  request.settings.flight.start = FlightStart::runway;
  start();
  fly(5);
  EXPECT_EQ(aircraft().speed, 0);
  fly(14, {.stick = {0, 0.05}, .throttle = 1});
  EXPECT_EQ(aircraft().phase, Aircraft::Phase::flying);
  session.edit([](Settings& settings) { settings.ground = false; });
  session.start_on_runway();
  EXPECT_THAT(session.notices.remark(), ::testing::HasSubstr("no level ground"));
}

TEST_F(Flying, IsSavedAsATourThatRendersWhatWasSeen) {
  request.settings.flight.view = FlightView::chase;
  start();
  session.navigate(Navigation::fly);
  fly(3, {.stick = {0.3, 0.1}});
  const Point last_eye = eye();
  session.presenter.add_flight(session.flight()->flight_just_flown());
  EXPECT_EQ(nlohmann::json::parse(folder.read("cards.obj.views.json"))["version"], 4);

  const ViewBook book = ViewsFile(session.model(), "").read();
  const Journey journey = Journey::of(book.tours.at(0), book);
  const Scene& scene = *session.model().scene;
  EXPECT_EQ(journey.duration(), 3);
  EXPECT_LT(glm::distance(scene.to_file(journey.at(3, scene, {}).view.position), last_eye), 0.5);

  const Outcome outcome = run_program({"render", request.model, "--tour", "Flight 1", "--fps", "1",
                                       "--resolution", "80,60", "--output", folder / "film.png"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const auto is_livery = [](Pixel pixel) { return pixel.r > std::max(pixel.g, pixel.b) + 60; };
  EXPECT_GT(std::ranges::count_if(decode_image(folder.read("film-0003.png")).pixels, is_livery), 5);

  session.presenter.play(book.tours[0]);
  fly(0);
  EXPECT_TRUE(session.settings().has_flight_at_hand);
}

TEST_F(Flying, AVersion4FileOpensWholeAndIsKeptThroughAChange) {
  folder.write("cards.obj.views.json", views_version_4);
  start();
  const ViewBook& book = session.presenter.book();
  const Journey journey = Journey::of(book.tours.at(0), book);
  const Scene& scene = *session.model().scene;
  const Shot shot = journey.at(0.75, scene, {});
  EXPECT_EQ(scene.to_file(shot.view.position), Point(0, 0, 8.5)) << "it does not glide over a cut";
  EXPECT_EQ(scene.to_file(shot.flight.value().aircraft.position), Point(0, 0, 6.5));
  EXPECT_THAT(shot.cutaway.hidden, ::testing::ElementsAre("red"));
  EXPECT_EQ(journey.at(1, scene, {}).view.view_angle, 50);
  session.presenter.add_view();
  const auto saved = nlohmann::json::parse(folder.read("cards.obj.views.json"));
  EXPECT_EQ(saved["tours"], nlohmann::json::parse(views_version_4)["tours"]);
  EXPECT_EQ(saved["version"], 4);
}

using Landscapes = OpenSession;

TEST_F(Landscapes, AreReshapedInPlaceAndCachedByTheirOptions) {
  request = {.model = folder.write(
                 "a.asc", "ncols 2\nnrows 2\nxllcorner 500\nyllcorner 0\ncellsize 10\n0 0\n0 4\n")};
  const BuildCache cache{folder / "cache", 1 << 30, 0};
  start();
  cache.keep(session.model());
  Progress progress;
  const auto kept = cache.find(unread_model(request.model, {}), {}, progress);
  EXPECT_EQ(kept.value().scene->terrain.value().error,
            session.model().scene->terrain.value().error);
  session.use_cache(cache);
  const Point before = eye();
  session.reload({.exaggeration = 3});
  settle();
  EXPECT_EQ(session.model().scene->bounds.size().z, 12);
  EXPECT_LT(glm::distance(eye(), before), 1e-9);
  session.reload();
  settle();
  EXPECT_EQ(session.model().terrain.exaggeration, 3);
  EXPECT_THROW(load_model(write_cards(folder), progress, {}, 0, {.exaggeration = 3}), UsageError);
}

}  // namespace
}  // namespace bspwalk::testing
