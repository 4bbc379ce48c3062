#include "support/studio.h"

#include "core/picking.h"
#include "gl/errors.h"
#include "gl/headless_context.h"

namespace bspwalk::testing {

void need_gl() {
  static const gl::HeadlessContext context;
}

const gl::Device& device() {
  need_gl();
  return gl::device();
}

std::size_t excused_by_coarse_grid(double samples) {
  if (device().multisamples.subpixel_bits >= 8) return 0;
  return static_cast<std::size_t>(std::ceil(device().samples_excused(samples)));
}

Studio::Studio(Scene scene, const BuildOptions& options) {
  need_gl();
  Progress progress;
  model_ = std::make_shared<const Model>(
      build_model({.scene = std::make_shared<const Scene>(std::move(scene))}, options, progress));
  painter_ = std::make_unique<Painter>(prepare_to_paint(model_));
  painter_->cull_always(true);
}

View Studio::view_from(Point position, Point focal_point) const {
  return {scene().to_local(position), scene().to_local(focal_point)};
}

Frustum Studio::frustum(const View& view) const {
  return Picker(model(), settings, view, resolution).frustum();
}

Image Studio::picture(const View& view) {
  painter_->paint(view, settings, resolution);
  gl::check_errors();
  return painter_->picture();
}

Image Studio::still(const View& view) {
  painter_->paint_still(view, settings, resolution);
  gl::check_errors();
  return painter_->picture();
}

std::vector<float> Studio::distances(const View& view) {
  painter_->paint(view, settings, resolution);
  std::vector<float> distances = painter_->distances();
  gl::check_errors();
  return distances;
}

Image Studio::culled_picture(const View& view) {
  settings.draw.occlusion = true;
  return picture(view);
}

Image Studio::sky(const View& view) {
  Settings bare = settings;
  for (Index part = 0; part < count_of(scene().parts); ++part)
    bare.cutaway.hidden.insert(name_of_part(scene(), part));
  painter_->paint(view, bare, resolution);
  return painter_->picture();
}

int Studio::pixels_changed_by_occlusion(const View& view) {
  settings.draw.occlusion = false;
  const Image whole = picture(view);
  // softpipe rounds a blend only when its tile leaves a cache, and hidden polygons change when that
  // is.
  return count_different(whole, culled_picture(view), device().name == "softpipe" ? 1 : 0);
}

FlatDifference difference_away_from_edges(const Image& a, const Image& b) {
  constexpr int least_edge = 8;
  FlatDifference found;
  for (int y = 1; y + 1 < a.size.y; ++y) {
    for (int x = 1; x + 1 < a.size.x; ++x) {
      int step = 0;
      for (int i = 0; i < 9; ++i) {
        for (const Image* image : {&a, &b})
          step =
              std::max(step, difference(image->at(x, y), image->at(x + i % 3 - 1, y + i / 3 - 1)));
      }
      if (step >= least_edge) continue;
      found.share += 1.0 / static_cast<double>(a.pixels.size());
      found.over_two += difference(a.at(x, y), b.at(x, y)) > 2;
    }
  }
  return found;
}

Pixel centre_of(const Image& image) {
  return image.at(image.size.x / 2, image.size.y / 2);
}

}  // namespace bspwalk::testing
