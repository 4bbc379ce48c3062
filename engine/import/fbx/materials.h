#pragma once

#include "import/fbx/objects.h"
#include "import/placed/classic_look.h"

namespace bspwalk::fbx {

/// Puts the images that the file holds into `model`, under the names that `look_of` gives them.
void add_embedded_images(const Objects& objects, PlacedModel& model);

/// Tells `model` what has to be left out.
ClassicLook look_of(const Object& material, PlacedModel& model);

}  // namespace bspwalk::fbx
