#include "page/visit.h"

#include <gmock/gmock.h>

#include "core/camera_flags.h"
#include "publish/edition.h"
#include "publish/shown_scene.h"
#include "support/passage_checks.h"
#include "support/program.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

constexpr glm::ivec2 window{800, 500};

publishing::Brief brief_of(const std::string& source) {
  Progress progress;
  publishing::Brief brief{std::make_shared<Model>(
      build_model(load_model(source, progress), {.splitter = "sample"}, progress))};
  const FirstView first = requested_view(*brief.model, {}, {}, window);
  brief.view = first.view;
  brief.settings.navigation = first.navigation;
  return brief;
}

/// As the page's engine has it.
page::Publication published(const publishing::Brief& brief) {
  Progress progress;
  return page::decode_publication(encode(publishing::prepare_edition(brief, progress).publication));
}

void pass_time(page::Visit& visit, const CameraInput& input = {}, int most_frames = 3000) {
  do {
    visit.steer({input, 1.0 / 60});
  } while (visit.is_moving() && --most_frames > 0);
}

TEST(Publication, KeepsEverySettingThatAPictureDependsOn) {
  publishing::Brief brief = brief_of("scene:yard");
  brief.settings = {.draw = {Order::centroid, Cull::on, false, false},
                    .look = {Shading::flat, true, false, 0, Look().line_width, false, false},
                    .cutaway = {.section = Section({1, 2, 3}, {1, 1, 0}),
                                .xray = 0.25,
                                .translucent = {name_of_part(*brief.model->scene, 0)},
                                .box = Box{Point(-9), Point(9)}},
                    .flight = {FlightView::tower, 0.5, false, FlightStart::runway},
                    .up_axis = Axis::plus_z,
                    .metres_per_unit = 0.3,
                    .navigation = Navigation::free,
                    .eye_height = 1.1,
                    .haze = 400,
                    .sun = {Vector(1, 2, 3), light::CivilTime{-5, 7.5, -90},
                            Site::Location{-33, 151}, Vector(0, 1, 0)},
                    .ground = true};
  brief.view = {{1, 2, 3}, {4, 5, 6}, 35, true, {0, 1, 1}};
  const page::Publication read = published(brief);
  EXPECT_EQ(read.opening.settings, brief.settings);
  EXPECT_EQ(read.opening.view, brief.view);
}

TEST(Publication, AViewStillHidesTheSamePartWhenOthersAreLeftOut) {
  const TemporaryFolder folder;
  publishing::Brief brief =
      brief_of(folder.write("a.obj",
                            "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\no Secret\nf 1 2 3\no "
                            "/home/ann/roof\nf 1 2 4\no Wall\nf 1 3 4\n"));
  brief.settings.cutaway.hidden = {"Secret"};
  brief.book.views = {{"Open", brief.view, {.hidden = {"Secret", "/home/ann/roof"}}}};
  const page::Publication read = published(brief);
  EXPECT_EQ(read.model.scene->mesh.polygons.size(), 2U);
  EXPECT_THAT(read.views.at(0).cutaway.hidden, ElementsAre("roof"));
  EXPECT_THAT(resolve(read.views[0].cutaway, *read.model.scene).parts,
              ElementsAre(Presence::hidden, Presence::solid));

  brief.settings.cutaway.hidden = {"Secret", "/home/ann/roof", "Wall"};
  EXPECT_THROW(published(brief), Error);
}

TEST(Publication, NamesLoseTheirFoldersAndNothingElse) {
  for (const char* path :
       {"/home/ann/oak", R"(C:\Users\ann\oak)", "~/wood/oak", R"(\\nas\maps\oak)",
        "file:///tmp/oak", "../../ann/oak", "Map #3 (/srv/ann/oak"}) {
    EXPECT_EQ(publishing::without_folders(path), "oak") << path;
  }
  for (const char* name : {"", "Wall 1/2", "Door w/ glass w/o lock", "In / out / up", "</script>"})
    EXPECT_EQ(publishing::without_folders(name), name);
}

TEST(Publish, WritesAPageOrSaysWhatTheBuildLacks) {
  const TemporaryFolder folder;
  const Outcome outcome = run_program({"publish", "scene:cycle", "--output", folder / "a.html"});
  const bool can = std::string_view(BSPWALK_PUBLISH_NEEDS).empty();
  EXPECT_EQ(outcome.status, can ? 0 : 1);
  EXPECT_THAT(can ? folder.read("a.html") : outcome.err,
              HasSubstr(can ? "<!DOCTYPE html>" : "build it again with " BSPWALK_PUBLISH_NEEDS));
  EXPECT_EQ(std::filesystem::exists(folder / "a.html"), can);
  EXPECT_EQ(run_program({"publish", "scene:cycle"}).status, 2);
  EXPECT_EQ(run_program({"publish", "scene:cycle", "--output", folder / "a.png"}).status, 2);
}

TEST(Visit, ATourWalksThroughNoWallAndATapOnAStoreyStandsThere) {
  publishing::Brief brief = brief_of("scene:house");
  brief.book = {.tours = {{"Upstairs", {"Living room", "Main bedroom"}}},
                .cameras = cameras_of(*brief.model->scene)};
  const page::Publication house = published(brief);
  const Scene& scene = *brief.model->scene;
  page::Visit visit(house, window, true);
  visit.go_to(1);
  visit.arrive();
  std::vector<View> frames;
  std::set<std::string> opened;
  for (visit.play(0); visit.tour(); visit.steer({{}, 1.0 / 60})) {
    frames.push_back(visit.view());
    opened.insert(visit.settings.cutaway.hidden.begin(), visit.settings.cutaway.hidden.end());
  }
  EXPECT_EQ(house.tours[0].legs.at(0).kind, Passage::Kind::walk);
  const auto is_shut = [&](Index polygon, Point /*eye*/) {
    return !opened.contains(scene.parts[scene.mesh.polygons[polygon].part].object);
  };
  EXPECT_EQ(crossings(frames, RayCaster(scene), is_shut), 0);
  EXPECT_EQ(house.views.at(visit.saved_view().value()).name, "Main bedroom");

  ASSERT_EQ(house.storeys.size(), 2U);
  visit.show_storey(0);
  EXPECT_EQ(visit.storey(), 0U);
  const Point floor = brief.book.view("Living room").camera.position * Vector(1, 0, 1);
  const Point foot = scene.to_local(floor) * Vector(1, 0, 1) + Vector(0, house.storeys[0].floor, 0);
  visit.set_view({foot + Vector(0, 12, 0.1), foot});
  visit.steer({.click = Point2(0.5)});
  pass_time(visit);
  EXPECT_EQ(visit.navigation(), Navigation::walk);
  EXPECT_EQ(visit.storey(), std::nullopt);
  EXPECT_LT(glm::distance(visit.view().position, foot + Vector(0, 1.6, 0)), 0.3);
}

TEST(Visit, AGlideThatIsStoppedLeavesAWholeCutAndNotHalfOfOne) {
  publishing::Brief brief = brief_of("scene:yard");
  const Scene& scene = *brief.model->scene;
  NamedView cut{"Cut", brief.view, {Section(Axis::plus_y, 1), 0.5}};
  cut.camera.position = scene.to_file(1.1 * cut.camera.position);
  brief.book.views = {cut};
  const page::Publication yard = published(brief);
  for (const double seconds : {0.3, 0.9}) {
    page::Visit visit(yard, window, true);
    visit.go_to(0);
    visit.steer({{}, seconds});
    visit.steer({{.turn = {0.1, 0}}});
    EXPECT_FALSE(visit.is_moving());
    EXPECT_EQ(visit.settings.cutaway, seconds < 0.6 ? CutawaySettings() : cut.cutaway);
  }
}

TEST(Visit, AFlightWaitsForItsPilotAndASavedOneIsReplayedWithItsAircraft) {
  publishing::Brief brief = brief_of("scene:yard");
  brief.settings.navigation = Navigation::fly;
  brief.view = requested_view(*brief.model, brief.settings, {}, window).view;
  const page::Publication flown = published(brief);
  page::Visit pilot(flown, window, true);
  pilot.steer({{}, 5});
  EXPECT_EQ(pilot.view(), brief.view);
  pilot.pause(false);
  pass_time(pilot, {}, 120);
  const FlightLog log = pilot.flight()->log().moved(brief.model->scene->origin());
  ASSERT_NEAR(log.duration(), 2, 0.3);

  brief.settings.navigation = Navigation::orbit;
  EXPECT_EQ(published(brief).aircraft, nullptr);
  brief.tour = "Flight";
  brief.book.tours = {{.name = "Flight",
                       .flight = std::make_shared<SavedFlight>(
                           SavedFlight{{"Flight", log.moments.front().view}, log})}};
  const page::Publication replayed = published(brief);
  page::Visit client(replayed, window, true);
  client.steer({{}, 1});
  EXPECT_LT(glm::distance(client.aircraft().value().position,
                          pilot.flight()->log().at(1).aircraft.position),
            1e-6);
}

}  // namespace
}  // namespace bspwalk::testing
