#include "import/collada/collada.h"

#include <fmt/core.h>

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include "import/collada/effects.h"
#include "import/collada/meshes.h"
#include "import/readers/text_reader.h"

namespace bspwalk::collada {
namespace {

/// The transform that a child of a <node> stands for, if any.
glm::dmat4 transform_in(Xml element) {
  const std::string_view kind = name_of(element);
  const std::size_t needed = kind.ends_with("matrix")                 ? 16
                             : kind == "lookat"                       ? 9
                             : kind == "skew"                         ? 7
                             : kind == "rotate"                       ? 4
                             : kind == "translate" || kind == "scale" ? 3
                                                                      : 0;
  const glm::dmat4 identity(1);
  if (needed == 0) return identity;
  const std::vector<double> values = numbers_in(text_of(element));
  if (values.size() < needed)
    throw Error(fmt::format("a <{}> lacks some of its {} numbers", kind, needed));
  const auto vector = [&](int first) { return glm::make_vec3(&values[first]); };
  if (needed == 16) return glm::transpose(glm::make_mat4(values.data()));
  if (kind == "translate") return glm::translate(identity, vector(0));
  if (kind == "scale") return glm::scale(identity, vector(0));
  if (kind == "lookat") return glm::inverse(glm::lookAt(vector(0), vector(3), vector(6)));
  if (kind == "rotate") {
    return vector(0) == Vector(0) ? identity
                                  : glm::rotate(identity, glm::radians(values[3]), vector(0));
  }
  // As in RenderMan: points slide along the second axis, so that the first turns by the angle.
  const Vector along = glm::normalize(vector(4));
  const Vector across = glm::normalize(vector(1) - glm::dot(vector(1), along) * along);
  const double lean = std::atan2(glm::dot(vector(1), along), glm::dot(vector(1), across));
  const double slide = std::tan(lean + glm::radians(values[0])) - std::tan(lean);
  return glm::dmat3(1) + slide * glm::outerProduct(along, across);
}

double view_angle_of(Xml camera) {
  const Xml lens = camera.child("optics").child("technique_common").child("perspective");
  const auto value = [&](const char* name, double fallback) {
    return number_in(text_of(lens.child(name)), fallback);
  };
  return value("yfov", vertical_degrees(value("xfov", 0), value("aspect_ratio", 4.0 / 3)));
}

/// The set that `binding`, an <instance_material>, ties an effect's texture coordinates to.
Index uv_set_for(Xml binding, const std::string& texcoord) {
  const Xml tie =
      binding.find_child_by_attribute("bind_vertex_input", "semantic", texcoord.c_str());
  return index_in(attribute(tie, "input_set"), no_index);
}

/// From a skin's mesh to the scene, as its first joint carries it. That is exact in the pose that
/// it was bound in.
glm::dmat4 place_of_skin(const Document& document, Xml skin, Xml instance) {
  const auto first_words = [&](const char* semantic, const char* array) {
    const Xml input = skin.child("joints").find_child_by_attribute("input", "semantic", semantic);
    return text_of(document.find("source", attribute(input, "source")).child(array));
  };
  std::string_view names = first_words("JOINT", "Name_array");
  if (names.empty()) names = first_words("JOINT", "IDREF_array");
  const std::string_view name = names.substr(0, names.find_first_of(" \t\r\n"));
  Xml joint = document.find("node", name);
  for (const Xml node : elements_in(document.find("node", text_of(instance.child("skeleton"))))) {
    if (name_of(node) == "node" && attribute(node, "sid") == name) joint = node;
  }
  const std::vector<double> unbind = numbers_in(first_words("INV_BIND_MATRIX", "float_array"));
  glm::dmat4 place = transform_in(skin.child("bind_shape_matrix"));
  if (!joint || unbind.size() < 16) return place;
  place = glm::transpose(glm::make_mat4(unbind.data())) * place;
  for (; name_of(joint) == "node"; joint = joint.parent()) {
    for (Xml step = joint.last_child(); step; step = step.previous_sibling()) {
      place = transform_in(step) * place;
    }
  }
  return place;
}

bool has_other_axes(Xml root) {
  const Xml own = root.child("asset");
  return root.find_node([&](Xml element) {
    if (name_of(element) == "up_axis") {
      return element.parent() != own &&
             text_of(element) != own.child("up_axis").text().as_string("Y_UP");
    }
    return name_of(element) == "unit" && number_in(attribute(element, "meter"), 1) !=
                                             number_in(attribute(own.child("unit"), "meter"), 1);
  });
}

class Reader {
 public:
  explicit Reader(std::string bytes) : document_(std::move(bytes)) {}

  PlacedModel read() && {
    const Xml root = document_.root();
    const Xml chosen = root.child("scene").child("instance_visual_scene");
    const Xml scene = chosen ? document_.require("visual_scene", attribute(chosen, "url"))
                             : root.child("library_visual_scenes").child("visual_scene");
    for (pending_.emplace_back(scene, 0); !pending_.empty(); pending_.pop_front()) {
      fill(pending_.front().first, pending_.front().second);
    }
    const std::string_view up = text_of(root.child("asset").child("up_axis"));
    model_.up_axis = up == "Z_UP" ? Axis::plus_z : up == "X_UP" ? Axis::plus_x : Axis::plus_y;
    model_.metres_per_unit =
        exact_unit(number_in(attribute(root.child("asset").child("unit"), "meter"), 1));
    if (has_other_axes(root))
      model_.leave_out("the units and axes that parts state for themselves");
    model_.rounding = meshes_.rounding();
    return std::move(model_);
  }

 private:
  Index node_for(Xml element) {
    const auto [entry, is_new] = nodes_.try_emplace(element);
    if (is_new)
      pending_.emplace_back(element, entry->second = model_.add({.name = label_of(element)}));
    return entry->second;
  }

  /// What an <instance_...> names. If that is missing, the model is told.
  Xml instanced(std::string_view kind, std::string_view url) {
    const Xml found = document_.find(kind, url);
    if (found) return found;
    const std::size_t hash = url.find('#');
    model_.leave_out(hash > 0 && hash != std::string_view::npos
                         ? "parts in the file " + in_quotes(url.substr(0, hash))
                         : fmt::format("the <{}> {}, which does not exist", kind, in_quotes(url)));
    return {};
  }

  static bool is_hidden(Xml node) {
    for (const Xml technique : node.child("extra").children("technique")) {
      if (text_of(technique.child("visibility")) == "0") return true;
    }
    return false;
  }

  void fill(Xml element, Index index) {
    if (is_hidden(element)) return model_.leave_out(kinds::hidden);
    PlacedModel::Node& node = model_.nodes[index];
    for (const Xml child : element.children()) {
      const std::string_view kind = name_of(child);
      const std::string_view url = attribute(child, "url");
      if (kind == "node") {
        node.children.push_back(node_for(child));
      } else if (kind == "instance_node") {
        if (const Xml shared = instanced("node", url)) node.children.push_back(node_for(shared));
      } else if (kind == "instance_geometry") {
        add_geometry(instanced("geometry", url), child, node);
      } else if (kind == "instance_controller") {
        add_controlled(instanced("controller", url), child, node);
      } else if (kind == "instance_camera") {
        node.view_angle = view_angle_of(document_.find("camera", url));
      } else if (kind == "instance_light") {
        model_.leave_out(kinds::lights);
      } else {
        node.transform *= transform_in(child);
      }
    }
  }

  void add_controlled(Xml controller, Xml instance, PlacedModel::Node& node) {
    model_.leave_out(kinds::poses);
    const Xml skin = controller.child("skin");
    std::string_view base = attribute(skin ? skin : controller.child("morph"), "source");
    if (const Xml morph = document_.find("controller", base).child("morph")) {
      base = attribute(morph, "source");
    }
    PlacedModel::Node* placed = &node;
    if (skin) {
      placed = &model_.nodes[model_.add_child(
          0, {.name = node.name, .transform = place_of_skin(document_, skin, instance)})];
    }
    if (controller) add_geometry(instanced("geometry", base), instance, *placed);
  }

  void add_geometry(Xml geometry, Xml instance, PlacedModel::Node& node) {
    if (geometry.child("spline")) model_.leave_out(kinds::lines);
    if (geometry.child("brep")) model_.leave_out(kinds::curved);
    if (node.name.empty()) node.name = label_of(geometry);
    const Xml bindings = instance.child("bind_material").child("technique_common");
    for (const Xml faces : geometry.child("mesh").children()) {
      if (name_of(faces).starts_with("line")) model_.leave_out(kinds::lines);
      if (!holds_faces(faces)) continue;
      const char* symbol = faces.attribute("material").value();
      const Xml binding = bindings.find_child_by_attribute("instance_material", "symbol", symbol);
      // A symbol that nothing binds can only have meant a material's id.
      const Xml material = binding ? instanced("material", attribute(binding, "target"))
                                   : document_.find("material", symbol);
      const Effects::Paint& paint = effects_.paint_of(material);
      node.uses.push_back(
          {meshes_.shape_of(faces, uv_set_for(binding, paint.texcoord)), {paint.finish}});
    }
  }

  Document document_;
  PlacedModel model_;
  Effects effects_{document_, model_};
  Meshes meshes_{document_, model_};
  std::map<Xml, Index> nodes_;
  std::deque<std::pair<Xml, Index>> pending_;  ///< Nodes that are made, but not yet filled.
};

}  // namespace

PlacedModel read(std::string&& bytes, const ReadNamedFile& /*read_named*/) {
  return Reader(std::move(bytes)).read();
}

}  // namespace bspwalk::collada
