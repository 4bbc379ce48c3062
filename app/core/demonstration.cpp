#include "core/demonstration.h"

#include <fmt/core.h>

namespace bspwalk {

void Demonstration::check(const Model& model) const {
  if (painted && node) throw UsageError("give --painted or --node, not both");
  if (!node || *node < model.tree.nodes.size()) return;
  throw UsageError(fmt::format("--node: there is no node {}; the last is {}", *node,
                               model.tree.nodes.size() - 1));
}

std::optional<View> Demonstration::frozen_view(const Scene& scene, const View& camera) const {
  if (!frozen_eye) return std::nullopt;
  return View{scene.to_local(frozen_eye->position), scene.to_local(frozen_eye->focal_point),
              frozen_eye->view_angle, camera.orthographic};
}

std::string Demonstration::as_flags() const {
  std::string flags;
  if (painted) flags += fmt::format(" --painted={}", *painted);
  if (node) flags += fmt::format(" --node={}", *node);
  if (frozen_eye) {
    const auto& [eye, focal_point, angle] = *frozen_eye;
    flags += fmt::format(" --frozen-eye={:.12g},{:.12g},{:.12g},{:.12g},{:.12g},{:.12g},{:.12g}",
                         eye.x, eye.y, eye.z, focal_point.x, focal_point.y, focal_point.z, angle);
  }
  return flags;
}

}  // namespace bspwalk
