#include "import/fbx/fbx.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <set>

#include "import/fbx/materials.h"
#include "import/fbx/mesh.h"
#include "import/fbx/placement.h"
#include "import/placed/numbers.h"
#include "import/readers/encoding.h"

namespace bspwalk::fbx {
namespace {

double view_angle_of(const Object& lens) {
  enum Aperture { both_angles, horizontal_angle, vertical_angle, focal_length };
  constexpr double millimetres_per_inch = 25.4;
  const Index mode = to_index(lens.number("ApertureMode", horizontal_angle));
  double angle = lens.number(mode == both_angles ? "FieldOfViewY" : "FieldOfView", 0);
  if (mode == both_angles || mode == vertical_angle) return angle;
  if (mode == focal_length) {
    const double width = lens.number("FilmWidth", 0.816) * millimetres_per_inch;
    angle = glm::degrees(2 * std::atan(width / 2 / lens.number("FocalLength", 35)));
  }
  return vertical_degrees(angle, lens.number("AspectWidth", 4) / lens.number("AspectHeight", 3));
}

bool is_left_handed(const Object& settings) {
  const auto axis = [&](const std::string& name) {
    Vector direction(0);
    if (const Index along = to_index(settings.number(name, -1)); along < 3) {
      direction[along] = settings.number(name + "Sign", 1);
    }
    return direction;
  };
  return glm::dot(glm::cross(axis("CoordAxis"), axis("UpAxis")), axis("FrontAxis")) < 0;
}

/// Each model's place is worked out whole, since it is not always its parent's times its own.
class Reader {
 public:
  explicit Reader(const Record& file) : objects_(file) {}

  PlacedModel read() && {
    for (const Object& layer : objects_.all()) {
      if (layer.subkind() != "DisplayLayer" || layer.number("Show", 1) != 0) continue;
      for (const Object* model : layer.all("Model")) on_hidden_layers_.insert(model);
    }
    add_embedded_images(objects_, model_);
    add_models();
    for (const Object* camera : cameras_) add_camera(*camera);
    const Object& settings = objects_.root();
    if (const Index axis = to_index(settings.number("UpAxis", -1)); axis < 3) {
      model_.up_axis = static_cast<Axis>(2 * axis + (settings.number("UpAxisSign", 1) < 0 ? 1 : 0));
    }
    if (is_left_handed(settings))
      model_.warnings.emplace_back("its axes are left-handed, so it shows mirrored");
    model_.metres_per_unit = exact_unit(settings.number("UnitScaleFactor", 0) / 100);
    model_.rounding = clues_.rounding();
    return std::move(model_);
  }

 private:
  struct Visit {
    const Object* model;
    Placement parent;
    bool is_parent_hidden = false;
    int depth = 0;
  };

  void add_models() {
    std::vector<Visit> pending{{&objects_.root()}};
    while (!pending.empty()) {
      const auto [model, parent, is_parent_hidden, depth] = pending.back();
      pending.pop_back();
      if (depth > max_node_depth) throw Error(too_deep());
      const auto [entry, is_new] = placements_.try_emplace(model, parent.of_child(*model));
      if (!is_new) continue;  // A model has one parent.
      const bool is_hidden = model->number("Visibility", 1) == 0 || model->number("Show", 1) == 0 ||
                             on_hidden_layers_.contains(model) ||
                             (is_parent_hidden && model->number("Visibility Inheritance", 1) != 0);
      if (model->subkind() == "Camera") cameras_.push_back(model);
      if (is_hidden) {
        model_.leave_out(kinds::hidden);
      } else {
        add_contents(*model, entry->second.transform);
      }
      std::vector<const Object*> children = model->all("Model");
      if (model->subkind() == "LodGroup" && !children.empty()) children.resize(1);  // The finest.
      std::ranges::reverse(children);
      for (const Object* child : children) {
        pending.push_back({child, entry->second, is_hidden, depth + 1});
      }
    }
  }

  void add_contents(const Object& model, const glm::dmat4& transform) {
    if (model.subkind() == "Light") model_.leave_out(kinds::lights);
    for (const Object* geometry : model.all("Geometry")) {
      const std::string_view kind = geometry->subkind();
      if (kind != "Mesh") {
        model_.leave_out(kind == "Line" || kind == "NurbsCurve" ? kinds::lines : kinds::curved);
        continue;
      }
      if (!geometry->all("Deformer").empty()) model_.leave_out(kinds::poses);
      model_.add_child(0, {.name = model.name(),
                           .transform = transform * geometric_transform(model),
                           .uses = {use_of(*geometry, model)}});
    }
  }

  /// The materials are the model's. Its geometry has only their numbers.
  PlacedModel::Use use_of(const Object& geometry, const Object& model) {
    PlacedModel::Use use;
    std::vector<std::string> uv_sets;
    for (const Object* material : model.all("Material")) {
      use.finishes.push_back(paint_of(material).first);
      uv_sets.push_back(paint_of(material).second);
    }
    use.finishes.push_back(paint_of(nullptr).first);
    const auto [shape, is_new] = shapes_.try_emplace({&geometry, uv_sets});
    if (is_new) shape->second = model_.add(shape_of(*geometry.record, uv_sets, clues_));
    use.shape = shape->second;
    return use;
  }

  /// A finish, and the name of its texture coordinates.
  const std::pair<Index, std::string>& paint_of(const Object* material) {
    const auto [entry, is_new] = paints_.try_emplace(material);
    if (is_new) {
      const ClassicLook look = material ? look_of(*material, model_) : ClassicLook();
      entry->second = {model_.add(look.to_finish(model_)), look.leading_map().uv_set};
    }
    return entry->second;
  }

  /// It looks along its own +X, unless it has a target.
  void add_camera(const Object& camera) {
    const glm::dmat4& transform = placements_[&camera].transform;
    const auto target = placements_.find(camera.at("LookAtProperty"));
    const std::vector<const Object*> lenses = camera.all("NodeAttribute");
    const Point seen =
        target != placements_.end() ? target->second.transform[3] : transform[3] + transform[0];
    model_.add_child(0, {.name = camera.name(),
                         .transform = looking(transform[3], seen),
                         .view_angle = lenses.empty() ? 0 : view_angle_of(*lenses[0])});
  }

  Objects objects_;
  PlacedModel model_;
  RoundingClues clues_;
  std::set<const Object*> on_hidden_layers_;
  std::map<const Object*, Placement> placements_;
  std::vector<const Object*> cameras_;
  std::map<const Object*, std::pair<Index, std::string>> paints_;
  std::map<std::pair<const Object*, std::vector<std::string>>, Index> shapes_;
};

}  // namespace

PlacedModel read(std::string&& bytes, const ReadNamedFile& /*read_named*/) {
  bytes = narrow_text(std::move(bytes));
  const Record file = bytes.starts_with(binary_signature) ? parse_binary(bytes) : parse_text(bytes);
  const double version = file.child("FBXHeaderExtension").child("FBXVersion")[0].number();
  if (version > 0 && version < 7000) {
    throw Error(
        fmt::format("FBX {} is not read; export FBX 2011 or later, or glTF", version / 1000));
  }
  if (file.child("Connections").name.empty()) {
    throw Error("the file is cut off, or is not FBX: it has no Connections");
  }
  return Reader(file).read();
}

}  // namespace bspwalk::fbx
