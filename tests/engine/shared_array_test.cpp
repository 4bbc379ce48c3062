#include "base/shared_array.h"

#include <gmock/gmock.h>

namespace bspwalk::testing {
namespace {

using ::testing::ElementsAre;

SharedArray<int> followed_by(const SharedArray<int>& array, std::size_t count, int item) {
  return array.extended(count, [&](std::span<int> rest) { std::ranges::fill(rest, item); });
}

TEST(SharedArray, ACopySharesUntilItIsChanged) {
  const SharedArray<int> first = std::vector{1, 2};
  SharedArray<int> edited = first;
  SharedArray<int> longer = first;
  EXPECT_EQ(edited.data(), first.data());
  edited.edit()[0] = 7;
  longer.push_back(3);
  EXPECT_THAT(first, ElementsAre(1, 2));
  EXPECT_THAT(edited, ElementsAre(7, 2));
  EXPECT_THAT(longer, ElementsAre(1, 2, 3));
}

TEST(SharedArray, OnlyTheFirstExtensionLiesOverIt) {
  SharedArray<int> base = std::vector{1, 2};
  base.leave_room();
  const SharedArray<int> first = followed_by(base, 2, 3);
  const SharedArray<int> second = followed_by(base, 1, 4);
  EXPECT_EQ(first.data(), base.data());
  base.push_back(5);
  EXPECT_THAT(first, ElementsAre(1, 2, 3, 3));
  EXPECT_THAT(second, ElementsAre(1, 2, 4));
  EXPECT_THAT(base, ElementsAre(1, 2, 5));
}

TEST(SharedArray, AnExtensionWithNoRoomLeavesItWhereItIs) {
  const SharedArray<int> base = std::vector{1};
  const int* const place = base.data();
  EXPECT_THAT(followed_by(base, 3, 2), ElementsAre(1, 2, 2, 2));
  EXPECT_EQ(base.data(), place);
  EXPECT_THAT(base, ElementsAre(1));
  EXPECT_THAT(followed_by({}, 1, 6), ElementsAre(6));
}

TEST(SharedArray, ForgetsAnExtensionThatIsGone) {
  SharedArray<int> base = std::vector{1};
  base.leave_room();
  followed_by(base, 2, 9);
  base.resize(2);
  EXPECT_THAT(base, ElementsAre(1, 0));
}

}  // namespace
}  // namespace bspwalk::testing
