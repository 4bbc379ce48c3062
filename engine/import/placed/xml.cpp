#include "import/placed/xml.h"

#include <fmt/core.h>

#include <algorithm>

#include "import/readers/text_reader.h"

namespace bspwalk {
namespace {

/// Files claim UTF-8 and are not, or claim another encoding and are.
std::string xml_in_utf8(std::string text) {
  if (is_utf8(text)) return text;
  const std::string_view declaration = std::string_view(text).substr(0, text.find('>'));
  const std::size_t start = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (start != std::string::npos) {
    const std::string name(
        declaration.substr(start + 1, declaration.find_first_of("\"'/", start + 1) - start - 1));
    const bool is_legacy = !name.empty() && name[0] != 'U' && name[0] != 'u';
    if (is_legacy) return decoded(text, name.c_str());
  }
  return to_utf8(text);
}

}  // namespace

XmlFile::XmlFile(std::string bytes, std::string_view root_name) {
  const std::string text = xml_in_utf8(narrow_text(std::move(bytes)));
  const pugi::xml_parse_result result =
      document_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  if (!result) {
    const std::string_view before = std::string_view(text).substr(0, result.offset);
    const bool is_cut = result.status != pugi::status_no_document_element &&
                        text.find('>', before.size() + 1) == std::string::npos;
    throw Error(TextReader::at_line(
        std::ranges::count(before, '\n') + 1,
        fmt::format("{} ({})", is_cut ? "the file is cut off" : "it is not well-formed XML",
                    result.description())));
  }
  for (Xml element : elements_in(root())) {
    if (const std::size_t colon = name_of(element).find(':'); colon != std::string::npos) {
      element.set_name(std::string(name_of(element).substr(colon + 1)).c_str());
    }
  }
  if (name_of(root()) != root_name) {
    throw Error(fmt::format("its outermost element is {}, where <{}> should be",
                            in_quotes(name_of(root())), root_name));
  }
}

std::string_view text_of(Xml element) {
  return trimmed(element.text().get());
}

std::vector<Xml> elements_in(Xml top) {
  struct Collector : pugi::xml_tree_walker {
    std::vector<Xml> elements;
    bool for_each(Xml& node) override {
      if (node.type() == pugi::node_element) elements.push_back(node);
      return true;
    }
  } collector;
  if (top) collector.elements.push_back(top);
  top.traverse(collector);
  return std::move(collector.elements);
}

}  // namespace bspwalk
