#include <gmock/gmock.h>

#include "bsp2d/sketch_file.h"
#include "real_window.h"

namespace bspwalk::testing {
namespace {

// X11's codes for places, by their names on a US keyboard.
constexpr const char* place_q = "24";
constexpr const char* place_w = "25";
constexpr const char* place_y = "29";
constexpr const char* place_z = "52";

std::string with_control(const char* place) {
  return std::string("37+") + place;
}

TEST_F(RealWindow, OnAFrenchKeyboardCtrlADoesNotQuitAndSteeringKeepsItsPlace) {
  window->run({"setxkbmap", "fr"});
  window->press({with_control(place_q)});
  const Point start = eye();
  window->press({place_z});
  EXPECT_EQ(eye(), start);
  window->press({place_w});
  EXPECT_LT(eye().z, start.z);

  // In a field, Ctrl+A selects all, and what is typed next replaces it.
  window->xdotool({"key", "ctrl+o"});
  window->type("nothing");
  window->press({with_control(place_q)});
  folder.write("other.obj", cards);
  window->type("other.obj");
  window->press({"Return"});
  window->wait_for_model("other.obj");
}

TEST(PlanEditorWindow, OnAGermanKeyboardUndoAndRedoAreWhereTheyArePrinted) {
  const TemporaryFolder folder;
  const std::string path = folder / "room.bspplan";
  write_sketch(path, {{{'a', {3, 9}, {9, 9}}}, {{6, 1}, 0}});
  WindowDriver window(folder.path(), {"room.bspplan"}, {1280, 720});
  window.wait_for_model("room.bspplan");
  window.run({"setxkbmap", "de"});
  const auto saves = [&](std::size_t segments) {
    window.press({"ctrl+s"});
    return eventually([&] { return read_sketch(path).segments.size() == segments; });
  };
  window.drag({470, 400}, {650, 350});
  ASSERT_TRUE(saves(2));
  window.press({with_control(place_y)});
  ASSERT_TRUE(saves(1));
  window.press({with_control(place_z)});
  EXPECT_TRUE(saves(2));
}

}  // namespace
}  // namespace bspwalk::testing
