#include "import/collada/document.h"

#include <fmt/core.h>

#include "import/find_file.h"
#include "import/readers/text_reader.h"

namespace bspwalk::collada {

Document::Document(std::string bytes) : file_(std::move(bytes), "COLLADA") {
  const std::vector<Xml> all = elements_in(root());
  for (const char* key : {"id", "name"}) {
    for (const Xml element : all) {
      const std::string_view id = attribute(element, key);
      if (!id.empty()) elements_.try_emplace({name_of(element), id}, element);
    }
  }
}

Xml Document::find(std::string_view kind, std::string_view url) const {
  if (url.starts_with('#')) url.remove_prefix(1);
  auto found = elements_.find({kind, url});
  if (found == elements_.end()) found = elements_.find({kind, without_percent_escapes(url)});
  return found == elements_.end() ? Xml() : found->second;
}

Xml Document::require(std::string_view kind, std::string_view url) const {
  if (const Xml element = find(kind, url)) return element;
  throw Error(fmt::format("it uses the <{}> {}, which does not exist", kind, in_quotes(url)));
}

std::string label_of(Xml element) {
  for (const char* key : {"name", "id", "sid"}) {
    if (!attribute(element, key).empty()) return std::string(attribute(element, key));
  }
  return "";
}

}  // namespace bspwalk::collada
