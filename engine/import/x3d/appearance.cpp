#include "import/x3d/appearance.h"

#include <fmt/core.h>

#include <cstdlib>

#include "import/placed/bytes.h"
#include "import/placed/classic_look.h"

namespace bspwalk::x3d {
namespace {

/// Its field is a width, a height, a count of channels, and a number a pixel from the bottom up.
PlacedModel::EmbeddedImage pixels_of(Xml texture) {
  const char* text = texture.attribute("image").value();
  const auto next = [&] {
    char* end = nullptr;
    const std::uint64_t value = std::strtoull(text, &end, 0);
    if (end == text) throw Error("a PixelTexture has fewer pixels than it states");
    text = *end == ',' ? end + 1 : end;
    return value;
  };
  const std::array<std::uint64_t, 3> head{next(), next(), next()};
  const auto [width, height, channels] = head;
  if (std::max(width, height) > max_image_side || width * height == 0) return {};
  std::vector<std::string> rows(height);
  for (std::string& row : rows) {
    for (std::uint64_t x = 0; x < width; ++x) {
      const std::uint64_t pixel = channels % 2 == 0 ? next() : next() << 8 | 255;
      for (const int shift : {8, 16, 24})
        row += static_cast<char>(pixel >> (channels > 2 ? shift : 8));
      row += static_cast<char>(pixel);
    }
  }
  PlacedModel::EmbeddedImage image{.size = glm::ivec2(width, height)};
  for (; !rows.empty(); rows.pop_back()) image.bytes += rows.back();
  return image;
}

/// A url is a list of places to try.
std::string image_of(Xml texture, const ReadNamedFile& read_named, PlacedModel& model) {
  const auto embed = [&](PlacedModel::EmbeddedImage image) {
    image.name = fmt::format("*{}", model.images.size());
    return model.images.emplace_back(std::move(image)).name;
  };
  if (name_of(texture) == "PixelTexture" && texture.attribute("image"))
    return embed(pixels_of(texture));
  if (texture && name_of(texture) != "ImageTexture") {
    model.leave_out(fmt::format("{} nodes", name_of(texture)));
    return "";
  }
  const std::vector<std::string> urls = strings(texture, "url");
  for (const std::string& url : urls) {
    if (std::optional<std::string> bytes = data_in_uri(url))
      return embed({.bytes = std::move(*bytes)});
    if (urls.size() == 1 || read_named(url)) return url;
  }
  return urls.empty() ? "" : urls[0];
}

/// Version 4 keeps textures in the material, each in a field of its own.
Xml texture_of(const Document& document, Xml appearance, Xml material, PlacedModel& model) {
  Xml texture = document.child(appearance, "Texture");
  for (const Xml inner : material.children()) {
    const std::string_view field = attribute(inner, "containerField");
    const bool is_glow = field == "emissiveTexture";
    if (field == "diffuseTexture" || field == "baseTexture" ||
        (is_glow && name_of(material) == "UnlitMaterial")) {
      texture = document.resolve(inner);
    } else if (is_glow || field == "normalTexture") {
      model.leave_out(is_glow ? kinds::glow : kinds::bumps);
    } else if (field == "occlusionTexture" || field == "ambientTexture") {
      model.leave_out(kinds::occlusion);
    }
  }
  if (name_of(texture) != "MultiTexture") return texture;
  model.leave_out(kinds::layers);
  return document.child(texture, "Texture");
}

}  // namespace

Finish finish_of(const Document& document, Xml appearance, const ReadNamedFile& read_named,
                 PlacedModel& model) {
  const Xml material = document.child(appearance, "Material");
  const Xml texture = texture_of(document, appearance, material, model);
  const Xml placing = document.child(appearance, "TextureTransform");
  const bool is_unlit = name_of(material) == "UnlitMaterial";
  const bool is_physical = name_of(material) == "PhysicalMaterial";
  const Point2 centre = vector<2>(placing, "center", {0, 0});
  const auto wrap = [&](const char* field) {
    return flag(texture, field, true) ? Wrap::repeat : Wrap::clamp;
  };
  ClassicLook look{
      .name = std::string(attribute(material.attribute("DEF") ? material : appearance, "DEF")),
      .classic = {.opacity = saturated(glm::dvec4(1 - number(material, "transparency", 0))).x,
                  .diffuse_tints_texture = is_unlit || is_physical},
      .color = {image_of(texture, read_named, model),
                uv_moved(-centre) * uv_scaled(vector<2>(placing, "scale", {1, 1})) *
                    uv_turned(document.radians(number(placing, "rotation", 0))) *
                    uv_moved(centre + vector<2>(placing, "translation", {0, 0})),
                wrap("repeatS"), wrap("repeatT")}};
  if (material) {
    look.classic.diffuse = is_unlit      ? vector<3>(material, "emissiveColor", Vector(1))
                           : is_physical ? vector<3>(material, "baseColor", Vector(1))
                                         : vector<3>(material, "diffuseColor", Vector(0.8));
  }
  if (!is_unlit) look.classic.emission = vector<3>(material, "emissiveColor", Vector(0));
  if (flag(material, "separateBackColor", false) ||
      appearance.find_child_by_attribute("containerField", "backMaterial")) {
    model.leave_out("the materials of back faces");
  }
  if (document.child(appearance, "Shader")) model.leave_out("shader programs");
  Finish finish = look.to_finish(model);
  finish.material.unlit = is_unlit || (!material && texture);
  return finish;
}

}  // namespace bspwalk::x3d
