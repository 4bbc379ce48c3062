#include <gmock/gmock.h>

#include "real_window.h"

namespace bspwalk::testing {
namespace {

TEST_F(RealWindow, ExportsADrawingFromItsPreview) {
  window->press({"ctrl+e"});
  EXPECT_TRUE(eventually([&] { return window->screen().at(320, 110) == Pixel(255); }));
  constexpr glm::ivec2 save_button{72, 453};
  window->click(save_button);
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "drawing.pdf"); }));
  EXPECT_TRUE(folder.read("drawing.pdf").starts_with("%PDF"));
}

}  // namespace
}  // namespace bspwalk::testing
