#include "import/gltf/gltf.h"

#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>

#include "import/gltf/accessor.h"
#include "import/gltf/primitive.h"
#include "import/readers/text_reader.h"

namespace bspwalk::gltf {
namespace {

/// Those that are read, and those that a still, matte picture does not need. Others get a warning.
constexpr std::string_view known_extensions[]{"EXT_mesh_features",
                                              "EXT_mesh_gpu_instancing",
                                              "EXT_meshopt_compression",
                                              "EXT_structural_metadata",
                                              "EXT_texture_avif",
                                              "EXT_texture_webp",
                                              "FB_ngon_encoding",
                                              "KHR_animation_pointer",
                                              "KHR_draco_mesh_compression",
                                              "KHR_materials_anisotropy",
                                              "KHR_materials_clearcoat",
                                              "KHR_materials_emissive_strength",
                                              "KHR_materials_ior",
                                              "KHR_materials_pbrSpecularGlossiness",
                                              "KHR_materials_specular",
                                              "KHR_materials_transmission",
                                              "KHR_materials_unlit",
                                              "KHR_materials_variants",
                                              "KHR_mesh_quantization",
                                              "KHR_meshopt_compression",
                                              "KHR_node_visibility",
                                              "KHR_texture_basisu",
                                              "KHR_texture_transform",
                                              "KHR_xmp_json_ld",
                                              "MSFT_lod",
                                              "MSFT_texture_dds"};

/// `rotation` is a quaternion as glTF orders it.
glm::dmat4 compose(Vector translation, glm::dvec4 rotation, Vector scale) {
  const glm::dquat turn =
      glm::normalize(glm::dquat(rotation.w, rotation.x, rotation.y, rotation.z));
  return glm::scale(glm::translate(glm::dmat4(1), translation) * glm::mat4_cast(turn), scale);
}

glm::dmat4 transform_of(const Json& node) {
  const std::vector<double> matrix = numbers(node, "matrix");
  if (matrix.size() == 16) return glm::make_mat4(matrix.data());
  if (!matrix.empty()) throw Error("a node's matrix does not have 16 numbers");
  return compose(vector<3>(node, "translation", Vector(0)),
                 vector<4>(node, "rotation", {0, 0, 0, 1}), vector<3>(node, "scale", Vector(1)));
}

/// The model's node `i + 1` is the file's node `i`.
class Reader {
 public:
  Reader(std::string bytes, const ReadNamedFile& read_named)
      : document_(std::move(bytes), read_named),
        nodes_(list(document_.root(), "nodes")),
        parents_(nodes_.size(), no_index) {}

  PlacedModel read() && {
    note_extensions();
    for (Index i = 0; i < count_of(nodes_); ++i) {
      const std::string name = text(nodes_[i], "name");
      model_.add({.name = name.empty() ? fmt::format("nodes[{}]", i) : name,
                  .transform = transform_of(nodes_[i])});
      for (const Json& child : list(nodes_[i], "children")) {
        parents_[document_.index_in("nodes", child)] = i;
      }
    }
    for (const Index root : roots()) link(0, root);
    std::vector<bool> is_filled(nodes_.size());
    // Filling a node links its children, which lengthens the list.
    for (std::size_t next = 0; next < linked_.size(); ++next) {  // NOLINT(modernize-loop-convert)
      const Index node = linked_[next];
      if (!is_filled[node]) fill(node);
      is_filled[node] = true;
    }
    model_.up_axis = Axis::plus_y;
    model_.metres_per_unit = 1;
    return std::move(model_);
  }

 private:
  void note_extensions() {
    for (const char* key : {"extensionsUsed", "extensionsRequired"}) {
      for (const Json& entry : list(document_.root(), key)) {
        const std::string name = entry.is_string() ? entry.get<std::string>() : "";
        if (std::ranges::count(known_extensions, name) > 0) continue;
        model_.leave_out(name.find("_lights_") != std::string::npos
                             ? kinds::lights
                             : "the extension " + in_quotes(name));
      }
    }
  }

  std::vector<Index> roots() const {
    std::vector<Index> found;
    const Json& root = document_.root();
    if (list(root, "scenes").empty()) {
      for (Index i = 0; i < count_of(nodes_); ++i) {
        if (parents_[i] == no_index) found.push_back(i);
      }
      return found;
    }
    for (const Json& node : list(document_.entry("scenes", whole(root, "scene")), "nodes")) {
      found.push_back(document_.index_in("nodes", node));
    }
    return found;
  }

  void link(Index parent, Index node) {
    if (!flag(extension(nodes_[node], "KHR_node_visibility"), "visible", true)) {
      return model_.leave_out(kinds::hidden);
    }
    model_.nodes[parent].children.push_back(node + 1);
    linked_.push_back(node);
  }

  void fill(Index index) {
    const Json& node = nodes_[index];
    if (node.contains("camera")) {
      const Json& lens = member(document_.entry("cameras", member(node, "camera")), "perspective");
      model_.nodes[index + 1].view_angle = glm::degrees(number(lens, "yfov", 0));
    }
    if (node.contains("mesh")) add_mesh(node, index + 1);
    for (const Json& child : list(node, "children")) {
      link(index + 1, document_.index_in("nodes", child));
    }
  }

  void add_mesh(const Json& node, Index placed) {
    const Json& copies = member(extension(node, "EXT_mesh_gpu_instancing"), "attributes");
    if (node.contains("skin")) {  // Its joints place it, and its own node does not.
      model_.add_child(0, {.name = model_.nodes[placed].name, .uses = uses_of(node)});
    } else if (copies.empty()) {
      model_.nodes[placed].uses = uses_of(node);
    } else {
      add_copies(copies, model_.add({.uses = uses_of(node)}), placed);
    }
  }

  void add_copies(const Json& attributes, Index original, Index parent) {
    std::size_t count = 0;
    const auto column = [&](const char* name) {
      if (!attributes.contains(name)) return Accessor();
      Accessor values(document_, member(attributes, name));
      if (values.has_data()) count = std::max(count, values.size());
      return values;
    };
    const Accessor translations = column("TRANSLATION");
    const Accessor rotations = column("ROTATION");
    const Accessor scales = column("SCALE");
    if (attributes.contains("_COLOR_0")) model_.leave_out("the colours of instances");
    if (count + model_.nodes.size() > max_node_copies) {
      throw Error(fmt::format("it has more than the limit of {} nodes", max_node_copies));
    }
    for (std::size_t i = 0; i < std::max<std::size_t>(count, 1); ++i) {
      const Vector scale = scales.size() > 0 ? Vector(scales[i]) : Vector(1);
      model_.add_child(parent, {.transform = compose(translations[i], rotations[i], scale),
                                .children = {original}});
    }
  }

  glm::dmat4 world_transform(Index node) const {
    glm::dmat4 transform(1);
    for (int depth = 0; node != no_index; node = parents_[node]) {
      if (++depth > max_node_depth) throw Error(too_deep());
      transform = model_.nodes[node + 1].transform * transform;
    }
    return transform;
  }

  std::vector<glm::dmat4> joints_of(const Json& skin) {
    const Json& index = member(skin, "inverseBindMatrices");
    const Accessor unbind = index.is_null() ? Accessor() : Accessor(document_, index);
    std::vector<glm::dmat4> joints;
    for (const Json& joint : list(skin, "joints")) {
      joints.push_back(world_transform(document_.index_in("nodes", joint)) *
                       unbind.matrix(joints.size()));
    }
    return joints;
  }

  std::vector<PlacedModel::Use> uses_of(const Json& node) {
    const Json& mesh = document_.entry("meshes", member(node, "mesh"));
    const Json& skin = member(node, "skin");
    Pose pose{numbers(node.contains("weights") ? node : mesh, "weights")};
    const auto [entry, is_new] = meshes_.try_emplace(
        {&mesh, skin.is_null() ? no_index : document_.index_in("skins", skin), pose.weights});
    if (!is_new) return entry->second;
    if (!skin.is_null()) pose.joints = joints_of(document_.entry("skins", skin));
    for (const Json& primitive : list(mesh, "primitives")) {
      constexpr std::size_t triangles = 4;
      if (whole(primitive, "mode", triangles) < triangles) model_.leave_out(kinds::lines);
      const Paint& paint = materials_.paint_of(member(primitive, "material"));
      entry->second.push_back(
          {model_.add(shape_of(document_, primitive, paint, pose)), {paint.finish}});
    }
    return entry->second;
  }

  Document document_;
  PlacedModel model_;
  Materials materials_{document_, model_};
  const Json& nodes_;
  std::vector<Index> parents_;
  std::vector<Index> linked_;  ///< The file's nodes that are in the scene.
  /// By mesh, skin and weights.
  std::map<std::tuple<const Json*, Index, std::vector<double>>, std::vector<PlacedModel::Use>>
      meshes_;
};

}  // namespace

PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named) {
  return Reader(std::move(bytes), read_named).read();
}

}  // namespace bspwalk::gltf
