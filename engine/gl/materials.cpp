#include "gl/materials.h"

#include <algorithm>
#include <array>

#include "gl/device.h"

namespace bspwalk::gl {
namespace {

/// A part's colour, glow and sampling, as surface.glsl describes them.
std::array<glm::vec4, 3> texels_of(const Paint& paint, TexturePlan::Slot slot) {
  const Material& material = *paint.material;
  const float cutoff = material.alpha == Alpha::mask ? material.alpha_cutoff : 0;
  const bool opaque =
      material.alpha == Alpha::opaque || (material.alpha == Alpha::mask && cutoff <= 0);
  const int wraps = static_cast<int>(material.wrap_u) + 4 * static_cast<int>(material.wrap_v);
  return {material.color,
          {material.emission, material.unlit ? -paint.opacity : paint.opacity},
          {slot.array, slot.layer, wraps, opaque ? -1 : cutoff}};
}

TextureObject upload_array(std::span<const TexturePlan::Mipmaps> layers, int largest_side) {
  TextureObject texture;
  glBindTexture(GL_TEXTURE_2D_ARRAY, texture);
  // Set first, so that the driver makes room for the mipmaps at once.
  glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  const auto count = static_cast<int>(layers.size());
  int level = 0;
  for (std::size_t mipmap = 0; mipmap < layers[0].size(); ++mipmap) {
    const int side = layers[0][mipmap].size.x;
    if (side > largest_side) continue;
    glTexImage3D(GL_TEXTURE_2D_ARRAY, level, GL_SRGB8_ALPHA8, side, side, count, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, nullptr);
    check_errors();
    for (int layer = 0; layer < count; ++layer) {
      glTexSubImage3D(GL_TEXTURE_2D_ARRAY, level, 0, 0, layer, side, side, 1, GL_RGBA,
                      GL_UNSIGNED_BYTE, layers[layer][mipmap].pixels.data());
    }
    ++level;
  }
  if (device().filters_anisotropically()) {
    glTexParameterf(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_ANISOTROPY_EXT,
                    std::min(device().anisotropy, 8.0F));
  }
  check_errors();
  return texture;
}

MaterialFeatures features_of(const Scene& scene, std::size_t arrays) {
  MaterialFeatures features{.texture_arrays = static_cast<int>(arrays),
                            .table_row_bits = Table::row_bits()};
  for (const Material& material : scene.materials) {
    features.wraps |= material.texture != no_index &&
                      (material.wrap_u != Wrap::repeat || material.wrap_v != Wrap::repeat);
    features.masks |= material.alpha == Alpha::mask;
  }
  return features;
}

}  // namespace

// One of the plan's arrays becomes as many as the device's limit on layers calls for.
Materials::Materials(const Scene& scene, const TexturePlan& plan, int largest_side) {
  const int most_layers = device().array_layers;
  std::vector<int> first_arrays;
  for (const TexturePlan::Array& array : plan.arrays) {
    first_arrays.push_back(static_cast<int>(arrays_.size()));
    for (std::span rest(array.layers); !rest.empty();) {
      const auto layers = rest.first(std::min<std::size_t>(rest.size(), most_layers));
      rest = rest.subspan(layers.size());
      const int unit = first_unit + 1 + static_cast<int>(arrays_.size());
      if (unit < device().texture_units) {
        arrays_.push_back(upload_array(layers, largest_side));
        array_units_.push_back(unit);
      } else {
        left_out_ += static_cast<int>(layers.size());
      }
    }
  }
  for (const auto [array, layer] : plan.slots) {
    const int index = array < 0 ? -1 : first_arrays[array] + layer / most_layers;
    slots_.push_back({index < std::ssize(arrays_) ? index : -1, layer % most_layers});
  }
  features_ = features_of(scene, arrays_.size());
}

void Materials::update(const DrawList& list) {
  if (version_ == list.paints_version) return;
  std::vector<glm::vec4> texels;
  texels.reserve(3 * list.paints.size());
  for (const Paint& paint : list.paints) {
    const Index material = paint.scene_material;
    const auto own =
        texels_of(paint, material == no_index ? TexturePlan::Slot{} : slots_[material]);
    texels.insert(texels.end(), own.begin(), own.end());
  }
  parts_.fill(texels);
  version_ = list.paints_version;
}

void Materials::bind(const Program& program) const {
  parts_.bind(first_unit);
  program.set("parts", first_unit);
  for (std::size_t i = 0; i < arrays_.size(); ++i) {
    glActiveTexture(GL_TEXTURE0 + array_units_[i]);
    glBindTexture(GL_TEXTURE_2D_ARRAY, arrays_[i]);
  }
  if (!arrays_.empty()) program.set("textures", array_units_);
  glActiveTexture(GL_TEXTURE0);
}

}  // namespace bspwalk::gl
