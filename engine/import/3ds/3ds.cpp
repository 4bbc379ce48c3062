#include "import/3ds/3ds.h"

#include <cmath>
#include <glm/mat4x3.hpp>
#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>
#include <map>
#include <numbers>
#include <set>

#include "import/3ds/keyframer.h"
#include "import/3ds/materials.h"
#include "import/placed/shape_normals.h"
#include "import/readers/encoding.h"

namespace bspwalk::studio {
namespace {

/// A count, and so many values.
template <class Value>
std::vector<Value> take_list(Bytes& bytes) {
  std::vector<Value> values(bytes.rest().empty() ? 0 : bytes.take<std::uint16_t>());
  for (Value& value : values) value = bytes.take<Value>();
  return values;
}

/// Vertices are stored where the object stood when it was saved. A copy that stands there still is
/// left exactly so.
glm::dmat4 placement_of(const Copy& copy, const Chunks& mesh, const Shape& shape) {
  glm::dmat4 axes(glm::dmat4x3(mesh.value(Id::mesh_axes, glm::mat4x3(1))));
  if (glm::determinant(axes) < 0) axes[0] = -axes[0];  // Its own axes are kept right-handed.
  const glm::dmat4 transform = copy.transform * glm::inverse(axes);
  double shift = 0;
  double reach = 0;
  for (const FaceCorner& vertex : shape.vertices) {
    const glm::dvec4 point(vertex.position, 1);
    shift = std::max(shift, glm::distance(transform * point, point));
    reach = std::max(reach, glm::length(vertex.position));
  }
  return shift > 1e-5 * reach && std::isfinite(shift) ? transform : glm::dmat4(1);
}

class Reader {
 public:
  PlacedModel read(const Chunks& file) && {
    for (const Copy& copy : copies_in(file.inside(Id::keyframer)))
      copies_[copy.object].push_back(copy);
    const Chunks editor = file.inside(Id::editor);
    std::set<std::string_view> names;
    for (auto [id, body] : editor) {
      if (id == Id::material) {
        const Finish finish = finish_of(Chunks(body), model_);
        finishes_[finish.material.name] = model_.add(finish);
      } else if (id == Id::object) {
        // Where names clash, as they do when cut to ten letters, a node cannot say which it means.
        const std::string_view name = body.take_string();
        if (!names.insert(name).second) copies_.erase(name);
      }
    }
    for (const Chunk& chunk : editor) {
      if (chunk.id == Id::object) add_object(chunk.body);
    }
    model_.up_axis = Axis::plus_z;
    return std::move(model_);
  }

 private:
  void add_object(Bytes body) {
    const std::string_view name = body.take_string();
    const Chunks parts(body);
    if (std::optional<Bytes> camera = parts.find(Id::camera)) add_camera(name, *camera);
    if (parts.find(Id::light)) model_.leave_out(kinds::lights);
    if (!parts.find(Id::mesh)) return;
    if (parts.find(Id::hidden)) return model_.leave_out(kinds::hidden);
    const Chunks mesh = parts.inside(Id::mesh);
    const PlacedModel::Use use = use_of(mesh);
    const std::vector<Copy>& copies = copies_[name];
    if (copies.empty()) model_.add_child(0, {.name = to_utf8(name), .uses = {use}});
    for (const Copy& copy : copies) {
      if (copy.is_hidden) {
        model_.leave_out(kinds::hidden);
      } else {
        model_.add_child(
            0, {to_utf8(name), placement_of(copy, mesh, model_.shapes[use.shape]), {use}});
      }
    }
  }

  void add_camera(std::string_view name, Bytes body) {
    constexpr double film_width = 36;  // Millimetres, as the lens is.
    const Point eye = body.take<glm::vec3>();
    const Point target = body.take<glm::vec3>();
    const double lens = body.take<glm::vec2>()[1];
    const double width = glm::degrees(2 * std::atan(film_width / 2 / lens));
    model_.add_child(0, {.name = to_utf8(name),
                         .transform = looking(eye, target),
                         .view_angle = vertical_degrees(width, 4.0 / 3)});
  }

  PlacedModel::Use use_of(const Chunks& mesh) {
    const auto body = [&](Id id) { return mesh.find(id).value_or(Bytes("")); };
    Bytes points = body(Id::points);
    Bytes uv_list = body(Id::uvs);
    Bytes faces = body(Id::faces);
    Shape shape;
    const std::vector<glm::vec2> uvs = take_list<glm::vec2>(uv_list);
    for (const glm::vec3 point : take_list<glm::vec3>(points)) {
      const std::size_t i = shape.vertices.size();
      shape.vertices.push_back({.position = point, .uv = i < uvs.size() ? uvs[i] : glm::vec2(0)});
    }
    for (const glm::u16vec4 face : take_list<glm::u16vec4>(faces)) {
      shape.add_face(std::array<Index, 3>{face[0], face[1], face[2]});
    }
    PlacedModel::Use use{.finishes = {plain_}};
    for (auto [id, list] : Chunks(faces)) {
      if (id == Id::smoothing_groups) {
        std::vector<std::uint32_t> groups(shape.faces.size());
        for (std::uint32_t& bits : groups)
          bits = list.rest().empty() ? 0 : list.take<std::uint32_t>();
        make_normals(shape, groups, std::numbers::pi);
      } else if (id == Id::faces_of_material) {
        const auto finish = finishes_.find(to_utf8(list.take_string()));
        use.finishes.push_back(finish == finishes_.end() ? plain_ : finish->second);
        for (const std::uint16_t face : take_list<std::uint16_t>(list)) {
          if (face < shape.faces.size()) shape.faces[face].slot = count_of(use.finishes) - 1;
        }
      }
    }
    use.shape = model_.add(std::move(shape));
    return use;
  }

  PlacedModel model_;
  Index plain_ = model_.add(Finish{.classic = ClassicMaterial()});
  std::map<std::string, Index> finishes_;
  std::map<std::string_view, std::vector<Copy>> copies_;
};

}  // namespace

PlacedModel read(std::string&& bytes, const ReadNamedFile& /*read_named*/) {
  Bytes file(bytes);
  const auto id = file.take<Id>();
  if (id != Id::file && id != Id::project) throw Error("it is damaged, or is not a 3D Studio file");
  return Reader().read(Chunks(Bytes(file.take(file.take<std::uint32_t>() - std::size_t{6}))));
}

}  // namespace bspwalk::studio
