#include "ui/table.h"

#include <gmock/gmock.h>

#include <array>
#include <cmath>

#include "base/random.h"

namespace bspwalk::testing {
namespace {

TEST(Table, AnyNumberIsShortAndNearlyItself) {
  EXPECT_EQ(ui::abridged(0), "0");
  EXPECT_EQ(ui::abridged(4600), "4,600");
  EXPECT_EQ(ui::abridged(0.00012), "1.2e-4");
  EXPECT_EQ(ui::abridged(999'700), "1.0M");
  EXPECT_EQ(ui::abridged(1e300), "huge");
  EXPECT_EQ(ui::abridged(1e-300), "tiny");
  Random random(1);
  for (int i = 0; i < 5000; ++i) {
    const double number = (i % 2 == 0 ? 1 : -1) * std::pow(10, random.between(-8.9, 10.9));
    std::string words = ui::abridged(number);
    ASSERT_LE(words.size(), 7) << words;
    std::erase(words, ',');
    const std::size_t thousands = std::string_view("kMG").find(words.back()) + 1;
    ASSERT_NEAR(std::stod(words) * std::pow(1000, thousands) / number, 1, 0.051) << words;
  }
}

TEST(Table, ColumnsFillTheRoomAndNeverMeet) {
  constexpr std::array widths{60.0F, 10.0F, 50.0F};
  EXPECT_THAT(ui::column_edges(widths, 200, 5), ::testing::ElementsAre(60, 110, 200));
  EXPECT_THAT(ui::column_edges(widths, 100, 5), ::testing::ElementsAre(60, 75, 130));
}

}  // namespace
}  // namespace bspwalk::testing
