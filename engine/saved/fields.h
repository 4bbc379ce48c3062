// Numbers and texts as a .bspw file has them. Each call names the type that is stored, so that a
// change to a struct cannot change the file.

#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <glm/vec4.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.h"

namespace bspwalk::saved {

static_assert(std::endian::native == std::endian::little);

using U8 = std::uint8_t;
using U16 = std::uint16_t;
using U32 = std::uint32_t;
using U64 = std::uint64_t;

[[noreturn]] inline void damaged(const std::string& fault) {
  throw Error("it is damaged: " + fault);
}

inline void require(bool holds, const char* fault) {
  if (!holds) [[unlikely]]
    damaged(fault);
}

/// Fills a record whose room the caller has made.
struct RecordOut {
  char* at;

  template <class Stored, class Value>
  void put(const Value& value) {
    if constexpr (requires { Value::length(); }) {
      for (int i = 0; i < Value::length(); ++i) put<Stored>(value[i]);
    } else {
      const auto stored = static_cast<Stored>(value);
      std::memcpy(at, &stored, sizeof stored);
      at += sizeof stored;
    }
  }
};

/// Reads a record that the caller knows to be whole.
struct RecordIn {
  const char* at;

  template <class Stored>
  Stored take() {
    Stored stored;
    std::memcpy(&stored, at, sizeof stored);
    at += sizeof stored;
    return stored;
  }
  template <int length, class Stored>
  glm::vec<length, Stored> take() {
    glm::vec<length, Stored> stored;
    for (int i = 0; i < length; ++i) stored[i] = take<Stored>();
    return stored;
  }
};

// These two have the same calls, so that one function can list a record's fields for both.

/// Appends fields of any length.
struct FieldsOut {
  std::string bytes;

  template <class Stored, class Value>
  void number(const Value& value) {
    bytes.resize(bytes.size() + sizeof(Stored));
    RecordOut{&bytes[bytes.size() - sizeof(Stored)]}.put<Stored>(value);
  }
  /// A flag, or an enumerator that is at most `last`.
  template <class Value>
  void code(Value value, Value /*last*/) {
    number<U8>(value);
  }
  void text(std::string_view value) {
    number<U32>(value.size());
    bytes += value;
  }
  template <class Item, class Each>
  void list(const std::vector<Item>& items, Each each) {
    number<U32>(items.size());
    for (const Item& item : items) each(item);
  }
  template <class Item, class Each>
  void maybe(const std::optional<Item>& item, Each each) {
    code(item.has_value(), true);
    if (item) each(*item);
  }
};

/// Throws Error where the bytes run out, a code is unknown or a number is not finite.
struct FieldsIn {
  std::string_view bytes;

  template <class Stored, class Value>
  void number(Value& value) {
    value = static_cast<Value>(next<Stored>());
  }
  template <class Value>
  void code(Value& value, Value last) {
    const auto stored = next<U8>();
    require(stored <= static_cast<U8>(last), "a choice is unknown");
    value = static_cast<Value>(stored);
  }
  void text(std::string& value) { value = view(); }
  /// A text, where it lies.
  std::string_view view() { return cut(next<U32>()); }
  /// Nothing is reserved, so a false count runs out of bytes before it can take much memory.
  template <class Item, class Each>
  void list(std::vector<Item>& items, Each each) {
    for (auto count = next<U32>(); count > 0; --count) each(items.emplace_back());
  }
  template <class Item, class Each>
  void maybe(std::optional<Item>& item, Each each) {
    bool is_there = false;
    code(is_there, true);
    if (is_there) each(*(item = Item{}));
  }

 private:
  std::string_view cut(std::size_t count) {
    require(count <= bytes.size(), "a section ends too soon");
    const std::string_view start = bytes.substr(0, count);
    bytes.remove_prefix(count);
    return start;
  }
  template <class Stored>
  Stored next() {
    const auto stored = RecordIn{cut(sizeof(Stored)).data()}.take<Stored>();
    require(std::isfinite(stored), "a number is not finite");
    return stored;
  }
};

/// The components of a vector, or of a matrix's column.
template <class Stored, class Fields, class Vector>
void numbers(Fields& fields, Vector& vector) {
  for (int i = 0; i < vector.length(); ++i) fields.template number<Stored>(vector[i]);
}

}  // namespace bspwalk::saved
