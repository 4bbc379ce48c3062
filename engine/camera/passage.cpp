#include "camera/passage.h"

#include "camera/motion.h"
#include "camera/tour.h"
#include "camera/wayfinding.h"
#include "physics/free_space.h"

namespace bspwalk {
namespace {

// How far the eye keeps from every surface, in metres, unless a view is itself nearer to one.
constexpr double comfortable_margin = 0.15;
constexpr double bare_margin = 0.005;

bool keeps_clear(const Passage& passage, const View& from, const View& to, double metres,
                 const Surroundings& around) {
  const World& world = around.world;
  const double margin =
      margin_at(to.position, margin_at(from.position, world.from_metres(metres), around), around);
  const double walked = passage.route ? passage.route->length() * world.metres_per_unit : 0;
  const int chords = 256 + static_cast<int>(20 * walked);
  Point eye = from.position;
  for (int i = 1; i <= chords; ++i) {
    const Point next = passage.at(from, to, static_cast<double>(i) / chords, world).position;
    if (!is_free(eye, next, margin, around)) return false;
    eye = next;
  }
  return true;
}

std::optional<Passage> flight_between(const View& from, const View& to, double margin_metres,
                                      const Surroundings& around) {
  for (const Passage& passage : {Passage{Passage::Kind::arc}, Passage{Passage::Kind::line}}) {
    if (keeps_clear(passage, from, to, margin_metres, around)) return passage;
  }
  return std::nullopt;
}

std::optional<Passage> walk_between(const View& from, const View& to, const Surroundings& around,
                                    const Progress& progress) {
  if (from.orthographic || to.orthographic) return std::nullopt;
  const std::vector<Point> way = find_way(from.position, to.position, around, progress);
  if (way.empty()) return std::nullopt;
  Passage walk{Passage::Kind::walk, Route(from, to, way, around)};
  if (!keeps_clear(walk, from, to, bare_margin, around)) return std::nullopt;
  return walk;
}

std::optional<Passage> walk_through_doors(const View& from, const View& to,
                                          const Surroundings& around, const Progress& progress) {
  const std::optional<Cutaway> opened = with_doors_open(around);
  if (!opened) return std::nullopt;
  Surroundings without_doors = around;
  without_doors.cutaway = &*opened;
  std::optional<Passage> walk = walk_between(from, to, without_doors, progress);
  if (walk) walk->doors = doors_along(*walk->route, around);
  return walk;
}

Passage near_miss_or_fade(const View& from, const View& to, const Surroundings& around) {
  return flight_between(from, to, bare_margin, around).value_or(Passage{Passage::Kind::fade});
}

}  // namespace

View Passage::at(const View& from, const View& to, double share, const World& world) const {
  if (kind == Kind::fade) return share < 0.5 ? from : to;
  if (kind == Kind::arc) return view_between(from, to, share, world);
  View view = view_straight_between(from, to, share, world);
  if (!route || share <= 0 || share >= 1) return view;
  const double bank = bank_of(view, world);
  const double focal_length = glm::distance(view.position, view.focal_point);
  view.position = route->eye(share);
  view.focal_point = view.position + focal_length * route->forward(share, world);
  return banked(view, bank, world);
}

Passage direct_passage(const View& from, const View& to, const Surroundings& around) {
  if (const auto flight = flight_between(from, to, comfortable_margin, around)) return *flight;
  return near_miss_or_fade(from, to, around);
}

Passage find_passage(const View& from, const View& to, const Surroundings& around,
                     const Progress& progress) {
  if (const auto flight = flight_between(from, to, comfortable_margin, around)) return *flight;
  if (const auto walk = walk_between(from, to, around, progress)) return *walk;
  if (const auto walk = walk_through_doors(from, to, around, progress)) return *walk;
  return near_miss_or_fade(from, to, around);
}

}  // namespace bspwalk
