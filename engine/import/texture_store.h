#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>

#include "scene/scene_builder.h"

namespace bspwalk {

/// The part of an opacity map that speaks. Where a format does not say, it is the alpha channel if
/// the image has one, and else its brightness.
enum class Channel : std::uint8_t { unstated, alpha, brightness, red };

/// The images that colour one material, as the model names them, in its own encoding. Either name
/// may be empty.
struct TextureRequest {
  std::string color;
  std::string opacity;  ///< It gives the texture's alpha.
  Channel channel = Channel::unstated;
  std::uint8_t alpha_at_least = 0;   ///< Where that channel is least.
  std::uint8_t alpha_at_most = 255;  ///< Where it is most.
  bool keeps_color_alpha = false;    ///< The map multiplies it, rather than replacing it.
  bool pixelated = false;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 that this compares with.
  auto operator<=>(const TextureRequest&) const = default;
};

struct StoredTexture {
  Index index = no_index;       ///< In the scene, or `no_index` if no image could be read.
  bool has_color = false;       ///< False if it is white with an opacity map's alpha.
  Alpha alpha = Alpha::opaque;  ///< What its alpha channel looks like.
};

/// Finds and decodes a model's images, each once, and adds them to a scene.
/// A missing or broken image becomes a warning.
class TextureStore {
 public:
  /// Gives the image of that name if the model itself holds one. May throw Error.
  using Embedded = std::function<std::optional<Image>(const std::string& name)>;

  /// Files are looked for from `folder`, the model's. Without it none is opened.
  TextureStore(SceneBuilder& builder, std::optional<std::filesystem::path> folder,
               Embedded embedded = {});

  StoredTexture load(const TextureRequest& request);

 private:
  Image decode(const std::string& name) const;
  const Image* image_named(const std::string& name);
  StoredTexture store(const TextureRequest& request);

  SceneBuilder& builder_;
  std::optional<std::filesystem::path> folder_;
  Embedded embedded_;
  std::map<std::string, std::optional<Image>> images_;
  std::map<TextureRequest, StoredTexture> textures_;
};

}  // namespace bspwalk
