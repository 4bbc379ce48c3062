#include "import/x3d/x3d.h"

#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <numbers>

#include "base/files.h"
#include "import/readers/text_reader.h"
#include "import/x3d/appearance.h"
#include "import/x3d/geometry.h"

namespace bspwalk::x3d {
namespace {

bool is_one_of(Xml node, std::initializer_list<std::string_view> kinds) {
  return std::ranges::count(kinds, name_of(node)) > 0;
}

bool has_transform(Xml node) {
  return is_one_of(node, {"Transform", "CADPart", "HAnimHumanoid", "HAnimJoint", "HAnimSite"});
}

bool is_group(Xml node) {
  return has_transform(node) ||
         is_one_of(node, {"Group", "StaticGroup", "Anchor", "Billboard", "Collision", "Switch",
                          "LOD", "CADAssembly", "CADLayer", "CADFace", "HAnimSegment", "LayerSet",
                          "Layer", "PickableGroup"});
}

/// Whether a node is one of a group's children, and not data about it.
bool is_child(Xml node) {
  return node.type() == pugi::node_element && !name_of(node).starts_with("Metadata") &&
         !is_one_of(node, {"ROUTE", "IS"}) && attribute(node, "containerField") != "proxy";
}

/// Whether a node that is not read would have been seen.
bool is_visible_kind(Xml node) {
  return is_one_of(node, {"ProtoInstance", "ClipPlane", "Fog", "LocalFog", "ParticleSystem"}) ||
         name_of(node).ends_with("VolumeData") || name_of(node).starts_with("GeoLO") ||
         is_one_of(node, {"GeoLocation", "GeoTransform", "EspduTransform"});
}

class Reader {
 public:
  Reader(std::string bytes, const ReadNamedFile& read_named, int inline_depth)
      : document_(std::move(bytes)), read_named_(read_named), inline_depth_(inline_depth) {}

  PlacedModel read() && {
    for (pending_.emplace_back(document_.scene(), 0); !pending_.empty(); pending_.pop_front()) {
      add_children(pending_.front().first, pending_.front().second);
    }
    model_.up_axis = Axis::plus_y;
    model_.metres_per_unit = exact_unit(document_.metres_per_unit());
    model_.rounding = clues_.rounding();
    return std::move(model_);
  }

 private:
  /// A Switch shows the child that it chooses, and an LOD its first, which is the finest.
  void add_children(Xml group, Index parent) {
    const bool chooses = is_one_of(group, {"Switch", "LOD"});
    const Index choice =
        name_of(group) == "LOD" ? 0 : index_in(attribute(group, "whichChoice"), no_index);
    Index position = 0;
    for (const Xml child : group.children()) {
      if (!is_child(child)) continue;
      const Xml node = document_.resolve(child);
      const bool is_chosen = position++ == choice || !chooses;
      if (!is_chosen || !flag(node, "visible", true) || !flag(node, "render", true)) {
        model_.leave_out(kinds::hidden);
        continue;
      }
      const auto [entry, is_new] = nodes_.try_emplace(node);
      if (is_new) entry->second = make(node);
      if (entry->second != no_index) model_.nodes[parent].children.push_back(entry->second);
    }
  }

  /// `no_index` if there is nothing to show.
  Index make(Xml node) {
    const std::string_view kind = name_of(node);
    const std::string name(attribute(node, "DEF"));
    if (is_group(node)) {
      if (kind == "Billboard") model_.leave_out("the turning of billboards");
      const glm::dmat4 transform = has_transform(node) ? transform_of(node) : glm::dmat4(1);
      return pending_.emplace_back(node, model_.add({name, transform})).second;
    }
    if (kind == "Shape") return model_.add({.name = name, .uses = uses_of(node)});
    if (kind == "Inline") return flag(node, "load", true) ? inlined(node) : no_index;
    if (kind == "Viewpoint") {
      const std::string description(attribute(node, "description"));
      const double angle = document_.radians(number(node, "fieldOfView", 0));
      return model_.add(
          {.name = description.empty() ? name : description,
           .transform = glm::translate(glm::dmat4(1), vector<3>(node, "position", {0, 0, 10})) *
                        document_.rotation(node, "orientation"),
           .view_angle = angle > 0 ? glm::degrees(angle) : 45});
    }
    if (kind.ends_with("Light")) model_.leave_out(kinds::lights);
    if (is_visible_kind(node)) model_.leave_out(fmt::format("{} nodes", kind));
    return no_index;
  }

  glm::dmat4 transform_of(Xml node) const {
    const Vector centre = vector<3>(node, "center", Vector(0));
    const glm::dmat4 scale_axes = document_.rotation(node, "scaleOrientation");
    const glm::dmat4 turned =
        glm::translate(glm::dmat4(1), vector<3>(node, "translation", Vector(0)) + centre) *
        document_.rotation(node, "rotation") * scale_axes;
    return glm::translate(
        glm::scale(turned, vector<3>(node, "scale", Vector(1))) * glm::transpose(scale_axes),
        -centre);
  }

  Index inlined(Xml node) {
    constexpr int deepest = 8;
    if (inline_depth_ == deepest) {
      throw Error(fmt::format("its Inline nodes nest deeper than the limit of {}", deepest));
    }
    const std::vector<std::string> urls = strings(node, "url");
    for (const std::string& url : urls) {
      const auto [entry, is_new] = files_.try_emplace(url, no_index);
      std::optional<std::string> bytes;
      if (is_new && extension_of(url) == ".x3d") bytes = read_named_(url);
      if (bytes) entry->second = graft(std::move(*bytes), url);
      if (entry->second == no_index) continue;
      return model_.add({.name = std::string(attribute(node, "DEF")), .children = {entry->second}});
    }
    if (!urls.empty()) model_.leave_out("parts in the file " + in_quotes(urls[0]));
    return no_index;
  }

  Index graft(std::string bytes, const std::string& url) {
    const std::string folder = std::filesystem::path(url).parent_path().string();
    const ReadNamedFile read_beside = [&](const std::string& name) {
      return read_named_(folder.empty() ? name : folder + '/' + name);
    };
    try {
      PlacedModel other = Reader(std::move(bytes), read_beside, inline_depth_ + 1).read();
      other.nodes[0].transform =
          glm::dmat3(other.metres_per_unit.value_or(1) / document_.metres_per_unit());
      return model_.graft(std::move(other), folder);
    } catch (const Error& error) {
      if (inline_depth_ > 0) throw;
      throw Error(fmt::format("in {}, {}", in_quotes(url), error.what()));
    }
  }

  std::vector<PlacedModel::Use> uses_of(Xml holder) {
    const Xml geometry = document_.resolve(holder.find_child(
        [](Xml child) { return is_child(child) && name_of(child) != "Appearance"; }));
    if (!geometry) return {};
    const auto [shape, is_new] = shapes_.try_emplace(geometry, no_index);
    if (is_new) {
      std::optional<Shape> made = primitive(geometry);
      if (!made) made = face_set(document_, geometry, clues_);
      if (made) shape->second = model_.add(std::move(*made));
    }
    if (shape->second == no_index) {
      const std::string_view kind = name_of(geometry);
      const bool is_thin = kind.ends_with("LineSet") || kind == "PointSet";
      model_.leave_out(is_thin ? kinds::lines : fmt::format("{} nodes", kind));
      return {};
    }
    const Xml appearance = document_.child(holder, "Appearance");
    const bool is_solid = flag(geometry, "solid", !name_of(geometry).ends_with("2D"));
    const auto [finish, is_first] = finishes_.try_emplace({appearance, is_solid});
    if (is_first) {
      finish->second = model_.add(finish_of(document_, appearance, read_named_, model_));
      model_.finishes.back().material.one_sided = is_solid;
    }
    return {{shape->second, {finish->second}}};
  }

  Document document_;
  const ReadNamedFile& read_named_;
  int inline_depth_;
  PlacedModel model_;
  RoundingClues clues_;
  std::map<Xml, Index> nodes_;
  std::map<Xml, Index> shapes_;
  std::map<std::pair<Xml, bool>, Index> finishes_;
  std::map<std::string, Index> files_;
  std::deque<std::pair<Xml, Index>> pending_;  ///< Groups that are made, but not yet filled.
};

}  // namespace

PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named) {
  return Reader(std::move(bytes), read_named, 0).read();
}

}  // namespace bspwalk::x3d
