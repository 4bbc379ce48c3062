#include "import/assimp/materials.h"

#include <algorithm>

namespace bspwalk {
namespace {

/// `key`, `type` and `index` are what an AI_MATKEY macro expands to.
template <class Value>
Value property(const aiMaterial& material, const char* key, unsigned type, unsigned index,
               Value fallback) {
  material.Get(key, type, index, fallback);
  return fallback;
}

glm::vec3 color_property(const aiMaterial& material, const char* key, unsigned type, unsigned index,
                         float fallback) {
  const aiColor4D color =
      property(material, key, type, index, aiColor4D(fallback, fallback, fallback, 1));
  return {color.r, color.g, color.b};
}

void add_if_embedded(const aiScene& scene, const std::string& name, PlacedModel& model) {
  if (name.empty() || std::ranges::count(model.images, name, &PlacedModel::EmbeddedImage::name)) {
    return;
  }
  const aiTexture* texture = scene.GetEmbeddedTexture(name.c_str());
  if (!texture) return;
  const std::size_t texels = std::size_t{texture->mWidth} * texture->mHeight;
  model.images.push_back(
      {name, texels > 0 ? glm::ivec2(texture->mWidth, texture->mHeight) : glm::ivec2(0),
       std::string(reinterpret_cast<const char*>(texture->pcData),
                   texels > 0 ? texels * sizeof(aiTexel) : texture->mWidth)});
}

Wrap to_wrap(int mode) {
  if (mode == aiTextureMapMode_Mirror) return Wrap::mirror;
  return mode == aiTextureMapMode_Clamp || mode == aiTextureMapMode_Decal ? Wrap::clamp
                                                                          : Wrap::repeat;
}

ClassicMap map_in(const aiMaterial& material, aiTextureType slot) {
  const auto placing = property(material, AI_MATKEY_UVTRANSFORM(slot, 0), aiUVTransform());
  return {property(material, AI_MATKEY_TEXTURE(slot, 0), aiString()).C_Str(),
          uv_placed({placing.mTranslation.x, placing.mTranslation.y},
                    {placing.mScaling.x, placing.mScaling.y}, placing.mRotation),
          to_wrap(property(material, AI_MATKEY_MAPPINGMODE_U(slot, 0), 0)),
          to_wrap(property(material, AI_MATKEY_MAPPINGMODE_V(slot, 0), 0)),
          std::to_string(property(material, AI_MATKEY_UVWSRC(slot, 0), 0))};
}

}  // namespace

ClassicLook look_of(const aiMaterial& material, const aiScene& scene, PlacedModel& model) {
  ClassicLook look{.name = property(material, AI_MATKEY_NAME, aiString()).C_Str(),
                   .classic = {.emission = color_property(material, AI_MATKEY_COLOR_EMISSIVE, 0),
                               .opacity = property(material, AI_MATKEY_OPACITY, 1.0F)},
                   .color = map_in(material, aiTextureType_DIFFUSE),
                   .opacity = map_in(material, aiTextureType_OPACITY),
                   .emission = map_in(material, aiTextureType_EMISSIVE)};
  if (look.color.image.empty()) look.color = map_in(material, aiTextureType_BASE_COLOR);
  // Assimp makes up a grey material, unnamed or with its default name, for files that have none.
  const glm::vec3 diffuse = color_property(material, AI_MATKEY_COLOR_DIFFUSE, 0.8F);
  const bool is_named = !look.name.empty() && look.name != AI_DEFAULT_MATERIAL_NAME;
  if (is_named || diffuse != glm::vec3(diffuse.r)) look.classic.diffuse = diffuse;
  for (const ClassicMap* map : {&look.color, &look.opacity, &look.emission}) {
    add_if_embedded(scene, map->image, model);
  }
  return look;
}

}  // namespace bspwalk
