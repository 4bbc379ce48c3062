#pragma once

#include <nlohmann/json.hpp>

#include "cli/commands.h"

namespace bspwalk::cli {

using Json = nlohmann::ordered_json;

/// Bytes that are not UTF-8, as a path may hold, become U+FFFD.
inline void print_json(const Json& json) {
  print(json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n");
}

/// Low then high, in the file's coordinates.
inline Json bounds_json(const Scene& scene, const Box& local) {
  const Point low = scene.to_file(local.low);
  const Point high = scene.to_file(local.high);
  return Json::array({{low.x, low.y, low.z}, {high.x, high.y, high.z}});
}

/// The keys that `stats` and `compare` share.
inline Json tree_json(const TreeStats& stats) {
  return {
      {"fragments", stats.fragments}, {"triangles", stats.triangles},
      {"growth", stats.growth},       {"splits", stats.splits},
      {"nodes", stats.nodes},         {"dividing_planes", stats.dividing_planes},
      {"height", stats.height},       {"balance", stats.balance},
  };
}

}  // namespace bspwalk::cli
