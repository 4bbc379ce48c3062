#include "import/placed/census.h"

#include <fmt/core.h>

#include <algorithm>

namespace bspwalk {
namespace {

class Census {
 public:
  /// Of a node and all under it. Doubles, since the counts may double at each level.
  struct Tally {
    double triangles = 0;
    double nodes = 0;  ///< 0 until it is visited.
    int levels = 0;    ///< 0 until the visit is over.
  };

  explicit Census(const PlacedModel& model) : model_(model), tallies_(model.nodes.size()) {}

  const Tally& of(Index index, int depth) {
    Tally& tally = tallies_[index];
    if (depth + std::max(tally.levels - 1, 0) > max_node_depth) throw Error(too_deep());
    if (tally.levels > 0) return tally;
    if (tally.nodes > 0) throw Error("one of its nodes contains itself");
    const PlacedModel::Node& node = model_.nodes[index];
    tally.nodes = 1 + static_cast<double>(node.uses.size());
    for (const PlacedModel::Use& use : node.uses) {
      const Shape& shape = model_.shapes[use.shape];
      tally.triangles += static_cast<double>(shape.corners.size() - 2 * shape.faces.size());
    }
    int below = 0;
    for (const Index child : node.children) {
      const Tally& part = of(child, depth + 1);
      tally.triangles += part.triangles;
      tally.nodes += part.nodes;
      below = std::max(below, part.levels);
    }
    tally.levels = below + 1;
    return tally;
  }

 private:
  const PlacedModel& model_;
  std::vector<Tally> tallies_;
};

}  // namespace

double count_triangles(const PlacedModel& model) {
  const Census::Tally all = Census(model).of(0, 0);
  if (all.triangles > max_scene_triangles) {
    throw Error(fmt::format("with every instance it has {:.12g} triangles, over the limit of {}",
                            all.triangles, max_scene_triangles));
  }
  if (all.nodes > max_node_copies) {
    throw Error(fmt::format("with every instance it has {:.12g} nodes, over the limit of {}",
                            all.nodes, max_node_copies));
  }
  return all.triangles;
}

}  // namespace bspwalk
