#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {

void painting_section(Settings& settings) {
  ui::drop_down("Order", orders, settings.draw.order);
  ui::segments("Cull backs", cull_modes, settings.draw.cull);
  ui::toggle("Split edges", settings.look.split_edges);
  ui::tooltip("Edges made by the tree's planes in orange, the model's own in grey");
}

}  // namespace bspwalk
