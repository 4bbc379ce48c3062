#include "import/3ds/keyframer.h"

#include <bit>
#include <glm/gtc/matrix_transform.hpp>
#include <map>

#include "import/placed/placed_model.h"

namespace bspwalk::studio {
namespace {

template <class Value>
Value first_key(const Chunks& node, Id id, Value fallback) {
  std::optional<Bytes> track = node.find(id);
  if (!track) return fallback;
  track->take(10);
  if (track->take<std::uint32_t>() == 0) return fallback;
  track->take(4);
  const unsigned spline_terms = track->take<std::uint16_t>() & 31U;
  track->take(sizeof(float) * std::popcount(spline_terms));
  return track->take<Value>();
}

glm::dmat4 transform_of(const Chunks& node) {
  glm::dmat4 transform =
      glm::translate(glm::dmat4(1), Vector(first_key(node, Id::position_track, glm::vec3(0))));
  const glm::dvec4 turn = first_key(node, Id::rotation_track, glm::vec4(0));  // Clockwise.
  if (const Vector axis(turn[1], turn[2], turn[3]); axis != Vector(0)) {
    transform = glm::rotate(transform, -turn[0], axis);
  }
  return glm::scale(transform, Vector(first_key(node, Id::scale_track, glm::vec3(1))));
}

}  // namespace

std::vector<Copy> copies_in(const Chunks& keyframer) {
  constexpr unsigned hidden = 0x0800;
  constexpr std::uint16_t no_parent = 0xFFFF;
  struct Link {
    glm::dmat4 transform;
    std::uint16_t parent;
  };
  std::map<std::uint16_t, Link> links;
  std::vector<Copy> copies;
  std::vector<std::uint16_t> parents;  // Of the copies.
  for (const Chunk& chunk : keyframer) {
    if (chunk.id < Id{0xB001} || chunk.id > Id{0xB007}) continue;  // The kinds of node.
    const Chunks node(chunk.body);
    std::optional<Bytes> header = node.find(Id::node_header);
    if (!header) continue;
    const std::string_view name = header->take_string();
    const bool is_hidden = (header->take<std::uint32_t>() & hidden) != 0;
    const bool is_object = chunk.id == Id::object_node;
    const Link link{transform_of(node), header->take<std::uint16_t>()};
    links[node.value<std::uint16_t>(Id::node_id, links.size())] = link;
    if (!is_object) continue;
    const Vector pivot = node.value(Id::pivot, glm::vec3(0));
    copies.push_back({name, glm::translate(link.transform, -pivot), is_hidden});
    parents.push_back(link.parent);
  }
  links.erase(no_parent);
  for (std::size_t i = 0; i < copies.size(); ++i) {
    int depth = 1;
    for (auto up = links.find(parents[i]); up != links.end(); up = links.find(up->second.parent)) {
      if (++depth > max_node_depth) throw Error(too_deep());
      copies[i].transform = up->second.transform * copies[i].transform;
    }
  }
  return copies;
}

}  // namespace bspwalk::studio
