#include "teach/diagrams/wrong_pixels.h"

namespace bspwalk {
namespace {

/// Out of 255. Blending in the other direction rounds differently, but by less than this.
constexpr int color_tolerance = 8;

Judged judge(Image picture, const Image& truth) {
  Judged judged{std::move(picture), std::vector<bool>(truth.pixels.size())};
  for (std::size_t i = 0; i < truth.pixels.size(); ++i) {
    if (difference(judged.picture.pixels[i], truth.pixels[i]) <= color_tolerance) continue;
    judged.is_wrong[i] = true;
    ++judged.wrong_pixels;
  }
  return judged;
}

}  // namespace

std::array<Judged, 2> judge_orders(Painter& painter, const View& view, Settings settings,
                                   glm::ivec2 resolution, std::array<Order, 2> pair) {
  Look& look = settings.look;
  look.antialias = look.split_edges = false;
  if (look.shading != Shading::flat && look.shading != Shading::unlit)
    look.shading = Shading::smooth;
  const auto picture_in = [&](Order order) {
    settings.draw.order = order;
    painter.paint(view, settings, resolution);
    return painter.picture();
  };
  const Image truth = picture_in(Order::back_to_front);
  const auto judged = [&](Order order) {
    return judge(order == Order::back_to_front ? truth : picture_in(order), truth);
  };
  return {judged(pair[0]), judged(pair[1])};
}

Image opaque(Image picture) {
  for (Pixel& pixel : picture.pixels) pixel.a = 255;
  return picture;
}

Image with_wrong_marked(const Judged& judged) {
  Image marked = opaque(judged.picture);
  const auto width = static_cast<std::size_t>(marked.size.x);
  for (std::size_t i = 0; i < marked.pixels.size(); ++i) {
    // Between the stripes, the wrong paint itself shows.
    const std::size_t band = (i % width + i / width) / 3 % 4;
    if (judged.is_wrong[i] && band < 2)
      marked.pixels[i] = band == 0 ? Pixel(20, 20, 20, 255) : Pixel(255);
  }
  return marked;
}

}  // namespace bspwalk
