#include "import/placed/bytes.h"

#include <algorithm>

#include "import/find_file.h"

namespace bspwalk {

std::string from_base64(std::string_view text) {
  std::string bytes;
  unsigned bits = 0;
  int count = 0;
  for (const char c : text) {
    const int digit = c >= 'A' && c <= 'Z'   ? c - 'A'
                      : c >= 'a' && c <= 'z' ? c - 'a' + 26
                      : c >= '0' && c <= '9' ? c - '0' + 52
                      : c == '+' || c == '-' ? 62
                      : c == '/' || c == '_' ? 63
                                             : -1;
    if (c == '=') count = 0;  // FBX joins several padded pieces.
    if (digit < 0) continue;
    bits = bits << 6 | digit;
    count += 6;
    if (count >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

std::optional<std::string> data_in_uri(std::string_view uri) {
  if (!uri.starts_with("data:")) return std::nullopt;
  const std::size_t comma = std::min(uri.find(','), uri.size() - 1);
  const std::string data = without_percent_escapes(uri.substr(comma + 1));
  return uri.substr(0, comma).ends_with(";base64") ? from_base64(data) : data;
}

}  // namespace bspwalk
