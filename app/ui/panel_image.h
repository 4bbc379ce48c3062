#pragma once

#include <imgui.h>

#include "gl/objects.h"
#include "image/image.h"

namespace bspwalk {

/// An image that Dear ImGui can draw.
class PanelImage {
 public:
  void upload(const Image& image);
  ImTextureID id() const {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    return reinterpret_cast<ImTextureID>(static_cast<std::uintptr_t>(texture_));
  }

 private:
  gl::TextureObject texture_;
};

}  // namespace bspwalk
