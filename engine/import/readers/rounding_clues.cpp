#include "import/readers/rounding_clues.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace bspwalk {
namespace {

struct Spelling {
  int digits = 0;    ///< From the first that is not zero to the last that is not.
  int decimals = 0;  ///< The place of that last one: 2 for hundredths, -3 for thousands.
};

Spelling spelling_of(std::string_view text) {
  constexpr std::size_t longest = 400;  // More than any double needs; it keeps the sums in range.
  text = text.substr(0, longest);
  int digits = 0;
  int zeros = 0;
  int decimals = 0;
  bool after_point = false;
  std::size_t i = 0;
  for (; i < text.size() && text[i] <= '9'; ++i) {
    after_point |= text[i] == '.' || text[i] == ',';
    if (text[i] < '0') continue;
    decimals += after_point;
    digits += digits > 0 || text[i] != '0';
    zeros = text[i] == '0' ? zeros + 1 : 0;
  }
  std::int16_t exponent = 0;
  if (i + 1 < text.size()) {
    const std::string_view power = text.substr(text[i + 1] == '+' ? i + 2 : i + 1);
    std::from_chars(power.data(), power.data() + power.size(), exponent);
  }
  return {digits - zeros, decimals - zeros - exponent};
}

double distance_to_float(double value) {
  return std::abs(value) > 1e38 ? HUGE_VAL : std::abs(value - static_cast<float>(value));
}

}  // namespace

void RoundingClues::add_text(std::string_view text, double value) {
  if (value == 0) return;
  const auto [digits, decimals] = spelling_of(text);
  ++count_;
  largest_ = std::max(largest_, std::abs(value));
  most_decimals_ = std::max(most_decimals_, decimals);
  if (digits > most_digits_ || (digits == most_digits_ && decimals < decimals_of_longest_)) {
    most_digits_ = digits;
    decimals_of_longest_ = decimals;
  }
  any_fine_ |= decimals > coarse_decimals && digits >= 5;
  if (decimals >= coarse_decimals && digits >= 3) {
    ++coarse_counts_[coarse_decimals];
  } else if (decimals > 0 && digits >= 4) {
    ++coarse_counts_[decimals];
  }
  // Any number of six digits is the print of some float.
  if (all_floats_ && digits > 6) {
    all_floats_ = distance_to_float(value) <= 0.501 * std::pow(10.0, -decimals);
  }
}

void RoundingClues::add_binary(double value) {
  any_binary_ = true;
  all_floats_ = all_floats_ && distance_to_float(value) == 0;
}

// A few numbers like 1250.01 are someone's design. Rounding fills the last place of most.
bool RoundingClues::is_rounded() const {
  constexpr std::size_t most_typed = 16;  // A turned part among round numbers has more.
  if (any_fine_ || coarse_counts_[coarse_decimals] > most_typed) return true;
  std::size_t filled = 0;
  for (const std::size_t count : coarse_counts_) filled += count;
  return filled > 0 && 2 * filled >= count_;
}

Rounding RoundingClues::rounding() const {
  if (any_binary_) return all_floats_ ? Rounding::floats() : Rounding{};
  if (!is_rounded()) return {};
  Rounding rounding;
  const double step = std::pow(10.0, -most_decimals_);
  if (most_decimals_ >= coarse_decimals) {
    rounding.absolute = step;
  } else {
    // So coarse a step is also the thickness of real things. As a share of the largest coordinate,
    // it spares heights above level ground.
    rounding.relative = step / largest_;
  }
  // With a fixed number of decimals, the longest numbers have them all.
  if (decimals_of_longest_ < most_decimals_ && most_digits_ >= 6) {
    rounding.relative = std::max(rounding.relative, std::pow(10.0, 1 - most_digits_) / 2);
  }
  if (all_floats_ && most_digits_ > 6) {
    rounding.relative = std::max(rounding.relative, Rounding::floats().relative);
  }
  return rounding;
}

}  // namespace bspwalk
