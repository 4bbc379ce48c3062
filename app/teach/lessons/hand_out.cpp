#include "teach/lessons/hand_out.h"

#include <fmt/core.h>

#include "core/camera_flags.h"

namespace bspwalk {
namespace {

/// Of two pictures side by side, these give the left one.
std::string picture_flags(const Setup& setup, const Exhibit& exhibit) {
  Tools& tools = exhibit.tools;
  const auto [view, size] = tools.picture_view();
  const bool is_pair = setup.tool == Tool::side_by_side;
  std::string line = fmt::format(
      "{} --splitter={} --resolution={},{} {} --order={} --cull={} --shading={} --occlusion=off",
      exhibit.model.source, setup.splitter, size.x, size.y,
      format_camera_flags(view, *exhibit.model.scene, {}),
      name_of(orders, is_pair ? setup.pair[0] : setup.order), name_of(cull_modes, setup.cull),
      name_of(shadings, setup.shading));
  if (setup.sun) line += fmt::format(" --sun={},{},{}", setup.sun->x, setup.sun->y, setup.sun->z);
  if (is_lit(setup.shading)) {
    line +=
        fmt::format(" --shadows={} --ambient-occlusion=off --ground=off", setup.sun ? "on" : "off");
  }
  if (is_pair) line += " --antialias=off";
  if (setup.split_edges) line += " --split-edges";
  if (setup.renderer != RendererKind::gl) {
    line += fmt::format(" --renderer={}", name_of(renderers, setup.renderer));
  }
  return line + tools.demonstration().as_flags();
}

}  // namespace

std::string hand_out_page(LessonPlace place, const std::string& words, const Exhibit& exhibit) {
  const Lesson& lesson = lessons()[place.lesson];
  const Setup& setup = place.get().setup;
  std::string text = place.step == 0 ? fmt::format("# {}\n\n", lesson.title) : "";
  text += fmt::format("## {}.{} {}\n\n{}\n\n", place.lesson + 1, place.step + 1, place.get().title,
                      words);
  if (setup.exercise) {
    return text + fmt::format("*On paper, it is exercise {} of* `bspwalk worksheet --seed {}`.\n\n",
                              static_cast<int>(*setup.exercise) + 1, setup.seed);
  }
  if (setup.plan || setup.is_figure_alone) return text;
  text += fmt::format("    {}\n\n", picture_flags(setup, exhibit));
  if (setup.figure && setup.shading == Shading::outline) {
    return text + "*With these flags,* `bspwalk lines` *writes the drawing itself.*\n\n";
  }
  if (setup.tool != Tool::side_by_side) return text;
  return text + fmt::format("*That is the left picture. The right one has* `--order={}`.\n\n",
                            name_of(orders, setup.pair[1]));
}

}  // namespace bspwalk
