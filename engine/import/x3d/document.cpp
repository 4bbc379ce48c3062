#include "import/x3d/document.h"

#include <fmt/core.h>

#include <glm/gtc/matrix_transform.hpp>

#include "import/readers/text_reader.h"

namespace bspwalk::x3d {

std::vector<double> numbers(Xml node, const char* field) {
  return numbers_in(attribute(node, field), Comma::separator);
}

bool flag(Xml node, const char* field, bool fallback) {
  const std::string_view text = trimmed(attribute(node, field));
  return text.empty() ? fallback : is_keyword(text, "true");
}

std::vector<std::string> strings(Xml node, const char* field) {
  const std::string_view text = trimmed(attribute(node, field));
  if (!text.empty() && text[0] != '"') return {std::string(text)};
  std::vector<std::string> entries;
  bool is_inside = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '"') {
      is_inside = !is_inside;
      if (is_inside) entries.emplace_back();
    } else if (is_inside) {
      const bool is_escape =
          text.substr(i).starts_with("\\\"") || text.substr(i).starts_with("\\\\");
      entries.back() += text[is_escape ? ++i : i];
    }
  }
  return entries;
}

// A USE means the last DEF of that name before it.
Document::Document(std::string bytes)
    : file_(std::move(bytes), "X3D"), radians_per_unit_(unit("angle")) {
  std::map<std::string_view, Xml> defined;
  for (const Xml node : elements_in(scene())) {
    if (const std::string_view name = attribute(node, "USE"); !name.empty()) {
      used_[node] = defined[name];
    } else if (node.attribute("DEF")) {
      defined[attribute(node, "DEF")] = node;
    }
  }
}

Xml Document::child(Xml node, std::string_view kind) const {
  return resolve(node.find_child([&](Xml any) { return name_of(any).ends_with(kind); }));
}

Xml Document::resolve(Xml node) const {
  const auto found = used_.find(node);
  if (found == used_.end()) return node;
  if (found->second) return found->second;
  throw Error(fmt::format("it uses {} before defining it", in_quotes(attribute(node, "USE"))));
}

double Document::unit(const char* category) const {
  return number(file_.root().child("head").find_child_by_attribute("unit", "category", category),
                "conversionFactor", 1);
}

glm::dmat4 Document::rotation(glm::dvec4 turn) const {
  const Vector axis(turn);
  return axis == Vector(0) ? glm::dmat4(1) : glm::rotate(glm::dmat4(1), radians(turn.w), axis);
}

}  // namespace bspwalk::x3d
