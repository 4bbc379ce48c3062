#include "gl/renderer.h"

#include <algorithm>
#include <bit>

#include "appearance/palette.h"
#include "base/stopwatch.h"
#include "gl/device.h"

namespace bspwalk::gl {
namespace {

void set_enabled(GLenum capability, bool enabled) {
  (enabled ? glEnable : glDisable)(capability);
}

/// The state that the compositor, and whoever draws after us, expects.
void reset_state() {
  for (const GLenum capability : {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_SCISSOR_TEST,
                                  GL_POLYGON_OFFSET_FILL, GL_FRAMEBUFFER_SRGB, GL_DITHER}) {
    glDisable(capability);
  }
  glDepthMask(GL_TRUE);
  glBlendEquation(GL_FUNC_ADD);
}

/// Colours are premultiplied. Front to back, the alpha already in a pixel says how much of it is
/// closed, so each layer goes under the earlier ones, and an opaque one is the last to count.
void set_blending(Order order, Shading shading) {
  glEnable(GL_BLEND);
  if (order == Order::front_to_back) {
    glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_ONE);
  } else {
    glBlendFunc(GL_ONE, shading == Shading::overdraw ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
  }
}

/// The indices of the polygons that a run begins with, for as long as their paints pass `test`.
template <class Iterator, class Test>
std::size_t leading_indices(const DrawList& list, Iterator polygon, Iterator end, Test test) {
  std::size_t indices = 0;
  for (; polygon != end && test(list.paint_of(*polygon)); ++polygon) {
    indices += list.mesh->triangles_of(*polygon).size();
  }
  return indices;
}

/// How many of a list's first and last indices are opaque.
std::pair<std::size_t, std::size_t> opaque_ends(const DrawList& list) {
  if (list.is_kept()) return {list.kept.opaque_first, list.kept.opaque_last};
  const auto& polygons = list.polygons;
  const auto is_opaque = [](const Paint& paint) { return paint.is_opaque(); };
  const std::size_t first = leading_indices(list, polygons.begin(), polygons.end(), is_opaque);
  if (first == list.indices.size()) return {first, 0};
  return {first, leading_indices(list, polygons.rbegin(), polygons.rend(), is_opaque)};
}

}  // namespace

Renderer::Renderer(const Scene& scene, const Tree& tree, const TexturePlan& textures,
                   int texture_side)
    : vertices_(tree.mesh, scene.bounds, scene.world),
      materials_(scene, textures, texture_side),
      programs_(materials_.features()) {
  check_errors();
}

void Renderer::draw(const DrawList& list, const Stage& stage) {
  const Look& look = stage.look;
  const bool depth = list.options.order == Order::depth_buffer;
  reset_state();
  color_buffer_.bind({stage.frustum.resolution, linear_color_format(),
                      device().samples(look.antialias).count, depth});
  glClearColor(0, 0, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT | (depth ? GL_DEPTH_BUFFER_BIT : 0));
  set_blending(list.options.order, look.shading);
  upload_ = {};
  draw_pass({stage, list});
  compositor_.compose(color_buffer_, stage, list, vertices_.cell_size());
  check_errors();
}

// The order hides surfaces here too. OpenGL writes depth only while its test is on, so that is set
// to pass everything.
void Renderer::draw_shadow_map(const DrawList& list, const Frustum& view, LightTextures& light,
                               std::size_t layer) {
  corners_.clear();
  bool has_masks = false;
  for (const Index polygon : list.polygons) {
    if (list.paint_of(polygon).is_glass()) continue;
    has_masks |= !list.paint_of(polygon).is_opaque();
    const auto triangles = list.mesh->triangles_of(polygon);
    corners_.insert(corners_.end(), triangles.begin(), triangles.end());
  }
  reset_state();
  light.begin_shadow_map(layer, view, vertices_.depth_range(view));
  glActiveTexture(GL_TEXTURE0);
  materials_.update(list);
  vertices_.update(*list.mesh, false);
  fresh_indices_.fill(corners_, GL_STREAM_DRAW);
  const SurfaceVariant variant{
      .shading = Shading::unlit, .discards_holes = has_masks, .casts_shadows = true};
  prepare({{view, {}, {.shading = Shading::unlit}}, list}, variant, fresh_indices_);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_ALWAYS);
  glEnable(GL_POLYGON_OFFSET_FILL);
  glPolygonOffset(2, 0);
  fresh_indices_.draw(0, corners_.size());
  reset_state();
  check_errors();
}

std::vector<Index> Renderer::polygons_seen(const DrawList& list, const Frustum& frustum,
                                           bool through_holes) {
  // Ranks cannot be blended, and painting a list under itself is painting its reverse over.
  DrawList painted = list;
  if (list.options.order == Order::front_to_back) std::ranges::reverse(painted.polygons);

  const bool depth = list.options.order == Order::depth_buffer;
  reset_state();
  Target ranks;
  ranks.bind({frustum.resolution, GL_RGBA8, 1, depth});
  glClearColor(0, 0, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  draw_pass({{frustum, {}, {.shading = Shading::unlit}}, painted, true, through_holes});

  std::vector<Index> seen(static_cast<std::size_t>(frustum.resolution.x) * frustum.resolution.y);
  static_assert(std::endian::native == std::endian::little);
  ranks.read(seen.data());
  for (Index& rank : seen) rank = rank == 0 ? no_index : painted.polygons[rank - 1];
  return seen;
}

void Renderer::draw_pass(const Pass& pass) {
  glActiveTexture(GL_TEXTURE0);
  materials_.update(pass.list);
  pass.list.options.order == Order::depth_buffer ? draw_with_depth_buffer(pass) : draw_sorted(pass);
  reset_state();
}

void Renderer::prepare(const Pass& pass, SurfaceVariant variant, IndexBuffer& indices) {
  variant.hazy = pass.look.haze > 0;
  variant.xray = pass.list.xray > 0 && is_lit(variant.shading);
  if (pass.writes_ranks) variant.discards_holes = pass.through_holes;
  if (!device().filters_anisotropically()) variant.texture_taps = pass.look.texture_taps;
  variant.light = pass.sources();
  const Program& program = programs_.use(variant);
  pass.bind(program, vertices_.cell_size());
  program.set("haze_color", palette::background(pass.world, pass.look, pass.list.xray).horizon);
  program.set("xray", pass.list.xray);
  program.set("original_ink", palette::original_edge(pass.look, pass.list.xray));
  const Order order = pass.list.options.order;
  vertices_.bind(program, pass.frustum, order == Order::depth_buffer);
  indices.bind();
  materials_.bind(program);
  program.set("half_line", pass.look.line_width / glm::vec2(pass.frustum.resolution));
  program.set("section_boldness", pass.look.section_line_width() / pass.look.line_width);
  // Priority rises through the list, unless the first layer is the one that stays.
  const float step = 1.0F / static_cast<float>(std::max<Index>(pass.list.counts.drawn, 2) - 1);
  program.set("rank_to_priority",
              order == Order::front_to_back ? glm::vec2(-step, 1) : glm::vec2(step, 0));
}

// Puts the list on the device in the form that `variant` reads.
IndexBuffer& Renderer::send(const DrawList& list, const SurfaceVariant& variant, Strokes strokes) {
  vertices_.update(*list.mesh, variant.is_pulled());
  const Stopwatch stopwatch;
  if (list.is_kept()) {
    upload_.bytes += kept_indices_.update(list.kept, list.indices, variant.is_pulled());
  } else if (variant.is_pulled()) {
    upload_.bytes += send_pulled(list, variant.needs_ranks(), strokes);
  } else {
    upload_.bytes += fresh_indices_.fill(list.indices, GL_STREAM_DRAW);
  }
  upload_.ms += stopwatch.milliseconds();
  return list.is_kept() ? kept_indices_ : fresh_indices_;
}

// A polygon's rank is its place in the list.
std::size_t Renderer::send_pulled(const DrawList& list, bool with_ranks, Strokes strokes) {
  const Mesh& mesh = *list.mesh;
  corners_.clear();
  ranks_.clear();
  corners_.reserve(mesh.triangles.size() + (strokes.any_edges() ? 6 * mesh.corners.size() : 0));
  if (with_ranks) ranks_.reserve(corners_.capacity());
  for (Index rank = 0; rank < count_of(list.polygons); ++rank) {
    strokes.append(mesh, list.polygons[rank], corners_);
    if (with_ranks) ranks_.resize(corners_.size(), rank);
  }
  return fresh_indices_.fill_pulled(corners_, ranks_);
}

void Renderer::draw_sorted(const Pass& pass) {
  const Strokes strokes = pass.writes_ranks ? Strokes{} : strokes_for(pass.look, pass.list);
  const SurfaceVariant variant{pass.look.shading, strokes.any_edges(), pass.writes_ranks};
  IndexBuffer& indices = send(pass.list, variant, strokes);
  const std::size_t count = indices.count();
  prepare(pass, variant, indices);
  const bool layers_replace = !variant.is_pulled() &&
                              pass.list.options.order != Order::front_to_back &&
                              pass.look.shading != Shading::overdraw;
  if (!layers_replace) return indices.draw(0, count);

  // Blending takes a tenth of a software driver's frame, so the two opaque ends go without.
  const auto [first, last] = opaque_ends(pass.list);
  glDisable(GL_BLEND);
  indices.draw(0, first);
  glEnable(GL_BLEND);
  indices.draw(first, count - first - last);
  glDisable(GL_BLEND);
  indices.draw(count - last, last);
}

void Renderer::draw_with_depth_buffer(const Pass& pass) {
  Strokes strokes = pass.writes_ranks ? Strokes{} : strokes_for(pass.look, pass.list);
  const SurfaceVariant variant{pass.look.shading, false, pass.writes_ranks};
  send(pass.list, variant, {});
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_LEQUAL);
  set_enabled(GL_POLYGON_OFFSET_FILL, strokes.any_edges());
  glPolygonOffset(pass.look.line_width, 2);
  if (strokes.fill) {
    pass.list.is_chunked() ? draw_chunks(pass, variant) : draw_unsorted_list(pass, variant);
  }
  if (!strokes.any_edges()) return;

  strokes.fill = false;
  const SurfaceVariant lines{pass.look.shading, true};
  IndexBuffer& edges = send(pass.list, lines, strokes);
  prepare(pass, lines, edges);
  glEnable(GL_BLEND);
  glDisable(GL_CULL_FACE);
  glDisable(GL_POLYGON_OFFSET_FILL);
  edges.draw(0, edges.count());
}

void Renderer::draw_chunks(const Pass& pass, SurfaceVariant variant) {
  const DrawList& list = pass.list;
  if (!static_indices_) {
    std::vector<Index> indices;
    for (const Index polygon : list.static_polygons) {
      const auto triangles = list.mesh->triangles_of(polygon);
      indices.insert(indices.end(), triangles.begin(), triangles.end());
    }
    IndexBuffer buffer;
    buffer.fill(indices, GL_STATIC_DRAW);
    static_indices_ = std::move(buffer);
  }
  IndexBuffer& indices = variant.is_pulled() ? fresh_indices_ : *static_indices_;
  std::optional<std::pair<Alpha, bool>> state;
  Index drawn = 0;
  for (const Chunk& chunk : list.chunks) {
    const Alpha alpha = variant.is_all_opaque() ? Alpha::opaque : chunk.alpha;
    if (state != std::pair(alpha, chunk.one_sided)) {
      state.emplace(alpha, chunk.one_sided);
      variant.discards_holes = alpha == Alpha::mask;
      prepare(pass, variant, indices);
      set_enabled(GL_BLEND, alpha != Alpha::opaque || variant.shading == Shading::overdraw);
      set_enabled(GL_CULL_FACE, culls_back(list.options.cull, chunk.one_sided));
      glDepthMask(alpha != Alpha::blend);
    }
    indices.draw(std::size_t{3} * (variant.is_pulled() ? drawn : chunk.first_triangle),
                 std::size_t{3} * chunk.triangles);
    drawn += chunk.triangles;
  }
}

// The list ends with its glass, which writes no depth.
void Renderer::draw_unsorted_list(const Pass& pass, SurfaceVariant variant) {
  const DrawList& list = pass.list;
  const auto is_solid = [&](const Paint& paint) {
    return !paint.is_glass() || variant.is_all_opaque();
  };
  const std::size_t solid =
      leading_indices(list, list.polygons.begin(), list.polygons.end(), is_solid);
  variant.discards_holes = true;
  prepare(pass, variant, fresh_indices_);
  fresh_indices_.draw(0, solid);
  variant.discards_holes = false;
  prepare(pass, variant, fresh_indices_);
  glDepthMask(GL_FALSE);
  fresh_indices_.draw(solid, list.indices.size() - solid);
}

}  // namespace bspwalk::gl
