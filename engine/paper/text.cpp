#include "paper/text.h"

#include <utf8proc.h>

#include <algorithm>

namespace bspwalk::paper {

std::vector<Character> characters_of(std::string_view text) {
  std::vector<Character> characters;
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t size = utf8proc_iterate(
        reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &code);
    const bool is_reserved = (code & 0xFFFE) == 0xFFFE || (code >= 0xFDD0 && code <= 0xFDEF);
    if (size <= 0 || is_reserved) {
      characters.push_back({0xFFFD, "\uFFFD"});
    } else if (utf8proc_category(code) == UTF8PROC_CATEGORY_CC) {
      characters.push_back({' ', " "});
    } else {
      characters.push_back({static_cast<char32_t>(code), std::string(text.substr(0, size))});
    }
    text.remove_prefix(std::max<utf8proc_ssize_t>(size, 1));
  }
  return characters;
}

std::string printable(std::string_view text) {
  std::string clean;
  for (const Character& character : characters_of(text)) clean += character.bytes;
  return clean;
}

double rough_width(std::string_view text) {
  double ems = 0;
  for (const Character& character : characters_of(text)) {
    const auto code = static_cast<utf8proc_int32_t>(character.code);
    ems += utf8proc_category(code) == UTF8PROC_CATEGORY_LU ? 0.7 : 0.54 * utf8proc_charwidth(code);
  }
  return ems;
}

}  // namespace bspwalk::paper
