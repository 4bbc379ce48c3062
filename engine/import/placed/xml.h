#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "import/placed/numbers.h"

namespace bspwalk {

using Xml = pugi::xml_node;

/// A whole XML file in any encoding. Its elements' names are without their namespace prefixes.
class XmlFile {
 public:
  /// Throws Error with the cause and the line, or if the outermost element is not `root`.
  XmlFile(std::string bytes, std::string_view root);

  Xml root() const { return document_.document_element(); }

 private:
  pugi::xml_document document_;
};

inline std::string_view name_of(Xml element) {
  return element.name();
}

/// Empty if there is none.
inline std::string_view attribute(Xml element, const char* name) {
  return element.attribute(name).value();
}

/// Without the blanks round it.
std::string_view text_of(Xml element);

/// `top` and every element inside it, in the file's order.
std::vector<Xml> elements_in(Xml top);

}  // namespace bspwalk
