#pragma once

#include <map>

#include "import/placed/placed_model.h"
#include "import/placed/xml.h"

namespace bspwalk::manufacturing {

using Resources = std::map<Index, Xml>;

/// The groups of materials, colours and texture coordinates in one model file.
class Properties {
 public:
  /// What an entry of a group gives a corner.
  struct Entry {
    Index finish = 0;
    glm::vec2 uv{0};
    VertexColor color{65535};
  };

  Properties(const Resources& resources, const ReadNamedFile& read_part, PlacedModel& model)
      : resources_(resources), read_part_(read_part), model_(model) {}

  /// Plain for the group `no_index`. Throws Error if there is no such entry.
  const Entry& at(Index group, Index index);

 private:
  std::vector<Entry> entries_of(Xml group);
  std::vector<Entry> layered_entries(Xml group);
  Finish textured(Xml texture);

  const Resources& resources_;
  const ReadNamedFile& read_part_;
  PlacedModel& model_;
  std::map<Index, std::vector<Entry>> groups_;
};

}  // namespace bspwalk::manufacturing
