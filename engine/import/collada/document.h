#pragma once

#include <map>

#include "import/placed/xml.h"

namespace bspwalk::collada {

/// A file whose elements can be found by their ids.
class Document {
 public:
  explicit Document(std::string bytes);

  Xml root() const { return file_.root(); }
  /// The `kind` of element that a URL such as "#wall" names, or none. Exporters give one id to
  /// things of different kinds, and refer to things by name.
  Xml find(std::string_view kind, std::string_view url) const;
  /// The same, but it throws Error if there is none.
  Xml require(std::string_view kind, std::string_view url) const;

 private:
  XmlFile file_;
  std::map<std::pair<std::string_view, std::string_view>, Xml> elements_;
};

/// Its name, or else its id.
std::string label_of(Xml element);

}  // namespace bspwalk::collada
