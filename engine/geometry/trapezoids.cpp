#include "geometry/trapezoids.h"

#include <algorithm>
#include <utility>

#include "base/sorted.h"

namespace bspwalk {
namespace {

/// A line that sweeps upward, and stops at each corner and each crossing.
class TrapezoidSweep {
 public:
  void add(std::span<const Ring2> rings, glm::ivec2 weight) {
    for (const Ring2& ring : rings) {
      for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point2 a = ring[i];
        const Point2 b = ring[(i + 1) % ring.size()];
        if (a.y > b.y) sides_.push_back({b, a, weight});
        if (a.y < b.y) sides_.push_back({a, b, -weight});
        stops_.push_back(a.y);
        noise_ = std::max(noise_, 1e-12 * (std::abs(a.x) + std::abs(a.y)));
      }
    }
  }

  std::vector<Ring2> run() {
    sort_unique(stops_);
    std::ranges::stable_sort(sides_, {}, [](const Side& side) { return side.low.y; });
    auto next = sides_.begin();
    for (std::size_t i = 1; i < stops_.size(); ++i) {
      double bottom = stops_[i - 1];
      std::erase_if(active_, [&](const Side* side) { return side->high.y <= bottom; });
      for (; next != sides_.end() && next->low.y <= bottom; ++next) active_.push_back(&*next);
      while (bottom < stops_[i]) {
        const double top = sort_up_to_crossing(bottom, stops_[i]);
        take_slab(bottom, top);
        bottom = top;
      }
    }
    done_.insert(done_.end(), open_.begin(), open_.end());
    return rings();
  }

 private:
  struct Side {
    Point2 low;
    Point2 high;
    glm::ivec2 weight;  ///< What passing it from the left adds to the rings' and holes' windings.

    double x_at(double y) const {
      return y == high.y ? high.x : low.x + (high.x - low.x) * ((y - low.y) / (high.y - low.y));
    }
  };
  struct Trapezoid {
    const Side* left;
    const Side* right;
    double bottom;
    double top;
  };

  double sort_up_to_crossing(double bottom, double top) {
    for (bool crosses = true; crosses;) {
      const double middle = (bottom + top) / 2;
      std::ranges::sort(active_, {},
                        [&](const Side* side) { return std::pair(side->x_at(middle), side); });
      crosses = false;
      for (std::size_t i = 1; i < active_.size() && !crosses; ++i) {
        const double below = active_[i]->x_at(bottom) - active_[i - 1]->x_at(bottom);
        const double above = active_[i]->x_at(top) - active_[i - 1]->x_at(top);
        if (std::min(below, above) >= -noise_ || std::max(below, above) <= noise_) continue;
        const double y = bottom + (top - bottom) * below / (below - above);
        crosses = y > bottom + noise_ && y < top - noise_;
        if (crosses) top = y;
      }
    }
    return top;
  }

  void take_slab(double bottom, double top) {
    const auto is_inside = [](glm::ivec2 winding) { return winding.x > 0 && winding.y == 0; };
    const auto coincide = [middle = (bottom + top) / 2, this](const Side* a, const Side* b) {
      return b->x_at(middle) - a->x_at(middle) <= noise_;
    };
    spans_.clear();
    glm::ivec2 winding(0);
    for (const Side* side : active_) {
      const bool was_inside = is_inside(winding);
      winding += side->weight;
      if (was_inside) {
        spans_.back().right = side;
      } else if (is_inside(winding) && (spans_.empty() || !coincide(spans_.back().right, side))) {
        spans_.push_back({side, side, bottom, top});
      }
    }
    std::erase_if(spans_, [&](const Trapezoid& span) { return coincide(span.left, span.right); });
    // One that has the same two sides as in the slab below is the same trapezoid.
    const auto sides_of = [](const Trapezoid& span) { return std::pair(span.left, span.right); };
    std::ranges::sort(spans_, {}, sides_of);
    for (const Trapezoid& below : open_) {
      const auto same = std::ranges::lower_bound(spans_, sides_of(below), {}, sides_of);
      if (same != spans_.end() && sides_of(*same) == sides_of(below)) {
        same->bottom = below.bottom;
      } else {
        done_.push_back(below);
      }
    }
    open_.swap(spans_);
  }

  std::vector<Ring2> rings() const {
    std::vector<std::pair<double, double>> corners;  // Each is y, then x.
    for (const auto& [left, right, bottom, top] : done_) {
      for (const double y : {bottom, top}) {
        corners.insert(corners.end(), {{y, left->x_at(y)}, {y, right->x_at(y)}});
      }
    }
    sort_unique(corners);
    const auto add_level = [&](const Trapezoid& shape, double y, Ring2& ring) {
      const auto [from, to] = std::minmax({shape.left->x_at(y), shape.right->x_at(y)});
      auto corner = std::ranges::lower_bound(corners, std::pair(y, from));
      for (; corner != corners.end() && *corner <= std::pair(y, to); ++corner) {
        ring.emplace_back(corner->second, y);
      }
    };
    std::vector<Ring2> all;
    for (const Trapezoid& shape : done_) {
      Ring2 ring;
      add_level(shape, shape.bottom, ring);
      const auto first_on_top = std::ssize(ring);
      add_level(shape, shape.top, ring);
      std::reverse(ring.begin() + first_on_top, ring.end());
      if (ring.size() >= 3) all.push_back(std::move(ring));
    }
    return all;
  }

  std::vector<Side> sides_;
  std::vector<double> stops_;
  double noise_ = 0;
  std::vector<const Side*> active_;
  std::vector<Trapezoid> spans_;
  std::vector<Trapezoid> open_;
  std::vector<Trapezoid> done_;
};

}  // namespace

double signed_area(std::span<const Point2> ring) {
  double twice = 0;
  for (std::size_t i = 2; i < ring.size(); ++i) {
    twice += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
  }
  return twice / 2;
}

int winding_number(std::span<const Ring2> rings, Point2 point) {
  int winding = 0;
  for (const Ring2& ring : rings) {
    Point2 a = ring.back();
    for (const Point2 b : ring) {
      const bool rises = b.y > point.y;
      if ((a.y > point.y) != rises && (cross(b - a, point - a) > 0) == rises) {
        winding += rises ? 1 : -1;
      }
      a = b;
    }
  }
  return winding;
}

std::vector<Ring2> trapezoids_of(std::span<const Ring2> rings, std::span<const Ring2> holes) {
  TrapezoidSweep sweep;
  sweep.add(rings, {1, 0});
  sweep.add(holes, {0, 1});
  return sweep.run();
}

}  // namespace bspwalk
