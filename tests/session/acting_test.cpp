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
