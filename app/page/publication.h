#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/journey.h"
#include "core/model.h"
#include "floor_plan/storeys.h"
#include "light/footing.h"
#include "visibility/mover.h"

namespace bspwalk::page {

/// How a page is when it opens.
struct Opening {
  Settings settings;  ///< With a navigation. Nothing is hidden by name.
  View view;
  std::optional<Index> painted;     ///< As `Excerpt::count`.
  std::optional<View> sorted_from;  ///< As `Excerpt::sorted_from`.
  std::optional<Index> tour;        ///< It plays at once.
};

/// All that a page's engine is given. What takes long to find was found when it was published.
struct Publication {
  Model model;  ///< Only its scene, its tree and its recipe.
  Opening opening;
  std::vector<light::Footing> footings;  ///< For each up axis that the opening or a view has.
  std::vector<Storey> storeys;           ///< In the opening's world.
  std::vector<NamedView> views;
  std::vector<Journey> tours;            ///< With all their legs.
  std::shared_ptr<const Body> aircraft;  ///< Null if nothing flies.
};

/// Without the textures' pixels.
std::string encode(const Publication& publication);
/// The textures have their sizes, and their pixels are to be filled in. `bytes` are trusted.
Publication decode_publication(std::string_view bytes);

}  // namespace bspwalk::page
