#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "bsp/locate.h"
#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

using ui::duration;
using ui::figure;
using ui::grouped;

void tree_figures(const Model& model) {
  const TreeStats& stats = model.stats;
  figure("Input polygons", grouped(stats.input_polygons), "The model's faces that have an area");
  figure("Fragments", grouped(stats.fragments), "The convex pieces in the tree");
  figure("Growth",
         fmt::format("{:.2f}× {} triangles", stats.growth, grouped(stats.input_triangles)),
         "Fragments over the model's triangles. Larger polygons stay whole, so it can be under 1");
  figure("Splits", grouped(stats.splits),
         fmt::format("Fragments that the tree's planes added to {} convex polygons",
                     grouped(model.scene->mesh.polygons.size())));
  figure("Nodes", grouped(stats.nodes),
         grouped(stats.dividing_planes) + " of them are dividing planes, which hold no polygon");
  figure("Memory", fmt::format("{:.1f} MB", static_cast<double>(stats.memory_bytes) / 1e6));
  if (model.is_tree_read) {
    return figure("Reading time", duration(1000 * model.load_seconds),
                  "The tree was not built, but read from a .bspw file or the cache");
  }
  figure("Build time", duration(1000 * model.build_seconds),
         "Reading the model took another " + duration(1000 * model.load_seconds));
}

void depth_histogram(const TreeStats& stats, const Cell& eye) {
  const std::vector<Index>& nodes = stats.nodes_at_depth;
  std::array<float, 110> bars{};
  const std::size_t count = std::min(bars.size(), nodes.size());
  const auto bar_of = [&](std::size_t depth) { return depth * count / nodes.size(); };
  for (std::size_t depth = 0; depth < nodes.size(); ++depth) {
    bars[bar_of(depth)] += static_cast<float>(nodes[depth]);
  }
  figure("Height", grouped(stats.height), "Nodes on the longest path from the root");
  if (nodes.empty()) return;
  ui::bar_chart({bars.data(), count}, count, bar_of(eye.depth - 1));
  ui::tooltip("Nodes at each depth, with the root on the left. Orange is the depth of the eye.");
}

void scanline_figures(const scanline::Counts& counts) {
  figure("Pixels shaded", grouped(counts.pixels_shaded), "Each time that a polygon coloured one");
  figure("Spans alive", grouped(counts.most_spans),
         counts.most_spans == 0 ? "Only the front-to-back order keeps lists of unlit spans"
                                : "Unlit spans when the lists were longest; " +
                                      grouped(counts.spans_left) + " were left at the end");
  figure("Overdraw", fmt::format("{:.2f}×", counts.overdraw()),
         "Pixels shaded over pixels covered. Front to back, only glass, masks and faint lines add "
         "to it.");
}

void frame_figures(const Canvas& canvas) {
  const std::span<const float> times = canvas.frame_times();
  const DrawCounts counts = times.empty() ? DrawCounts{} : canvas.painter().draw_list().counts;
  figure("Polygons drawn", grouped(counts.drawn), grouped(counts.triangles) + " triangles");
  figure("Culled: out of view", grouped(counts.outside_frustum));
  figure("Culled: back faces", grouped(counts.back_facing));
  figure("Culled: hidden", grouped(counts.occluded));
  if (const auto work = canvas.painter().scanline_counts()) scanline_figures(*work);
  figure("Frame time", duration(times.empty() ? 0 : times.back()),
         "Traversal took " + duration(canvas.painter().traversal_ms()) + " of it");
  ui::bar_chart(times, Canvas::frames_timed, times.size());
  ui::tooltip("The latest frames. A frame is painted only when something has changed.");
}

}  // namespace

void statistics_section(const Model& model, Point eye, const Canvas& canvas) {
  const Cell cell = locate(model.tree, eye);
  tree_figures(model);
  depth_histogram(model.stats, cell);
  figure("Eye's cell",
         fmt::format("{} {}", cell.in_front ? "front of" : "back of", grouped(cell.node)),
         fmt::format("The convex cell {} node {}, reached through {} planes",
                     cell.in_front ? "in front of" : "behind", grouped(cell.node), cell.depth));
  frame_figures(canvas);
}

}  // namespace bspwalk
