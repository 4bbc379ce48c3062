#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace bspwalk::fbx {

/// Records nest a few deep in any real file.
inline constexpr int max_record_depth = 64;

/// A number, some text or an array. Its bytes are the file's, and are decoded when asked for.
struct Value {
  /// The binary form's letter for its type. The text form adds `word`, `quoted` and `words`.
  char type = 0;
  std::string_view bytes;
  std::uint32_t count = 0;  ///< Of a binary array's elements.
  bool is_deflated = false;

  static constexpr char word = 'w';
  static constexpr char quoted = 'q';
  static constexpr char words = 'a';

  /// 0 if it is no number.
  double number() const;
  std::int64_t id() const;
  /// In UTF-8.
  std::string text() const;
  /// Throws Error if the array is damaged.
  std::vector<double> numbers() const;
};

/// What both forms of the file are made of.
struct Record {
  std::string_view name;
  std::vector<Value> values;
  std::vector<Record> children;

  /// The first of that name, or an empty record.
  const Record& child(std::string_view wanted) const;
  /// An empty value if there are too few.
  const Value& operator[](std::size_t i) const;
};

/// These give a record whose children are the file's. They throw Error with the cause.
Record parse_binary(std::string_view bytes);
Record parse_text(std::string_view text);

inline constexpr std::string_view binary_signature = "Kaydara FBX Binary";

}  // namespace bspwalk::fbx
