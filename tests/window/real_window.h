#pragma once

#include <gtest/gtest.h>

#include <sstream>
#include <thread>

#include "support/cards.h"
#include "support/printed.h"
#include "support/program.h"
#include "window_driver.h"

namespace bspwalk::testing {

inline constexpr glm::ivec2 small_window{800, 600};
inline constexpr glm::ivec2 middle = small_window / 2;

inline bool is_red(Pixel pixel) {
  return pixel.r > 200 && pixel.g < 60 && pixel.b < 60;
}

inline bool is_blue(Pixel pixel) {
  return pixel.b > 200 && pixel.r < 60 && pixel.g < 60;
}

/// Split edges are the only orange on the cards.
inline int orange_on_crossing_cards(const Image& image) {
  int count = 0;
  for (int y = 200; y < 400; ++y) {
    for (int x = 540; x < 700; ++x) {
      const glm::ivec3 color(image.at(x, y));
      count += color.r > color.g + 20 && color.g > color.b + 20 ? 1 : 0;
    }
  }
  return count;
}

/// The window, open on the cards.
class RealWindow : public ::testing::Test {
 protected:
  void SetUp() override {
    write_cards(folder);
    window = std::make_unique<WindowDriver>(folder.path(), arguments, small_window);
    window->wait_for_model("cards.obj");
  }
  void TearDown() override {
    if (!window) return;
    EXPECT_EQ(window->quit(), 0) << window->program().errors();
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "imgui.ini"));
  }

  /// Starts again, with only this section of the panel open.
  void restart_with_open(const std::string& section) {
    EXPECT_EQ(window->quit(), 0);
    folder.write(settings_file, R"({"format": "bspwalk-settings", "version": 1, "open_sections": {)"
                                R"("Painting": false, "Statistics": false, ")" +
                                    section + R"(": true}})");
    std::vector<std::string> sized = arguments;
    sized.emplace_back("--resolution=800,600");
    window->start(sized);
    window->wait_for_model("cards.obj");
  }

  Point eye() { return point_after("--camera-position", window->camera_flags()); }
  Point focal_point() { return point_after("--camera-focal-point", window->camera_flags()); }
  bool middle_turns(bool (*is_color)(Pixel)) {
    return eventually([&] { return is_color(window->screen().at(middle.x, middle.y)); });
  }
  bool split_edges_become(bool visible) {
    return eventually([&] {
      const int orange = orange_on_crossing_cards(window->screen());
      return visible ? orange > 50 : orange == 0;
    });
  }
  /// What `bspwalk render` makes of the window's view.
  Image rendered(const std::string& resolution) {
    std::vector<std::string> command{"render",   folder / "cards.obj", "--shading=unlit",
                                     "--output", folder / "out.png",   "--resolution",
                                     resolution};
    std::istringstream flags(window->camera_flags());
    for (std::string flag; flags >> flag;) command.push_back(flag);
    const Outcome render = run_program(command);
    EXPECT_EQ(render.status, 0) << render.err;
    return picture("out.png");
  }
  Image picture(const char* name) { return decode_image(folder.read(name)); }
  void open_with_picker(const std::vector<std::string>& names) {
    window->press({"ctrl+o"});
    for (const std::string& name : names) {
      window->type(name);
      window->press({"Return"});
    }
  }

  static constexpr const char* settings_file = ".config/bspwalk/settings.json";
  const std::vector<std::string> arguments{"cards.obj",
                                           "--up=+Y",
                                           "--shading=unlit",
                                           "--navigation=orbit",
                                           "--camera-position=0,0,10",
                                           "--camera-focal-point=0,0,0"};
  TemporaryFolder folder;
  std::unique_ptr<WindowDriver> window;
};

}  // namespace bspwalk::testing
