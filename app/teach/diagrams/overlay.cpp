#include "teach/diagrams/overlay.h"

#include <algorithm>
#include <array>

#include "geometry/clipping.h"

namespace bspwalk {
namespace {

Point2 half_size_of_tag(const std::string& words) {
  return {std::max(ImGui::CalcTextSize(words.c_str()).x / 2 + em(0.35F), em(0.65F)), em(0.65F)};
}

/// Places in a convex polygon, from its middle outward.
std::vector<Point2> places_within(std::span<const Point2> corners) {
  Point2 middle(0);
  for (const Point2 corner : corners) middle += corner / static_cast<double>(corners.size());
  std::vector<Point2> places{middle};
  for (const double share : {0.25, 0.5, 0.7, 0.85}) {
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Point2 next = corners[(i + 1) % corners.size()];
      places.push_back(glm::mix(middle, (corners[i] + next) / 2.0, share));
      places.push_back(glm::mix(middle, next, share));
    }
  }
  return places;
}

}  // namespace

std::vector<Point> ring_of(const Mesh& mesh, Index polygon) {
  std::vector<Point> ring;
  for (const Corner& corner : mesh.corners_of(polygon)) ring.push_back(mesh.position(corner));
  return ring;
}

bool is_within(std::span<const Point2> corners, Point2 place) {
  bool is_left = false;
  bool is_right = false;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const double side = cross(corners[(i + 1) % corners.size()] - corners[i], place - corners[i]);
    is_left |= side > 0;
    is_right |= side < 0;
  }
  return is_left != is_right;
}

Overlay::Overlay(const Frustum& frustum, Point2 low, Point2 high, bool thick_lines)
    : frustum_(frustum),
      low_(low),
      high_(high),
      weight_(em(thick_lines ? 0.1F : 0.075F)),
      list_(*ImGui::GetBackgroundDrawList()) {
  list_.PushClipRect(to_imgui(low), to_imgui(high));
}

Overlay::~Overlay() {
  list_.PopClipRect();
}

Point2 Overlay::place_of(Point point) const {
  const Point2 pixel = frustum_.view_to_pixel(frustum_.to_view(point));
  return low_ + (high_ - low_) * pixel / Point2(frustum_.resolution);
}

std::vector<Point2> Overlay::places_of(std::span<const Point> ring) const {
  Frustum wider = frustum_;  // So that the edges which clipping makes are out of sight.
  wider.half_size *= 1.1;
  std::vector<Point> seen(ring.begin(), ring.end());
  for (const Plane& plane : wider.planes()) seen = clipped(seen, plane);
  std::vector<Point2> places;
  places.reserve(seen.size());
  for (const Point point : seen) places.push_back(place_of(point));
  return places;
}

void Overlay::cover(const PanelImage& image, double from, double to) {
  const double width = high_.x - low_.x;
  list_.AddImage(image.id(), to_imgui({low_.x + from * width, low_.y}),
                 to_imgui({low_.x + to * width, high_.y}));
}

void Overlay::fill(std::span<const Point> ring, ImU32 color) {
  fill_convex(list_, places_of(ring), color);
}

void Overlay::outline(std::span<const Point> ring, ImU32 color) {
  for (const Point2 place : places_of(ring)) list_.PathLineToMergeDuplicate(to_imgui(place));
  list_.PathStroke(color, ImDrawFlags_Closed, weight_);
}

void Overlay::highlight(std::span<const Point> ring, ImU32 color) {
  const std::vector<Point2> places = places_of(ring);
  // Edge by edge: a mitre would pinch at a sharp corner.
  for (const auto& [shade, width] :
       {std::pair(faded(ink::dark, 0.8F), 2 * weight_ + 2), std::pair(color, 2 * weight_)}) {
    for (std::size_t i = 0; i < places.size(); ++i) {
      list_.AddLine(to_imgui(places[i]), to_imgui(places[(i + 1) % places.size()]), shade, width);
    }
  }
}

void Overlay::line(Point from, Point to, ImU32 color) {
  highlight(std::array{from, to}, color);
}

void Overlay::tag(Point point, const std::string& words, ImU32 color) {
  if (frustum_.project(point)) tag_at(place_of(point), words, color);
}

bool Overlay::tag_within(std::span<const Point> ring, const std::function<bool(Point2)>& shows,
                         const std::string& words, ImU32 color) {
  const std::vector<Point2> corners = places_of(ring);
  if (corners.empty()) return false;
  const std::vector<Point2> places = places_within(corners);
  const Point2 half = half_size_of_tag(words);
  // First with the whole tag on the ring, then with only its centre.
  for (const Point2 reach : {half, Point2(0)}) {
    for (const Point2 place : places) {
      const auto shows_beside = [&](Point2 way) { return shows(place + way * reach); };
      const std::array<Point2, 4> ways{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}};
      if (would_cover_tag(place, half) || !shows(place)) continue;
      if (!std::ranges::all_of(ways, shows_beside)) continue;
      tag_at(place, words, color);
      return true;
    }
  }
  return false;
}

bool Overlay::tag_where_seen(const Picker& picker, Index polygon, std::span<const Point> ring,
                             const std::string& words, bool tags_hidden) {
  const std::vector<Point2> corners = places_of(ring);
  const auto is_on_ring = [&](Point2 place) { return is_within(corners, place); };
  const auto shows = [&](Point2 place) {
    if (!is_on_ring(place)) return false;
    const auto pick = picker.surface_at((place - low_) / (high_ - low_));
    return pick && pick->polygon == polygon;
  };
  return tag_within(ring, shows, words, theme::text) ||
         (tags_hidden && tag_within(ring, is_on_ring, words, theme::muted));
}

bool Overlay::would_cover_tag(Point2 place, Point2 half_size) const {
  return std::ranges::any_of(tags_, [&](const auto& other) {
    return glm::all(glm::lessThan(glm::abs(other.first - place), other.second + half_size));
  });
}

void Overlay::tag_at(Point2 place, const std::string& words, ImU32 color) {
  const Point2 size = from_imgui(ImGui::CalcTextSize(words.c_str()));
  const Point2 half = half_size_of_tag(words);
  if (would_cover_tag(place, half)) return;
  tags_.emplace_back(place, half);
  list_.AddRectFilled(to_imgui(place - half), to_imgui(place + half), faded(ink::dark, 0.9F),
                      em(0.65F));
  list_.AddText(theme::heading_font(), em(1), to_imgui(place - size / 2.0), color, words.c_str());
}

}  // namespace bspwalk
