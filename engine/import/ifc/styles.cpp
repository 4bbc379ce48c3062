#include "import/ifc/styles.h"

#include <unordered_set>

#include "import/ifc/points.h"
#include "import/material_rules.h"

namespace bspwalk::ifc {
namespace {

/// The first entity that `accept` takes among `roots` and all that they refer to. Styles and
/// materials come in many kinds of wrapping, which differ between versions of IFC.
template <class Accept>
Value first_within(const std::vector<Value>& roots, const Context& context, Accept accept) {
  std::vector<Value> pending(roots.rbegin(), roots.rend());
  std::unordered_set<Id> seen;
  while (!pending.empty()) {
    const Value entity = pending.back();
    pending.pop_back();
    if (!entity.is_reference()) continue;
    if (accept(entity)) return entity;
    if (!seen.insert(entity.id()).second) continue;
    const std::vector<Value> further = entity.references();
    context.spend(4 + further.size());
    pending.insert(pending.end(), further.rbegin(), further.rend());
  }
  return {};
}

bool is_surface_style(const Value& entity) {
  return entity.type() == "IFCSURFACESTYLE";
}

Value find_in(const std::unordered_map<Id, Value>& table, const Value& key) {
  const auto found = key.is_reference() ? table.find(key.id()) : table.end();
  return found == table.end() ? Value() : found->second;
}

glm::vec3 to_color(const Value& rgb) {
  return glm::clamp(Vector(rgb[1].number(), rgb[2].number(), rgb[3].number()), 0.0, 1.0);
}

float to_share(const Value& ratio, double fallback) {
  return static_cast<float>(glm::clamp(ratio.number_or(fallback), 0.0, 1.0));
}

}  // namespace

Styles::Styles(const StepFile& file, const Relations& relations, const Context& context)
    : relations_(relations) {
  const auto for_each = [&](std::string_view type, const auto& read) {
    for (const Value& entity : file.entities_of(type)) {
      attempt(Loss::data, *context.faults, [&] { read(entity); });
    }
  };
  const auto give = [&](auto& table, const Value& entity, const Value& styles) {
    const Value style = entity ? first_within(styles.items(), context, is_surface_style) : Value();
    if (style) table.try_emplace(entity.id(), style);
  };
  for_each("IFCSTYLEDITEM", [&](const Value& styled) { give(given_, styled[0], styled[1]); });
  for_each("IFCMATERIALDEFINITIONREPRESENTATION",
           [&](const Value& look) { give(given_, look[3], look[2]); });
  for_each("IFCPRESENTATIONLAYERWITHSTYLE", [&](const Value& layer) {
    const Value style = first_within(layer[7].items(), context, is_surface_style);
    for (const Value& item : layer[2].items()) by_layer_.try_emplace(item.id(), style);
  });
  for_each("IFCINDEXEDCOLOURMAP", [&](const Value& map) { color_maps_[map[0].id()] = map; });
  for_each("IFCSHAPEASPECT", [&](const Value& aspect) {
    for (const Value& representation : aspect[0].items()) {
      const std::vector<Value> items = representation[3].items();
      context.spend(8 * items.size());
      for (const Value& item : items) aspect_names_[item.id()] = aspect[1].text();
    }
  });
  for_each("IFCRELASSOCIATESMATERIAL", [&](const Value& relation) {
    const auto is_material = [](const Value& entity) { return entity.type() == "IFCMATERIAL"; };
    const Value material = first_within({relation[5]}, context, is_material);
    const Value style = find_in(given_, material);
    if (material) by_material_set_[relation[5].id()] = style ? style : material;
  });
}

Value Styles::given_to(Id item) const {
  const auto found = given_.find(item);
  return found == given_.end() ? Value() : found->second;
}

Value Styles::of_shape(Value shape) const {
  constexpr int most_operands = 10'000;  // Meshing reports a ring.
  for (int i = 0; i < most_operands; ++i) {
    if (const Value style = given_to(shape.id())) return style;
    const std::string_view type = shape.type();
    if (type != "IFCCSGSOLID" && !type.starts_with("IFCBOOLEAN") && !type.ends_with("BREP")) break;
    shape = shape[type.starts_with("IFCBOOLEAN") ? 1 : 0];
  }
  return {};
}

Value Styles::by_material(const Value& element, const Value& shape,
                          const Value& representation) const {
  const auto aspect = aspect_names_.find(shape.id());
  Value named;
  for (const Value& owner : {element, relations_.type.first(element)}) {
    const Value materials = relations_.material.first(owner);
    Value style = find_in(by_material_set_, materials);
    if (aspect != aspect_names_.end() && materials.type() == "IFCMATERIALCONSTITUENTSET") {
      for (const Value& constituent : materials[2].items()) {
        if (constituent[0].text() != aspect->second) continue;
        const Value given = find_in(given_, constituent[2]);
        style = given ? given : constituent[2];
      }
    }
    if (is_surface_style(style)) return style;
    if (!named) named = style;
  }
  for (const Value& member : {shape, representation}) {
    if (const Value style = find_in(by_layer_, member); style && !named) return style;
  }
  return named;
}

Value Styles::color_map_of(const Value& shape) const {
  return find_in(color_maps_, shape);
}

Material to_material(const Value& style, const Value& color_map) {
  ClassicMaterial classic;
  for (const Value& side : is_surface_style(style) ? style[2].items() : std::vector<Value>()) {
    if (side.type() != "IFCSURFACESTYLESHADING" && side.type() != "IFCSURFACESTYLERENDERING") {
      continue;
    }
    const Value diffuse = side[2];  // A colour of its own, or a share of the surface's.
    classic.diffuse =
        diffuse.is_reference() ? to_color(diffuse) : to_share(diffuse, 1) * to_color(side[0]);
    classic.opacity = 1 - to_share(side[1], 0);
  }
  if (color_map) classic.opacity = to_share(color_map[1], classic.opacity);
  Material material =
      bspwalk::to_material(classic, {}, {}, color_map ? Coloring::opaque : Coloring::none);
  if (style) material.name = style[0].text();
  return material;
}

std::vector<VertexColor> face_colors(const Value& color_map) {
  std::vector<VertexColor> colors;
  if (!color_map) return colors;
  for (const Vector rgb : chosen_points(listed_points(color_map[2]), color_map[3])) {
    colors.push_back(to_vertex_color({srgb_to_linear(glm::clamp(rgb, 0.0, 1.0)), 1}));
  }
  return colors;
}

}  // namespace bspwalk::ifc
