#include "import/ac3d/ac3d.h"

#include <charconv>
#include <glm/trigonometric.hpp>
#include <map>

#include "import/ac3d/words.h"
#include "import/placed/classic_look.h"
#include "import/placed/shape_normals.h"
#include "import/placed/subdivision.h"
#include "import/readers/indexed_model.h"

namespace bspwalk::ac3d {
namespace {

/// What an OBJECT says before its children.
struct Object {
  PlacedModel::Node node;
  std::string texture;
  Point2 repeat{1};
  Point2 offset{0};
  double crease_degrees = 61;
  Index subdivisions = 0;
  bool is_hidden = false;
  bool has_normals = false;
  std::vector<FaceCorner> vertices;
  Shape shape;
  std::vector<std::uint32_t> is_smooth;           ///< By face.
  std::map<std::pair<Index, bool>, Index> slots;  ///< By material, and whether it has two sides.
};

class Reader {
 public:
  explicit Reader(std::string_view text) : words_(text) {}

  PlacedModel read() && {
    if (!words_.next_line() || !words_.word().starts_with("AC3D"))
      throw Error("it is damaged, or is not an AC3D file");
    try {
      while (words_.next_line()) {
        const std::string_view key = words_.word();
        if (key == "MATERIAL" || key == "MAT") read_material(key == "MAT");
        if (key == "OBJECT") read_object(0, 1);
      }
    } catch (const Error& error) {
      throw Error(TextReader::at_line(words_.line(), error.what()));
    }
    model_.up_axis = Axis::plus_y;
    return std::move(model_);
  }

 private:
  /// One line, or since AC3Dc a block of them.
  void read_material(bool is_block) {
    ClassicLook& look = materials_.emplace_back(ClassicLook{to_utf8(words_.word())});
    const auto color = [&] {
      const Vector read = words_.numbers<3>();
      return glm::vec3(to_float(read.r), to_float(read.g), to_float(read.b));
    };
    while (is_block || words_.has_word()) {
      if (!words_.has_word()) words_.need_line();
      const std::string_view key = words_.word();
      if (key == "ENDMAT") return;
      if (key == "rgb") look.classic.diffuse = color();
      if (key == "emis") look.classic.emission = color();
      if (key == "trans") look.classic.opacity = 1 - to_float(words_.number());
      if (key == "data") words_.skip(words_.count());
    }
  }

  /// Saved views hide objects by these names.
  std::string made_up_name(std::string_view type) {
    const std::string stem = type == "world"   ? "ACWorld_"
                             : type == "group" ? "ACGroup_"
                             : type == "light" ? "ACLight_"
                                               : "ACPoly_";
    return stem + std::to_string(unnamed_[stem]++);
  }

  /// With no `parent`, it is read and left out.
  void read_object(Index parent, int depth) {
    if (depth > max_node_depth) throw Error(too_deep());
    const std::string_view type = words_.word();
    if (type == "light") model_.leave_out(kinds::lights);
    const Index node = read_properties(type, parent);
    for (Index kids = words_.count(); kids > 0; --kids) {
      // Some exporters count objects that they do not write.
      if (!words_.next_line())
        return model_.warnings.assign(1, "it has fewer objects than it says, and may be cut off");
      if (words_.word() != "OBJECT") throw Error("an OBJECT was expected");
      read_object(node, depth + 1);
    }
  }

  /// Up to the word `kids`. Returns the object's node.
  Index read_properties(std::string_view type, Index parent) {
    Object object;
    while (true) {
      words_.need_line();
      const std::string_view key = words_.word();
      if (key == "kids") break;
      read_property(key, object);
    }
    if (object.node.name.empty()) object.node.name = made_up_name(type);
    if (object.is_hidden) model_.leave_out(kinds::hidden);
    if (object.is_hidden || parent == no_index) return no_index;
    if (!object.shape.faces.empty()) object.node.uses.push_back(use_of(object));
    return model_.add_child(parent, std::move(object.node));
  }

  void read_property(std::string_view key, Object& object) {
    glm::dmat4& transform = object.node.transform;
    if (key == "OBJECT") throw Error("the object before this one has no line for its kids");
    if (key == "name") object.node.name = to_utf8(words_.name());
    if (key == "data") words_.skip(words_.count());
    if (key == "texture" && object.texture.empty()) object.texture = words_.name();
    if (key == "texrep") object.repeat = words_.numbers<2>();
    if (key == "texoff") object.offset = words_.numbers<2>();
    if (key == "crease") object.crease_degrees = words_.number();
    if (key == "subdiv") object.subdivisions = words_.count();
    if (key == "hidden") object.is_hidden = true;
    if (key == "loc") transform[3] = {words_.numbers<3>(), 1};
    for (int axis = 0; key == "rot" && axis < 3; ++axis) transform[axis] = {words_.numbers<3>(), 0};
    if (key != "numvert" && key != "numsurf") return;
    for (Index left = words_.count(); left > 0; --left) {
      key == "numvert" ? read_vertex(object) : read_surface(object);
    }
  }

  void read_vertex(Object& object) {
    words_.need_line();
    FaceCorner& vertex = object.vertices.emplace_back(FaceCorner{words_.numbers<3>()});
    if (!words_.has_word()) return;
    for (int axis = 0; axis < 3; ++axis) vertex.normal[axis] = to_float(words_.number());
    object.has_normals = true;
  }

  void read_surface(Object& object) {
    constexpr unsigned strip = 4, smooth = 0x10, two_sided = 0x20;
    unsigned flags = 0;
    Index material = 0;
    for (std::string_view key; key != "refs";) {
      words_.need_line();
      key = words_.word();
      if (key == "SURF") flags = flags_in(words_.needed_word());
      if (key == "mat") material = words_.count();
      if (key == "kids") throw Error("the object has fewer surfaces than it says");
    }
    const std::vector<FaceCorner> ring = read_corners(object);
    const unsigned type = flags & 0xF;
    if (type != 0 && type != strip) return model_.leave_out(kinds::lines);
    const Index slot =
        object.slots.try_emplace({material, (flags & two_sided) != 0}, count_of(object.slots))
            .first->second;
    if (type == 0) object.shape.add_face(ring, slot);
    for (std::size_t i = 0; type == strip && i + 2 < ring.size(); ++i) {
      const auto [a, b, c] = triangle_in_run(false, i);
      object.shape.add_face(std::array{ring[a], ring[b], ring[c]}, slot);
    }
    object.is_smooth.resize(object.shape.faces.size(), (flags & smooth) != 0 ? 1 : 0);
  }

  static unsigned flags_in(std::string_view word) {
    if (!word.starts_with("0x") && !word.starts_with("0X")) return index_in(word, 0);
    unsigned flags = 0;
    std::from_chars(word.data() + 2, word.data() + word.size(), flags, 16);
    return flags;
  }

  std::vector<FaceCorner> read_corners(const Object& object) {
    std::vector<FaceCorner> ring;
    for (Index left = words_.count(); left > 0; --left) {
      words_.need_line();
      const Index vertex = words_.count();
      if (vertex >= object.vertices.size()) throw Error("a face uses a vertex that does not exist");
      FaceCorner& corner = ring.emplace_back(object.vertices[vertex]);
      for (int i = 0; i < 2 && words_.has_word(); ++i) corner.uv[i] = to_float(words_.number());
    }
    return ring;
  }

  PlacedModel::Use use_of(Object& object) {
    for (Index level = 0; level < std::min<Index>(object.subdivisions, 5); ++level) {
      std::vector<std::uint32_t> is_smooth;
      for (const Index parent : subdivide(object.shape))
        is_smooth.push_back(object.is_smooth[parent]);
      object.is_smooth = std::move(is_smooth);
    }
    if (!object.has_normals || object.subdivisions > 0)
      make_normals(object.shape, object.is_smooth, glm::radians(object.crease_degrees));
    PlacedModel::Use use{model_.add(std::move(object.shape)),
                         std::vector<Index>(object.slots.size())};
    for (const auto& [kind, slot] : object.slots)
      use.finishes[slot] = finish_for(object, kind.first, kind.second);
    return use;
  }

  Index finish_for(const Object& object, Index material, bool has_two_sides) {
    const auto bits = [](Point2 pair) { return std::bit_cast<std::array<std::uint64_t, 2>>(pair); };
    const auto [entry, is_new] = finishes_.try_emplace(
        {material, has_two_sides, object.texture, bits(object.repeat), bits(object.offset)});
    if (!is_new) return entry->second;
    ClassicLook look = material < materials_.size() ? materials_[material] : ClassicLook();
    const bool has_repeat = object.repeat.x != 0 && object.repeat.y != 0;
    look.color = {object.texture,
                  uv_moved(object.offset) * uv_scaled(has_repeat ? object.repeat : Point2(1))};
    Finish finish = look.to_finish(model_);
    finish.material.one_sided = !has_two_sides;
    return entry->second = model_.add(finish);
  }

  using PairBits = std::array<std::uint64_t, 2>;

  Words words_;
  PlacedModel model_;
  std::vector<ClassicLook> materials_;
  std::map<std::tuple<Index, bool, std::string, PairBits, PairBits>, Index> finishes_;
  std::map<std::string, Index> unnamed_;
};

}  // namespace

PlacedModel read(std::string&& bytes, const ReadNamedFile& /*read_named*/) {
  const std::string text = narrow_text(std::move(bytes));
  return Reader(text).read();
}

}  // namespace bspwalk::ac3d
