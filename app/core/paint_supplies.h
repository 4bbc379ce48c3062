#pragma once

#include <memory>

#include "core/model.h"
#include "core/settings.h"

namespace bspwalk {

/// The part of a Painter's set-up that needs no OpenGL, so that it can run in the background.
/// It is done for `renderer`; the other is set up by the first frame that asks for it.
struct PaintSupplies;
std::shared_ptr<PaintSupplies> prepare_to_paint(std::shared_ptr<const Model> model,
                                                RendererKind renderer = RendererKind::gl);

}  // namespace bspwalk
