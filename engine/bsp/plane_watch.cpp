#include "bsp/plane_watch.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace bspwalk {

PlaneWatch::PlaneWatch(const Tree& tree, Eye eye)
    : tree_(tree),
      eye_(eye),
      state_(tree.nodes.size()),
      groups_((tree.nodes.size() + group_size - 1) / group_size, {{eye}, {eye}}),
      watched_(groups_.size() * most_watched) {
  crossed_.reserve(tree.nodes.size());
  for (Index node = 0; node < count_of(tree.nodes); ++node)
    state_[node] = eye.in_front_of(tree.nodes[node].plane) ? in_front : 0;
}

void PlaneWatch::look_round() {
  for (Index group = 0; group < count_of(groups_); ++group) survey(group, HUGE_VAL);
}

std::span<const Index> PlaneWatch::move_to(Eye eye) {
  crossed_.clear();
  if (eye == eye_) return crossed_;
  eye_ = eye;
  for (Index i = 0; i < count_of(groups_); ++i) {
    const Group& group = groups_[i];
    if (eye.distance_to(group.clear.centre) < group.clear.radius) continue;
    const double gone = eye.distance_to(group.watched.centre);
    if (gone < group.watched.radius) {
      test_watched(i, group.watched.radius - gone);
    } else {
      // The ball grows until the list is full, and at first to a good many steps.
      survey(i, (group.watched.radius > 0 ? 1.5 : 32) * gone);
    }
  }
  return crossed_;
}

// Tests all of a group's planes, and watches those within `reach`, or as many as there is room for.
void PlaneWatch::survey(Index group, double reach) {
  const Index first = group * group_size;
  const Index end = std::min(first + group_size, count_of(tree_.nodes));
  const std::size_t crossed_before = crossed_.size();
  const Eye eye = eye_;
  std::array<Index, group_size> near;
  Index count = 0;
  for (Index node = first; node < end; ++node) {
    const Plane& plane = tree_.nodes[node].plane;
    const std::uint8_t state = state_[node];
    near[count] = node;
    count += Index{std::abs(eye.height_over(plane)) < reach} & Index{state < ignored};
    if (state != (eye.in_front_of(plane) ? 0 : in_front)) continue;
    state_[node] ^= in_front;
    crossed_.push_back(node);
  }
  // Another such step would outrun any list.
  const bool has_jumped = crossed_.size() - crossed_before > most_watched / 2;
  choose_watched(group, std::span(near).first(has_jumped ? 0 : count), has_jumped ? 0 : reach);
}

void PlaneWatch::choose_watched(Index group, std::span<const Index> near, double reach) {
  const auto gap = [&](Index node) { return std::abs(eye_.height_over(tree_.nodes[node].plane)); };
  if (near.size() > most_watched) {
    std::array<double, group_size> gaps{};
    const auto end = std::ranges::transform(near, gaps.begin(), gap).out;
    std::nth_element(gaps.begin(), gaps.begin() + most_watched, end);
    reach = gaps[most_watched];
  }
  Watched* const watched = &watched_[std::size_t{group} * most_watched];
  Index count = 0;
  for (const Index node : near) {
    if (gap(node) < reach && count < most_watched)
      watched[count++] = {tree_.nodes[node].plane, node, eye_in_front(node)};
  }
  groups_[group] = {{eye_, reach}, {eye_}, count};
}

// No other plane is within `reach`.
void PlaneWatch::test_watched(Index group, double reach) {
  const Eye eye = eye_;
  for (Watched& each :
       std::span(watched_).subspan(std::size_t{group} * most_watched, groups_[group].count)) {
    reach = std::min(reach, std::abs(eye.height_over(each.plane)));
    if (eye.in_front_of(each.plane) == each.eye_in_front) continue;
    each.eye_in_front = !each.eye_in_front;
    state_[each.node] ^= in_front;
    crossed_.push_back(each.node);
  }
  groups_[group].clear = {eye, reach};
}

}  // namespace bspwalk
