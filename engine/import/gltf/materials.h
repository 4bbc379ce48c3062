#pragma once

#include "import/gltf/document.h"

namespace bspwalk::gltf {

/// How a primitive is to be painted.
struct Paint {
  Index finish = 0;
  std::size_t uv_set = 0;
  bool uses_vertex_alpha = false;
};

/// Adds the materials that primitives use to a model, each once, with their images.
class Materials {
 public:
  Materials(Document& document, PlacedModel& model) : document_(document), model_(model) {}

  /// `index` is null for the default material.
  const Paint& paint_of(const Json& index);

 private:
  Paint convert(const Json& source);
  /// `use` is a material's reference to a texture. The name is empty if that is null.
  std::string image_of(const Json& use);
  void lay_texture(const Json& use, Finish& finish) const;
  void add_transmission(const Json& transmission, const Json*& leading, Finish& finish);

  Document& document_;
  PlacedModel& model_;
  std::map<Index, Paint> paints_;
  std::map<Index, std::string> image_names_;
};

}  // namespace bspwalk::gltf
