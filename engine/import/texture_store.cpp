#include "import/texture_store.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/files.h"
#include "import/find_file.h"
#include "import/images/texture_image.h"
#include "import/readers/encoding.h"

namespace bspwalk {
namespace {

/// A cut-out has few half-clear pixels: only those along the rims of its holes.
Alpha classify_alpha(const Image& image) {
  std::size_t clear = 0;
  std::size_t partial = 0;
  for (const Pixel pixel : image.pixels) {
    clear += pixel.a < 8;
    partial += pixel.a >= 8 && pixel.a < 248;
  }
  if (clear + partial == 0) return Alpha::opaque;
  return 4 * partial <= clear ? Alpha::mask : Alpha::blend;
}

int level_of(Pixel pixel, Channel channel) {
  if (channel == Channel::brightness) return (pixel.r + pixel.g + pixel.b) / 3;
  return channel == Channel::red ? pixel.r : pixel.a;
}

Image with_opacity(const Image* color, const Image& opacity, const TextureRequest& request) {
  Channel channel = request.channel;
  if (channel == Channel::unstated) {
    channel = classify_alpha(opacity) == Alpha::opaque ? Channel::brightness : Channel::alpha;
  }
  Image merged(color ? glm::max(color->size, opacity.size) : opacity.size, Pixel(255));
  const auto nearest = [&](const Image& image, int x, int y) {
    return image.at(x * image.size.x / merged.size.x, y * image.size.y / merged.size.y);
  };
  for (int y = 0; y < merged.size.y; ++y) {
    for (int x = 0; x < merged.size.x; ++x) {
      if (color) merged.at(x, y) = nearest(*color, x, y);
      const int level = level_of(nearest(opacity, x, y), channel);
      const int alpha =
          (request.alpha_at_least * (255 - level) + request.alpha_at_most * level) / 255;
      merged.at(x, y).a = request.keeps_color_alpha ? merged.at(x, y).a * alpha / 255 : alpha;
    }
  }
  return merged;
}

}  // namespace

TextureStore::TextureStore(SceneBuilder& builder, std::optional<std::filesystem::path> folder,
                           Embedded embedded)
    : builder_(builder), folder_(std::move(folder)), embedded_(std::move(embedded)) {}

StoredTexture TextureStore::load(const TextureRequest& request) {
  const auto [entry, is_new] = textures_.try_emplace(request);
  if (is_new) entry->second = store(request);
  return entry->second;
}

Image TextureStore::decode(const std::string& name) const {
  if (embedded_) {
    if (std::optional<Image> image = embedded_(name)) return std::move(*image);
  }
  auto file = folder_ ? find_file(*folder_, name) : std::nullopt;
  if (folder_ && !file) file = find_file(*folder_, file_name_in(*folder_, name));
  if (!file) throw Error("the file was not found");
  return decode_texture(read_file(*file, max_image_file_bytes));
}

const Image* TextureStore::image_named(const std::string& name) {
  if (name.empty()) return nullptr;
  const auto [entry, is_new] = images_.try_emplace(name);
  std::optional<Image>& image = entry->second;
  try {
    if (is_new) image = decode(name);
  } catch (const Error& error) {
    builder_.warn(fmt::format("texture {} is left out: {}", to_utf8(name), error.what()));
  }
  return image ? &*image : nullptr;
}

StoredTexture TextureStore::store(const TextureRequest& request) {
  const Image* color = image_named(request.color);
  // Exporters name the colour image as the opacity map too, to say that its alpha counts.
  const bool is_repeated = request.opacity == request.color && request.channel == Channel::unstated;
  const Image* opacity = is_repeated ? nullptr : image_named(request.opacity);
  if (!color && !opacity) return {};
  Texture texture{.name = to_utf8(color ? request.color : request.opacity),
                  .image = opacity ? with_opacity(color, *opacity, request) : *color,
                  .pixelated = request.pixelated};
  const Alpha alpha = classify_alpha(texture.image);
  return {builder_.add_texture(std::move(texture)), color != nullptr, alpha};
}

}  // namespace bspwalk
