#pragma once

#include <optional>
#include <string>

#include "teach/tools/tools.h"

// What the traversal's modes say of a node.
namespace bspwalk {

/// An order that does not use the tree counts as back to front.
bool walks_far_side_first(const Tools& tools);
/// Whether the traversal takes the node's front before its back, for the present eye.
bool front_comes_first(const Tools& tools, Index node);
/// White for `node` itself, the side's colour for what is under it, and nothing for any other.
std::optional<ImU32> color_beside(const TreeIndex& tree_index, Index node, Index other);

std::string account_of_test(Tools& tools, Index node);
/// Its name, what it holds, and the size of its subtree.
std::string about_node(Tools& tools, Index node);
/// The calls that are open while that of `node` runs, the innermost first. It takes the rest of the
/// card but for `below`.
void call_stack(Tools& tools, Index node, float below);

}  // namespace bspwalk
