#include <gtest/gtest.h>

#include "real_window.h"

namespace bspwalk::testing {
namespace {

TEST_F(RealWindow, SharpensItsLightToWhatRenderWritesAndThenSleeps) {
  EXPECT_EQ(window->quit(), 0);
  const std::vector<std::string> yard{"scene:yard", "--resolution=800,600", "--sun=-1,1,0"};
  window->start(yard);
  window->wait_for_model("for shadows");
  window->press({"p"});
  window->drag(middle, middle + glm::ivec2(40, 10));
  ASSERT_TRUE(window->falls_asleep());

  std::vector<std::string> command{"render", "--output", folder / "out.png"};
  command.insert(command.end(), yard.begin(), yard.end());
  std::istringstream flags(window->camera_flags());
  for (std::string flag; flags >> flag;) command.push_back(flag);
  ASSERT_EQ(run_program(command).status, 0);
  const Image still = picture("out.png");
  EXPECT_TRUE(eventually([&] {
    const Image screen = window->screen();
    int different = 0;
    for (int y = 100; y < 500; ++y) {
      for (int x = 0; x < 800; ++x) different += difference(screen.at(x, y), still.at(x, y)) > 6;
    }
    return different < 50;
  }));
}

}  // namespace
}  // namespace bspwalk::testing
