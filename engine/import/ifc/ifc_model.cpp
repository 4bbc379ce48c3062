#include "import/ifc/ifc_model.h"

#include <fmt/core.h>

#include <algorithm>
#include <glm/matrix.hpp>
#include <map>
#include <unordered_map>

#include "base/threads.h"
#include "import/ifc/breps.h"
#include "import/ifc/building_data.h"
#include "import/ifc/shapes.h"
#include "import/ifc/units.h"

namespace bspwalk::ifc {
namespace {

/// Exporters round to about six decimals of a metre, and directions magnify that.
constexpr double rounding_metres = 5e-6;

/// A shape's faces, made once for all its copies.
struct Meshed {
  Value shape;
  Polyhedron faces;
  Faults faults;
  std::size_t triangles = 0;
};

class ModelMaker {
 public:
  ModelMaker(std::vector<Element>& elements, const Styles& styles, const Context& context,
             Progress& progress)
      : elements_(elements), styles_(styles), context_(context), progress_(progress) {}

  void mesh_shapes() {
    for (const Element& element : elements_) {
      for (const auto* pieces : {&element.pieces, &element.openings}) {
        for (const Piece& piece : *pieces) {
          if (places_.try_emplace(piece.shape.id(), count_of(meshed_)).second)
            meshed_.push_back({piece.shape});
        }
      }
    }
    for_each_watched("Making the solids", meshed_.size(), [&](std::size_t i) {
      Meshed& made = meshed_[i];
      attempt(Loss::shape, made.faults,
              [&] { made.faces = mesh_shape(made.shape, context_.reporting_to(made.faults)); });
      for (const Face& face : made.faces)
        made.triangles += std::max<std::size_t>(face.ring.size(), 2) - 2;
    });
    // A small file can hold a great many copies, so they are counted before any is made.
    std::size_t triangles = 0;
    for (const Element& element : elements_) {
      for (const Piece& piece : element.pieces) triangles += meshed(piece).triangles;
    }
    if (triangles > max_scene_triangles) {
      throw Error(fmt::format("with every copy it has {} triangles, over the limit of {}",
                              triangles, max_scene_triangles));
    }
  }

  void cut_openings() {
    cut_.resize(elements_.size());
    for_each_watched("Cutting the openings", elements_.size(), [&](std::size_t i) {
      Element& element = elements_[i];
      if (element.openings.empty()) return;
      const Context context = context_.reporting_to(element.faults);
      std::vector<Polyhedron> cutters;
      for (const Piece& opening : element.openings) {
        for (const Fault& fault : meshed(opening).faults)
          element.faults.push_back({Loss::cut, fault.cause});
        attempt(Loss::cut, element.faults, [&] { cutters.push_back(placed(opening)); });
      }
      for (const Piece& piece : element.pieces) {
        Polyhedron& faces = cut_[i].emplace_back();
        attempt(Loss::shape, element.faults, [&] { faces = placed(piece); });
        const Box bounds = bounds_of(faces);
        std::vector<Polyhedron> operands{std::move(faces)};
        context.spend(cutters.size());
        std::ranges::copy_if(cutters, std::back_inserter(operands), [&](const Polyhedron& cutter) {
          return bounds_of(cutter).overlaps(bounds);
        });
        faces = combine_or_keep(SetOperation::subtract, std::move(operands), context);
      }
    });
  }

  void add_to(SceneBuilder& builder) {
    progress_.begin("Placing the elements");
    for (Index i = 0; i < count_of(elements_); ++i) {
      Element& element = elements_[i];
      parts_.clear();
      for (std::size_t k = 0; k < element.pieces.size(); ++k) {
        const Piece& piece = element.pieces[k];
        std::ranges::copy(meshed(piece).faults, std::back_inserter(element.faults));
        const bool is_cut = !cut_[i].empty();
        attempt(Loss::shape, element.faults, [&] {
          add_piece(i, piece, is_cut ? cut_[i][k] : meshed(piece).faces,
                    is_cut ? element.placement : element.placement * piece.transform, builder);
        });
      }
      cut_[i].clear();
      progress_.report(static_cast<double>(i) / count_of(elements_));
    }
  }

  bool added_faces() const { return added_faces_; }

 private:
  template <class Work>
  void for_each_watched(const char* stage, std::size_t count, Work work) {
    progress_.begin(stage);
    std::atomic<std::size_t> done = 0;
    parallel_each(count, 2, [&](std::size_t i) {
      work(i);
      progress_.report(static_cast<double>(++done) / static_cast<double>(count));
    });
  }

  const Meshed& meshed(const Piece& piece) const { return meshed_[places_.at(piece.shape.id())]; }

  /// In its element's coordinates.
  Polyhedron placed(const Piece& piece) const {
    context_.spend(meshed(piece).triangles);
    Polyhedron faces = meshed(piece).faces;
    transform(faces, piece.transform);
    if (!is_within_limits(faces)) piece.shape.fail("a shape is placed too far away");
    return faces;
  }

  void add_piece(Index element, const Piece& piece, const Polyhedron& faces,
                 const glm::dmat4& transform, SceneBuilder& builder) {
    const Value color_map = styles_.color_map_of(piece.shape);
    std::vector<VertexColor> colors;
    attempt(Loss::data, elements_[element].faults, [&] { colors = face_colors(color_map); });
    const bool labels_are_ids = is_made_of_faces(piece.shape.type());
    const bool mirrored = glm::determinant(glm::dmat3(transform)) < 0;
    Index usual_part = no_index;
    for (const auto& [ring, label] : faces) {
      const Value own_style = labels_are_ids ? styles_.given_to(label) : Value();
      if (!own_style && usual_part == no_index) {
        usual_part = part_for(element, piece.style, colors.empty() ? Value() : color_map, builder);
      }
      FaceCorner corner;
      if (!colors.empty()) corner.color = colors[std::min(label, count_of(colors) - 1)];
      corners_.assign(ring.size(), corner);
      for (std::size_t i = 0; i < ring.size(); ++i)
        corners_[i].position = transformed(transform, ring[i]);
      if (mirrored) std::reverse(corners_.begin() + 1, corners_.end());
      builder.add_face(own_style ? part_for(element, own_style, {}, builder) : usual_part,
                       corners_);
      added_faces_ = true;
    }
  }

  Index part_for(Index element, const Value& style, const Value& color_map, SceneBuilder& builder) {
    const auto [material, is_new] =
        materials_.try_emplace({style.spelling(), color_map.spelling()});
    if (is_new) {
      Material made = to_material({}, {});
      attempt(Loss::data, elements_[element].faults, [&] { made = to_material(style, color_map); });
      material->second = builder.add_material(std::move(made));
    }
    const auto [part, is_first] = parts_.try_emplace(material->second);
    if (is_first)
      part->second = builder.add_part(elements_[element].name, material->second, element);
    return part->second;
  }

  std::vector<Element>& elements_;
  const Styles& styles_;
  const Context& context_;
  Progress& progress_;
  std::vector<Meshed> meshed_;
  std::unordered_map<Id, Index> places_;
  std::vector<std::vector<Polyhedron>> cut_;  ///< The pieces of each element that has openings.
  std::map<std::pair<std::string_view, std::string_view>, Index> materials_;
  std::map<Index, Index> parts_;  ///< Of the element in hand, by material.
  std::vector<FaceCorner> corners_;
  bool added_faces_ = false;
};

}  // namespace

void read_model(std::string text, SceneBuilder& builder, Progress& progress) {
  const StepFile file(std::move(text));
  const std::vector<Value> projects = file.entities_of("IFCPROJECT");
  if (projects.empty()) throw Error("it holds no IFC project; try exporting it as glTF (.glb)");
  builder.up_axis = Axis::plus_z;
  builder.metres_per_unit = exact_unit(unit_of(projects[0], ".LENGTHUNIT.").value_or(0));
  Budget budget(file.bytes(), progress);
  Faults faults;
  const Context context{&budget, &faults, builder.metres_per_unit.value_or(1),
                        unit_of(projects[0], ".PLANEANGLEUNIT.").value_or(1)};
  builder.rounding = {.absolute = rounding_metres / context.metres_per_unit};

  const Relations relations(file, faults);
  const Placements placements(file, projects[0], faults);
  const Styles styles(file, relations, context);
  std::vector<Element> elements = elements_of(file, relations, placements, styles, context);
  builder.building = building_of(file, elements, relations, placements, context);
  ModelMaker maker(elements, styles, context, progress);
  maker.mesh_shapes();
  maker.cut_openings();
  maker.add_to(builder);

  FaultReport report;
  report.add("", faults);
  for (const Element& element : elements) report.add(element.name, element.faults);
  const std::vector<std::string> warnings = report.warnings();
  if (!maker.added_faces() && !warnings.empty()) throw Error("it has no faces: " + warnings[0]);
  for (const std::string& warning : warnings) builder.warn(warning);
}

}  // namespace bspwalk::ifc
