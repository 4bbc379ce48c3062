#include "import/3mf/properties.h"

#include <fmt/core.h>

#include <charconv>

#include "import/placed/classic_look.h"
#include "import/readers/text_reader.h"

namespace bspwalk::manufacturing {
namespace {

/// From #RRGGBB or #RRGGBBAA.
glm::vec4 color_in(std::string_view text) {
  text = trimmed(text);
  std::uint32_t bits = 0;
  const char* end = text.data() + text.size();
  if ((text.size() != 7 && text.size() != 9) ||
      std::from_chars(&text[1], end, bits, 16).ptr != end) {
    throw Error(in_quotes(text) + " is not a colour");
  }
  if (text.size() == 7) bits = bits << 8 | 255;
  return glm::vec4(bits >> 24, bits >> 16 & 255, bits >> 8 & 255, bits & 255) / 255.0F;
}

Finish solid_finish(std::string_view name, glm::vec4 color) {
  Finish finish{to_material({.diffuse = color, .opacity = color.a})};
  finish.material.name = name;
  return finish;
}

Wrap wrap_of(std::string_view style) {
  return style == "mirror"                     ? Wrap::mirror
         : style == "clamp" || style == "none" ? Wrap::clamp
                                               : Wrap::repeat;
}

Xml resource(const Resources& resources, Index id) {
  const auto found = resources.find(id);
  return found == resources.end() ? Xml() : found->second;
}

/// The shares in "values" of the base materials that "matindices" lists.
glm::vec4 mixture(Xml composite, const std::vector<glm::vec4>& bases) {
  const std::vector<Index> indices = indices_in(attribute(composite.parent(), "matindices"));
  const std::vector<double> shares = numbers_in(attribute(composite, "values"));
  glm::dvec4 sum(0);
  double total = 0;
  for (std::size_t i = 0; i < std::min(indices.size(), shares.size()); ++i) {
    if (indices[i] >= bases.size()) throw Error("a composite uses a material that does not exist");
    sum += shares[i] * glm::dvec4(bases[indices[i]]);
    total += shares[i];
  }
  return total > 0 ? saturated(sum / total) : glm::vec4(1);
}

}  // namespace

const Properties::Entry& Properties::at(Index group, Index index) {
  const auto [entries, is_new] = groups_.try_emplace(group);
  if (is_new) entries->second = entries_of(resource(resources_, group));
  if (!resources_.contains(group)) index = 0;  // Slicers leave ids behind.
  if (index >= entries->second.size()) {
    throw Error(
        fmt::format("it uses entry {} of property group {}, which does not exist", index, group));
  }
  return entries->second[index];
}

Finish Properties::textured(Xml texture) {
  Finish finish = solid_finish("", glm::vec4(1));
  const std::string path(attribute(texture, "path"));
  finish.images = {.color = path, .pixelated = attribute(texture, "filter") == "nearest"};
  ClassicMap{.wrap_u = wrap_of(attribute(texture, "tilestyleu")),
             .wrap_v = wrap_of(attribute(texture, "tilestylev"))}
      .lay_on(finish);
  if (std::ranges::count(model_.images, path, &PlacedModel::EmbeddedImage::name) == 0) {
    model_.images.push_back({.name = path, .bytes = read_part_(path).value_or("")});
  }
  return finish;
}

/// Each entry shows its top layer.
std::vector<Properties::Entry> Properties::layered_entries(Xml group) {
  const std::vector<Index> layers = indices_in(attribute(group, "pids"));
  if (layers.empty() || name_of(resource(resources_, layers.back())) == name_of(group)) return {};
  if (layers.size() > 1) model_.leave_out("the lower layers of multiple properties");
  std::vector<Entry> entries;
  for (const Xml multi : group.children("multi")) {
    std::vector<Index> indices = indices_in(attribute(multi, "pindices"));
    indices.resize(layers.size());
    entries.push_back(at(layers.back(), indices.back()));
  }
  return entries;
}

std::vector<Properties::Entry> Properties::entries_of(Xml group) {
  if (!group) return {{model_.add(Finish())}};
  if (name_of(group) == "multiproperties") return layered_entries(group);
  std::vector<glm::vec4> bases;
  for (const Xml base :
       resource(resources_, index_in(attribute(group, "matid"), no_index)).children("base")) {
    bases.push_back(color_in(attribute(base, "displaycolor")));
  }
  const Xml texture = resource(resources_, index_in(attribute(group, "texid"), no_index));
  const Index shared = model_.add(texture ? textured(texture) : solid_finish("", glm::vec4(1)));
  std::vector<Entry> entries;
  for (const Xml entry : group.children()) {
    const std::string_view kind = name_of(entry);
    if (kind == "base") {
      entries.push_back({model_.add(
          solid_finish(attribute(entry, "name"), color_in(attribute(entry, "displaycolor"))))});
    } else if (kind == "composite") {
      entries.push_back({model_.add(solid_finish("", mixture(entry, bases)))});
    } else if (kind == "color") {  // Its alpha is only for blending layers.
      const glm::vec3 color = color_in(attribute(entry, "color"));
      entries.push_back({.finish = shared, .color = classic_vertex_color({color, 1})});
    } else if (kind == "tex2coord") {
      entries.push_back(
          {shared, {number_in(attribute(entry, "u"), 0), number_in(attribute(entry, "v"), 0)}});
    }
  }
  return entries;
}

}  // namespace bspwalk::manufacturing
