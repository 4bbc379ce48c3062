#include "house/palette.h"

#include "kit/paint.h"
#include "kit/textures.h"

namespace bspwalk::house {
namespace {

/// Makes finishes from colours written as 0xRRGGBB in sRGB.
struct Mixer {
  SceneBuilder& builder;

  Index texture(const char* name, Image image) const {
    return builder.add_texture({name, std::move(image)});
  }
  Finish add(Material material, unsigned color, double tile = 1) const {
    material.color = {linear(color), material.color.a};
    return {builder.add_material(std::move(material)), tile};
  }
  /// For closed solids, whose backs are never seen.
  Finish solid(const char* name, unsigned color, Index image = no_index, double tile = 1) const {
    return add({.name = name, .texture = image, .one_sided = true}, color, tile);
  }
  /// `glow` stands in for lamplight and for light that bounces.
  Finish glowing(const char* name, unsigned color, float glow) const {
    return add({.name = name, .emission = glow * linear(color), .one_sided = true}, color);
  }
  Finish clear(const char* name, unsigned color, float alpha, Index image = no_index,
               double tile = 1) const {
    return add({.name = name, .color = glm::vec4(alpha), .texture = image, .alpha = Alpha::blend},
               color, tile);
  }
  Finish picture(const char* name, Image image) const {
    return add({.name = name,
                .texture = texture(name, std::move(image)),
                .wrap_u = Wrap::clamp,
                .wrap_v = Wrap::clamp},
               0xffffff);
  }
  /// Unlit: a tree's light and shade are in its vertex colours.
  Finish foliage(const char* name, unsigned color, Index image) const {
    return add({.name = name, .texture = image, .alpha = Alpha::mask, .unlit = true}, color);
  }
};

void mix_building(const Mixer& mix, Palette& p) {
  const Index boards = mix.texture("Boards", boards_texture(0.5F));
  const Index tiles = mix.texture("Tiles", tiles_texture());
  p.render = mix.solid("White render", 0xfdfcf9);
  p.soffit = mix.glowing("Soffit", 0xe4dfd6, 0.06F);
  p.cladding = mix.solid("Cedar", 0xcf9058, boards, 1.4);
  p.decking = mix.solid("Decking", 0xcfae8a, boards, 1.3);
  p.stone = mix.solid("Stonework", 0xcbc0b0, mix.texture("Stonework", stonework_texture()), 2.4);
  p.steel = mix.solid("Dark steel", 0x33373c);
  p.glass = mix.clear("Window glass", 0x7fb2cc, 0.085F);
  p.rail_glass = mix.clear("Balustrade glass", 0x9adbd6, 0.11F);
  p.plaster = mix.glowing("Plaster", 0xd9d0c1, 0.1F);
  p.sage_paint = mix.glowing("Sage paint", 0x9fb5a2, 0.12F);
  p.clay_paint = mix.glowing("Clay paint", 0xd6ae92, 0.12F);
  p.ceiling = mix.glowing("Ceiling", 0xf4f2ee, 0.12F);
  p.oak_floor = mix.solid("Oak floor", 0xdcb98c, mix.texture("Floor", boards_texture(0.8F)), 1.6);
  p.tiles = mix.solid("Tiles", 0xc9d6d8, tiles, 1.8);
  p.paving = mix.solid("Limestone", 0xefe8da, tiles, 3.2);
  p.pool_tiles = mix.solid("Pool tiles", 0x8fdcec, tiles, 1);
}

void mix_furnishings(const Mixer& mix, Palette& p) {
  p.oak = mix.solid("Oak", 0xc49a68);
  p.walnut = mix.solid("Walnut", 0x7a5238);
  p.lacquer = mix.solid("White lacquer", 0xf3f3f1);
  p.slate = mix.solid("Slate", 0x46535a);
  p.linen = mix.solid("Linen", 0xebe5d9);
  p.blue_cloth = mix.solid("Blue cloth", 0x3f6b8a);
  p.ochre_cloth = mix.solid("Ochre cloth", 0xe0a63a);
  p.rust_cloth = mix.solid("Rust cloth", 0xbf5a3c);
  p.lamp = mix.glowing("Lampshade", 0xffe2ae, 0.6F);
  p.mirror = mix.add({.name = "Mirror", .unlit = true}, 0xb4ccd6);
  p.pale_rug = mix.picture("Pale rug", rug_texture(srgb(0xe4ded1), srgb(0x8d8a84)));
  p.red_rug = mix.picture("Red rug", rug_texture(srgb(0xa84c38), srgb(0xe6cfa8)));
  p.dawn_picture = mix.picture("Dawn", landscape_texture(srgb(0xf5e6c8), srgb(0x1d4e63)));
  p.dusk_picture = mix.picture("Dusk", landscape_texture(srgb(0xf7d9b0), srgb(0x7c2f35)));
}

void mix_garden(const Mixer& mix, Palette& p) {
  const Index grain = mix.texture("Grain", grain_texture());
  const Index leaves = mix.texture("Leaves", leaves_texture());
  p.lawn = mix.solid("Grass", 0x8db35a, grain, 3);
  p.earth = mix.solid("Earth", 0x6b5442, grain, 2);
  p.gravel = mix.solid("Gravel", 0xc9c5bc, grain, 2);
  p.water = mix.clear("Water", 0xffffff, 0.62F, mix.texture("Water", water_texture()), 3);
  p.bark = mix.solid("Bark", 0x6f5d4c);
  p.hedge = mix.solid("Hedge", 0x679447, mix.texture("Hedge", hedge_texture()), 1.5);
  p.green_leaves = mix.foliage("Green leaves", 0x83b254, leaves);
  p.lime_leaves = mix.foliage("Lime leaves", 0xb7cf62, leaves);
  p.red_leaves = mix.foliage("Red leaves", 0xf0793f, leaves);
  p.lavender = mix.foliage("Lavender", 0xc3a2f2, leaves);
  p.shade = mix.clear("Shade", 0x0c1c14, 0.5F, mix.texture("Shade", shade_texture()));
}

}  // namespace

Palette make_palette(SceneBuilder& builder) {
  Palette palette;
  mix_building({builder}, palette);
  mix_furnishings({builder}, palette);
  mix_garden({builder}, palette);
  return palette;
}

}  // namespace bspwalk::house
