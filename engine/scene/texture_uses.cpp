#include "scene/texture_uses.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace bspwalk {

TextureUses::TextureUses(const std::vector<Material>& materials) {
  std::map<std::tuple<Index, Wrap, Wrap, Alpha, float>, Index> known;
  for (const Material& material : materials) {
    Index& place = of_material.emplace_back(no_index);
    if (material.texture == no_index) continue;
    TextureUse use{material.texture, material.wrap_u, material.wrap_v, material.alpha, 0};
    if (use.alpha == Alpha::mask) {
      use.cutoff = material.alpha_cutoff / std::max(material.color.a, 1e-6F);
      if (!(use.cutoff > 0)) use.alpha = Alpha::opaque, use.cutoff = 0;
    }
    const std::tuple key(use.texture, use.wrap_u, use.wrap_v, use.alpha, use.cutoff);
    place = known.try_emplace(key, count_of(all)).first->second;
    if (place == all.size()) all.push_back(use);
  }
}

}  // namespace bspwalk
