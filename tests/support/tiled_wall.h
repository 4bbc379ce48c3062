#pragma once

#include <fmt/core.h>

#include "image/image.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {

inline Pixel tile_color(int tile) {
  return {40 + 70 * (tile % 4), 40 + 70 * (tile / 4 % 4), 200, 255};
}

/// Writes tiles.obj: a row of unit squares along +X at z = 0, each with its own plain texture.
inline std::string write_tiles(const TemporaryFolder& folder, int count, int texture_side) {
  std::string obj = "mtllib tiles.mtl\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n";
  std::string mtl;
  for (int i = 0; i < count; ++i) {
    folder.write(fmt::format("tile{}.png", i),
                 encode_png(Image(glm::ivec2(texture_side), tile_color(i))));
    mtl += fmt::format("newmtl m{0}\nKd 1 1 1\nmap_Kd tile{0}.png\n", i);
    obj += fmt::format(
        "usemtl m{0}\nv {0} 0 0\nv {1} 0 0\nv {1} 1 0\nv {0} 1 0\nf -4/1 -3/2 -2/3 -1/4\n", i,
        i + 1);
  }
  folder.write("tiles.mtl", mtl);
  return folder.write("tiles.obj", obj);
}

}  // namespace bspwalk::testing
