#pragma once

#include <string_view>
#include <vector>

#include "base/index.h"
#include "import/readers/rounding_clues.h"

namespace bspwalk {

/// What a comma means in a list of numbers.
enum class Comma { decimal, separator };

/// These throw Error for a word that is not a number, or not a whole one. An index of -1 becomes
/// `no_index`.
std::vector<double> numbers_in(std::string_view text, Comma comma = Comma::decimal,
                               RoundingClues* clues = nullptr);
std::vector<Index> indices_in(std::string_view text);
double number_in(std::string_view text, double fallback);
Index index_in(std::string_view text, Index fallback);

/// `no_index` if it is negative, too large or not a number.
inline Index to_index(double value) {
  return value >= 0 && value < no_index ? static_cast<Index>(value) : no_index;
}

}  // namespace bspwalk
