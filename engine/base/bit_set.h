#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "base/index.h"

namespace bspwalk {

/// A row of bits that can be counted by range.
class BitSet {
 public:
  explicit BitSet(std::size_t size = 0) : words_(size / 64 + 1) {}

  bool operator[](std::size_t i) const { return words_[i / 64] >> i % 64 & 1; }
  void set(std::size_t i, bool value) {
    std::uint64_t& word = words_[i / 64];
    word = (word & ~(std::uint64_t{1} << i % 64)) | std::uint64_t{value} << i % 64;
  }
  /// How many are set from `begin` to before `end`.
  Index count(std::size_t begin, std::size_t end) const {
    const auto before = [&](std::size_t i) {
      return std::popcount(words_[i / 64] & ((std::uint64_t{1} << i % 64) - 1));
    };
    int sum = before(end) - before(begin);
    for (std::size_t word = begin / 64; word < end / 64; ++word) sum += std::popcount(words_[word]);
    return static_cast<Index>(sum);
  }

 private:
  std::vector<std::uint64_t> words_;
};

}  // namespace bspwalk
