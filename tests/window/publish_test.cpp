#include <gmock/gmock.h>

#include "real_window.h"

namespace bspwalk::testing {
namespace {

TEST_F(RealWindow, PublishesThePageThatTheCommandWould) {
  const Outcome command =
      run_program({"publish", folder / "cards.obj", "--output", folder / "command.html",
                   arguments[1], arguments[2], arguments[3], arguments[4], arguments[5]});
  window->press({"ctrl+p"});
  if (command.status != 0) {
    EXPECT_TRUE(eventually(
        [&] { return window->program().errors().find("cannot publish") != std::string::npos; }));
    return;
  }
  constexpr glm::ivec2 publish_button{263, 357};
  ASSERT_TRUE(eventually([&] { return !is_red(window->screen().at(middle.x, middle.y)); }));
  window->click(publish_button);
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "cards.html"); }));
  EXPECT_TRUE(folder.read("cards.html") == folder.read("command.html"));
}

}  // namespace
}  // namespace bspwalk::testing
