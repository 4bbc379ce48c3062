#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

struct XXH3_state_s;

namespace bspwalk {

/// XXH3, 64 bits, of bytes that come in any number of pieces.
class Checksum {
 public:
  Checksum();

  Checksum& add(std::string_view bytes);
  std::uint64_t value() const;

 private:
  struct Free {
    void operator()(XXH3_state_s* state) const;
  };
  std::unique_ptr<XXH3_state_s, Free> state_;
};

}  // namespace bspwalk
