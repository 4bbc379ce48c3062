#include "core/object_tree.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <memory>
#include <sstream>

#include "base/files.h"

namespace bspwalk {
namespace {

/// Without letter case or accents.
std::string folded(std::string_view text) {
  if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; }))
    return ascii_lower_case(text);
  utf8proc_uint8_t* bytes = nullptr;
  const utf8proc_ssize_t size = utf8proc_map(
      reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &bytes,
      // NOLINTNEXTLINE(clang-analyzer-optin.core.EnumCastOutOfRange): they are flags.
      static_cast<utf8proc_option_t>(UTF8PROC_CASEFOLD | UTF8PROC_DECOMPOSE | UTF8PROC_STRIPMARK));
  const std::unique_ptr<void, void (*)(void*)> owner(bytes, std::free);
  return size < 0 ? ascii_lower_case(text) : std::string(bytes, bytes + size);
}

}  // namespace

ObjectTree::ObjectTree(const Scene& scene)
    : scene_(scene), node_of_part_(scene.parts.size(), no_index) {
  std::vector<Box> part_bounds(scene.parts.size());
  for (Index polygon = 0; polygon < count_of(scene.mesh.polygons); ++polygon) {
    part_bounds[scene.mesh.polygons[polygon].part].add(bounds_of(scene.mesh, polygon));
  }

  // First in the order of the file, under a root that is then left out.
  std::vector<Node> drafts(1);
  std::map<std::pair<Index, std::string>, Index> known;
  std::vector<Index> of_group;
  const auto draft_of = [&](Index group, const std::string& name) {
    const Index parent = group == no_index ? 0 : of_group[group];
    const auto [entry, is_new] = known.try_emplace({parent, name}, count_of(drafts));
    if (is_new)
      drafts.push_back({.name = name, .parent = parent, .depth = drafts[parent].depth + 1});
    return entry->second;
  };
  of_group.reserve(scene.groups.size());
  for (const Group& group : scene.groups) of_group.push_back(draft_of(group.parent, group.name));
  for (Index part = 0; part < count_of(scene.parts); ++part) {
    if (part_bounds[part].empty()) continue;
    parts_.push_back(part);
    Node& draft =
        drafts[node_of_part_[part] = draft_of(scene.parts[part].group, name_of_part(scene, part))];
    draft.objects = 1;
    draft.bounds.add(part_bounds[part]);
  }
  // Until it is placed, a draft's `end` counts the nodes within it.
  for (Index i = count_of(drafts) - 1; i > 0; --i) {
    Node& parent = drafts[drafts[i].parent];
    parent.objects += drafts[i].objects;
    parent.bounds.add(drafts[i].bounds);
    if (drafts[i].objects > 0) parent.end += drafts[i].end + 1;
  }

  nodes_.resize(drafts[0].end);
  std::vector<Index> places(drafts.size(), no_index);
  std::vector<Index> next_child(drafts.size());
  for (Index i = 1; i < count_of(drafts); ++i) {
    if (drafts[i].objects == 0) continue;
    const Index parent = drafts[i].parent;
    places[i] = next_child[parent];
    next_child[i] = places[i] + 1;
    Node& node = nodes_[places[i]] = std::move(drafts[i]);
    next_child[parent] = node.end += places[i] + 1;
    node.parent = places[parent];
    --node.depth;
  }
  for (const Index part : parts_) node_of_part_[part] = places[node_of_part_[part]];
  std::ranges::stable_sort(parts_, {}, [&](Index part) { return node_of(part); });
  folded_names_.reserve(nodes_.size());
  for (const Node& node : nodes_) folded_names_.push_back(folded(node.name));
}

std::span<const Index> ObjectTree::parts_of(Index node) const {
  const auto first_of = [&](Index first) {
    return std::ranges::lower_bound(parts_, first, {}, [&](Index part) { return node_of(part); });
  };
  return {first_of(node), first_of(nodes_[node].end)};
}

Presence ObjectTree::presence_of(Index node, const Cutaway& cutaway) const {
  Presence most = Presence::hidden;
  for (const Index part : parts_of(node)) {
    most = std::min(most, cutaway.presence_of(part));
    if (most == Presence::solid) break;
  }
  return most;
}

std::string ObjectTree::path_of(Index node) const {
  std::string path;
  for (; node != no_index; node = nodes_[node].parent) {
    path.insert(0, path_within("", nodes_[node].name));
  }
  return path;
}

std::string ObjectTree::key_of(Index node) const {
  const std::string& name = nodes_[node].name;
  const auto is_another = [&](Index part) {
    return node_of(part) != node && (nodes_[node_of(part)].name == name ||
                                     scene_.materials[scene_.parts[part].material].name == name);
  };
  return is_group(node) || std::ranges::any_of(parts_, is_another) ? path_of(node) : name;
}

void ObjectTree::erase_from(Names& names, Index node) const {
  for (const Index part : parts_of(node)) {
    names.erase(nodes_[node_of(part)].name);
    names.erase(scene_.materials[scene_.parts[part].material].name);
  }
  const std::string path = path_of(node) + '/';
  std::erase_if(names, [&](const std::string& name) {
    return name.starts_with(path) || path.starts_with(name + '/');
  });
}

std::vector<bool> ObjectTree::find(std::string_view search) const {
  std::vector<bool> found(nodes_.size(), true);
  std::istringstream words(folded(search));
  for (std::string word; words >> word;) {
    for (std::size_t node = 0; node < found.size(); ++node) {
      found[node] = found[node] && folded_names_[node].find(word) != std::string::npos;
    }
  }
  return found;
}

}  // namespace bspwalk
