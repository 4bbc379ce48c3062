// A device that runs out of memory, as tests/mock_driver plays it.

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "bsp2d/sketch_file.h"
#include "real_window.h"

namespace bspwalk::testing {
namespace {

bool says(WindowDriver& window, const char* words) {
  return eventually([&] { return window.program().errors().find(words) != std::string::npos; });
}

TEST_F(RealWindow, KeepsTheOpenModelIfTheDeviceHasNoRoomForTheNext) {
  std::string large;
  for (int i = 0; i < 14'000; ++i) {
    large += fmt::format("v {0} 0 0\nv {0} 1 0\nv {0} 0 1\nf -3 -2 -1\n", i);
  }
  folder.write("large.obj", large);
  EXPECT_EQ(window->quit(), 0);
  std::vector<std::string> sized = arguments;
  sized.emplace_back("--resolution=800,600");
  window->start(sized, with_mock_driver({"MOCK_SAMPLES=1", "MOCK_BYTES=2000000"}));
  window->wait_for_model("cards.obj");

  open_with_picker({"large.obj"});
  ASSERT_TRUE(says(*window, "large.obj: cannot be shown: the graphics device is out of memory"));
  EXPECT_TRUE(middle_turns(is_red));
  window->press({"b"});  // It still paints: the red card shows its back.
  EXPECT_TRUE(middle_turns(is_blue));
}

TEST(PlanEditorWindow, CanStillSaveWhenTheDeviceHasNoRoomForThePicture) {
  const TemporaryFolder folder;
  const std::string path = folder / "room.bspplan";
  write_sketch(path, {{{'a', {3, 9}, {9, 9}}}, {{6, 1}, 0}});
  WindowDriver window(folder.path(), {"--version"}, {1280, 720});
  window.start({"room.bspplan", "--resolution=1280,720"}, with_mock_driver({"MOCK_BYTES=1000000"}));
  window.wait_for_model("room.bspplan");
  ASSERT_TRUE(says(window, "out of memory"));
  window.drag({470, 400}, {650, 350});
  window.press({"ctrl+s"});
  EXPECT_TRUE(eventually([&] { return read_sketch(path).segments.size() == 2; }));
  EXPECT_EQ(window.quit(), 0) << window.program().errors();
}

}  // namespace
}  // namespace bspwalk::testing
