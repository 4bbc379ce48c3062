// Fuchs, Kedem and Naylor, "On visible surface generation by a priori tree structures" (1980).

#include "bsp/build.h"

#include <fmt/core.h>
#include <oneapi/tbb/enumerable_thread_specific.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>

#include "base/threads.h"
#include "bsp/draft.h"
#include "bsp/finish.h"
#include "bsp/grow.h"
#include "bsp/partition.h"
#include "bsp/splitter.h"
#include "bsp/subtree.h"

namespace bspwalk {
namespace {

/// A subtree with more pieces than this is offered to other threads.
constexpr std::size_t pieces_worth_a_task = 128;

/// Retries go on for as long as all attempts together make no more fragments than this.
constexpr std::size_t retry_fragments = 40'000;
constexpr std::size_t most_attempts = 12;

class Builder {
 public:
  Builder(Draft& draft, ChoosePlane choose, const BuildOptions& options, Progress& progress)
      : draft_(draft), choose_(choose), options_(options), progress_(progress) {}

  void run() {
    spawn(whole_scene(draft_, options_.seed));
    tasks_.wait();
  }

 private:
  void spawn(Subtree subtree) {
    tasks_.run([this, held = std::make_shared<Subtree>(std::move(subtree))] {
      make_tree(std::move(*held));
    });
  }

  /// Fuchs's Make_tree, with a stack in place of his recursion: trees can be very deep.
  void make_tree(Subtree whole) {
    Draft::Worker& worker = *workers_.local();
    double share_kept = whole.share;
    std::vector<Subtree> stack;
    stack.push_back(std::move(whole));
    while (!stack.empty() && !tbb::is_current_task_group_canceling()) {
      progress_.throw_if_cancelled();
      Subtree subtree = std::move(stack.back());
      stack.pop_back();
      for (Subtree& child : make_node(subtree, worker)) {
        if (child.pieces.size() > pieces_worth_a_task) {
          share_kept -= child.share;
          spawn(std::move(child));
        } else if (!child.pieces.empty()) {
          stack.push_back(std::move(child));
        }
      }
    }
    progress_.report(share_done_ += share_kept);
  }

  /// Makes the root of `subtree`, and returns what is left to do behind it and in front of it.
  std::array<Subtree, 2> make_node(Subtree& subtree, Draft::Worker& worker) {
    const Scene& scene = draft_.scene;
    const std::vector<Piece>& pieces = subtree.pieces;
    if (pieces.size() == 1) {
      *subtree.root = worker.add_node(pieces[0].polygon);
      worker.place(**subtree.root, pieces[0]);
      return {};
    }
    Random random(subtree.seed);
    const Partition sorted = partition(
        scene, pieces,
        choose_({scene, pieces, subtree.depth, random, options_, progress_, subtree.notes}));
    return divide(subtree, sorted, random, worker);
  }

  Draft& draft_;
  ChoosePlane choose_;
  const BuildOptions& options_;
  Progress& progress_;
  std::atomic<double> share_done_{0};
  tbb::enumerable_thread_specific<Draft::Worker*> workers_{[this] { return &draft_.add_worker(); }};
  tbb::task_group tasks_;
};

}  // namespace

Index default_budget(Index polygons) {
  return 4'000'000 + 4 * polygons;
}

Tree grow_tree(const Scene& scene, const BuildOptions& options, Progress& progress,
               const std::function<void(Draft&)>& fill) {
  const Index polygons = count_of(scene.mesh.polygons);
  Tree tree;
  with_threads(options.threads, [&] {
    progress.begin("Building the tree");
    Draft draft(scene, options.max_fragments ? options.max_fragments : default_budget(polygons));
    fill(draft);
    progress.begin("Closing cracks");
    tree = finish_tree(draft);
  });
  return tree;
}

namespace {

/// The smallest of the attempts, and its seed.
std::pair<Tree, std::uint64_t> best_attempt(const Scene& scene, const BuildOptions& options,
                                            Progress& progress) {
  const Splitter& splitter = splitter_named(options.splitter);
  if (scene.mesh.polygons.size() > splitter.most_polygons) {
    throw LimitError(fmt::format(
        "the splitter {} tests every polygon against every other, and takes at most {} polygons, "
        "not the {} that this model has in convex pieces; the splitters default and sample take "
        "any number",
        splitter.name, splitter.most_polygons, scene.mesh.polygons.size()));
  }
  const auto attempt = [&](const BuildOptions& seeded) {
    return grow_tree(scene, seeded, progress, [&](Draft& draft) {
      if (splitter.grow) return splitter.grow(draft, progress);
      Builder(draft, splitter.choose, seeded, progress).run();
    });
  };
  Tree smallest = attempt(options);
  const std::size_t attempts =
      splitter.retries ? std::min(most_attempts, retry_fragments / smallest.mesh.polygons.size())
                       : 1;
  BuildOptions seeded = options;
  seeded.max_fragments = 0;  // The tree in hand keeps to it.
  Random seeds(options.seed);
  std::uint64_t seed = options.seed;
  for (std::size_t i = 1; i < attempts && smallest.mesh.polygons.size() > scene.planes.size();
       ++i) {
    seeded.seed = seeds.next();
    Tree tree = attempt(seeded);
    if (tree.mesh.polygons.size() < smallest.mesh.polygons.size()) {
      smallest = std::move(tree);
      seed = seeded.seed;
    }
  }
  return {std::move(smallest), seed};
}

}  // namespace

std::uint64_t kept_seed(const Scene& scene, const BuildOptions& options) {
  const bool may_retry =
      splitter_named(options.splitter).retries && 2 * scene.mesh.polygons.size() <= retry_fragments;
  Progress unwatched;
  return may_retry ? best_attempt(scene, options, unwatched).second : options.seed;
}

Tree build_tree(const Scene& scene, const BuildOptions& options, Progress& progress) {
  return best_attempt(scene, options, progress).first;
}

Tree build_tree(const Scene& scene, const BuildOptions& options) {
  Progress unwatched;
  return build_tree(scene, options, unwatched);
}

}  // namespace bspwalk
