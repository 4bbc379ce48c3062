#include "lesson_facts.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <iterator>
#include <map>
#include <set>
#include <sstream>

#include "bsp/build.h"
#include "bsp/traverse.h"
#include "bsp2d/examples.h"
#include "bsp2d/walls.h"
#include "camera/view.h"
#include "catalogue.h"
#include "support/printed.h"
#include "support/program.h"
#include "support/ray_caster.h"
#include "support/temporary_folder.h"
#include "support/test_scenes.h"
#include "teach/lessons/clipping_example.h"

namespace bspwalk::testing {
namespace {

using Facts = std::vector<Fact>;

/// What a step shows, built afresh from its line of flags.
struct Picture {
  explicit Picture(const std::string& line) {
    std::istringstream words(line);
    flags.assign(std::istream_iterator<std::string>(words), {});
    const std::string& source = flags[0];
    const std::string& splitter = flags[1];
    const std::string& size = flags[2];
    scene = generate_scene(source.substr(generated_prefix.size()));
    tree = build_tree(scene, {.splitter = splitter.substr(splitter.find('=') + 1)});
    const glm::ivec2 resolution(point_after("--resolution", size + ",0"));
    view = {scene.to_local(point_after("--camera-position", line)),
            scene.to_local(point_after("--camera-focal-point", line)),
            point_after("--camera-view-angle", flags[5] + ",0,0").x};
    frustum = frustum_of(view, scene.world, scene.bounds, resolution);
  }

  std::size_t polygons() const { return scene.mesh.polygons.size(); }
  std::size_t fragments() const { return tree.mesh.polygons.size(); }

  /// The polygons with a corner in front of the root's plane, or behind it, or both, as asked.
  int with_corners(bool in_front, bool behind) const {
    int count = 0;
    for (Index polygon = 0; polygon < polygons(); ++polygon) {
      std::pair<bool, bool> sides;
      for (const Corner& corner : scene.mesh.corners_of(polygon)) {
        const double distance = tree.nodes[0].plane.distance(scene.mesh.position(corner));
        sides.first |= distance > 1e-6;
        sides.second |= distance < -1e-6;
      }
      count += sides == std::pair(in_front, behind) ? 1 : 0;
    }
    return count;
  }
  int cut() const { return with_corners(true, true); }
  int in_front() const { return with_corners(true, false); }
  int behind() const { return with_corners(false, true); }
  bool sees_front_of(Index polygon) const {
    return scene.planes[polygon].distance(view.position) > 0;
  }

  Fact distance_to_rectangle(Index polygon) const {
    return {glm::distance(view.position, bounds_of(scene.mesh, polygon).centre()), 0.051};
  }

  Image half_picture(const std::string& order) const {
    return rendered(fmt::format("{} --order={}", fmt::join(flags, " "), order));
  }
  Fact wrong_pixels(const std::string& order) const {
    const Image truth = half_picture("back-to-front");
    const Image picture = half_picture(order);
    int wrong = 0;
    for (std::size_t i = 0; i < truth.pixels.size(); ++i) {
      const glm::ivec3 gap = glm::abs(glm::ivec3(truth.pixels[i]) - glm::ivec3(picture.pixels[i]));
      wrong += std::max({gap.r, gap.g, gap.b}) > 8 ? 1 : 0;
    }
    EXPECT_GT(wrong, 200) << "too few to be seen";
    return {wrong, 0.01 * wrong};
  }

  /// How many surfaces lie under a covered pixel, by Embree.
  Fact mean_layers() const {
    const RayCaster caster(scene);
    double layers = 0;
    double covered = 0;
    for (int y = 0; y < frustum.resolution.y; y += 3) {
      for (int x = 0; x < frustum.resolution.x; x += 3) {
        const Ray ray = frustum.ray_through(Point2(x, y) + 0.5);
        // Embree may meet a grazed polygon again, further on than it is in doubles.
        std::set<Index> met;
        for (double from = 0; const auto hit = caster.nearest(ray, from);) {
          met.insert(hit->polygon);
          from = std::max(from, hit->distance) * (1 + 1e-5);
        }
        covered += met.empty() ? 0 : 1;
        layers += static_cast<double>(met.size());
      }
    }
    return {layers / covered, 0.12};
  }

  /// The unsplit polygons that the nearest `count` fragments come from.
  std::set<Index> nearest(std::size_t count) const {
    std::vector<Index> order;
    Traversal traversal(tree);
    for_each_fragment_in_order(traversal, frustum.eye(), [&](Index fragment, bool) {
      order.push_back(tree.mesh.polygons[fragment].source);
    });
    return {order.end() - static_cast<std::ptrdiff_t>(count), order.end()};
  }
  /// The count, then the runs of pixels on the scan line that show none of those, and their length.
  Facts unlit_after(std::size_t count) const {
    const RayCaster caster(scene);
    const std::set<Index> painted = nearest(count);
    const double y = std::floor(0.6 * (frustum.resolution.y - 1) + 1e-4) + 0.5;
    int runs = 0;
    int pixels = 0;
    bool was_unlit = false;
    for (int x = 0; x < frustum.resolution.x; ++x) {
      const auto hit = caster.nearest(frustum.ray_through({x + 0.5, y}));
      const bool is_unlit = !hit || !painted.contains(hit->polygon);
      runs += is_unlit && !was_unlit ? 1 : 0;
      pixels += is_unlit ? 1 : 0;
      was_unlit = is_unlit;
    }
    return {count, runs, {pixels, 1}};
  }

  std::size_t polygons_seen() const {
    const RayCaster caster(scene);
    std::set<Index> seen;
    for (int y = 0; y < frustum.resolution.y; y += 4) {
      for (int x = 0; x < frustum.resolution.x; x += 4) {
        if (const auto hit = caster.nearest(frustum.ray_through(Point2(x, y))))
          seen.insert(hit->polygon);
      }
    }
    return seen.size();
  }

  /// Of the first polygon, which is a level rectangle.
  Fact percent_of_floor_in_sun() const {
    const RayCaster caster(scene);
    const Vector to_sun = point_after("--sun", fmt::format("{}", fmt::join(flags, " ")));
    const Box floor = bounds_of(scene.mesh, 0);
    int lit = 0;
    Random random(1);
    for (int i = 0; i < 40'000; ++i)
      lit += caster.nearest({random_point(random, floor), to_sun}, 1e-4) ? 0 : 1;
    return {lit / 400.0, 1};
  }

  std::vector<std::string> flags;
  Scene scene;
  Tree tree;
  View view;
  Frustum frustum;
};

Facts back_and_front_faces(const Picture& picture) {
  const auto facing = std::ranges::count_if(picture.tree.mesh.polygons, [&](const Polygon& piece) {
    return picture.sees_front_of(piece.source);
  });
  return {picture.fragments() - facing, facing};
}

/// Each node of the screens' tree has one fragment, so a side's nodes are its polygons and the cut.
Facts root_visit(const Picture& picture, bool from_front) {
  EXPECT_EQ(picture.sees_front_of(0), from_front);
  const int back = picture.behind() + picture.cut();
  const int front = picture.in_front() + picture.cut();
  return from_front ? Facts{back, front} : Facts{front};
}

const std::map<std::string, std::function<Facts(const Picture&)>> scene_facts{
    {"1.1", [](const Picture& p) { return Facts{p.polygons()}; }},
    {"1.3", [](const Picture& p) { return Facts{p.wrong_pixels("centroid")}; }},
    {"1.4",
     [](const Picture& p) {
       return Facts{p.distance_to_rectangle(0), p.distance_to_rectangle(1)};
     }},
    {"2.1", [](const Picture& p) { return Facts{p.polygons()}; }},
    {"2.2",
     [](const Picture& p) {
       return Facts{p.wrong_pixels("file"), p.wrong_pixels("centroid")};
     }},
    {"2.3", [](const Picture& p) { return Facts{p.cut()}; }},
    {"2.4",
     [](const Picture& p) {
       return Facts{p.polygons(), p.fragments()};
     }},
    {"3.1", [](const Picture& p) { return Facts{p.polygons()}; }},
    {"3.3",
     [](const Picture& p) {
       return Facts{p.in_front(), p.behind(), p.cut()};
     }},
    {"3.4", [](const Picture& p) { return Facts{p.in_front() + p.cut()}; }},
    {"3.5",
     [](const Picture& p) {
       return Facts{p.tree.nodes.size(), p.tree.height, p.fragments(), p.polygons()};
     }},
    {"4.1", [](const Picture& p) { return root_visit(p, true); }},
    {"4.2", [](const Picture& p) { return root_visit(p, false); }},
    {"4.3",
     [](const Picture& p) {
       return Facts{3, p.fragments()};
     }},
    {"4.4", [](const Picture& p) { return Facts{p.fragments()}; }},
    {"4.5", back_and_front_faces},
    // Theorem 1: n rectangles need n² / 4 cuts.
    {"6.1",
     [](const Picture& p) {
       return Facts{p.polygons(), p.polygons() / 2};
     }},
    {"6.2",
     [](const Picture&) {
       return Facts{12, 12 + 12 * 12 / 4};
     }},
    {"6.3",
     [](const Picture&) {
       return Facts{24, 24 + 24 * 24 / 4, 24 * 24 / 4};
     }},
    {"6.4",
     [](const Picture& p) {
       return Facts{0, p.polygons(), p.polygons()};
     }},
    {"6.5",
     [](const Picture& p) {
       return Facts{p.fragments(), p.polygons()};
     }},
    {"7.1",
     [](const Picture& p) {
       return Facts{p.polygons(), p.mean_layers()};
     }},
    {"7.2",
     [](const Picture& p) {
       return Facts{1, p.frustum.resolution.x};
     }},
    {"7.3", [](const Picture& p) { return p.unlit_after(2); }},
    {"7.4", [](const Picture& p) { return p.unlit_after(p.fragments()); }},
    {"7.5",
     [](const Picture& p) {
       return Facts{p.polygons(), 1};
     }},
    {"8.1", [](const Picture& p) { return Facts{p.wrong_pixels("depth-buffer")}; }},
    {"8.2", [](const Picture& p) { return Facts{p.wrong_pixels("centroid")}; }},
    {"8.3",
     [](const Picture& p) {
       return Facts{p.polygons(), p.fragments()};
     }},
    {"8.4", [](const Picture& p) { return Facts{p.wrong_pixels("depth-buffer")}; }},
    {"8.5",
     [](const Picture& p) {
       return Facts{p.polygons(), 1};
     }},
    {"9.6", [](const Picture& p) { return Facts{p.polygons_seen()}; }},
    {"9.8", [](const Picture& p) { return Facts{p.polygons()}; }},
    {"10.1", [](const Picture& p) { return Facts{p.polygons()}; }},
    {"10.3", [](const Picture& p) { return Facts{p.percent_of_floor_in_sun()}; }},
};

std::size_t pieces_of(const char* example, bool reversed = false) {
  std::vector<Segment> segments = sketch_example(example).make().segments;
  if (reversed) std::ranges::reverse(segments);
  return build_tree(extrude(segments), {.splitter = "first"}).mesh.polygons.size();
}

int tests_to_locate_eye(const char* example) {
  const Sketch sketch = sketch_example(example).make();
  const Scene walls = extrude(sketch.segments);
  const Tree tree = build_tree(walls, {.splitter = "first"});
  const Point eye = at_eye_level(walls, sketch.eye.position);
  int tests = 0;
  for (Index at = 0; at != no_index; ++tests) {
    at = tree.nodes[at].plane.distance(eye) > 0 ? tree.nodes[at].front : tree.nodes[at].back;
  }
  return tests;
}

using Edges = std::vector<std::pair<Point2, Point2>>;

Edges edges_of(const clipping_example::Rings& rings) {
  Edges edges;
  for (const auto& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i)
      edges.emplace_back(ring[i], ring[(i + 1) % ring.size()]);
  }
  return edges;
}

int crossings(const Edges& edges, Point2 from, Point2 to) {
  return static_cast<int>(std::ranges::count_if(edges, [&](const auto& edge) {
    const auto& [p, q] = edge;
    return cross(q - p, from - p) * cross(q - p, to - p) < 0 &&
           cross(to - from, p - from) * cross(to - from, q - from) < 0;
  }));
}

bool holds(const Edges& edges, Point2 point) {
  return crossings(edges, point, {-31.4159, -27.1828}) % 2 == 1;
}

/// By crossing segments and counting sample points, with no clipping at all.
std::map<std::string, Facts> clipping_facts() {
  const Edges subject = edges_of(clipping_example::subject());
  const Edges clip = edges_of(clipping_example::clip());
  int meetings = 0;
  int corners_within = 0;
  for (const auto& [from, to] : subject) {
    meetings += crossings(clip, from, to);
    corners_within += holds(clip, from) ? 1 : 0;
  }
  for (const auto& [from, to] : clip) corners_within += holds(subject, from) ? 1 : 0;
  constexpr int samples = 10;  // Along a unit.
  std::array<double, 2> areas{};
  for (int y = 0; y < samples * clipping_example::size.y; ++y) {
    for (int x = 0; x < samples * clipping_example::size.x; ++x) {
      const Point2 point = (Point2(x, y) + Point2(0.47, 0.53)) / double{samples};
      if (holds(subject, point)) areas[holds(clip, point) ? 0 : 1] += 1.0 / samples / samples;
    }
  }
  // The outside is what lies round the clip, and two scraps in its hole.
  return {{"9.2", {subject.size(), clip.size(), meetings}},
          {"9.3", {meetings, meetings + corners_within}},
          {"9.4", {1, {areas[0], 0.2}, 3, {areas[1], 0.2}, {areas[0] + areas[1], 0.01}}}};
}

std::map<std::string, Facts> plane_facts() {
  std::map<std::string, Facts> facts = clipping_facts();
  // The areas are Fuchs's own: five, four, and his Table 2's seven.
  facts["5.1"] = {3, pieces_of("fuchs"), 5};
  facts["5.2"] = {tests_to_locate_eye("fuchs")};
  facts["5.3"] = {pieces_of("fuchs", true), 4};
  facts["5.4"] = {7, 3, 7};
  facts["5.5"] = {3, pieces_of("pinwheel")};
  facts["9.5"] = {3};
  return facts;
}

}  // namespace

Image rendered(const std::string& picture) {
  const TemporaryFolder folder;
  std::vector<std::string> command{"render", "--output", folder / "step.png"};
  std::istringstream words(picture);
  for (std::string word; words >> word;) command.push_back(word);
  const Outcome render = run_program(command);
  EXPECT_EQ(render.status, 0) << render.err;
  return decode_image(folder.read("step.png"));
}

std::vector<Fact> facts_of(const std::string& step, const std::string& picture) {
  static const std::map<std::string, Facts> in_the_plane = plane_facts();
  if (in_the_plane.contains(step)) return in_the_plane.at(step);
  return scene_facts.contains(step) ? scene_facts.at(step)(Picture(picture)) : Facts();
}

double share_of_picture_filled(const std::string& picture) {
  const Picture shown(picture);
  double share = 0;
  for (const Point point : shown.scene.mesh.points) {
    const Point2 pixel = shown.frustum.view_to_pixel(shown.frustum.to_view(point));
    const Point2 shares = glm::abs(2.0 * pixel / Point2(shown.frustum.resolution) - 1.0);
    share = std::max({share, shares.x, shares.y});
  }
  return share;
}

}  // namespace bspwalk::testing
