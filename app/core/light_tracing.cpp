#include "core/light_tracing.h"

#include <cmath>

#include "base/threads.h"
#include "light/shadows.h"
#include "light/sky_light.h"
#include "light/sun_hours.h"

namespace bspwalk {
namespace {

TracedLight trace_study(const LightTracing& work, const light::Occluders& occluders,
                        Progress& progress) {
  const light::Receivers& receivers = *work.nearest;
  TracedLight traced;
  if (work.look.shading == Shading::sun_hours) {
    const double day = light::hours_in_a_step * static_cast<double>(work.suns_of_the_day.size());
    traced.longest_hours = std::max(2 * static_cast<int>(std::ceil(day / 2 - 0.1)), 2);
    traced.hours = light::trace_sun_hours(occluders, receivers, work.suns_of_the_day, progress);
    traced.study = light::picture_of_hours(receivers, traced.hours, traced.longest_hours);
    return traced;
  }
  traced.study = Image(receivers.size(), Pixel(0, 0, 0, 255));
  if (!work.look.sun.shines_in(work.world)) return traced;
  const auto lit = light::trace_sunlight(occluders, receivers,
                                         work.look.sun.direction_in(work.world), {}, progress);
  for (std::size_t i = 0; i < lit.size(); ++i)
    traced.study.pixels[i] = {lit[i], lit[i], lit[i], 255};
  return traced;
}

TracedLight trace_texels(const LightTracing& work, const light::Occluders& occluders,
                         const Progress& progress) {
  const Look& look = work.look;
  const light::Receivers& opaque = *work.opaque;
  const auto sunlight_on = [&](const light::Receivers& receivers, const std::vector<bool>& wanted) {
    if (!look.shadows || !look.sun.shines_in(work.world))
      return std::vector<std::uint8_t>(receivers.count(), 255);
    return light::trace_sunlight(occluders, receivers, look.sun.direction_in(work.world),
                                 {look.antialias, look.shading == Shading::smooth}, progress,
                                 wanted);
  };
  std::vector<bool> is_glass(opaque.count());
  for (std::size_t i = 0; work.nearest && i < is_glass.size(); ++i) {
    is_glass[i] =
        work.nearest->has_surface(i) &&
        (!opaque.has_surface(i) || work.nearest->depth(i) < opaque.depth(i) - opaque.spot(i).pixel);
  }
  const auto on_opaque = sunlight_on(opaque, {});
  const auto on_glass =
      work.nearest ? sunlight_on(*work.nearest, is_glass) : std::vector<std::uint8_t>();
  const auto openness =
      look.ambient_occlusion
          ? light::trace_openness(occluders, opaque, work.reach, look.ground, progress)
          : std::vector<float>(opaque.count(), 1);

  constexpr float nothing = 3e38F;
  TracedLight traced{.texels = std::vector(opaque.count(), glm::vec4(nothing))};
  parallel_each(opaque.count(), 1 << 14, [&](std::size_t i) {
    glm::vec4& texel = traced.texels[i];
    if (opaque.has_surface(i)) {
      texel.x = static_cast<float>(opaque.depth(i));
      texel.y = static_cast<float>(on_opaque[i]) + openness[i] / 2;
    }
    if (is_glass[i]) {
      texel.z = static_cast<float>(work.nearest->depth(i));
      texel.w = static_cast<float>(on_glass[i]) + 0.5F;
    }
  });
  return traced;
}

}  // namespace

light::Occluders TraceableModel::occluders(const Cutaway& cutaway) {
  const std::scoped_lock lock(mutex_);
  if (!boxes_) boxes_.emplace(model_->tree);
  return {*model_->scene, model_->tree, *boxes_, cutaway};
}

TracedLight LightTracing::operator()(Progress& progress) const {
  if (!opaque && !nearest) return {};
  const light::Occluders occluders = model->occluders(cutaway);
  return is_sun_study(look.shading) ? trace_study(*this, occluders, progress)
                                    : trace_texels(*this, occluders, progress);
}

}  // namespace bspwalk
