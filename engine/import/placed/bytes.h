#pragma once

#include <bit>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>

#include "base/error.h"

namespace bspwalk {

/// Takes little-endian values off the front of some bytes. Throws Error if they run out.
class Bytes {
 public:
  explicit Bytes(std::string_view bytes) : rest_(bytes) {}

  std::string_view rest() const { return rest_; }

  std::string_view take(std::size_t count) {
    if (count > rest_.size()) throw Error("the file is cut off, or a length in it is wrong");
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  template <class Value>
  Value take() {
    static_assert(std::endian::native == std::endian::little);
    Value value;
    std::memcpy(static_cast<void*>(&value), take(sizeof value).data(), sizeof value);
    return value;
  }

  /// Takes the zero that ends it too.
  std::string_view take_string() {
    const std::string_view text = take(rest_.find('\0'));
    take(1);
    return text;
  }

 private:
  std::string_view rest_;
};

/// Passes over what is not a digit of Base64.
std::string from_base64(std::string_view text);

/// The bytes in a `data:` URI, or nothing for another kind.
std::optional<std::string> data_in_uri(std::string_view uri);

}  // namespace bspwalk
