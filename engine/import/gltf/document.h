#pragma once

#include <map>
#include <nlohmann/json.hpp>

#include "import/placed/placed_model.h"

namespace bspwalk::gltf {

using Json = nlohmann::json;

/// Null if there is none.
const Json& member(const Json& object, const char* key);
const Json& extension(const Json& object, const char* name);

// These give the fallback for a member that is absent, and throw Error for one of the wrong kind.
const Json& list(const Json& object, const char* key);
double number(const Json& object, const char* key, double fallback);
std::size_t whole(const Json& object, const char* key, std::size_t fallback = 0);
std::string text(const Json& object, const char* key);
bool flag(const Json& object, const char* key, bool fallback = false);
std::vector<double> numbers(const Json& object, const char* key);

template <int size>
glm::vec<size, double> vector(const Json& object, const char* key, glm::vec<size, double> value) {
  const std::vector<double> given = numbers(object, key);
  for (int i = 0; i < size && i < std::ssize(given); ++i) value[i] = given[i];
  return value;
}

/// A file's JSON and the bytes that it refers to, which are read when first asked for.
class Document {
 public:
  Document(std::string bytes, const ReadNamedFile& read_named);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  const Json& root() const { return root_; }
  /// The position that `index` names in a top-level list, such as "nodes". Throws Error if it has
  /// no such entry.
  Index index_in(const char* things, const Json& index) const;
  const Json& entry(const char* things, const Json& index) const;

  /// The bytes of a buffer view, unpacked. They last as long as the document.
  std::string_view view(const Json& index);

 private:
  std::string_view buffer(const Json& index);
  /// The bytes at the "buffer", "byteOffset" and "byteLength" of `range`.
  std::string_view bytes_in(const Json& range);

  std::string file_;
  const ReadNamedFile& read_named_;
  std::string_view binary_chunk_;
  Json root_;
  std::map<Index, std::string> buffers_;
  std::map<Index, std::string> unpacked_views_;
};

}  // namespace bspwalk::gltf
