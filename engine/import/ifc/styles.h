#pragma once

#include <unordered_map>
#include <vector>

#include "import/ifc/context.h"
#include "import/ifc/relations.h"
#include "scene/material.h"
#include "scene/mesh.h"

namespace bspwalk::ifc {

/// What things look like. A style is an IfcSurfaceStyle, or an IfcMaterial that has none and so
/// gives only a name, or nothing. Safe to read from any number of threads.
class Styles {
 public:
  Styles(const StepFile& file, const Relations& relations, const Context& context);

  /// The style that is given to a shape, a copy or a face itself.
  Value given_to(Id item) const;
  /// The same, or else that of the solid that a shape was cut from.
  Value of_shape(Value shape) const;
  /// For a shape with none of its own: that of the element's material for this part of it, or of
  /// its first material, or its type's, or the shape's layer.
  Value by_material(const Value& element, const Value& shape, const Value& representation) const;
  /// The IfcIndexedColourMap that colours a shape's faces one by one, or nothing.
  Value color_map_of(const Value& shape) const;

 private:
  std::unordered_map<Id, Value> given_;  ///< To items and to materials.
  std::unordered_map<Id, Value> by_layer_;
  std::unordered_map<Id, Value> by_material_set_;
  std::unordered_map<Id, Value> color_maps_;
  std::unordered_map<Id, std::string> aspect_names_;
  const Relations& relations_;
};

Material to_material(const Value& style, const Value& color_map);

/// One for each face, or none.
std::vector<VertexColor> face_colors(const Value& color_map);

}  // namespace bspwalk::ifc
