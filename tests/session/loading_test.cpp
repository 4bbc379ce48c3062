#include <gmock/gmock.h>

#include "support/open_session.h"

namespace bspwalk::testing {
namespace {

using Loading = OpenSession;

TEST_F(Loading, TheFirstModelsFailureIsThrownAndALaterOnesIsANotice) {
  Session failing({800, 600});
  failing.start({.model = folder / "missing.obj"});
  EXPECT_THROW(while (!failing.update()) continue, FileError);

  start();
  const Snapshot before = session.snapshot();
  session.open(folder.write("bad.obj", "v 0 0 0\nf 1 2 77\n"));
  settle();
  EXPECT_THAT(session.notices.error, ::testing::HasSubstr("bad.obj"));
  EXPECT_TRUE(session.snapshot() == before);
}

TEST_F(Loading, AnotherModelKeepsTheWayOfPaintingAndDropsWhatNamedTheOld) {
  request.settings.draw.order = Order::front_to_back;
  request.settings.cutaway.hidden = {"red"};
  start();
  session.inspector.set_measuring(true);
  session.open("scene:cycle");
  EXPECT_EQ(session.model().source, request.model) << "the open model stays until the new is ready";
  settle();
  EXPECT_EQ(session.model().source, "scene:cycle");
  EXPECT_EQ(session.settings().draw.order, Order::front_to_back);
  EXPECT_TRUE(session.settings().cutaway.hidden.empty());
  EXPECT_FALSE(session.inspector.measuring());
}

TEST_F(Loading, ANewSplitterRebuildsInPlaceAndTellsTheWatchers) {
  std::vector<bool> new_scenes;
  session.watch(
      [&](const LoadedModel& loaded) { new_scenes.push_back(loaded.first_view.has_value()); });
  start();
  const Snapshot before = session.snapshot();
  session.edit([](Settings& settings) { settings.build.splitter = "incremental"; });
  settle();
  EXPECT_EQ(session.model().scene, before.model->scene);
  EXPECT_GT(session.model().stats.fragments, before.model->stats.fragments);
  EXPECT_TRUE(session.view() == before.view);
  EXPECT_THAT(new_scenes, ::testing::ElementsAre(true, false));
}

TEST_F(Loading, ARebuildThatFailsOrIsCancelledPutsItsOptionsBack) {
  start();
  const Snapshot before = session.snapshot();
  session.edit([](Settings& settings) { settings.build.max_fragments = 1; });
  settle();
  EXPECT_NE(session.notices.error, "");
  EXPECT_TRUE(session.snapshot() == before);

  session.edit([](Settings& settings) { settings.build.splitter = "h3"; });
  session.cancel_loading();
  settle();
  EXPECT_TRUE(session.snapshot() == before);
}

TEST_F(Loading, AFileJoinsTheOpenModel) {
  start();
  session.add_file(folder.write("more.obj", "v 0 9 0\nv 1 9 0\nv 0 9 1\nf 1 2 3\n"));
  settle();
  EXPECT_EQ(session.model().stats.input_polygons, 5);
}

}  // namespace
}  // namespace bspwalk::testing
