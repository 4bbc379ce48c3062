#include "gl/texture_plan.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <set>

#include "base/threads.h"
#include "scene/mipmaps.h"
#include "scene/texture_uses.h"

namespace bspwalk::gl {
namespace {

constexpr std::size_t most_sizes = 4;
constexpr double texel_budget = 1 << 28;
/// Each array slows every pixel on some drivers, so one is added only to save this many texels.
constexpr double saving_worth_an_array = 1 << 24;

struct Layer {
  TextureUse use;
  int side;
  TexturePlan::Slot slot;
};

int side_wanted(const Texture& texture) {
  const auto longest = static_cast<unsigned>(std::max(texture.image.size.x, texture.image.size.y));
  const int least = texture.pixelated ? 1024 : 1;  // Enlarged now, as the sampler would blur it.
  return std::clamp(static_cast<int>(std::bit_ceil(longest)), least, TexturePlan::greatest_side);
}

/// The least of `sides` that is large enough, or else the greatest.
int side_given(const std::set<int>& sides, int wanted) {
  return *sides.lower_bound(std::min(wanted, *sides.rbegin()));
}

double texels_needed(const std::vector<Layer>& layers, const std::set<int>& sides) {
  double texels = 0;
  for (const Layer& layer : layers) texels += std::pow(side_given(sides, layer.side), 2);
  return texels;
}

std::set<int> choose_sides(const std::vector<Layer>& layers) {
  for (int limit = std::ranges::max(layers, {}, &Layer::side).side;; limit /= 2) {
    std::set<int> sides{limit};
    while (sides.size() < most_sizes) {
      std::set<int> best = sides;
      for (int side = 1; side < limit; side *= 2) {
        std::set<int> trial = sides;
        trial.insert(side);
        if (texels_needed(layers, trial) < texels_needed(layers, best)) best = trial;
      }
      if (texels_needed(layers, sides) - texels_needed(layers, best) < saving_worth_an_array) break;
      sides = best;
    }
    if (texels_needed(layers, sides) <= texel_budget || limit == 1) return sides;
  }
}

}  // namespace

int TexturePlan::largest_side() const {
  return arrays.empty() ? 1 : std::ranges::max_element(arrays, {}, &Array::side)->side;
}

double TexturePlan::texels(int side) const {
  double sum = 0;
  for (const Array& array : arrays) {
    sum += std::pow(std::min(array.side, side), 2) * count_of(array.layers);
  }
  return sum;
}

TexturePlan plan_textures(const Scene& scene) {
  const TextureUses uses(scene.materials);
  std::vector<Layer> layers;
  layers.reserve(uses.all.size());
  for (const auto& use : uses.all)
    layers.push_back({use, side_wanted(scene.textures[use.texture])});

  TexturePlan plan;
  const std::set<int> sides = layers.empty() ? std::set<int>() : choose_sides(layers);
  for (Layer& layer : layers) {
    layer.side = side_given(sides, layer.side);
    auto array = std::ranges::find(plan.arrays, layer.side, &TexturePlan::Array::side);
    if (array == plan.arrays.end()) array = plan.arrays.insert(array, {layer.side});
    layer.slot = {static_cast<int>(array - plan.arrays.begin()),
                  static_cast<int>(array->layers.size())};
    array->layers.emplace_back();
  }
  parallel_each(layers.size(), 1, [&](std::size_t i) {
    const auto& [use, side, slot] = layers[i];
    plan.arrays[slot.array].layers[slot.layer] =
        make_mipmaps(scene.textures[use.texture], glm::ivec2(side), use);
  });
  for (const Index layer : uses.of_material) {
    plan.slots.push_back(layer == no_index ? TexturePlan::Slot{} : layers[layer].slot);
  }
  return plan;
}

}  // namespace bspwalk::gl
