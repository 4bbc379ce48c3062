#pragma once

#include "import/collada/document.h"
#include "import/placed/placed_model.h"

namespace bspwalk::collada {

/// Whether a child of <mesh> is a list of faces.
bool holds_faces(Xml element);

/// Adds the lists of faces in meshes to a model as shapes, each once.
class Meshes {
 public:
  Meshes(const Document& document, PlacedModel& model) : document_(document), model_(model) {}

  /// `uv_set` is the number of the texture coordinates wanted; failing those, the first are taken.
  /// Throws Error with the cause.
  Index shape_of(Xml faces, Index uv_set);
  Rounding rounding() const { return clues_.rounding(); }

  /// A <source>: the vectors that its accessor finds in its array.
  struct Source {
    const std::vector<double>* values = nullptr;
    std::size_t offset = 0;
    std::size_t stride = 0;
    std::vector<std::size_t> parts;  ///< The places within a stride.

    /// Parts that it lacks are those of (0, 0, 0, 1).
    std::optional<glm::dvec4> at(Index index) const;
  };
  Source source_of(Xml input);

 private:
  const Document& document_;
  PlacedModel& model_;
  RoundingClues clues_;
  std::map<Xml, std::vector<double>> arrays_;
  std::map<std::pair<Xml, Index>, Index> shapes_;
};

}  // namespace bspwalk::collada
