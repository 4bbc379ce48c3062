#include "import/ifc/step_string.h"

#include <algorithm>
#include <charconv>

#include "import/readers/encoding.h"

namespace bspwalk::ifc {
namespace {

std::string from_hex(std::string_view digits, const char* encoding) {
  std::string bytes;
  for (; digits.size() >= 2; digits.remove_prefix(2)) {
    unsigned byte = '?';
    std::from_chars(digits.data(), digits.data() + 2, byte, 16);
    bytes += static_cast<char>(byte);
  }
  return decoded(bytes, encoding);
}

/// Appends the first character or escape of `rest`, and returns how many bytes that was.
std::size_t decode_next(std::string_view rest, std::string& text) {
  if (rest.starts_with("\\X2\\") || rest.starts_with("\\X4\\")) {
    const std::size_t end = std::min(rest.find("\\X0\\", 4), rest.size());
    text += from_hex(rest.substr(4, end - 4), rest[2] == '2' ? "UTF-16BE" : "UTF-32BE");
    return end + 4;
  }
  if (rest.starts_with("\\X\\")) {
    text += from_hex(rest.substr(3, 2), "ISO-8859-1");
    return 5;
  }
  if (rest.starts_with("\\S\\") && rest.size() > 3) {
    text += decoded(std::string(1, static_cast<char>(rest[3] | 0x80)), "ISO-8859-1");
    return rest[3] == '\'' ? 5 : 4;
  }
  if (rest[0] != '\n' && rest[0] != '\r') text += rest[0];  // Long lines are folded anywhere.
  return rest.starts_with("''") || rest.starts_with("\\\\") ? 2 : 1;
}

}  // namespace

std::string_view string_at(std::string_view source, std::size_t opening) {
  const std::string_view rest = source.substr(std::min(opening + 1, source.size()));
  std::size_t end = rest.find('\'');
  while (end != std::string_view::npos && rest.substr(end).starts_with("''")) {
    end = rest.find('\'', end + 2);
  }
  return rest.substr(0, end);
}

std::string decode_string(std::string_view written) {
  const auto is_literal = [](char c) { return c >= ' ' && c <= '~' && c != '\\' && c != '\''; };
  if (std::ranges::all_of(written, is_literal)) return std::string(written);
  const std::string utf8 = to_utf8(written);  // The standard has only ASCII, but exporters do not.
  std::string text;
  for (std::size_t at = 0; at < utf8.size();) {
    at += decode_next(std::string_view(utf8).substr(at), text);
  }
  std::ranges::replace_if(
      text, [](unsigned char code) { return code < ' '; }, ' ');
  return text;
}

}  // namespace bspwalk::ifc
