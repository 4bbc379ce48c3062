// The workspace's actions for getting about a building.

#include "camera/standing.h"
#include "core/dolls_house.h"
#include "viewer/workspace.h"

namespace bspwalk {

std::optional<std::size_t> Workspace::dolls_house() const {
  const std::vector<Storey>& storeys = planner_.storeys();
  const Surroundings around = surroundings();
  for (std::size_t i = 0; i < storeys.size(); ++i) {
    if (settings_.cutaway.section == section_above(storeys[i], around.scene, around.world))
      return i;
  }
  return std::nullopt;
}

void Workspace::show_dolls_house(std::optional<std::size_t> storey) {
  presenter.stop();
  const Surroundings around = surroundings();
  Settings settings = settings_;
  settings.cutaway.section.reset();
  if (storey) {
    const Storey& chosen = planner_.storeys()[*storey];
    const Point2 size = window_.pixels();
    settings.cutaway.section = section_above(chosen, around.scene, around.world);
    settings.navigation = Navigation::orbit;
    set_view(dolls_house_view(chosen, view_, around.world, size.x / size.y));
  }
  change(settings);
}

void Workspace::walk_to(Point foot) {
  presenter.stop();
  if (!standing_near(foot, surroundings())) return notices.tell("There is no room to stand there");
  if (navigation() != Navigation::walk) navigate(Navigation::walk);
  view_ = camera_->advance(view_, {.destination = foot}, 0, surroundings());
}

}  // namespace bspwalk
