#include "ui/gauge_layout.h"

#include <gtest/gtest.h>

namespace bspwalk::testing {
namespace {

TEST(GaugeLayout, KeepsBothGaugesClearOfThePanelAndWithinTheWindow) {
  for (const double covered : {0.0, 17.6}) {
    for (int width = 33; width < 200; ++width) {
      const GaugeLayout layout = GaugeLayout::beside(covered, width);
      const double reach = layout.apart + GaugeLayout::half_width;
      EXPECT_GT(width / 2.0 + layout.centre - reach, covered) << width;
      EXPECT_LT(layout.centre + reach, width / 2.0) << width;
      EXPECT_GT(layout.apart, GaugeLayout::half_width);
    }
  }
  EXPECT_EQ(GaugeLayout::beside(17.6, 1280 / 20.8).centre, 0) << "large type at 1280 wide";
}

}  // namespace
}  // namespace bspwalk::testing
