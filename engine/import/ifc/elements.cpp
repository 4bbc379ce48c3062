#include "import/ifc/elements.h"

#include <algorithm>
#include <array>
#include <glm/matrix.hpp>
#include <span>

#include "base/files.h"
#include "import/ifc/names.h"
#include "import/ifc/points.h"

namespace bspwalk::ifc {
namespace {

// The starts of the names of classes.
constexpr std::array not_built{
    "IFCALIGNMENT", "IFCANNOTATION",  "IFCDISTRIBUTIONPORT", "IFCEXTERNALSPATIAL", "IFCGRID",
    "IFCOPENING",   "IFCSPATIALZONE", "IFCSTRUCTURAL",       "IFCVIRTUALELEMENT",  "IFCVOIDING"};
constexpr std::array without_area{"IFCANNOTATION",  "IFCBOUNDINGBOX",  "IFCCARTESIANPOINT",
                                  "IFCCIRCLE",      "IFCELLIPSE",      "IFCGEOMETRICCURVESET",
                                  "IFCLIGHT",       "IFCLINE",         "IFCPOLYLINE",
                                  "IFCTEXT",        "IFCBSPLINECURVE", "IFCRATIONALBSPLINECURVE",
                                  "IFCOFFSETCURVE", "IFCPOINT",        "IFCVERTEX",
                                  "IFCEDGE"};
/// An opening that is there for "reference" has been cut by the exporter already.
constexpr std::array not_a_body{"annotation", "axis",      "box",      "clearance",
                                "cog",        "footprint", "lighting", "outline",
                                "plan",       "profile",   "reference"};

bool starts_with_any(std::string_view name, std::span<const char* const> starts) {
  return std::ranges::any_of(starts, [&](const char* start) { return name.starts_with(start); });
}

/// An IfcProduct has its GlobalId at 0, its Name at 2, its placement at 5 and its shapes at 6.
/// Throws Error if those do not exist.
bool has_shape(const Value& entity) {
  const std::string_view shapes = entity[6].type();
  return shapes == "IFCPRODUCTDEFINITIONSHAPE" || shapes == "IFCPRODUCTREPRESENTATION";
}

/// In ranks, the best first. A fallback is a body that was tessellated for programs like this one.
std::array<std::vector<Value>, 3> bodies_of(const Value& product) {
  std::array<std::vector<Value>, 3> ranks;
  for (const Value& representation : product[6][2].items()) {
    const std::string role = ascii_lower_case(representation[1].text());
    if (starts_with_any(role, not_a_body)) continue;
    ranks[role == "body-fallback" ? 0 : role == "body" ? 1 : 2].push_back(representation);
  }
  return ranks;
}

class ElementReader {
 public:
  ElementReader(const Relations& relations, const Placements& placements, const Styles& styles)
      : relations_(relations), placements_(placements), styles_(styles) {}

  void read(Element& element, const Context& context) const {
    const Value product = element.product;
    std::vector<Piece> pieces = pieces_of(product, glm::dmat4(1), context);
    if (pieces.empty()) return;
    element.placement = placements_.of(product[5], context);
    element.pieces = std::move(pieces);
    // A wall's openings go through its layers too, and a roof's through its slabs.
    Context outward = context;
    for (Value owner = product; owner; owner = relations_.whole.first(owner)) {
      outward = outward.within(owner);
      for (const Value& opening : relations_.openings.all(owner)) {
        attempt(Loss::cut, element.faults, [&] { add_opening(element, opening, context); });
      }
    }
  }

 private:
  void add_opening(Element& element, const Value& opening, const Context& context) const {
    if (!has_shape(opening)) return;
    // The translations are subtracted first: on a map they are huge, and nearly the same.
    glm::dmat4 placed = placements_.of(opening[5], context);
    placed[3] -= glm::dvec4(Point(element.placement[3]), 0);
    const glm::dmat4 relative = glm::dmat4(glm::transpose(glm::dmat3(element.placement))) * placed;
    std::ranges::copy(pieces_of(opening, relative, context), std::back_inserter(element.openings));
  }

  /// Those of the first body that has any, and of others that differ from it only in their items.
  std::vector<Piece> pieces_of(const Value& product, const glm::dmat4& transform,
                               const Context& context) const {
    std::vector<Piece> pieces;
    for (const std::vector<Value>& rank : bodies_of(product)) {
      Value first;
      for (const Value& body : rank) {
        if (pieces.empty()) first = body;
        if (body[0].spelling() != first[0].spelling() || body[1].text() != first[1].text())
          continue;
        for (const Value& item : body[3].items())
          unfold({item, transform}, product, body, context, pieces);
      }
      if (!pieces.empty()) break;
    }
    return pieces;
  }

  /// An item may be a placed copy of a representation, or a set of other items.
  void unfold(Piece piece, const Value& product, const Value& representation,
              const Context& context, std::vector<Piece>& pieces) const {
    context.spend(32);
    attempt(Loss::shape, *context.faults, [&] {
      const Value item = piece.shape;
      const std::string_view type = item.type();
      if (!std::isfinite(glm::determinant(piece.transform))) item.fail("a copy is scaled too far");
      if (const Value own = styles_.of_shape(item)) piece.style = own;
      if (type == "IFCMAPPEDITEM" || type == "IFCGEOMETRICSET") {
        const bool is_copy = type == "IFCMAPPEDITEM";
        if (is_copy) piece.transform *= transform_of(item[1]) * frame_of(item[0][0]);
        const Context inner = context.within(item);
        for (const Value& member : (is_copy ? item[0][1][3] : item[0]).items()) {
          unfold({member, piece.transform, piece.style}, product, representation, inner, pieces);
        }
      } else if (!type.ends_with("CURVE") && !starts_with_any(type, without_area)) {
        if (!piece.style) {
          attempt(Loss::data, *context.faults,
                  [&] { piece.style = styles_.by_material(product, item, representation); });
        }
        pieces.push_back(piece);
      }
    });
  }

  const Relations& relations_;
  const Placements& placements_;
  const Styles& styles_;
};

/// Saved views hide elements by name, so a repeated name's number must never change. Those that
/// release 0.1 could not place or find therefore come last.
void give_names(std::vector<Element>& elements) {
  ElementNames names;
  for (const bool late : {false, true}) {
    for (Element& element : elements) {
      const Value product = element.product;
      const bool is_late = element.pieces.empty() || product[5].type() == "IFCGRIDPLACEMENT" ||
                           product[6].type() == "IFCPRODUCTREPRESENTATION";
      if (is_late == late) element.name = names.next(product.type(), product[2].text());
    }
  }
}

}  // namespace

std::vector<Element> elements_of(const StepFile& file, const Relations& relations,
                                 const Placements& placements, const Styles& styles,
                                 const Context& context) {
  std::vector<Element> elements;
  for (const Value& entity : file.named_entities()) {
    const std::string_view type = entity.type();
    if (type == "IFCSPACE" || type.starts_with("IFCREL") || starts_with_any(type, not_built))
      continue;
    if (entity[6].is_reference()) elements.push_back({entity});
  }
  const ElementReader reader(relations, placements, styles);
  context.for_each(elements.size(), 64, [&](std::size_t i) {
    Element& element = elements[i];
    attempt(Loss::shape, element.faults, [&] {
      if (has_shape(element.product)) reader.read(element, context.reporting_to(element.faults));
    });
  });
  std::erase_if(elements, [](const Element& element) {
    return element.pieces.empty() && element.faults.empty();
  });
  give_names(elements);
  return elements;
}

}  // namespace bspwalk::ifc
