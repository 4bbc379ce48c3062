#pragma once

#include <imgui.h>

#include <bit>

#include "gl/objects.h"
#include "image/image.h"

namespace bspwalk {

/// An image that Dear ImGui can draw.
class PanelImage {
 public:
  void upload(const Image& image);
  ImTextureID id() const {
    // It is a pointer before Dear ImGui 1.91.4, and then an integer.
    return std::bit_cast<ImTextureID>(static_cast<std::uintptr_t>(texture_));
  }

 private:
  gl::TextureObject texture_;
};

}  // namespace bspwalk
