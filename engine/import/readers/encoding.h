#pragma once

#include <iconv.h>

#include <filesystem>
#include <string>
#include <string_view>

namespace bspwalk {

/// Turns text into UTF-8, a piece at a time. What cannot be decoded becomes a question mark.
class Decoder {
 public:
  /// `encoding` is a name of iconv's. Throws Error if this system lacks it.
  explicit Decoder(const char* encoding);
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  ~Decoder();

  void append(std::string_view bytes, std::string& text);
  /// The bytes so far end in the middle of a character.
  bool unfinished() const { return !pending_.empty(); }

 private:
  iconv_t state_;
  std::size_t unit_bytes_;
  std::string pending_;
};

std::string decoded(std::string_view bytes, const char* encoding);

/// The form of UTF-16 or UTF-32 that text with this start is in, or null for one of single bytes.
const char* wide_encoding(std::string_view start);

/// A whole file's text without a byte-order mark, and in UTF-8 if it was wide.
std::string narrow_text(std::string bytes);

bool is_utf8(std::string_view name);

/// `name` itself if it is UTF-8, and otherwise read as Windows-1252.
std::string to_utf8(std::string_view name);

/// A file's name in UTF-8: from the legacy code page, if any, in which `folder` has such a file.
std::string file_name_in(const std::filesystem::path& folder, std::string_view name);

}  // namespace bspwalk
