#pragma once

#include "teach/tools/tools.h"

namespace bspwalk {

/// Sets the view's angle so that the scene, and what the open tool draws round it, fill the
/// picture, whatever its shape. All of that must be ahead of the camera.
void fill_picture(Session& session, const Tools& tools);

}  // namespace bspwalk
