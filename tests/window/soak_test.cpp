#include <gmock/gmock.h>

#include <cstdio>
#include <cstdlib>

#include "appearance/look.h"
#include "base/random.h"
#include "real_window.h"

namespace bspwalk::testing {
namespace {

/// A user who does anything at all, but for quitting.
class Monkey {
 public:
  Monkey(WindowDriver& window, std::vector<std::string> models)
      : window_(window), models_(std::move(models)) {}

  void act() {
    const Index choice = random_.below(100);
    if (choice < 55) {
      window_.press({any_of({"o", "b", "x", "m",      "Tab",    "Tab",    "5",     "Return", "w",
                             "s", "a", "d", "e",      "q",      "h",      "p",     "p",      "l",
                             "r", "v", "t", "Escape", "Escape", "Escape", "ctrl+e"})});
    } else if (choice < 78) {
      window_.click(place());
    } else if (choice < 86) {
      window_.drag(place(), place());
    } else if (choice < 90) {
      window_.xdotool({"click", any_of({"4", "5"})});
    } else if (choice < 93) {
      window_.resize({200 + random_.below(500), 150 + random_.below(400)});
    } else {
      open(any_of(models_));
      if (random_.below(3) == 0) window_.press({"Escape"});
    }
  }

  void open(const std::string& model) {
    // A click on the menu bar's blank corner closes any popup and leaves any text field.
    window_.click({2, 2});
    window_.press({"Escape", "Escape", "ctrl+o"});
    window_.xdotool({"sleep", "0.1", "type", "--delay", "1", model});
    window_.press({"Return"});
  }

 private:
  std::string any_of(const std::vector<std::string>& list) {
    return list[random_.below(count_of(list))];
  }
  /// Below the menu bar, since its File menu can quit.
  glm::ivec2 place() { return {random_.below(500), 36 + random_.below(400)}; }

  WindowDriver& window_;
  std::vector<std::string> models_;
  Random random_{1};
};

TEST(Soak, AThousandRandomActionsLeaveNoErrorAndNoGrowth) {
  setenv("MESA_DEBUG", "1", 1);  // Mesa then prints each OpenGL error.
  const TemporaryFolder folder;
  write_cards(folder);
  folder.write("bad.obj", "v 0 0 0\nf 1 2 77\n");
  folder.write("bad.glb", "glTF and no more");
  for (const auto& [file, scene] :
       {std::pair("solids.off", "scene:solids"), {"slow.off", "scene:random-triangles,n=300"}}) {
    ASSERT_EQ(run_program({"sort", scene, "--output", folder / file}).status, 0);
  }
  WindowDriver window(folder.path(), {"--version"}, {500, 400});
  // Shadow maps come and go with the shading. Small ones leave the count of memory steady.
  window.start({"cards.obj", "--antialias=off", "--resolution=500,400"},
               with_mock_driver({"MOCK_TEXTURE_SIDE=1024"}));
  window.wait_for_model("cards.obj");
  Monkey monkey(window, {"cards.obj", "bad.obj", "bad.glb", "none.obj", "solids.off", "slow.off"});

  // The first half warms up: the driver keeps every shader that it has compiled.
  std::vector<double> megabytes;
  for (const char* name : {"half.obj", "end.obj"}) {
    for (int action = 0; action < 500; ++action) {
      monkey.act();
      ASSERT_FALSE(window.program().exit_status()) << window.program().errors();
    }
    folder.write(name, folder.read("cards.obj"));
    window.resize({500, 400});
    ASSERT_TRUE(eventually([&] {
      monkey.open(name);
      return !window.xdotool({"sleep", "1", "search", "--name", name}).empty();
    })) << window.program().errors();
    for (std::size_t i = 0; i < shadings.size(); ++i) window.xdotool({"key", "m", "sleep", "0.5"});
    megabytes.push_back(window.program().resident_megabytes());
  }
  std::printf("%.0f MB, then %.0f MB\n", megabytes[0], megabytes[1]);
  EXPECT_EQ(window.quit(), 0) << window.program().errors();
  EXPECT_THAT(window.program().errors(), ::testing::HasSubstr("bad.obj"));
  EXPECT_THAT(window.program().errors(),
              ::testing::Not(::testing::ContainsRegex("GL_|Sanitizer|runtime error")));
#if !BSPWALK_SANITIZED  // A sanitizer holds on to freed memory, and reports leaks itself.
  EXPECT_LT(megabytes[1], 1.25 * megabytes[0]);
#endif
}

}  // namespace
}  // namespace bspwalk::testing
