#pragma once

#include <deque>
#include <map>
#include <optional>

#include "geometry/point.h"
#include "import/fbx/record.h"

namespace bspwalk::fbx {

/// A model, geometry, material, texture or the like.
struct Object {
  struct Link {
    const Object* object;
    std::string_view property;  ///< Of the object that it is connected to; empty for the whole.
  };

  const Record* record;
  const Record* defaults;     ///< The template for its class.
  std::vector<Link> sources;  ///< What is connected to it, in the file's order.

  /// "Model", "Geometry" and so on.
  std::string_view kind() const { return record->name; }
  /// "Mesh", "Camera" and so on.
  std::string_view subkind() const { return (*record)[2].bytes; }
  std::string name() const;

  /// The property that it states itself, or null. Its values start at index 4.
  const Record* own(std::string_view property) const;
  /// The same, or else its template's.
  const Record* find(std::string_view property) const;
  double number(std::string_view property, double fallback) const;
  Vector vector(std::string_view property, Vector fallback = Vector(0)) const;

  /// The sources of one kind.
  std::vector<const Object*> all(std::string_view wanted) const;
  /// The first source that is connected to a property, or null.
  const Object* at(std::string_view property) const;
};

/// A file's objects, with their connections.
class Objects {
 public:
  explicit Objects(const Record& file);
  Objects(const Objects&) = delete;
  Objects& operator=(const Objects&) = delete;

  /// Its sources are the outermost models, and its properties the file's global settings.
  const Object& root() const { return all_.front(); }
  const std::deque<Object>& all() const { return all_; }

 private:
  std::deque<Object> all_;
};

}  // namespace bspwalk::fbx
