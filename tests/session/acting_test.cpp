#include <gmock/gmock.h>
#include <unistd.h>

#include "support/open_session.h"
#include "support/stored_files.h"

namespace bspwalk::testing {
namespace {

using Acting = OpenSession;
constexpr const char* views_file = "cards.obj.views.json";

TEST_F(Acting, AClickIsTakenInThePictureWhereverThatIsInTheWindow) {
  start();
  session.viewport.low.x = 0.5;
  session.steer({.click = Point2(0.75, 0.5)});
  ASSERT_TRUE(session.inspector.picked);
  EXPECT_LT(glm::distance(
                session.model().scene->to_file(session.inspector.picked.value_or(Pick()).point()),
                Point(0, 0, 1)),
            1e-9);
}

TEST_F(Acting, AnEditThatAltersNothingKeepsWhatWasChangedMeanwhile) {
  start();
  session.edit([&](Settings&) { session.navigate(Navigation::free); });
  EXPECT_EQ(session.navigation(), Navigation::free);
}

TEST_F(Acting, ResettingTheViewFramesWhatIsNotHiddenUnlessTheViewWasGiven) {
  request.model = folder.write("two.obj",
                               "o a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"
                               "o b\nv 8 0 0\nv 9 0 0\nv 8 1 0\nf 4 5 6\n");
  for (const double x : {0.0, 8.5}) {
    start();
    session.edit([](Settings& settings) { settings.cutaway.hidden = {"a"}; });
    session.reset_view();
    EXPECT_NEAR(eye().x, x, 1e-9);
    request.camera = {};
  }
}

TEST_F(Acting, TheDollsHouseGoesWhenTheUserWalksIn) {
  request = {};
  start();
  ASSERT_EQ(session.floor_plans().storeys().size(), 2);
  session.show_dolls_house(1);
  EXPECT_EQ(session.dolls_house(), 1);
  EXPECT_EQ(session.navigation(), Navigation::orbit);
  session.navigate(Navigation::walk);
  EXPECT_FALSE(session.settings().cutaway.section);
}

TEST_F(Acting, AWalkerPutBesideAWallTurnsAwayFromIt) {
  request = {.settings = {.navigation = Navigation::walk},
             .camera = {Point(2.15, 1.6, -3), Point(2.15, 1.6, -9)}};
  start();
  const Point by_the_front_door = session.model().scene->to_local({2.15, 0, -4.5});
  for (const Facing facing : {Facing::as_now, Facing::into_the_room}) {
    session.walk_to(by_the_front_door, facing);
    session.steer({.seconds = 1});
    EXPECT_EQ(session.view().forward().z < -0.5, facing == Facing::as_now);
  }
}

TEST_F(Acting, ANamedViewIsWhereTheSessionStarts) {
  folder.write(views_file, views_version_1);
  request = {.model = request.model, .view = "Cut"};
  start();
  EXPECT_EQ(eye(), Point(3, 2, 8));
  EXPECT_THAT(session.settings().cutaway.hidden, ::testing::ElementsAre("green"));
}

TEST_F(Acting, AWalkerWhoStopsATourWalksOn) {
  folder.write(views_file, R"({"format": "bspwalk-views", "version": 1,
      "views": [{"name": "A", "position": [0, 0, 9], "focal_point": [0, 0, 0], "navigation": "walk"},
                {"name": "B", "position": [0, 0, 5], "focal_point": [0, 0, 0], "navigation": "walk"}],
      "tours": [{"name": "Slow", "views": ["A", "B"], "glide_seconds": 500}]})");
  request = {.model = request.model, .view = "A"};
  start();
  session.presenter.play_or_stop();
  EXPECT_EQ(session.navigation(), Navigation::free);
  session.presenter.play_or_stop();
  EXPECT_EQ(session.navigation(), Navigation::walk);
}

TEST_F(Acting, ASavedViewKeepsItsBankUntilItIsReplacedByALevelOne) {
  request.camera.view_up = Vector(1, 2, 0);
  start();
  session.presenter.add_view();
  request = {.model = request.model, .view = "View 1"};
  start();
  EXPECT_EQ(session.view().up, Vector(1, 2, 0));
  session.set_view({session.view().position, session.view().focal_point});
  session.presenter.update_view("View 1");
  EXPECT_THAT(folder.read(views_file), ::testing::Not(::testing::HasSubstr("view_up")));
}

TEST_F(Acting, ATourFindsItsLegsInTheBackgroundAndFadesWhereThereIsNoWay) {
  folder.write(views_file, R"({"format": "bspwalk-views", "version": 1,
      "views": [{"name": "A", "position": [0, 0, 2], "focal_point": [0, 0, 1.5]},
                {"name": "B", "position": [0, 0, 0], "focal_point": [0, 0, -0.5]}],
      "tours": [{"name": "In", "views": ["A", "B"], "glide_seconds": 300, "pause_seconds": 0}]})");
  request.camera = {};
  request.view = "A";
  start();
  session.presenter.play_or_stop();
  while (session.presenter.gliding() && !session.presenter.afterimage()) {
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
    session.steer({});
    ASSERT_LT(glm::distance(eye(), Point(0, 0, 2)), 1e-9);
  }
  EXPECT_TRUE(session.presenter.afterimage());
  session.presenter.play_or_stop();
  EXPECT_FALSE(session.presenter.afterimage());
}

TEST_F(Acting, AGeneratedScenesViewsGoToTheDataFolder) {
  request = {.model = "scene:theorem-1"};
  start();
  session.presenter.add_view();
  EXPECT_THAT(folder.read("data/bspwalk/views/scene-theorem-1.views.json"),
              ::testing::HasSubstr("View 1"));
}

TEST_F(Acting, ViewsInAFolderThatCannotBeWrittenAreCopiedToTheDataFolder) {
  namespace fs = std::filesystem;
  if (geteuid() == 0) GTEST_SKIP() << "root can write to any folder";
  request.model = folder.write("shelf/cards.obj", cards);
  folder.write("shelf/cards.obj.views.json", views_version_1);
  fs::permissions(folder / "shelf", fs::perms::owner_write, fs::perm_options::remove);
  start();
  session.presenter.add_view();
  EXPECT_EQ(folder.read("shelf/cards.obj.views.json"), views_version_1);
  EXPECT_EQ(ViewsFile(session.model(), "").read().views.size(), 3);
  fs::permissions(folder / "shelf", fs::perms::owner_write, fs::perm_options::add);
}

}  // namespace
}  // namespace bspwalk::testing
