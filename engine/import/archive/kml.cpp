#include "import/archive/kml.h"

#include <fmt/core.h>

#include <glm/gtc/matrix_transform.hpp>
#include <map>

#include "import/collada/collada.h"
#include "import/placed/xml.h"
#include "import/readers/text_reader.h"

namespace bspwalk::kml {
namespace {

double value(Xml model, const char* group, const char* name, double fallback = 0) {
  return number_in(text_of(model.child(group).child(name)), fallback);
}

/// From a <Model>'s turned axes to metres east, north and up from the place of `first`.
glm::dmat4 stance_of(Xml model, Xml first) {
  constexpr double equator = 6378137;
  constexpr double eccentricity_squared = 6.69437999014e-3;
  const auto change = [&](const char* name) {
    return value(model, "Location", name) - value(first, "Location", name);
  };
  const double latitude = glm::radians(value(first, "Location", "latitude"));
  const double w = 1 - eccentricity_squared * std::pow(std::sin(latitude), 2);
  const double across = equator / std::sqrt(w);
  const double along = across * (1 - eccentricity_squared) / w;
  glm::dmat4 stance = glm::translate(
      glm::dmat4(1),
      {across * std::cos(latitude) * glm::radians(std::remainder(change("longitude"), 360)),
       along * glm::radians(change("latitude")), change("altitude")});
  for (const auto& [angle, axis] :
       {std::pair("heading", Vector(0, 0, 1)), {"tilt", {1, 0, 0}}, {"roll", {0, 1, 0}}}) {
    stance = glm::rotate(stance, -glm::radians(value(model, "Orientation", angle)), axis);
  }
  return stance;
}

/// From a Collada file's coordinates to metres with +Z up.
glm::dmat4 upright(const PlacedModel& model) {
  const World world{model.up_axis.value_or(Axis::plus_z), model.metres_per_unit.value_or(1)};
  return world.metres_per_unit *
         glm::transpose(glm::dmat3(world.east(), -world.south(), world.up()));
}

/// An <Alias> says where an image that the Collada file names really is.
void follow_aliases(Xml placed, PlacedModel& model) {
  for (const Xml alias : placed.child("ResourceMap").children("Alias")) {
    for (Finish& finish : model.finishes) {
      for (std::string* image : {&finish.images.color, &finish.images.opacity}) {
        if (*image == text_of(alias.child("sourceHref")))
          *image = text_of(alias.child("targetHref"));
      }
    }
  }
}

class Reader {
 public:
  explicit Reader(const ReadNamedFile& read_named) : read_named_(read_named) {}

  PlacedModel read(Xml root) && {
    Xml first;
    glm::dmat4 to_first(1);
    for (const Xml element : elements_in(root)) {
      const std::string_view kind = name_of(element);
      if (kind == "Polygon" || kind == "LineString" || kind == "GroundOverlay") {
        model_.leave_out("KML's own shapes and overlays");
      }
      if (kind != "Model") continue;
      if (text_of(element.parent().child("visibility")) == "0") {
        model_.leave_out(kinds::hidden);
        continue;
      }
      const auto [node, axes] = file_of(element);
      if (!first) {
        first = element;
        to_first = glm::inverse(stance_of(first, first) * axes);
      }
      const Vector scale(value(element, "Scale", "x", 1), value(element, "Scale", "y", 1),
                         value(element, "Scale", "z", 1));
      const bool is_unmoved = element == first && scale == Vector(1);
      model_.add_child(
          0,
          {.transform = is_unmoved ? glm::dmat4(1)
                                   : to_first * glm::scale(stance_of(element, first), scale) * axes,
           .children = {node}});
    }
    return std::move(model_);
  }

 private:
  /// The root of the file that a <Model> links to, and its `upright`.
  std::pair<Index, glm::dmat4> file_of(Xml placed) {
    const std::string link(text_of(placed.child("Link").child("href")));
    if (const auto known = files_.find(link); known != files_.end()) return known->second;
    std::optional<std::string> bytes = read_named_(link);
    if (!bytes) throw Error(fmt::format("its model {} was not found", in_quotes(link)));
    PlacedModel other;
    try {
      other = collada::read(std::move(*bytes), read_named_);
    } catch (const Error& error) {
      throw Error(fmt::format("in {}, {}", in_quotes(link), error.what()));
    }
    follow_aliases(placed, other);
    if (files_.empty()) {
      model_.up_axis = other.up_axis;
      model_.metres_per_unit = other.metres_per_unit;
      model_.rounding = other.rounding;
    }
    const glm::dmat4 axes = upright(other);
    const std::string folder = std::filesystem::path(link).parent_path().string();
    return files_[link] = {model_.graft(std::move(other), folder), axes};
  }

  const ReadNamedFile& read_named_;
  PlacedModel model_;
  std::map<std::string, std::pair<Index, glm::dmat4>> files_;
};

}  // namespace

PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named) {
  const XmlFile file(std::move(bytes), "kml");
  return Reader(read_named).read(file.root());
}

}  // namespace bspwalk::kml
