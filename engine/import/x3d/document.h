#pragma once

#include <glm/mat4x4.hpp>
#include <map>

#include "import/placed/xml.h"

namespace bspwalk::x3d {

std::vector<double> numbers(Xml node, const char* field);
bool flag(Xml node, const char* field, bool fallback);
/// The entries of a field of strings, each of which has quotes of its own if there are several.
std::vector<std::string> strings(Xml node, const char* field);

inline double number(Xml node, const char* field, double fallback) {
  return number_in(attribute(node, field), fallback);
}

template <int size>
glm::vec<size, double> vector(Xml node, const char* field, glm::vec<size, double> value) {
  const std::vector<double> given = numbers(node, field);
  for (int i = 0; i < size && i < std::ssize(given); ++i) value[i] = given[i];
  return value;
}

/// A file in which each USE stands for the node that it names.
class Document {
 public:
  explicit Document(std::string bytes);

  Xml scene() const { return file_.root().child("Scene"); }
  /// The first child whose name ends in `kind`, or none.
  Xml child(Xml node, std::string_view kind) const;
  /// `node` itself, unless it is a USE. Throws Error if that names nothing.
  Xml resolve(Xml node) const;

  double metres_per_unit() const { return unit("length"); }
  double radians(double angle) const { return angle * radians_per_unit_; }
  /// From an axis and an angle.
  glm::dmat4 rotation(glm::dvec4 turn) const;
  glm::dmat4 rotation(Xml node, const char* field) const {
    return rotation(vector<4>(node, field, {0, 0, 1, 0}));
  }

 private:
  double unit(const char* category) const;

  XmlFile file_;
  double radians_per_unit_;
  std::map<Xml, Xml> used_;
};

}  // namespace bspwalk::x3d
