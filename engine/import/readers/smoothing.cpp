#include "import/readers/smoothing.h"

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

/// Exporters put whole boxes in one group. A normal that leans more than this (45 degrees, less a
/// little for the edges of a box) would shade a flat side as if it were round.
constexpr float least_cosine = 0.72F;

}  // namespace

Smoothing::Smoothing(const IndexedModel& model) {
  auto next = model.corners.begin();
  for (const IndexedModel::Face& face : model.faces) {
    const auto first = next;
    next += face.corner_count;
    if (face.smoothing == IndexedModel::flat || face.smoothing == IndexedModel::by_crease_angle ||
        std::all_of(first, next,
                    [&](auto corner) { return corner.normal < model.normals.size(); })) {
      continue;
    }
    first_sums_.resize(model.positions.size(), {IndexedModel::flat, glm::vec3(0)});
    ring_.clear();
    for (auto corner = first; corner != next; ++corner) {
      ring_.push_back(model.positions[corner->position]);
    }
    if (!std::ranges::all_of(ring_, is_finite)) continue;
    const glm::vec3 normal = unit_normal(ring_);
    for (Index i = 0; i < face.corner_count; ++i) {
      sum_at(first[i].position, face.smoothing) += to_float(angle_at(ring_, i)) * normal;
    }
  }
}

glm::vec3& Smoothing::sum_at(Index position, Index group) {
  auto& [owner, sum] = first_sums_[position];
  if (owner == IndexedModel::flat) owner = group;
  if (owner == group) return sum;
  return other_sums_.try_emplace(std::uint64_t{group} << 32 | position, 0.0F).first.value();
}

void Smoothing::fill_normals(const IndexedModel::Face& face,
                             std::span<const IndexedModel::Corner> sources,
                             std::span<FaceCorner> corners) {
  const auto lacks_normal = [](const FaceCorner& corner) { return corner.normal == glm::vec3(0); };
  if (face.smoothing == IndexedModel::by_crease_angle) return;
  if (std::ranges::none_of(corners, lacks_normal)) return;
  ring_.clear();
  for (const FaceCorner& corner : corners) ring_.push_back(corner.position);
  const glm::vec3 own = unit_normal(ring_);
  const bool smooth = face.smoothing != IndexedModel::flat && !first_sums_.empty();
  for (std::size_t i = 0; i < corners.size(); ++i) {
    if (!lacks_normal(corners[i])) continue;
    const glm::vec3 sum = smooth ? sum_at(sources[i].position, face.smoothing) : own;
    corners[i].normal = glm::dot(sum, own) > least_cosine * glm::length(sum) ? sum : own;
  }
}

}  // namespace bspwalk
