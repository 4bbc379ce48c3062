#pragma once

#include <array>
#include <string_view>

#include "scene/scene_builder.h"

namespace bspwalk {

/// Infers from the way that a file's coordinates are written how they were rounded.
class RoundingClues {
 public:
  /// `value` is finite, and is what `text` says.
  void add_text(std::string_view text, double value);
  void add_binary(double value);

  Rounding rounding() const;

 private:
  static constexpr int coarse_decimals = 3;

  bool is_rounded() const;

  // Of the numbers that are not zero. Trailing zeros count neither as digits nor as decimals.
  std::size_t count_ = 0;
  double largest_ = 0;
  int most_digits_ = 0;
  int most_decimals_ = 0;
  int decimals_of_longest_ = 0;  ///< The fewest among those with the most digits.
  /// The numbers of four digits or more, by their decimals. The last count takes in those with more
  /// decimals, and those of three digits, as 0.354 has.
  std::array<std::size_t, coarse_decimals + 1> coarse_counts_{};
  bool any_fine_ = false;  ///< One has more digits and decimals than people type.
  bool any_binary_ = false;
  bool all_floats_ = true;
};

}  // namespace bspwalk
