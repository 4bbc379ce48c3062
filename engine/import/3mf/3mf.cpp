#include "import/3mf/3mf.h"

#include <fmt/core.h>

#include <glm/gtc/type_ptr.hpp>
#include <glm/mat4x3.hpp>

#include "import/3mf/properties.h"
#include "import/readers/text_reader.h"

namespace bspwalk::manufacturing {
namespace {

std::string required_part(const ReadNamedFile& read_part, const std::string& path) {
  std::optional<std::string> bytes = read_part(path);
  if (!bytes) throw Error(fmt::format("its package lacks the part {}", in_quotes(path)));
  return std::move(*bytes);
}

std::string path_of_main_part(const ReadNamedFile& read_part) {
  const XmlFile relations(read_part("/_rels/.rels").value_or("<Relationships/>"), "Relationships");
  for (const Xml relation : relations.root().children()) {
    if (attribute(relation, "Type").ends_with("/3dmodel"))
      return std::string(attribute(relation, "Target"));
  }
  return "/3D/3dmodel.model";
}

double metres_in(std::string_view unit) {
  constexpr std::pair<std::string_view, double> known[]{
      {"", 0.001},      {"micron", 1e-6}, {"millimeter", 0.001}, {"centimeter", 0.01},
      {"inch", 0.0254}, {"foot", 0.3048}, {"meter", 1}};
  for (const auto& [name, metres] : known) {
    if (name == unit) return metres;
  }
  throw Error(in_quotes(unit) + " is not a unit of 3MF");
}

/// A model file in the package.
struct Part {
  Part(const std::string& path, const ReadNamedFile& read_part, PlacedModel& model)
      : file(required_part(read_part, path), "model"), properties(resources, read_part, model) {
    for (const Xml resource : file.root().child("resources").children()) {
      if (resource.attribute("id")) resources[index_in(attribute(resource, "id"), 0)] = resource;
    }
  }

  XmlFile file;
  Resources resources;
  Properties properties;
};

class Reader {
 public:
  explicit Reader(const ReadNamedFile& read_part) : read_part_(read_part) {}

  PlacedModel read() && {
    Part& main = part_at(path_of_main_part(read_part_));
    for (const Xml item : main.file.root().child("build").children("item")) add_copy(item, main, 0);
    for (; !pending_.empty(); pending_.pop_front()) {
      const auto [object, part] = pending_.front();
      if (object.child("mesh")) add_mesh(object, *part);
      if (object.child("booleanshape")) model_.leave_out("boolean shapes");
      if (object.child("displacementmesh")) model_.leave_out("displacement meshes");
      if (object.child("mesh").child("beamlattice")) model_.leave_out("beam lattices");
      for (const Xml component : object.child("components").children("component")) {
        add_copy(component, *part, nodes_[object]);
      }
    }
    model_.up_axis = Axis::plus_z;
    model_.metres_per_unit = metres_in(attribute(main.file.root(), "unit"));
    model_.rounding = clues_.rounding();
    return std::move(model_);
  }

 private:
  Part& part_at(const std::string& path) {
    return parts_.try_emplace(path, path, read_part_, model_).first->second;
  }

  /// `use` is an <item> or a <component>, which may name another part.
  void add_copy(Xml use, Part& own_part, Index parent) {
    const pugi::xml_attribute path = use.find_attribute(
        [](pugi::xml_attribute any) { return std::string_view(any.name()).ends_with(":path"); });
    Part& part = path ? part_at(path.value()) : own_part;
    const auto object = part.resources.find(index_in(attribute(use, "objectid"), no_index));
    if (object == part.resources.end()) {
      throw Error(fmt::format("it uses the object {}, which does not exist",
                              in_quotes(attribute(use, "objectid"))));
    }
    const auto [node, is_new] = nodes_.try_emplace(object->second);
    if (is_new) {
      std::string name(attribute(object->second, "name"));
      const bool is_whole_named = !attribute(use.parent().parent(), "name").empty();
      if (name.empty() && !is_whole_named) name = fmt::format("Object_{}", object->first);
      node->second = model_.add({.name = std::move(name)});
      pending_.emplace_back(object->second, &part);
    }
    const std::vector<double> matrix = numbers_in(attribute(use, "transform"));
    if (!matrix.empty() && matrix.size() != 12) throw Error("a transform does not have 12 numbers");
    model_.add_child(
        parent,
        {.transform = matrix.empty() ? glm::dmat4(1) : glm::dmat4(glm::make_mat4x3(matrix.data())),
         .children = {node->second}});
  }

  void add_mesh(Xml object, Part& part) {
    std::vector<Point> points;
    for (const Xml vertex : object.child("mesh").child("vertices").children("vertex")) {
      const auto coordinate = [&](const char* axis) {
        const std::vector<double> given =
            numbers_in(attribute(vertex, axis), Comma::decimal, &clues_);
        if (given.size() != 1) throw Error(fmt::format("a vertex has no {} coordinate", axis));
        return given[0];
      };
      points.emplace_back(coordinate("x"), coordinate("y"), coordinate("z"));
    }
    const Index own_group = index_in(attribute(object, "pid"), no_index);
    const Index own_entry = index_in(attribute(object, "pindex"), 0);
    Shape shape;
    PlacedModel::Use use;
    std::map<Index, Index> slots;  // By finish.
    for (const Xml triangle : object.child("mesh").child("triangles").children("triangle")) {
      constexpr std::array vertex_keys{"v1", "v2", "v3"};
      constexpr std::array entry_keys{"p1", "p2", "p3"};
      const bool is_painted = !triangle.attribute("p1").empty();
      const Index group = is_painted ? index_in(attribute(triangle, "pid"), own_group) : own_group;
      const Index first_entry = index_in(attribute(triangle, "p1"), own_entry);
      std::array<FaceCorner, 3> corners;
      for (int k = 0; k < 3; ++k) {
        const Index vertex = index_in(attribute(triangle, vertex_keys[k]), no_index);
        if (vertex >= points.size()) throw Error("a face uses a vertex that does not exist");
        const Properties::Entry& entry =
            part.properties.at(group, index_in(attribute(triangle, entry_keys[k]), first_entry));
        corners[k] = {.position = points[vertex], .uv = entry.uv, .color = entry.color};
      }
      const auto [slot, is_new] =
          slots.try_emplace(part.properties.at(group, first_entry).finish, count_of(use.finishes));
      if (is_new) use.finishes.push_back(slot->first);
      shape.add_face(corners, slot->second);
    }
    use.shape = model_.add(std::move(shape));
    model_.nodes[nodes_[object]].uses.push_back(std::move(use));
  }

  const ReadNamedFile& read_part_;
  PlacedModel model_;
  RoundingClues clues_;
  std::map<std::string, Part> parts_;
  std::map<Xml, Index> nodes_;
  std::deque<std::pair<Xml, Part*>> pending_;  ///< Objects that have nodes, not yet filled.
};

}  // namespace

PlacedModel read(const ReadNamedFile& read_part) {
  return Reader(read_part).read();
}

}  // namespace bspwalk::manufacturing
