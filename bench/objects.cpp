// The object tree of a large model, beside the time that the model takes to read.

#include <fmt/core.h>

#include "core/model.h"
#include "harness.h"
#include "sections.h"
#include "session/object_browser.h"
#include "support/temporary_folder.h"

namespace bspwalk::bench {

void object_tree() {
  constexpr int groups = 100;
  constexpr int members = 1000;
  std::string x3d = "<X3D><Scene>";
  for (int group = 0; group < groups; ++group) {
    x3d += fmt::format(R"(<Transform DEF="Block_{0}" translation="0 0 {0}0">)", group);
    for (int i = 0; i < members; ++i) {
      x3d += fmt::format(
          R"(<Transform DEF="Fitting_{0}_{1}" translation="{1}0 0 0"><Shape><Box/></Shape></Transform>)",
          group, i);
    }
    x3d += "</Transform>";
  }
  const testing::TemporaryFolder folder;
  const std::string path = folder.write("blocks.x3d", x3d + "</Scene></X3D>");
  Progress progress;
  const Model model = load_model(path, progress);
  ObjectBrowser browser(model.scene);
  const auto seconds = best_seconds(
      3, {[&] { load_model(path, progress); }, [&] { const ObjectBrowser made(model.scene); },
          [&] { browser.search("fitting 7"); },
          [&] {
            CutawaySettings cutaway;
            browser.set_presence(0, Presence::hidden, cutaway);
            resolve(cutaway, *model.scene);
          }});
  fmt::print("| {} objects | ms | Over reading |\n|---|--:|--:|\n", groups * members);
  const std::array names{"Reading the file", "Making the tree, once", "A search", "Hiding a group"};
  for (std::size_t i = 0; i < names.size(); ++i) {
    fmt::print("| {} | {:.1f} | {:.3f} |\n", names[i], 1000 * seconds[i], seconds[i] / seconds[0]);
  }
}

}  // namespace bspwalk::bench
