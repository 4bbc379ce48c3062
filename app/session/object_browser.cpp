#include "session/object_browser.h"

namespace bspwalk {

ObjectBrowser::ObjectBrowser(std::shared_ptr<const Scene> scene)
    : scene_(std::move(scene)), tree_(*scene_) {
  search("");
}

void ObjectBrowser::search(const std::string& words) {
  words_ = words;
  const std::vector<ObjectTree::Node>& nodes = tree_.nodes();
  const Index count = count_of(nodes);
  const bool is_blank = words.find_first_not_of(' ') == std::string::npos;
  const std::vector<bool> found = tree_.find(words);
  is_open_.assign(count, false);
  is_listed_ = found;
  for (Index node = 0; node < count; ++node) {
    if (nodes[node].parent != no_index && is_listed_[nodes[node].parent]) is_listed_[node] = true;
  }
  for (Index node = count; node-- > 0 && !is_blank;) {
    const Index parent = nodes[node].parent;
    if (parent == no_index || !(found[node] || is_open_[node])) continue;
    is_listed_[parent] = true;
    is_open_[parent] = !found[parent];
  }
  // A group that holds everything would be a list of one.
  for (Index node = 0; is_blank && node < count && nodes[node].end == count; ++node) {
    is_open_[node] = true;
  }
  list_rows();
}

void ObjectBrowser::set_open(Index node, bool open) {
  is_open_[node] = open;
  list_rows();
}

void ObjectBrowser::reveal(Index part) {
  chosen = tree_.node_of(part);
  scrolls_to_chosen = true;
  if (!is_listed_[chosen]) search("");
  for (Index node = chosen; (node = tree_.nodes()[node].parent) != no_index;) is_open_[node] = true;
  list_rows();
}

void ObjectBrowser::list_rows() {
  rows_.clear();
  for (Index node = 0; node < count_of(is_listed_);) {
    if (is_listed_[node]) rows_.push_back(node);
    node = is_listed_[node] && is_open_[node] ? node + 1 : tree_.nodes()[node].end;
  }
}

void ObjectBrowser::set_presence(Index node, Presence presence, CutawaySettings& cutaway) const {
  const std::string key = tree_.key_of(node);
  if (presence == Presence::hidden) {
    cutaway.translucent.erase(key);
    cutaway.isolated.erase(key);
    cutaway.hidden.insert(key);
    return;
  }
  tree_.erase_from(cutaway.hidden, node);
  if (tree_.presence_of(node, resolve(cutaway, *scene_)) == Presence::hidden)
    cutaway.isolated.insert(key);
  if (presence == Presence::translucent) {
    cutaway.translucent.insert(key);
  } else {
    tree_.erase_from(cutaway.translucent, node);
  }
}

bool ObjectBrowser::is_isolated(Index node, const CutawaySettings& cutaway) const {
  if (cutaway.isolated.size() != 1) return false;
  if (last_key_.first != node) last_key_ = {node, tree_.key_of(node)};
  return cutaway.isolated.contains(last_key_.second);
}

void ObjectBrowser::toggle_isolation(Index node, CutawaySettings& cutaway) const {
  if (is_isolated(node, cutaway)) return cutaway.isolated.clear();
  cutaway.isolated = {tree_.key_of(node)};
  if (tree_.presence_of(node, resolve(cutaway, *scene_)) == Presence::hidden) {
    tree_.erase_from(cutaway.hidden, node);
  }
}

}  // namespace bspwalk
