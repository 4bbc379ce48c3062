#pragma once

#include <memory>

#include "import/gltf/document.h"

namespace bspwalk::gltf {

/// An array of numbers or vectors, in any of the ways that glTF stores one. Nothing is copied, so
/// many primitives can share a large one.
class Accessor {
 public:
  /// One with no elements.
  Accessor() = default;
  /// Throws Error unless all of its elements are there.
  Accessor(Document& document, const Json& index);
  /// Of values that have been unpacked.
  Accessor(std::vector<double> values, int components);

  std::size_t size() const { return count_; }
  int components() const { return components_; }
  /// False if it is zeros, but for its sparse elements.
  bool has_data() const { return !dense_.bytes.empty(); }

  /// Components that it lacks are those of (0, 0, 0, 1). Throws Error if `i` is out of range.
  glm::dvec4 operator[](std::size_t i) const;
  glm::dmat4 matrix(std::size_t i) const;

 private:
  struct Array {
    std::string_view bytes;
    std::size_t type = 0;  ///< As OpenGL numbers them.
    std::size_t stride = 0;

    double at(std::size_t element, int component) const;
  };
  static Array array_in(Document& document, const Json& source, std::size_t type, int components,
                        std::size_t count);
  double at(std::size_t i, int component) const;

  std::shared_ptr<const std::vector<double>> owned_;
  Array dense_;
  Array sparse_indices_;
  Array sparse_values_;
  std::size_t count_ = 0;
  std::size_t sparse_count_ = 0;
  int components_ = 0;
  double full_scale_ = 0;  ///< The integer that stands for 1, if they are normalised.
};

/// The integer of that component type which stands for 1, or 0 for floats.
double full_scale_of(std::size_t component_type);

}  // namespace bspwalk::gltf
