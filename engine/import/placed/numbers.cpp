#include "import/placed/numbers.h"

#include <algorithm>
#include <cmath>

#include "import/readers/text_reader.h"

namespace bspwalk {
namespace {

template <class Take>
void for_each_word(std::string_view text, Comma comma, Take take) {
  const auto parts = [&](char c) {
    return static_cast<unsigned char>(c) <= ' ' || (c == ',' && comma == Comma::separator);
  };
  for (auto start = text.begin(); start != text.end();) {
    const auto end = std::find_if(start, text.end(), parts);
    if (end != start) take(std::string_view(start, end));
    start = std::find_if_not(end, text.end(), parts);
  }
}

Index whole_number(std::string_view word) {
  const double value = required_number(word);
  if (value != std::floor(value) || value < -1 || value >= no_index) {
    throw Error(in_quotes(word) + " is not a count or an index");
  }
  return to_index(value);
}

}  // namespace

std::vector<double> numbers_in(std::string_view text, Comma comma, RoundingClues* clues) {
  std::vector<double> numbers;
  for_each_word(text, comma, [&](std::string_view word) {
    numbers.push_back(required_number(word));
    if (clues && std::isfinite(numbers.back())) clues->add_text(word, numbers.back());
  });
  return numbers;
}

std::vector<Index> indices_in(std::string_view text) {
  std::vector<Index> indices;
  for_each_word(text, Comma::separator,
                [&](std::string_view word) { indices.push_back(whole_number(word)); });
  return indices;
}

double number_in(std::string_view text, double fallback) {
  return trimmed(text).empty() ? fallback : required_number(trimmed(text));
}

Index index_in(std::string_view text, Index fallback) {
  return trimmed(text).empty() ? fallback : whole_number(trimmed(text));
}

}  // namespace bspwalk
