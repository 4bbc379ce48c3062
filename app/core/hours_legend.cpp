#include "core/hours_legend.h"

#include <algorithm>
#include <string>

#include "core/paper_fonts.h"
#include "light/sun_hours.h"

namespace bspwalk {

void add_hours_legend(Image& picture, int longest_hours) {
  constexpr Point2 card(100, 18);
  constexpr double left = 6;
  constexpr double length = card.x - 2 * left;
  const int width = std::max(std::min(picture.size.x / 4, picture.size.y / 2), 200);
  if (picture.size.x < width || 2 * picture.size.y < width) return;

  const Image legend = paper::Pages::picture(card, width, paper_fonts(), [&](paper::Pages& pages) {
    const auto centred = [&](double x, double y, const std::string& words,
                             const paper::Type& type) {
      pages.text({x - pages.width_of(words, type) / 2, y}, words, type);
    };
    constexpr int bands = 96;
    for (int band = 0; band < bands; ++band) {
      const double from = left + length * band / bands;
      const std::vector<Point2> rest{
          {from, 7}, {left + length, 7}, {left + length, 11}, {from, 11}};
      pages.fill(
          {&rest, 1},
          glm::dvec3(light::color_of_hours((static_cast<float>(band) + 0.5F) / bands)) / 255.0);
    }
    for (int hour = 0; hour <= longest_hours; hour += 2) {
      const double x = left + length * hour / longest_hours;
      pages.stroke(std::array{Point2(x, 11), Point2(x, 12)}, {0.3});
      centred(x, 16.2, std::to_string(hour), {4.4});
    }
    centred(card.x / 2, 5.2, "Hours of direct sun", {4.4, true});
  });
  const glm::ivec2 corner((picture.size.x - width) / 2,
                          picture.size.y - legend.size.y - width / 24);
  for (int y = 0; y < legend.size.y; ++y) {
    for (int x = 0; x < legend.size.x; ++x)
      picture.at(corner.x + x, corner.y + y) = legend.at(x, y);
  }
}

}  // namespace bspwalk
