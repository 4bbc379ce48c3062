#pragma once

#include <fontconfig/fontconfig.h>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

namespace bspwalk {

/// Removes the first character of `text`, which must have one. A byte that is not UTF-8 gives 0.
inline char32_t take_character(std::string_view& text) {
  FcChar32 code = 0;
  const int length = FcUtf8ToUcs4(reinterpret_cast<const FcChar8*>(text.data()), &code,
                                  static_cast<int>(text.size()));
  text.remove_prefix(std::max(length, 1));
  return length > 0 ? code : 0;
}

inline std::string utf8_of(char32_t code) {
  std::array<FcChar8, FC_UTF8_MAX_LEN> bytes{};
  return {bytes.begin(), bytes.begin() + FcUcs4ToUtf8(code, bytes.data())};
}

}  // namespace bspwalk
