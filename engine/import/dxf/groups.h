#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "geometry/point.h"

namespace bspwalk::dxf {

/// A code and its value.
struct Group {
  int code = 0;
  double number = 0;      ///< If the code is one for numbers.
  std::string_view text;  ///< As the file has it. Empty for a binary number.
};

/// The groups from one with code 0 to the next: an entity, a table's entry, or a marker.
struct Entity {
  std::string_view type;
  std::span<const Group> groups;

  // Each gives the first group with that code.
  double number(int code, double fallback = 0) const;
  int integer(int code, int fallback = 0) const;
  std::string_view text(int code) const;
  /// From `code` and those 10 and 20 above it.
  Point point(int code, Point fallback = Point(0)) const;
};

int to_integer(double number);

/// All groups up to EOF. Throws Error with the cause and the line.
std::vector<Group> groups_in(std::string_view bytes);
std::vector<Entity> entities_in(std::span<const Group> groups);

}  // namespace bspwalk::dxf
