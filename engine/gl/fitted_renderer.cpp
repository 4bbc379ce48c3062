#include "gl/fitted_renderer.h"

#include <fmt/core.h>

#include <algorithm>

#include "gl/device.h"

namespace bspwalk::gl {
namespace {

/// Textures of a megabyte are not what fills a device.
constexpr double texels_worth_halving = 1 << 18;

}  // namespace

template <class Work>
void FittedRenderer::fit(const Work& work) {
  const int side_before = side_;
  while (true) {
    forget_errors();
    try {
      if (!renderer_) make_renderer();
      work();
      plan_.reset();
      return;
    } catch (const OutOfMemory&) {
      const bool may_help = texels_ > texels_worth_halving && side_ > 1;
      if (may_help || side_ != side_before) renderer_.reset();
      side_ = may_help ? side_ / 2 : side_before;
      if (!may_help) throw;
    }
  }
}

void FittedRenderer::make_renderer() {
  if (!plan_) plan_ = plan_textures(scene_);
  const int planned = plan_->largest_side();
  const int allowed = std::min(planned, device().texture_side);
  side_ = std::min(side_, allowed);
  texels_ = plan_->texels(side_);
  const int left_out = renderer_.emplace(scene_, tree_, *plan_, side_).textures_left_out();
  shortfall_.clear();
  if (left_out > 0) {
    shortfall_ =
        fmt::format("{} textures are left out: the graphics device cannot use so many", left_out);
  } else if (side_ < planned) {
    shortfall_ = fmt::format("textures are reduced to {} pixels a side: the graphics device {}",
                             side_, side_ < allowed ? "is short of memory" : "takes none larger");
  }
}

Renderer& FittedRenderer::upload() {
  fit([] {});
  return *renderer_;
}

void FittedRenderer::draw(const DrawList& list, const Stage& stage) {
  fit([&] { renderer_->draw(list, stage); });
}

}  // namespace bspwalk::gl
