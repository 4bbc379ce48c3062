#include "import/fbx/materials.h"

#include <glm/trigonometric.hpp>

#include "import/placed/bytes.h"

namespace bspwalk::fbx {
namespace {

using Names = std::initializer_list<std::string_view>;

/// Of a texture or a video.
std::string file_of(const Object& object) {
  for (const char* key : {"RelativeFilename", "FileName", "Filename"}) {
    const std::string_view name = object.record->child(key)[0].bytes;
    if (!name.empty()) return std::string(name);
  }
  return "";
}

glm::dmat3 uv_transform_of(const Object& texture) {
  const Point2 turn_about = texture.vector("TextureRotationPivot");
  const Point2 scale_about = texture.vector("TextureScalingPivot");
  // Older writers have records for what later became properties.
  const auto pair = [&](const char* property, const char* older, double fallback) {
    const Record& record = texture.record->child(older);
    if (texture.own(property) || record.values.size() < 2)
      return Point2(texture.vector(property, Vector(fallback)));
    return Point2(record[0].number(), record[1].number());
  };
  const glm::dmat3 swap(0, 1, 0, 1, 0, 0, 0, 0, 1);
  return uv_moved(pair("Translation", "ModelUVTranslation", 0) + turn_about) *
         uv_turned(glm::radians(texture.vector("Rotation").z)) *
         uv_moved(scale_about - turn_about) * uv_scaled(pair("Scaling", "ModelUVScaling", 1)) *
         uv_moved(-scale_about) * (texture.number("UVSwap", 0) != 0 ? swap : glm::dmat3(1));
}

ClassicMap map_at(const Object& material, Names properties, PlacedModel& model) {
  const Object* texture = nullptr;
  for (const std::string_view property : properties) {
    if (!texture) texture = material.at(property);
  }
  if (texture && texture->kind() == "LayeredTexture") {
    const std::vector<const Object*> layers = texture->all("Texture");
    if (layers.size() > 1) model.leave_out(kinds::layers);
    texture = layers.empty() ? nullptr : layers[0];
  }
  if (!texture || texture->kind() != "Texture") return {};
  const std::vector<const Object*> videos = texture->all("Video");
  const auto wrap = [&](const char* property) {
    return texture->number(property, 0) != 0 ? Wrap::clamp : Wrap::repeat;
  };
  const Record* uv_set = texture->find("UVSet");
  ClassicMap map{videos.empty() ? "" : file_of(*videos[0]), uv_transform_of(*texture),
                 wrap("WrapModeU"), wrap("WrapModeV"), uv_set ? (*uv_set)[4].text() : ""};
  if (map.image.empty()) map.image = file_of(*texture);
  if (map.image.empty()) model.leave_out("procedural textures");
  return map;
}

std::optional<glm::vec3> diffuse_of(const Object& material) {
  // The physical materials of 3ds Max and Maya have properties of their own.
  for (const std::string_view name : Names{"3dsMax|Parameters|base_color", "3dsMax|main|basecolor",
                                           "Maya|baseColor", "Maya|base_color"}) {
    if (material.own(name)) return material.vector(name);
  }
  if (!material.own("DiffuseColor") && material.own("Diffuse")) return material.vector("Diffuse");
  if (!material.find("DiffuseColor")) return std::nullopt;
  return material.vector("DiffuseColor") * material.number("DiffuseFactor", 1);
}

/// Maya leaves the factor at 1 and sets the colour; others set the factor, and may leave the
/// colour.
double opacity_of(const Object& material) {
  for (const std::string_view name : Names{"3dsMax|Parameters|transparency", "Maya|transmission"}) {
    if (material.number(name, 0) > 0) return 1 - material.number(name, 0);
  }
  if (material.own("Opacity")) return material.number("Opacity", 1);
  const double factor = material.number("TransparencyFactor", 0);
  if (!material.own("TransparentColor")) return factor < 1 ? 1 - factor : 1;
  return 1 - factor * glm::dot(material.vector("TransparentColor"), Vector(1)) / 3;
}

}  // namespace

void add_embedded_images(const Objects& objects, PlacedModel& model) {
  for (const Object& object : objects.all()) {
    if (object.kind() != "Video") continue;
    std::string bytes;
    for (const Value& piece : object.record->child("Content").values) {
      bytes += piece.type == Value::quoted ? from_base64(piece.bytes) : piece.bytes;
    }
    if (!bytes.empty())
      model.images.push_back({.name = file_of(object), .bytes = std::move(bytes)});
  }
}

ClassicLook look_of(const Object& material, PlacedModel& model) {
  ClassicLook look{
      .name = material.name(),
      .classic = {.diffuse = diffuse_of(material),
                  .emission =
                      material.vector("EmissiveColor") * material.number("EmissiveFactor", 1),
                  .opacity = saturated(glm::dvec4(opacity_of(material))).x,
                  .diffuse_tints_texture = false},
      .color = map_at(material,
                      {"DiffuseColor", "3dsMax|Parameters|base_color_map",
                       "3dsMax|main|base_color_map", "Maya|baseColor", "Maya|TEX_color_map"},
                      model),
      .opacity = map_at(material,
                        {"TransparentColor", "TransparencyFactor", "3dsMax|Parameters|cutout_map",
                         "3dsMax|main|opacity_map"},
                        model),
      .emission = map_at(material, {"EmissiveColor"}, model)};
  const std::string ambient = map_at(material, {"AmbientColor"}, model).image;
  if (!ambient.empty() && ambient != look.color.image) model.leave_out(kinds::occlusion);
  // The map stands in for the number.
  if (!look.opacity.image.empty()) look.classic.opacity = 1;
  for (const std::string_view bumps : Names{"NormalMap", "Bump", "3dsMax|Parameters|bump_map"}) {
    if (material.at(bumps)) model.leave_out(kinds::bumps);
  }
  return look;
}

}  // namespace bspwalk::fbx
