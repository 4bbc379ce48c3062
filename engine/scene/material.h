#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "base/index.h"
#include "image/image.h"

namespace bspwalk {

enum class Wrap : std::uint8_t { repeat, clamp, mirror };

/// What alpha (the material's, times the vertex's, times the texture's) means.
enum class Alpha : std::uint8_t {
  opaque,  ///< Nothing.
  mask,    ///< The surface has holes where alpha is under the cutoff.
  blend,   ///< Glass: alpha is the share of light that it stops.
};

struct Texture {
  std::string name;
  Image image;
  bool pixelated = false;  ///< Magnified with hard edges.
};

struct Material {
  std::string name;
  glm::vec4 color{0.6F, 0.6F, 0.6F, 1};  ///< Linear light and alpha.
  glm::vec3 emission{0};                 ///< Linear light, added after shading.
  Index texture = no_index;              ///< Multiplies `color`.
  Wrap wrap_u = Wrap::repeat;
  Wrap wrap_v = Wrap::repeat;
  Alpha alpha = Alpha::opaque;
  float alpha_cutoff = 0.5F;
  bool one_sided = false;  ///< The file says that the back is never seen.
  bool unlit = false;
};

/// The polygons of one named object that share a material.
struct Part {
  std::string object;
  Index material = 0;
  Index element = no_index;  ///< Of the scene's building, if the object is one.
  Index group = no_index;    ///< The innermost of the scene's groups that holds the object.

  /// The same for all parts of one object.
  std::pair<Index, std::string_view> identity() const { return {group, object}; }
};

/// A node of the file's hierarchy; for IFC, a storey, or a class within one.
struct Group {
  std::string name;
  Index parent = no_index;  ///< It comes earlier in the list.
};

}  // namespace bspwalk
