#include "import/gltf/document.h"

#include <fmt/core.h>

#include <cmath>

#include "import/gltf/compression.h"
#include "import/gltf/gltf.h"
#include "import/placed/bytes.h"
#include "import/readers/text_reader.h"

namespace bspwalk::gltf {
namespace {

[[noreturn]] void reject(const char* key, const char* expected) {
  throw Error(fmt::format("a \"{}\" in it is not {}", key, expected));
}

bool is_whole(const Json& value) {
  if (!value.is_number()) return false;
  const auto real = value.get<double>();
  return real >= 0 && real < 0x1p40 && real == std::floor(real);
}

Json parse(std::string_view json) {
  if (!trimmed(json).starts_with('{')) {
    throw Error("it is damaged, or is not glTF: it starts with neither \"glTF\" nor JSON");
  }
  const std::string valid = to_utf8(trimmed(json));
  try {
    return Json::parse(valid, nullptr, true, true);
  } catch (const Json::parse_error& error) {
    if (error.byte > valid.size()) throw Error("the file is cut off: its JSON does not end");
    const auto before = std::string_view(valid).substr(0, error.byte);
    throw Error(TextReader::at_line(std::ranges::count(before, '\n') + 1, "it is not valid JSON"));
  } catch (const Json::out_of_range&) {
    throw Error("a number in it is too large");
  }
}

}  // namespace

const Json& member(const Json& object, const char* key) {
  static const Json none;
  const auto found = object.find(key);
  return found == object.end() ? none : *found;
}

const Json& extension(const Json& object, const char* name) {
  return member(member(object, "extensions"), name);
}

const Json& list(const Json& object, const char* key) {
  const Json& value = member(object, key);
  if (!value.is_null() && !value.is_array()) reject(key, "a list");
  return value;
}

double number(const Json& object, const char* key, double fallback) {
  const Json& value = member(object, key);
  if (value.is_null()) return fallback;
  if (!value.is_number()) reject(key, "a number");
  return value.get<double>();
}

std::size_t whole(const Json& object, const char* key, std::size_t fallback) {
  const Json& value = member(object, key);
  if (value.is_null()) return fallback;
  if (!is_whole(value)) reject(key, "a count or an index");
  return value.get<std::size_t>();
}

std::string text(const Json& object, const char* key) {
  const Json& value = member(object, key);
  if (value.is_null()) return "";
  if (!value.is_string()) reject(key, "text");
  return value.get<std::string>();
}

bool flag(const Json& object, const char* key, bool fallback) {
  const Json& value = member(object, key);
  if (value.is_null()) return fallback;
  if (!value.is_boolean()) reject(key, "true or false");
  return value.get<bool>();
}

std::vector<double> numbers(const Json& object, const char* key) {
  std::vector<double> values;
  for (const Json& value : list(object, key)) {
    if (!value.is_number()) reject(key, "a list of numbers");
    values.push_back(value.get<double>());
  }
  return values;
}

// Version 1 keeps things in objects by name, where version 2 has lists.
bool is_version_1(std::string_view bytes) {
  if (bytes.starts_with("glTF")) return bytes.substr(4).starts_with('\1');
  constexpr std::string_view key = "\"bufferViews\"";
  const std::size_t at = bytes.find(key);
  if (at == std::string_view::npos) return false;
  const std::size_t value = bytes.find_first_not_of(" \t\r\n:", at + key.size());
  return value != std::string_view::npos && bytes[value] == '{';
}

Document::Document(std::string bytes, const ReadNamedFile& read_named)
    : file_(narrow_text(std::move(bytes))), read_named_(read_named) {
  std::string_view json = file_;
  if (file_.starts_with("glTF")) {
    Bytes chunks(file_);
    chunks.take(12);
    const auto next_chunk = [&] {
      const auto length = chunks.take<std::uint32_t>();
      chunks.take(4);
      return chunks.take(length);
    };
    json = next_chunk();
    if (chunks.rest().size() >= 8) binary_chunk_ = next_chunk();
  }
  root_ = parse(json);
}

Index Document::index_in(const char* things, const Json& index) const {
  if (!is_whole(index))
    throw Error(fmt::format("an index into its {} is missing or wrong", things));
  const std::size_t count = list(root_, things).size();
  if (index.get<std::size_t>() >= count) {
    throw Error(fmt::format("it uses number {} of its {}, which does not exist: there are {}",
                            index.get<std::size_t>(), things, count));
  }
  return index.get<Index>();
}

const Json& Document::entry(const char* things, const Json& index) const {
  const Index position = index_in(things, index);
  return root_[things][position];
}

std::string_view Document::buffer(const Json& index) {
  const Index position = index_in("buffers", index);
  if (const auto known = buffers_.find(position); known != buffers_.end()) return known->second;
  const std::string uri = text(entry("buffers", index), "uri");
  if (uri.empty()) return position == 0 ? binary_chunk_ : "";
  std::optional<std::string> bytes = data_in_uri(uri);
  if (!bytes) bytes = read_named_(uri);
  if (!bytes) throw Error(fmt::format("its data file {} was not found", in_quotes(uri)));
  return buffers_[position] = std::move(*bytes);
}

std::string_view Document::bytes_in(const Json& range) {
  const std::string_view all = buffer(member(range, "buffer"));
  const std::size_t offset = whole(range, "byteOffset");
  const std::size_t length = whole(range, "byteLength");
  if (offset + length > all.size()) {
    const std::string uri = text(entry("buffers", member(range, "buffer")), "uri");
    const bool is_file = !uri.empty() && !uri.starts_with("data:");
    throw Error(fmt::format("its data{} is cut off: {} bytes are there, of at least {}",
                            is_file ? " file " + in_quotes(uri) : "", all.size(), offset + length));
  }
  return all.substr(offset, length);
}

std::string_view Document::view(const Json& index) {
  const Json& source = entry("bufferViews", index);
  const Json* packed = &extension(source, "EXT_meshopt_compression");
  if (packed->is_null()) packed = &extension(source, "KHR_meshopt_compression");
  if (packed->is_null()) return bytes_in(source);
  const bool has_fallback = entry("buffers", member(source, "buffer")).contains("uri");
  if (has_fallback && !can_unpack_meshopt(*packed, bytes_in(*packed))) return bytes_in(source);
  const auto [unpacked, is_new] = unpacked_views_.try_emplace(index_in("bufferViews", index));
  if (is_new) unpacked->second = unpack_meshopt(*packed, bytes_in(*packed));
  return unpacked->second;
}

}  // namespace bspwalk::gltf
