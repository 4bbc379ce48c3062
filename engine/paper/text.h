#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace bspwalk::paper {

struct Character {
  char32_t code;
  std::string bytes;
};

/// What is not UTF-8 becomes the replacement character, and a control character becomes a space.
std::vector<Character> characters_of(std::string_view text);
std::string printable(std::string_view text);

/// A generous width in ems, for where the font is not known.
double rough_width(std::string_view text);

}  // namespace bspwalk::paper
