#include <gmock/gmock.h>

#include <fstream>

#include "base/file_system.h"
#include "support/open_session.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;

/// It moves the middle of the model, and so the local origin.
const std::string with_a_wing =
    std::string(cards) + "o wing\nv 40 0 0\nv 41 0 0\nv 40 9 0\nf -3 -2 -1\n";

class Reloading : public OpenSession {
 protected:
  bool comes_to(const std::function<bool()>& condition) {
    for (int i = 0; i < 6000 && !condition(); ++i) {
      session.update();
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    return condition();
  }
  bool gets_faces(Index count) {
    return comes_to([&] { return session.model().scene->face_count == count; });
  }
  bool says_unfinished() {
    session.notices.tell("");
    return comes_to(
        [&] { return session.notices.remark().find("unfinished") != std::string::npos; });
  }
};

TEST_F(Reloading, KeepsTheViewTheCutsAndWhatIsHidden) {
  request.settings.cutaway = {
      .section = Section({0, 1, 0}, {1, 2, 3}), .hidden = {"red"}, .box = Box{Point(-3), Point(3)}};
  const auto is_woken = std::make_shared<std::atomic<bool>>();
  session.wake = [is_woken] { *is_woken = true; };
  start();
  session.set_view({session.model().scene->to_local({1, 2, 9}), session.view().focal_point});
  folder.write("cards.obj", with_a_wing);
  ASSERT_TRUE(gets_faces(5));
  EXPECT_TRUE(comes_to([&] { return is_woken->load(); }));
  EXPECT_LT(glm::distance(eye(), Point(1, 2, 9)), 1e-9);
  EXPECT_EQ(session.settings().cutaway, request.settings.cutaway);
  EXPECT_TRUE(session.surroundings().hides(0));
  EXPECT_EQ(session.navigation(), Navigation::orbit);

  folder.write("cards.mtl", "newmtl red\nKd 0 0 0\n");
  EXPECT_TRUE(comes_to([&] { return session.model().scene->materials[0].color.r == 0; }));
}

TEST_F(Reloading, AHalfWrittenOrMissingFileLeavesTheModelUntilItIsWhole) {
  start();
  const Snapshot before = session.snapshot();
  for (const std::size_t size : {with_a_wing.find("6\n", with_a_wing.find("f 13")),
                                 with_a_wing.find("f -3"), std::size_t{0}}) {
    folder.write("cards.obj", with_a_wing.substr(0, size));
    EXPECT_TRUE(says_unfinished()) << size;
  }
  std::filesystem::remove(folder / "cards.obj");
  EXPECT_TRUE(says_unfinished());
  folder.write("cards.obj", "v 0 0 0\nf 1 2 77\n");
  EXPECT_TRUE(comes_to([&] { return !session.notices.error.empty(); }));
  EXPECT_THAT(session.notices.error, HasSubstr("cards.obj"));
  EXPECT_TRUE(session.snapshot() == before);

  std::filesystem::rename(folder.write("draft", with_a_wing + "# The end"), folder / "cards.obj");
  EXPECT_TRUE(gets_faces(5));
  EXPECT_EQ(session.notices.error, "");
}

TEST_F(Reloading, WaitsForAWriterThatHasStalled) {
  start();
  std::ofstream writer(folder / "cards.obj");
  const std::size_t half = cards.find("usemtl blue");
  writer << cards.substr(0, half) << std::flush;
  if (!is_being_written(folder / "cards.obj")) GTEST_SKIP() << "This file system has no leases";
  EXPECT_TRUE(says_unfinished());
  EXPECT_EQ(session.model().scene->face_count, 4);
  writer.close();
  EXPECT_TRUE(gets_faces(1));
}

}  // namespace
}  // namespace bspwalk::testing
