#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/open_session.h"
#include "support/stored_files.h"

namespace bspwalk::testing {
namespace {

class Sunlight : public OpenSession {
 protected:
  nlohmann::json saved() const { return nlohmann::json::parse(folder.read(views_name)); }
  bool is_sun_up() const {
    const Surroundings around = session.surroundings();
    return resolve(session.settings().sun, around.scene, around.world).shines_in(around.world);
  }

  static constexpr const char* views_name = "cards.obj.views.json";
};

TEST_F(Sunlight, APlayedDayLeavesOutTheNightAndKeepsItsDate) {
  request.settings.sun = {.time = light::parse_time("2027-12-21T15:00Z")};
  start();
  session.play_day(true);
  double earliest = 24;
  for (int step = 0; step < 100; ++step) {
    session.steer({.seconds = 0.1});
    ASSERT_TRUE(is_sun_up());
    const light::CivilTime now = session.settings().sun.time.value();
    EXPECT_EQ(now.day, request.settings.sun.time.value().day);
    earliest = std::min(earliest, now.hour);
  }
  EXPECT_NEAR(earliest, 8.2, 0.1) << "sunrise at Greenwich";
  EXPECT_TRUE(session.is_moving());
  session.play_day(false);
  EXPECT_FALSE(session.is_moving());
}

TEST_F(Sunlight, AViewsFileIsOfVersion3OnlyOnceItHoldsASun) {
  start();
  session.presenter.add_view();
  EXPECT_EQ(saved()["version"], 1);
  session.edit(
      [](Settings& settings) { settings.sun.time = light::parse_time("2027-06-21T09:30-04:00"); });
  session.presenter.add_view();
  EXPECT_EQ(saved()["version"], 3);

  request.view = "View 2";
  start();
  EXPECT_EQ(session.settings().sun.time, light::parse_time("2027-06-21T09:30-04:00"));
  EXPECT_TRUE(session.settings().sun.location) << "since the model has none";
}

TEST_F(Sunlight, AVersion3FileIsKeptWholeThroughAChange) {
  folder.write(views_name, views_version_3);
  start();
  session.presenter.add_view();
  const nlohmann::json before = nlohmann::json::parse(views_version_3);
  for (int view = 0; view < 3; ++view)
    EXPECT_EQ(saved()["views"][view]["sun"], before["views"][view]["sun"]);
  EXPECT_FALSE(saved()["views"][3].contains("sun"));
}

}  // namespace
}  // namespace bspwalk::testing
