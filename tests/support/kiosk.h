#pragma once

#include "scene/scene.h"

namespace bspwalk::testing {

/// A floor, a screen and a pane that crosses it, with something other than the default in every
/// field that a scene has. tests/promises/bspw holds it as each version of .bspw does, so never
/// change it.
Scene kiosk();

/// Expects all but the geometry to be the kiosk's.
void expect_described_as_kiosk(const Scene& scene);

}  // namespace bspwalk::testing
