#include "import/dxf/dxf.h"

#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "base/files.h"
#include "import/dxf/header.h"
#include "import/dxf/style.h"
#include "import/dxf/surfaces.h"
#include "import/readers/rounding_clues.h"
#include "import/readers/text_reader.h"

namespace bspwalk::dxf {
namespace {

/// Of a block: a run of faces in one style, or an INSERT.
struct Piece {
  Style style;
  Index shape = no_index;
  const Entity* insert = nullptr;
};

struct Block {
  const Entity* start = nullptr;
  std::span<const Entity> entities;
  std::optional<std::vector<Piece>> pieces;  ///< Made when it is first used.
};

/// A block takes after the INSERT that holds it, so it has a node for each style that it is put in.
class Reader {
 public:
  explicit Reader(std::span<const Entity> all) {
    const Entity* start = nullptr;
    for (const Entity& entity : all) {
      if (entity.type == "LAYER") layers_.add(entity);
      if (entity.type == "SECTION" && entity.text(2) == "HEADER") header_ = Header(entity);
      if (entity.type == "BLOCK" || (entity.type == "SECTION" && entity.text(2) == "ENTITIES")) {
        start = &entity;
      } else if (start &&
                 (entity.type == "ENDBLK" || entity.type == "ENDSEC" || entity.type == "EOF")) {
        Block& block =
            start->type == "BLOCK" ? blocks_[ascii_lower_case(start->text(2))] : model_space_;
        block = {start, {start + 1, &entity}};
        start = nullptr;
      }
    }
  }

  PlacedModel read() && {
    fill(model_space_, {"0", Style::plain, 255}, 0);
    for (; !pending_.empty(); pending_.pop_front()) {
      fill(*pending_.front()->first.first, pending_.front()->first.second,
           pending_.front()->second);
    }
    model_.up_axis = Axis::plus_z;
    model_.metres_per_unit = header_.metres_per_unit();
    model_.rounding = clues_.rounding();
    return std::move(model_);
  }

 private:
  void note_coordinates(const Entity& entity) {
    for (const Group& group : entity.groups) {
      if (group.code < 10 || group.code > 33 || !std::isfinite(group.number)) continue;
      if (group.text.empty() && group.number != 0) clues_.add_binary(group.number);
      if (!group.text.empty()) clues_.add_text(group.text, group.number);
    }
  }

  std::vector<Piece> pieces_of(std::span<const Entity> entities) {
    std::vector<Piece> pieces;
    std::vector<FaceCorner> corners;
    for (auto next = entities.begin(); next != entities.end();) {
      const Entity& entity = *next++;
      const auto vertices_start = next;
      while (next != entities.end() && next->type == "VERTEX") ++next;
      const std::span vertices(vertices_start, next);
      const bool is_on_paper = entity.integer(67) != 0;
      if (is_on_paper || entity.type == "SEQEND" || entity.type == "VIEWPORT") continue;
      const Style style = Style().with(entity);
      bool has_faces = false;
      const auto take = [&](std::span<const Point> ring, const Entity& styled) {
        const Style own = style.with(styled);
        if (pieces.empty() || pieces.back().insert || pieces.back().style != own) {
          pieces.push_back({own, model_.add(Shape())});
        }
        corners.clear();
        for (const Point point : ring) corners.push_back({point});
        model_.shapes[pieces.back().shape].add_face(corners);
        has_faces = true;
      };
      if (entity.integer(60) != 0) {
        model_.leave_out(kinds::hidden);
      } else if (entity.type == "INSERT") {
        pieces.push_back({.style = style, .insert = &entity});
      } else {
        make_faces(entity, vertices, take, model_);
      }
      for (const Entity* part = &entity; has_faces && part != std::to_address(next); ++part) {
        note_coordinates(*part);
      }
    }
    return pieces;
  }

  void fill(Block& block, const Style& inherited, Index node) {
    if (!block.pieces) block.pieces = pieces_of(block.entities);
    for (const Piece& piece : *block.pieces) {
      const Style style = layers_.resolve(piece.style, inherited);
      if (layers_.is_frozen(style.layer) || (!piece.insert && layers_.is_off(style.layer))) {
        model_.leave_out(kinds::hidden);
      } else if (piece.insert) {
        add_insert(*piece.insert, style, node);
      } else {
        const auto [finish, is_new] = finishes_.try_emplace({style.color, style.alpha});
        if (is_new) finish->second = model_.add(finish_of(style));
        model_.add_child(node, {.name = header_.decode(layers_.name_of(style.layer)),
                                .uses = {{piece.shape, {finish->second}}}});
      }
    }
  }

  /// An INSERT may be an array of copies, spaced along its turned axes.
  void add_insert(const Entity& insert, const Style& style, Index parent) {
    constexpr int external = 4;
    const auto block = blocks_.find(ascii_lower_case(insert.text(2)));
    const std::string name = in_quotes(header_.decode(insert.text(2)));
    if (block == blocks_.end()) {
      return model_.leave_out(fmt::format("the block {}, which is not defined", name));
    }
    if ((block->second.start->integer(70) & external) != 0) {
      model_.leave_out(fmt::format("the external reference {} (bind it)", name));
    }
    const auto [entry, is_new] = nodes_.try_emplace({&block->second, style});
    if (is_new) {
      entry->second = model_.add(PlacedModel::Node());
      pending_.push_back(entry);
    }
    const glm::dmat4 turned = glm::rotate(glm::translate(object_axes(insert), insert.point(10)),
                                          glm::radians(insert.number(50)), {0, 0, 1});
    const Vector scale(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1));
    const glm::dmat4 sized =
        glm::translate(glm::scale(glm::dmat4(1), scale), -block->second.start->point(10));
    const Index row = repeat(model_.add({.transform = sized, .children = {entry->second}}),
                             insert.integer(70), {insert.number(44), 0, 0});
    const Index all = repeat(row, insert.integer(71), {0, insert.number(45), 0});
    model_.add_child(parent, {.transform = turned, .children = {all}});
  }

  /// A node of `count` copies of `node`. They double, so that few nodes can hold any number.
  Index repeat(Index node, int count, Vector step) {
    if (count <= 1 || step == Vector(0)) return node;
    const auto moved = [&](Index copied, int steps) {
      return model_.add(
          {.transform = glm::translate(glm::dmat4(1), static_cast<double>(steps) * step),
           .children = {copied}});
    };
    const Index half = repeat(node, count / 2, step);
    std::vector<Index> children{half, moved(half, count / 2)};
    if (count % 2 != 0) children.push_back(moved(node, count - 1));
    return model_.add({.children = std::move(children)});
  }

  using Nodes = std::map<std::pair<Block*, Style>, Index>;

  Header header_;
  Layers layers_;
  Block model_space_;
  std::map<std::string, Block> blocks_;  ///< By their names in lower case.
  PlacedModel model_;
  RoundingClues clues_;
  std::map<std::pair<int, int>, Index> finishes_;
  Nodes nodes_;
  std::deque<Nodes::iterator> pending_;  ///< Those that are made, but not yet filled.
};

}  // namespace

PlacedModel read(std::string&& bytes, const ReadNamedFile& /*read_named*/) {
  bytes = narrow_text(std::move(bytes));
  const std::vector<Group> groups = groups_in(bytes);
  const std::vector<Entity> entities = entities_in(groups);
  return Reader(entities).read();
}

}  // namespace bspwalk::dxf
