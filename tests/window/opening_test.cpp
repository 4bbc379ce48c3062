// The window while it opens a large model, and its cache.

#include <fmt/core.h>

#include "base/random.h"
#include "real_window.h"

namespace bspwalk::testing {
namespace {

using Opening = RealWindow;

int bluish_pixels(const Image& image) {
  return static_cast<int>(
      std::ranges::count_if(image.pixels, [](Pixel pixel) { return pixel.b > pixel.r + 40; }));
}

TEST_F(Opening, TheOutlineIsShownAndTurnsWhileTheTreeIsBuilt) {
  std::string obj;
  Random random(1);
  for (int face = 0; face < 30'000; ++face) {  // They cross, so the tree takes very long.
    for (int corner = 0; corner < 3; ++corner)
      obj += fmt::format("v {} {} {}\n", random.below(1000), random.below(300), random.below(1000));
    obj += "f -1 -2 -3\n";
  }
  folder.write("slow.obj", obj);
  EXPECT_EQ(window->quit(), 0);
  window->start({"slow.obj", "--resolution=800,600", "--max-fragments=250000000"});
  ASSERT_TRUE(eventually([&] { return bluish_pixels(window->screen()) > 30'000; }));
  const Image before = window->screen();
  window->drag(middle, middle + glm::ivec2(100, 100));
  EXPECT_TRUE(eventually([&] { return count_different(window->screen(), before, 30) > 10'000; }));
}

TEST_F(Opening, TheFileMenuTurnsTheCacheOffAndEmptiesIt) {
  const std::string entry = folder.write(".cache/bspwalk/builds/0.bspw", "an entry");
  window->click({100, 14});
  window->click({130, 214});
  EXPECT_TRUE(eventually([&] { return !std::filesystem::exists(entry); }));
  EXPECT_NE(folder.read(settings_file).find(R"("cache": false)"), std::string::npos);
}

}  // namespace
}  // namespace bspwalk::testing
